package dev.ata.model.file;

import dev.ata.model.LinearProgram;
import dev.ata.model.Model;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;

/**
 * Reads and writes LP and MPS files, in linear time. What is written is read back as the same
 * model, with every number, name and position.
 */
public final class ModelFiles {
  private static final int BUFFER = 1 << 16;

  /**
   * What a file says of names.
   *
   * <p>Later releases may add constants, so give a switch a default.
   */
  public enum Names {
    /** Every name can be read back. */
    KEPT,
    /** Variables and rows are numbered, and no name is anywhere in the file. */
    ANONYMOUS
  }

  private ModelFiles() {}

  /**
   * Reads a file, compressed or not, in the format that {@linkplain ModelFormat#detect its name or
   * else its content} gives.
   *
   * @throws ModelFileException if its content is at fault
   */
  public static Model read(Path file) throws IOException {
    Optional<ModelFormat> format = ModelFormat.detect(file);
    if (format.isEmpty()) {
      if (Files.notExists(file)) {
        throw new NoSuchFileException(file.toString());
      }
      throw new ModelFileException(
          file.toString(),
          0,
          "the name does not say the format, nor does the content. Give an LP or MPS file, or end its name in .lp or .mps.");
    }
    if (format.get() == ModelFormat.LP) {
      try (Lines lines = Lines.open(file)) {
        return Restorer.restore(new LpReader(lines).read(), file.toString());
      }
    }
    return Restorer.restore(readMps(file), file.toString());
  }

  /**
   * Writes a file in the {@linkplain ModelFormat#of format of its name}, compressed if that ends in
   * .gz. An earlier file is replaced in one step, and stays as it is if writing fails.
   *
   * @throws ModelFileException if the name has no known ending
   */
  public static void write(LinearProgram program, Path file, Names names) throws IOException {
    ModelFormat format = format(file);
    boolean replacing = Files.isRegularFile(file);
    Path target = replacing ? file.toRealPath() : file;
    Path staged = target.resolveSibling(".ata-new-" + UUID.randomUUID());
    try {
      try (var channel =
          FileChannel.open(staged, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (replacing && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
          Files.setPosixFilePermissions(staged, Files.getPosixFilePermissions(target));
        }
        OutputStream stream = Channels.newOutputStream(channel);
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".gz")) {
          try (var compressed = new GZIPOutputStream(stream, BUFFER)) {
            write(program, compressed, format, names);
            compressed.finish();
            channel.force(true);
          }
        } else {
          write(program, stream, format, names);
          channel.force(true);
        }
      }
      Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(staged);
    }
  }

  /** Writes ASCII text to a stream, flushes it, and leaves it open. */
  public static void write(
      LinearProgram program, OutputStream stream, ModelFormat format, Names names)
      throws IOException {
    Writer out =
        new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.US_ASCII), BUFFER);
    Draft draft = new Flattener(program, format, names == Names.ANONYMOUS).flatten();
    if (format == ModelFormat.LP) {
      new LpWriter(draft, out).write();
    } else {
      new MpsWriter(draft, out).write();
    }
    out.flush();
  }

  /**
   * Returns the name of each variable in a written file, by index: what another solver calls it in
   * its solution. A file may have further variables of its own, whose names start with {@code
   * ata#}.
   */
  public static List<String> variableNames(LinearProgram program, Names names) {
    return Labels.ofVariables(program, names == Names.ANONYMOUS);
  }

  /** Nothing marks a file as fixed. It matters only where reading it as free fails. */
  private static Draft readMps(Path file) throws IOException {
    try (Lines lines = Lines.open(file)) {
      return new MpsReader(lines, false).read();
    } catch (ModelFileException asFree) {
      if (!Files.isRegularFile(file)) {
        throw asFree;
      }
      try (Lines lines = Lines.open(file)) {
        return new MpsReader(lines, true).read();
      } catch (ModelFileException asFixed) {
        throw asFixed.line() > asFree.line() ? asFixed : asFree;
      }
    }
  }

  private static ModelFormat format(Path file) throws ModelFileException {
    return ModelFormat.of(file)
        .orElseThrow(
            () ->
                new ModelFileException(
                    file.toString(),
                    0,
                    "the name does not say the format. End it in .lp or .mps."));
  }
}
