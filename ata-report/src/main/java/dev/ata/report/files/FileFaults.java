package dev.ata.report.files;

import dev.ata.bank.InputText;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.input.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The errors for files that cannot be read or written. */
public final class FileFaults {
  private FileFaults() {}

  /** Refuses an output that is a folder or one of the inputs. */
  public static void requireReplaceable(Path file, List<? extends SourceFile> inputs) {
    if (Files.isDirectory(file)) {
      throw refusal(
          file, "a folder has the name of this result. Move it, or choose another --out.");
    }
    for (SourceFile input : inputs) {
      requireDistinct(file, input.path());
    }
  }

  /** Refuses an output that is this input, by whatever path or link. */
  public static void requireDistinct(Path file, Path input) {
    try {
      if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
        throw refusal(
            file, "this run reads this file, and would overwrite it. Choose another --out.");
      }
    } catch (IOException e) {
      throw refusal(
          file,
          "cannot tell whether this is an input: "
              + InputText.cause(e)
              + ". Choose another --out.");
    }
  }

  /** The error for a file or folder that cannot be used. */
  public static InputException refusal(Path path, String message) {
    return new InputException(new Location(path.toString(), 0), message);
  }
}
