package dev.ata.report.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Recognises a file that ata wrote by its first lines. */
public final class FileStart {
  private FileStart() {}

  /** Whether a file starts with this ASCII text, whatever its line ends and byte-order mark. */
  public static boolean matches(Path file, String text) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream stream = Files.newInputStream(file)) {
      return new String(stream.readNBytes(2 * text.length() + 3), StandardCharsets.UTF_8)
          .replace("\ufeff", "")
          .replace("\r\n", "\n")
          .replace('\r', '\n')
          .startsWith(text);
    } catch (IOException unreadable) {
      return false;
    }
  }
}
