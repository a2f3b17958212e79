package dev.ata.bench.cases;

import dev.ata.assembly.Assembly;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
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
  /** The case whose time the others are multiples of. */
  public static final String BASE = "three-points";

  private static final String TIGHT = "three-points-tight";
  private static final double TIGHT_GAP = 0.001;

  /** The name for the base and all the cases whose gaps are hard to close. */
  private static final String GAPS = "gaps";

  private static final List<String> GAP_CASES =
      List.of(
          BASE,
          "both-curves",
          "tight-overlap",
          "part-passages",
          "three-groups",
          TIGHT,
          "cheapest-forms",
          "exact-time",
          "pilot");

  private static final List<String> FOLDERS =
      List.of(
          "examples/licensure",
          "examples/three-parameter",
          "examples/on-demand",
          "ata-bench/cases");

  /** How to generate a bank like each one that a case's specification names. */
  private static final Map<String, Recipe> RECIPES =
      Map.of(
          "examples/licensure/bank.csv",
          new Recipe("synthetic", SyntheticBank::write, 1_000, 1, true),
          "examples/licensure/bank-10k.csv",
          new Recipe("synthetic", SyntheticBank::write, 10_000, 2, false),
          "examples/licensure/bank-200k.csv",
          new Recipe("synthetic", SyntheticBank::write, 200_000, 3, false),
          "examples/three-parameter/bank.csv",
          new Recipe("3pl", ThreeParameterBank::writeDiscrete, 600, 1, true),
          "examples/three-parameter/passages.csv",
          new Recipe("passages", ThreeParameterBank::writePassages, 600, 1, true),
          "examples/on-demand/bank.csv",
          new Recipe("2pl", ThreeParameterBank::writeWithoutGuessing, 1_000, 1, true),
          "ata-bench/cases/pilot.csv",
          new Recipe("pilot", PilotBank::write, 100, 1, false),
          "ata-bench/cases/units.csv",
          new Recipe("units", UnitBank::write, 360, 1, false));

  /** Writes a synthetic bank. The same size and seed always give the same file. */
  private interface Generator {
    void write(int size, long seed, Path file) throws IOException;
  }

  /** A kind of bank, with its usual size and seed, and whether the project holds the usual one. */
  private record Recipe(
      String kind, Generator generator, int size, long seed, boolean isInProject) {}

  /** A user's own specification, named by its path. */
  public static Case own(Path spec) {
    Path file = spec.toAbsolutePath().normalize();
    return new Case(Path.of("").toAbsolutePath().relativize(file).toString(), "", file, null);
  }

  /** The names, each once, with {@code gaps} written out. */
  public static List<String> expand(List<String> names) {
    return names.stream()
        .flatMap(name -> name.equals(GAPS) ? GAP_CASES.stream() : Stream.of(name))
        .distinct()
        .toList();
  }

  /** Throws IllegalArgumentException, with the names there are, for an unknown name. */
  public Case named(String name) throws IOException {
    Path spec = choose(name, specs());
    return new Case(name, variant(), spec, bank(spec), name.equals(TIGHT) ? TIGHT_GAP : null);
  }

  static <T> T choose(String name, Map<String, T> known) {
    T chosen = known.get(name);
    if (chosen == null) {
      throw new IllegalArgumentException(
          "there is no case \""
              + name
              + "\". The cases are "
              + String.join(", ", known.keySet())
              + ".");
    }
    return chosen;
  }

  /** Null for the specification's own. */
  private @Nullable Path bank(Path spec) throws IOException {
    Path own =
        Assembly.readSpec(spec, warning -> {})
            .bank()
            .itemTables()
            .get(0)
            .file()
            .orElseThrow()
            .toAbsolutePath()
            .normalize();
    Recipe recipe =
        RECIPES.get(
            root.toAbsolutePath()
                .normalize()
                .relativize(own)
                .toString()
                .replace(File.separatorChar, '/'));
    if (variant().isEmpty() && (recipe == null || recipe.isInProject())) {
      return null;
    }
    if (recipe == null) {
      throw new IllegalArgumentException(
          "the benchmark cannot generate a bank like "
              + own
              + ". Leave out --bank-seed and --bank-size.");
    }
    int size = bankSize == null ? recipe.size() : bankSize;
    long seed = bankSeed == null ? recipe.seed() : bankSeed;
    Path bank =
        Files.createDirectories(banks).resolve(recipe.kind() + "-" + size + "-" + seed + ".csv");
    recipe.generator().write(size, seed, bank);
    return bank;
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
    specs.put(TIGHT, choose(BASE, specs));
    return specs;
  }
}
