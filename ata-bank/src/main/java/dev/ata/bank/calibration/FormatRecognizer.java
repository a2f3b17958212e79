package dev.ata.bank.calibration;

import dev.ata.bank.table.Table;
import dev.ata.bank.table.TableReader;
import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Tells which formats fit the start of a file. */
final class FormatRecognizer {
  private static final int SAMPLE_BYTES = 1 << 18;

  private FormatRecognizer() {}

  /** Returns the formats that fit best: none, one, or those that cannot be told apart. */
  static List<CalibrationFormat> candidates(InputFile file) {
    if (ParameterTable.isBinary(file)) {
      return ofTable(TableReader.read(file, null, warning -> {}));
    }
    var sample = InputFile.of("sample", sample(file));
    try {
      if (WinstepsReader.recognizes(new Lines(sample, warning -> {}))) {
        return List.of(CalibrationFormat.WINSTEPS);
      }
      if (ParscaleReader.recognizes(new Lines(sample, warning -> {}))) {
        return List.of(CalibrationFormat.PARSCALE);
      }
      if (BilogReader.recognizes(new Lines(sample, warning -> {}))) {
        return List.of(CalibrationFormat.BILOG);
      }
      List<CalibrationFormat> layouts = PrmReader.candidates(sample);
      return layouts.isEmpty() ? ofTable(TableReader.read(sample, null, warning -> {})) : layouts;
    } catch (InputException | OutOfMemoryError e) {
      // Whoever goes on to read the file reports the fault.
      return List.of();
    }
  }

  private static List<CalibrationFormat> ofTable(Table table) {
    if (IrtqReader.recognizes(table)) {
      return List.of(CalibrationFormat.IRTQ);
    }
    if (SasIrtReader.recognizes(table)) {
      return List.of(CalibrationFormat.SAS);
    }
    if (MirtReader.recognizes(table)) {
      return List.of(CalibrationFormat.MIRT);
    }
    return WinstepsReader.recognizes(Lines.of("", table))
        ? List.of(CalibrationFormat.WINSTEPS)
        : List.of();
  }

  /** Returns the text of a small file, or the first whole lines of a large one. */
  private static String sample(InputFile file) {
    ByteBuffer bytes = file.buffer();
    if (bytes.remaining() < SAMPLE_BYTES) {
      return file.text();
    }
    byte[] start = new byte[SAMPLE_BYTES];
    bytes.get(start);
    // Without zero bytes and a byte-order mark, ASCII is the same in every encoding that is read.
    String text =
        new String(start, StandardCharsets.ISO_8859_1)
            .replace("\0", "")
            .replaceFirst("^[\\xEF\\xBB\\xBF\\xFE\\xFF]+", "");
    return text.substring(0, Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
  }
}
