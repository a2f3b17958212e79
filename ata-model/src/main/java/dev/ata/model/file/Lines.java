package dev.ata.model.file;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a file, however it was compressed, encoded or ended, and errors that point at them.
 */
final class Lines implements Closeable {
  private static final int BUFFER = 1 << 16;
  private static final int LONGEST_QUOTE = 60;

  private final String file;
  private final BufferedReader reader;
  private final boolean bytewise;
  private int number;

  private Lines(String file, InputStream stream, boolean bytewise) {
    this.file = file;
    this.bytewise = bytewise;
    reader =
        new BufferedReader(
            new InputStreamReader(
                stream, bytewise ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_16),
            BUFFER);
  }

  static Lines open(Path file) throws IOException {
    InputStream raw = Files.newInputStream(file);
    try {
      InputStream stream = new BufferedInputStream(raw, BUFFER);
      if (magic(stream) == 0x1f8b) {
        stream = new BufferedInputStream(new GZIPInputStream(stream, BUFFER), BUFFER);
      }
      int magic = magic(stream);
      return new Lines(file.toString(), stream, magic != 0xfffe && magic != 0xfeff);
    } catch (IOException e) {
      raw.close();
      throw e instanceof ZipException || e instanceof EOFException ? damaged(file.toString()) : e;
    }
  }

  /** Returns the next line, or null after the last. */
  @Nullable String next() throws IOException {
    String line;
    try {
      line = reader.readLine();
    } catch (ZipException | EOFException e) {
      throw damaged(file);
    }
    if (line == null) {
      return null;
    }
    number++;
    line = bytewise ? decode(line) : line;
    return number == 1 && line.startsWith("\ufeff") ? line.substring(1) : line;
  }

  /** In place of reading by lines: the first that is not blank, cut short if it is long. */
  String firstText() throws IOException {
    var text = new StringBuilder();
    try {
      for (int next = reader.read(); next >= 0 && text.length() < BUFFER; next = reader.read()) {
        text.append((char) next);
      }
    } catch (ZipException | EOFException e) {
      throw damaged(file);
    }
    return text.toString()
        .lines()
        .map(line -> (bytewise ? decode(line) : line).replace("\ufeff", "").strip())
        .filter(line -> !line.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** Reads to the end, which is where a compressed file has its checksum. */
  void finish() throws IOException {
    while (next() != null) {
      // What follows the end of the model is no part of it.
    }
  }

  int number() {
    return number;
  }

  ModelFileException error(String problem) {
    return error(number, problem);
  }

  ModelFileException error(int line, String problem) {
    return new ModelFileException(file, line, problem);
  }

  ModelFileException unsupported(int line, String what) {
    return error(
        line,
        "the model has "
            + what
            + ", which ata cannot model. Restate it with linear rows and integer variables.");
  }

  static String quote(String text) {
    return '"'
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + '"';
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  /** UTF-8 where that is valid. Otherwise Latin-1, in which distinct names stay distinct. */
  private static String decode(String bytes) {
    for (int at = 0; at < bytes.length(); at++) {
      if (bytes.charAt(at) > 0x7f) {
        try {
          return StandardCharsets.UTF_8
              .newDecoder()
              .decode(ByteBuffer.wrap(bytes.getBytes(StandardCharsets.ISO_8859_1)))
              .toString();
        } catch (CharacterCodingException e) {
          return bytes;
        }
      }
    }
    return bytes;
  }

  private static int magic(InputStream stream) throws IOException {
    stream.mark(2);
    int first = stream.read();
    int second = stream.read();
    stream.reset();
    return first << 8 | second;
  }

  private static ModelFileException damaged(String file) {
    return new ModelFileException(
        file, 0, "the compressed data is damaged or cut short. Copy or compress the file again.");
  }
}
