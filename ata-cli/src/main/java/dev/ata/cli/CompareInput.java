package dev.ata.cli;

import dev.ata.assembly.Assembly;
import dev.ata.cli.terminal.Terminal;
import dev.ata.compare.Instance;
import dev.ata.input.InputException;
import dev.ata.input.SourceFile;
import dev.ata.model.file.ModelFileException;
import dev.ata.model.file.ModelFormat;
import dev.ata.spec.SolverSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * An argument of {@code ata compare}. A specification is read at once, so that its faults and its
 * files are known before any solve. Every model waits for its turn.
 *
 * @param files those that no report may replace
 * @param instance throws what is wrong with the input
 */
record CompareInput(
    Path path, boolean isModelFile, List<SourceFile> files, Supplier<Instance> instance) {
  static CompareInput open(Path path, Arguments arguments, Terminal terminal) {
    try {
      if (isModelFile(path)) {
        return new CompareInput(
            path,
            true,
            List.of(),
            () -> Instance.read(path, SolverFlags.apply(arguments, SolverSettings.defaults())));
      }
      Assembly assembly =
          Assembly.read(
              path,
              spec ->
                  arguments
                      .path("--bank")
                      .map(spec::withBankFile)
                      .orElse(spec)
                      .withSolver(SolverFlags.apply(arguments, spec.solver())),
              terminal::warn);
      return new CompareInput(
          path, false, assembly.inputs(), () -> Instance.of(path.toString(), assembly));
    } catch (InputException | OutOfMemoryError e) {
      return new CompareInput(
          path,
          false,
          List.of(),
          () -> {
            throw e;
          });
    }
  }

  private static boolean isModelFile(Path path) {
    try {
      return ModelFormat.detect(path).isPresent();
    } catch (IOException e) {
      // The reader that it goes to says what is wrong. Only a model file can be compressed.
      return e instanceof ModelFileException;
    }
  }
}
