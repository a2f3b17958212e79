package dev.ata.report.files;

import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.input.SourceFile;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** The errors for files that cannot be read or written. */
public final class FileFaults {
  private FileFaults() {}

  /** Refuses an output that is a folder or one of the inputs. */
  public static void requireReplaceable(Path file, List<? extends SourceFile> inputs)
      throws IOException {
    if (Files.isDirectory(file)) {
      throw refusal(
          file, "a folder has the name of this result. Move it, or choose another --out.");
    }
    for (SourceFile input : inputs) {
      if (Files.exists(file)
          && Files.exists(input.path())
          && Files.isSameFile(file, input.path())) {
        throw refusal(
            file, "this run reads this file, and would overwrite it. Choose another --out.");
      }
    }
  }

  /** The error for a single file that {@code --out} names. */
  public static InputException cannotWrite(Path file, IOException failure) {
    return new InputException(
        new Location(file.toString(), 0),
        "cannot write this file: " + cause(failure) + ". Choose another --out.",
        failure);
  }

  /** Says in a few words why a file could not be used. */
  public static String cause(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException taken) {
      return taken.getFile() + " is in the way";
    }
    if (failure instanceof NoSuchFileException missing) {
      return missing.getFile() + " does not exist";
    }
    return failure instanceof FileSystemException system && system.getReason() != null
        ? system.getReason()
        : String.valueOf(failure.getMessage());
  }

  /** The error for a file or folder that cannot be used. */
  public static InputException refusal(Path path, String message) {
    return new InputException(new Location(path.toString(), 0), message);
  }
}
