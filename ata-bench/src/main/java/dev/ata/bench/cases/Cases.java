package dev.ata.bench.cases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the named cases, and generates their banks.
 *
 * @param root the project's folder
 * @param banks the folder for generated banks
 * @param bankSeed null for the usual banks
 * @param bankSize null for the usual sizes
 */
public record Cases(Path root, Path banks, @Nullable Long bankSeed, @Nullable Integer bankSize) {
  private static final List<String> FOLDERS = List.of("examples/licensure", "ata-bench/cases");

  /** Writes a synthetic bank. */
  private interface Generator {
    void write(int size, long seed, Path file) throws IOException;
  }

  /** A user's own specification, named by its path. */
  public static Case own(Path spec) {
    Path file = spec.toAbsolutePath().normalize();
    return new Case(Path.of("").toAbsolutePath().relativize(file).toString(), "", file, null);
  }

  /** Throws IllegalArgumentException, with the names there are, for an unknown name. */
  public Case named(String name) throws IOException {
    Map<String, Path> specs = specs();
    Path spec = specs.get(name);
    if (spec == null) {
      throw new IllegalArgumentException(
          "there is no case \""
              + name
              + "\". The cases are "
              + String.join(", ", specs.keySet())
              + ".");
    }
    return switch (name) {
      case "multistage" ->
          generated(name, spec, 600, 4, "synthetic-3pl", ThreeParameterBank::write);
      case "large", "large-maximin" -> generated(name, spec, 10_000, 2);
      case "huge", "huge-maximin" -> generated(name, spec, 200_000, 3);
      default ->
          variant().isEmpty() ? new Case(name, "", spec, null) : generated(name, spec, 1_000, 1);
    };
  }

  private Case generated(String name, Path spec, int usualSize, long usualSeed) throws IOException {
    return generated(name, spec, usualSize, usualSeed, "synthetic", SyntheticBank::write);
  }

  private Case generated(
      String name, Path spec, int usualSize, long usualSeed, String kind, Generator generator)
      throws IOException {
    int size = bankSize == null ? usualSize : bankSize;
    long seed = bankSeed == null ? usualSeed : bankSeed;
    Path bank = Files.createDirectories(banks).resolve(kind + "-" + size + "-" + seed + ".csv");
    generator.write(size, seed, bank);
    return new Case(name, variant(), spec, bank);
  }

  private String variant() {
    return ((bankSeed == null ? "" : "bank " + bankSeed)
            + (bankSize == null ? "" : " of " + bankSize + " items"))
        .strip();
  }

  private Map<String, Path> specs() throws IOException {
    Map<String, Path> specs = new TreeMap<>();
    for (String folder : FOLDERS) {
      try (var files = Files.newDirectoryStream(root.resolve(folder), "*.yaml")) {
        for (Path file : files) {
          String name = file.getFileName().toString();
          specs.put(name.substring(0, name.lastIndexOf('.')), file);
        }
      }
    }
    return specs;
  }
}
