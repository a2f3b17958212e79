package dev.ata.report;

import static dev.ata.bank.InputText.cause;
import static dev.ata.report.files.FileFaults.refusal;
import static dev.ata.report.files.FileFaults.requireReplaceable;

import dev.ata.input.InputException;
import dev.ata.input.SourceFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;

/**
 * The folder that a run writes into, held against other runs until it is closed.
 *
 * <p>Files of two runs are never in it together. The new ones are first written in full under
 * hidden names. Then the old ones leave for a folder {@code earlier-run-N}, and the new ones take
 * their names. The file that marks a complete set leaves first and arrives last. A failure on the
 * way puts everything back, and a kill loses nothing.
 */
public final class OutputFolder implements AutoCloseable {
  /** Enough for the files of a usual run. */
  private static final int PROBE_BYTES = 1 << 20;

  private static final String STAGED = ".ata-new-";

  private final Path folder;
  private final List<String> names;
  private final FolderLock lock;
  private final Consumer<String> warnings;

  private OutputFolder(
      Path folder, List<String> names, FolderLock lock, Consumer<String> warnings) {
    this.folder = folder;
    this.names = names;
    this.lock = lock;
    this.warnings = warnings;
  }

  /**
   * Creates the folder if need be, and makes sure that it can be written and has room.
   *
   * @param names every file that the command may write; the last marks a complete set
   * @param inputs files that must not be overwritten
   * @throws InputException if the folder cannot be used
   */
  public static OutputFolder open(
      Path folder,
      List<String> names,
      List<? extends SourceFile> inputs,
      Consumer<String> warnings) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      for (String name : names) {
        requireReplaceable(folder.resolve(name), inputs);
      }
      Optional<FolderLock> lock = FolderLock.tryAcquire(folder, warnings);
      if (lock.isEmpty()) {
        throw refusal(folder, "another ata is writing here. Wait for it, or choose another --out.");
      }
      var output = new OutputFolder(folder, names, lock.get(), warnings);
      try {
        output.probe();
      } catch (IOException e) {
        output.close();
        throw e;
      }
      return output;
    } catch (FileAlreadyExistsException e) {
      throw refusal(Path.of(e.getFile()), "this is a file, and --out needs a folder.");
    } catch (IOException e) {
      throw refusal(
          folder, "cannot write into this folder: " + cause(e) + ". Choose another --out.");
    }
  }

  /**
   * For a single file, such as a model: creates its folder if need be.
   *
   * @throws InputException if the file is a folder or one of the inputs
   */
  public static void prepareFor(Path file, List<? extends SourceFile> inputs) throws IOException {
    requireReplaceable(file, inputs);
    Path folder = file.toAbsolutePath().getParent();
    if (folder != null && !Files.exists(folder)) {
      Files.createDirectories(folder);
    }
  }

  /**
   * What became of the files.
   *
   * @param files those that were written
   * @param earlier the folder that holds the earlier files, if they were kept
   */
  public record Published(List<Path> files, Optional<Path> earlier) {
    /** A paragraph for the terminal, with an empty line before it. */
    public String receipt() {
      var text = new StringJoiner(", ", "\nWrote ", "\n");
      for (Path file : files) {
        text.add(file.toString());
      }
      return earlier.isPresent()
          ? text + "Moved the files of the earlier run to " + earlier.get() + "\n"
          : text.toString();
    }
  }

  /**
   * Makes these files the folder's only output. If one of the earlier files has no successor, as
   * when this run found no forms, all of the earlier files are kept aside.
   *
   * @throws InputException if writing fails
   */
  public Published publish(List<OutputFile> files) {
    return publish(files, List.of());
  }

  /**
   * As {@link #publish(List)}, with more files that are complete under their {@link #staged} names.
   */
  Published publish(List<OutputFile> files, List<String> streamed) {
    List<Staging> stagings = new ArrayList<>();
    for (OutputFile file : files) {
      stagings.add(new Staging(file, staged(file.name())));
    }
    Staging.runAll(stagings);
    List<String> arriving = new ArrayList<>();
    List<String> leaving = new ArrayList<>();
    try {
      for (String name : names) {
        if (streamed.contains(name)) {
          arriving.add(name);
        }
        for (Staging staging : stagings) {
          if (staging.name().equals(name) && staging.succeeded(warnings)) {
            arriving.add(name);
          }
        }
        if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
          leaving.add(0, name);
        }
      }
      Path earlier = unusedEarlierFolder();
      exchange(leaving, earlier, arriving);
      boolean isGone = arriving.containsAll(leaving) && discard(leaving, earlier);
      return new Published(
          arriving.stream().map(folder::resolve).toList(),
          isGone ? Optional.empty() : Optional.of(earlier));
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  InputException cannotWrite(IOException failure) {
    return refusal(
        folder,
        "cannot write the results: "
            + cause(failure)
            + ". Make room, close any program that has them open, or choose another --out.");
  }

  @Override
  public void close() {
    try (lock) {
      discardStaged();
    } catch (IOException e) {
      warnings.accept("cannot remove the hidden .ata files from " + folder + ": " + cause(e) + ".");
    }
  }

  private void probe() throws IOException {
    discardStaged();
    Path probe = staged(names.get(0));
    try (OutputStream stream = Files.newOutputStream(probe, StandardOpenOption.CREATE_NEW)) {
      byte[] block = new byte[1 << 16];
      for (int written = 0; written < PROBE_BYTES; written += block.length) {
        stream.write(block);
      }
    }
    Files.delete(probe);
  }

  private void exchange(List<String> leaving, Path earlier, List<String> arriving)
      throws IOException {
    Deque<Move> done = new ArrayDeque<>();
    if (!leaving.isEmpty()) {
      Files.createDirectory(earlier);
    }
    try {
      for (String name : leaving) {
        done.push(Move.make(folder.resolve(name), earlier.resolve(name)));
      }
      for (String name : arriving) {
        done.push(Move.make(staged(name), folder.resolve(name)));
      }
    } catch (IOException e) {
      for (Move move : done) {
        Move.make(move.to(), move.from());
      }
      Files.deleteIfExists(earlier);
      throw e;
    }
  }

  /** Returns whether the replaced files are gone. */
  private static boolean discard(List<String> replaced, Path earlier) {
    try {
      for (String name : replaced) {
        Files.delete(earlier.resolve(name));
      }
      Files.deleteIfExists(earlier);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Also those of a killed run that wrote other files than this one. */
  private void discardStaged() throws IOException {
    for (String name : names) {
      Files.deleteIfExists(staged(name));
    }
    String[] present = folder.toFile().list();
    for (String name : present == null ? new String[0] : present) {
      if (name.startsWith(STAGED)) {
        Files.deleteIfExists(folder.resolve(name));
      }
    }
  }

  Path staged(String name) {
    return folder.resolve(STAGED + name);
  }

  private Path unusedEarlierFolder() {
    for (int number = 1; ; number++) {
      Path earlier = folder.resolve("earlier-run-" + number);
      if (!Files.exists(earlier, LinkOption.NOFOLLOW_LINKS)) {
        return earlier;
      }
    }
  }

  private record Move(Path from, Path to) {
    static Move make(Path from, Path to) throws IOException {
      Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
      return new Move(from, to);
    }
  }
}
