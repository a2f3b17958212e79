package dev.ata.spec.yaml;

import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.problem.binding.Problems;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;

/** Where a specification is to be written. */
public final class SpecFile {
  private final Path path;
  private final boolean replace;

  /** Refuses a place that holds an input, or anything that may not be replaced. */
  public SpecFile(Path path, boolean replace, List<Path> inputs) throws IOException {
    this.path = path;
    this.replace = replace;
    if (Files.isDirectory(path)) {
      throw refusal("this is a folder. Give the name of a file with --out.");
    }
    for (Path input : inputs) {
      if (Files.exists(path) && Files.exists(input) && Files.isSameFile(path, input)) {
        throw refusal("this file is an input, and ata would overwrite it. Choose another --out.");
      }
    }
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw refusal("this is not an ordinary file. Choose another --out.");
    }
    if (!replace && Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      throw refusal("this file exists. Choose another --out, or replace it with --force.");
    }
  }

  /** The way from the specification to a file, which holds through linked folders too. */
  public String pathTo(Path input) throws IOException {
    Path from = realFolder(path);
    Path to = realFolder(input).resolve(input.getFileName());
    Path way = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
    return way.toString().replace(File.separatorChar, '/');
  }

  /** Puts the whole text in place, once it has loaded as a problem, or else nothing. */
  public void write(String text, Consumer<String> warnings) throws IOException {
    Path folder = Files.createDirectories(realFolder(path));
    Problems.load(SpecReader.read(InputFile.of(path.toString(), text)), warnings);
    Path staged = folder.resolve(".ata-spec-" + UUID.randomUUID());
    try {
      Files.writeString(staged, text, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
      if (replace) {
        Files.move(staged, path, StandardCopyOption.ATOMIC_MOVE);
      } else {
        Files.move(staged, path);
      }
    } finally {
      Files.deleteIfExists(staged);
    }
  }

  private static Path realFolder(Path file) throws IOException {
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    return Files.exists(folder) || folder.getParent() == null
        ? folder.toRealPath()
        : realFolder(folder).resolve(folder.getFileName()).normalize();
  }

  private InputException refusal(String message) {
    return new InputException(new Location(path.toString(), 0), message);
  }
}
