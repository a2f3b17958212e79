package dev.ata.bank.calibration;

import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Tells which formats fit the start of a file. */
final class FormatRecognizer {
  private static final int SAMPLE_BYTES = 1 << 18;

  private FormatRecognizer() {}

  /** Returns the formats that fit best: none, one, or those that cannot be told apart. */
  static List<CalibrationFormat> candidates(InputFile file) {
    try {
      String text = sample(file);
      return PrmReader.candidates(InputFile.of("sample", text));
    } catch (InputException | IOException | OutOfMemoryError e) {
      // Whoever goes on to read the file reports the fault.
      return List.of();
    }
  }

  /** Returns the text of a small file, or the first whole lines of a large one. */
  private static String sample(InputFile file) throws IOException {
    byte[] start = file.open().readNBytes(SAMPLE_BYTES);
    if (start.length < SAMPLE_BYTES) {
      return file.text();
    }
    // Without zero bytes and a byte-order mark, ASCII is the same in every encoding that is read.
    String text =
        new String(start, StandardCharsets.ISO_8859_1)
            .replace("\0", "")
            .replaceFirst("^[\\xEF\\xBB\\xBF\\xFE\\xFF]+", "");
    return text.substring(0, Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
  }
}
