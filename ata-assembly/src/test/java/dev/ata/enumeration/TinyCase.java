package dev.ata.enumeration;

import com.google.common.base.Suppliers;
import dev.ata.bank.text.InputFile;
import dev.ata.problem.Problem;
import dev.ata.problem.binding.Problems;
import dev.ata.spec.Spec;
import dev.ata.spec.yaml.SpecReader;
import dev.ata.workbook.Workbooks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The bank and specification that a seed names, with what enumeration says of them. */
final class TinyCase {
  /** The cases from this seed on have modules and paths. */
  static final long FIRST_PANEL_SEED = 1_000_001;

  final long seed;
  final Draw draw;
  final TinySpec spec;
  final TinySolver solver;
  final Oracle oracle;
  final List<int[]> valid;

  /** The least cost; infinite if the case is infeasible. */
  final double optimum;

  private final Supplier<List<double[]>> rankings = Suppliers.memoize(this::rankAll);

  private TinyCase(long seed, SplittableRandom random) {
    this.seed = seed;
    draw = new Draw(seed, random);
    // Three seeds in seven. The seed decides, so that the other seeds keep their cases.
    boolean namesForms = List.of(1L, 2L, 5L).contains(seed % 7);
    spec =
        new TinySpec(
            draw,
            seed >= FIRST_PANEL_SEED
                ? Optional.of(TinyLayout.ofPanels(draw))
                : namesForms ? Optional.of(TinyLayout.draw(draw)) : Optional.empty());
    solver = new TinySolver(seed, draw);
    spec.yaml.add(solver.yaml);
    // The seed decides, because a draw would shift every later one.
    draw.offered.addAll(List.of("bank.xlsx", "bank.sheet"));
    if (seed % 4 == 1) {
      draw.drawn.addAll(seed % 8 == 1 ? List.of("bank.xlsx", "bank.sheet") : List.of("bank.xlsx"));
    }
    oracle = new Oracle(spec);
    valid = oracle.enumerate();
    optimum = valid.stream().mapToDouble(oracle::cost).min().orElse(Oracle.INVALID);
  }

  /** This many seeds, the last quarter of which are of panels. */
  static long[] seeds(long first, int count) {
    int plain = first >= FIRST_PANEL_SEED ? count : count - count / 4;
    return LongStream.range(0, count)
        .map(k -> first + (k < plain ? k : FIRST_PANEL_SEED - 1 + k - plain))
        .toArray();
  }

  /** Most draws are infeasible, so two seeds in three draw again until they are not. */
  static TinyCase of(long seed) {
    var random = new SplittableRandom(seed);
    var drawn = new TinyCase(seed, random);
    while (seed % 3 != 0 && !drawn.isFeasible()) {
      drawn = new TinyCase(seed, random);
    }
    return drawn;
  }

  boolean isFeasible() {
    return !valid.isEmpty();
  }

  /**
   * A valid ranking that equals or beats this one down to some rank, and there beats it by more
   * than the gap. If there is none, this one is the lexicographic optimum, as far as the gap can
   * tell.
   */
  Optional<double[]> betterThan(double[] ranking, double absGap, double relGap) {
    return rankings.get().stream()
        .filter(other -> beats(other, ranking, absGap, relGap))
        .findFirst();
  }

  /** Whether some assembly is best for the worst group, and yet not for the others. */
  boolean needsMoreThanTheWorstGroup() {
    double[] best = rankings.get().stream().min(Arrays::compare).orElse(new double[0]);
    return rankings.get().stream()
        .anyMatch(other -> other[0] == best[0] && beats(best, other, 1e-3, 1e-3));
  }

  /** Whether the optimum leaves open which group is the worst. */
  boolean hasTiedGroups() {
    return oracle.ranks() > 1
        && valid.stream()
                .filter(masks -> oracle.cost(masks) == optimum)
                .flatMap(
                    masks ->
                        IntStream.range(0, spec.groups.size())
                            .filter(
                                group ->
                                    oracle
                                        .groupCost(group, masks)
                                        .equals(OptionalDouble.of(optimum)))
                            .boxed())
                .distinct()
                .limit(2)
                .count()
            > 1;
  }

  private List<double[]> rankAll() {
    return oracle.ranks() < 2 ? List.of() : valid.stream().map(oracle::ranking).toList();
  }

  private static boolean beats(double[] one, double[] other, double absGap, double relGap) {
    for (int rank = 0; rank < one.length; rank++) {
      double size = Math.abs(other[rank]);
      if (one[rank] < other[rank] - Math.max(absGap, relGap * size)) {
        return true;
      }
      if (one[rank] > other[rank] + 1e-12 * Math.max(1, size)) {
        return false;
      }
    }
    return false;
  }

  /** Writes the files into a directory, and has the product read them. */
  Problem load(Path directory) throws IOException {
    return Problems.load(read(directory), warning -> {});
  }

  Spec read(Path directory) throws IOException {
    for (Map.Entry<String, String> file : spec.bank.files.entrySet()) {
      Files.writeString(directory.resolve(file.getKey()), file.getValue());
    }
    if (draw.drawn.contains("bank.xlsx")) {
      // A first sheet with the id column is read unless bank.sheet says otherwise.
      String decoy = draw.drawn.contains("bank.sheet") ? "ID\nretired" : "Notes\nsynthetic";
      Workbooks.write(
          directory.resolve("bank.xlsx"),
          "First",
          Workbooks.sheet(decoy),
          "Items",
          Workbooks.sheet(spec.bank.files.get("bank.csv")));
    }
    Path path = Files.writeString(directory.resolve("spec.yaml"), yaml());
    return SpecReader.read(InputFile.read(path));
  }

  private String yaml() {
    String yaml = spec.yaml.toString();
    if (draw.drawn.contains("no bank.id")) {
      yaml = yaml.replaceAll("\\bID\\b", "`column 1`");
    }
    if (draw.drawn.contains("bank.sheet")) {
      yaml = yaml.replace("bank: {", "bank: {sheet: Items, ");
    }
    return draw.drawn.contains("bank.xlsx") ? yaml.replace("bank.csv", "bank.xlsx") : yaml;
  }

  @Override
  public String toString() {
    var text = new StringJoiner("\n");
    text.add("seed " + seed + ", least cost " + optimum).add("--- spec.yaml").add(yaml());
    spec.bank.files.forEach((name, content) -> text.add("--- " + name).add(content));
    return text.toString();
  }
}
