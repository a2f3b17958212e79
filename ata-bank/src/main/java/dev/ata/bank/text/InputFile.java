package dev.ata.bank.text;

import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.input.SourceFile;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A user's file, read once, so that its checksum describes exactly the bytes that were used even if
 * the file changes during a run.
 */
public final class InputFile implements SourceFile {
  /** The size of the largest file that is read: 1 GiB. */
  public static final int MAX_BYTES = 1 << 30;

  private static final String[] DATASET_STARTS = {
    "HEADER RECORD*", "**COMPRESSED**", "LIB CONTROL ", "<stata_dta>", "RDA", "A\n", "A\r\n", "BZh"
  };

  private final Path path;
  private final String name;
  private final byte[] bytes;
  private volatile @Nullable String sha256;

  private InputFile(Path path, String name, byte[] bytes) {
    this.path = path;
    this.name = name;
    this.bytes = bytes;
  }

  /**
   * Reads a file.
   *
   * @throws InputException if it is missing, a folder, unreadable or too large
   */
  public static InputFile read(Path path) {
    String name = nameOf(path);
    var location = new Location(name, 0);
    if (Files.isDirectory(path)) {
      throw new InputException(location, "this is a folder. Name a file in it.");
    }
    try {
      if (Files.size(path) > MAX_BYTES) {
        throw tooLarge(location);
      }
      if (Files.isRegularFile(path)) {
        return new InputFile(path, name, Files.readAllBytes(path));
      }
      // A pipe has no size to check beforehand.
      try (InputStream stream = Files.newInputStream(path)) {
        byte[] bytes = stream.readNBytes(MAX_BYTES);
        if (stream.read() >= 0) {
          throw tooLarge(location);
        }
        return new InputFile(path, name, bytes);
      }
    } catch (NoSuchFileException e) {
      throw new InputException(location, "there is no such file. " + adviceForMissing(path), e);
    } catch (AccessDeniedException e) {
      throw new InputException(location, "you may not read this file. Check its permissions.", e);
    } catch (IOException e) {
      throw new InputException(location, "cannot read this file: " + e.getMessage(), e);
    } catch (OutOfMemoryError e) {
      throw new InputException(
          location, "the file does not fit in memory. Give Java more with -Xmx.", e);
    }
  }

  /** Returns text held in memory as if it were a UTF-8 file of that name. */
  public static InputFile of(String name, String text) {
    return new InputFile(Path.of(name), name, text.getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public Path path() {
    return path;
  }

  @Override
  public String name() {
    return name;
  }

  /** Returns the location of a line of this file, or of the whole file for line 0. */
  public Location location(int line) {
    return new Location(name, line);
  }

  /** Returns whether the file starts as a zip archive does, whatever its name. */
  public boolean isZip() {
    return bytes.length > 3 && bytes[0] == 0x50 && bytes[1] == 0x4B && bytes[2] == 3;
  }

  /**
   * Returns whether the file starts as a statistical program's might. Ordinary text does not, and
   * so is read without loading their readers.
   */
  public boolean mayBeDataset() {
    String head = head();
    for (String start : DATASET_STARTS) {
      if (head.startsWith(start)) {
        return true;
      }
    }
    return head.indexOf(0) >= 0 || head.contains("SPSS");
  }

  /** Returns the first 512 bytes or fewer, one character for each, to recognise a format by. */
  public String head() {
    return new String(bytes, 0, Math.min(bytes.length, 512), StandardCharsets.ISO_8859_1);
  }

  /** Returns a read-only view of the bytes, for formats that are not read in order. */
  public ByteBuffer buffer() {
    return ByteBuffer.wrap(bytes).asReadOnlyBuffer();
  }

  /** Returns the file's bytes, for formats that are not text. */
  public InputStream open() {
    return new ByteArrayInputStream(bytes);
  }

  @Override
  public String sha256() {
    String digest = sha256;
    if (digest == null) {
      try {
        digest = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
      } catch (NoSuchAlgorithmException e) {
        throw new IllegalStateException("Every Java platform has SHA-256", e);
      }
      sha256 = digest;
    }
    return digest;
  }

  /** Returns the text as {@link #text(Consumer)} does, dropping any warning. */
  public String text() {
    return text(warning -> {});
  }

  /**
   * Returns the text without a byte-order mark. UTF-8 and UTF-16 are recognised with or without
   * one. Anything else is taken for Windows-1252, with a warning.
   *
   * @throws InputException if the file is not text, or breaks the encoding that it declares
   */
  public String text(Consumer<String> warnings) {
    return new TextDecoder(bytes, name).decode(warnings);
  }

  @Override
  public String toString() {
    return name;
  }

  private static InputException tooLarge(Location location) {
    return new InputException(
        location, "the file is larger than the limit of 1 GiB. Remove what is not needed from it.");
  }

  private static String nameOf(Path path) {
    Path here = Path.of("").toAbsolutePath();
    Path absolute = path.toAbsolutePath().normalize();
    String name = (absolute.startsWith(here) ? here.relativize(absolute) : path.normalize()) + "";
    return name.isEmpty() ? "." : name;
  }

  private static String adviceForMissing(Path path) {
    File file = new File(path.toAbsolutePath().toString());
    File folder = file.getParentFile();
    String[] neighbours = folder == null ? null : folder.list();
    if (neighbours == null) {
      return "Its folder does not exist either; check the path.";
    }
    Arrays.sort(neighbours);
    return Suggestions.nearest(file.getName(), Arrays.asList(neighbours))
        .filter(nearest -> !nearest.equals(file.getName()))
        .map(nearest -> "Did you mean " + nearest + "?")
        .orElse("Check the path.");
  }
}
