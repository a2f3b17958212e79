package dev.ata.bank.text;

import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** Works out how a file's text is encoded, and decodes it. */
final class TextDecoder {
  private static final char REPLACEMENT = '\uFFFD';
  private static final int SAMPLE_BYTES = 4096;

  private final byte[] bytes;
  private final String name;

  TextDecoder(byte[] bytes, String name) {
    this.bytes = bytes;
    this.name = name;
  }

  String decode(Consumer<String> warnings) {
    if (startsWith('P', 'K', 3, 4)) {
      throw notText("an Excel workbook or another zip archive");
    }
    if (startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
      throw notText("an old (.xls) or password-protected Office file");
    }
    if (startsWith(0x1F, 0x8B)) {
      throw notText("a gzip archive");
    }
    if (startsWith(0xEF, 0xBB, 0xBF)) {
      return decodeAs(StandardCharsets.UTF_8, 3);
    }
    if (startsWith(0xFF, 0xFE, 0, 0)) {
      return decodeAs(Charset.forName("UTF-32LE"), 4);
    }
    if (startsWith(0, 0, 0xFE, 0xFF)) {
      return decodeAs(Charset.forName("UTF-32BE"), 4);
    }
    if (startsWith(0xFF, 0xFE)) {
      return decodeAs(StandardCharsets.UTF_16LE, 2);
    }
    if (startsWith(0xFE, 0xFF)) {
      return decodeAs(StandardCharsets.UTF_16BE, 2);
    }
    return decodeUnmarked(warnings);
  }

  private String decodeUnmarked(Consumer<String> warnings) {
    // In UTF-16 the high byte of every digit, delimiter and Latin letter is zero.
    int[] zeros = new int[2];
    int sample = Math.min(bytes.length, SAMPLE_BYTES);
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most > sample / 16 && most > 8 * Math.min(zeros[0], zeros[1])) {
      return decodeAs(most == zeros[1] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, 0);
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    int line = firstInvalidLine(text, StandardCharsets.UTF_8, 0);
    if (line == 0) {
      return requireText(text);
    }
    long invalid = text.chars().filter(c -> c == REPLACEMENT).count();
    if (text.chars().filter(c -> c > 0x7F).count() > 2 * invalid) {
      requireText(text);
      throw new InputException(
          new Location(name, line),
          "most of the file is UTF-8, but this line is not. Retype its accented letters and save it as UTF-8.");
    }
    text = requireText(new String(bytes, Charset.forName("windows-1252")));
    warnings.accept(
        new Location(name, line)
            .prefix(
                "the file is not UTF-8, so it was read as Windows-1252. If letters look wrong,"
                    + " save it as UTF-8."));
    return text;
  }

  private String decodeAs(Charset charset, int start) {
    String text = requireText(new String(bytes, start, bytes.length - start, charset));
    int line = firstInvalidLine(text, charset, start);
    if (line > 0) {
      throw new InputException(
          new Location(name, line),
          "the file starts as " + charset + ", but this line is not. Save it again as UTF-8.");
    }
    return text;
  }

  /** Returns 0 if all is valid. The slow, strict decoder runs only if the fast one stumbled. */
  private int firstInvalidLine(String lenient, Charset charset, int start) {
    if (lenient.indexOf(REPLACEMENT) < 0) {
      return 0;
    }
    var valid = CharBuffer.allocate(lenient.length() + 1);
    var input = ByteBuffer.wrap(bytes, start, bytes.length - start);
    if (!charset.newDecoder().decode(input, valid, true).isError()) {
      return 0;
    }
    return (int) (valid.flip() + "?").lines().count();
  }

  private String requireText(String text) {
    if (text.indexOf(0) >= 0) {
      throw notText("binary data");
    }
    // DOS programs, and SAS on Windows, may end a file with Ctrl-Z.
    return text.endsWith("\u001A") ? text.substring(0, text.length() - 1) : text;
  }

  private InputException notText(String what) {
    return new InputException(
        new Location(name, 0),
        "this is " + what + ", not text. Save it as plain text; for a table, as CSV UTF-8.");
  }

  private boolean startsWith(int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }
}
