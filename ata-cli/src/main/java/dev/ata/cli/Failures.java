package dev.ata.cli;

import dev.ata.bank.InputText;
import dev.ata.cli.terminal.Terminal;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.solver.SolverException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;

/** Turns whatever goes wrong into a message and an exit code. */
final class Failures {
  private Failures() {}

  /** The error for a single file that {@code --out} names. */
  static InputException cannotWrite(Path file, IOException failure) {
    return new InputException(
        new Location(file.toString(), 0),
        "cannot write this file: " + InputText.cause(failure) + ". Choose another --out.",
        failure);
  }

  static Exit explain(Throwable failure, Terminal terminal) {
    if (failure instanceof InputException input) {
      terminal.note((input.location().isKnown() ? "" : "ata: ") + input.getMessage());
      return Exit.BAD_INPUT;
    }
    if (failure instanceof UsageException) {
      terminal.note("ata: " + failure.getMessage());
      return Exit.BAD_INPUT;
    }
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        terminal.note(
            "ata: the problem does not fit in the "
                + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB that Java may use. Allow more, as in ATA_JAVA_OPTS=-Xmx8g, or make the"
                + " problem smaller.");
        return Exit.BAD_INPUT;
      }
    }
    if (failure instanceof SolverException) {
      terminal.note("ata: " + failure.getMessage() + temporaryFolderAdvice());
      return Exit.FAILED;
    }
    terminal.note(
        "ata: internal error: "
            + failure
            + ". This is a fault in ata. To report it, run again with"
            + " ATA_JAVA_OPTS=-Data.trace=true.");
    return Exit.FAILED;
  }

  /** Native libraries may need the temporary folder, and then no other backend would help. */
  private static String temporaryFolderAdvice() {
    var folder = new File(System.getProperty("java.io.tmpdir"));
    return folder.isDirectory() && folder.canWrite()
        ? ""
        : " The temporary folder "
            + folder
            + " cannot be written, which may be the cause. Choose another, as in"
            + " ATA_JAVA_OPTS=-Djava.io.tmpdir=DIR.";
  }
}
