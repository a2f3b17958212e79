package dev.ata.enumeration;

import dev.ata.bank.text.InputFile;
import dev.ata.problem.Problem;
import dev.ata.problem.binding.Problems;
import dev.ata.spec.Spec;
import dev.ata.spec.yaml.SpecReader;
import dev.ata.workbook.Workbooks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.StringJoiner;

/** The bank and specification that a seed names, with what enumeration says of them. */
final class TinyCase {
  final long seed;
  final Draw draw;
  final TinySpec spec;
  final TinySolver solver;
  final Oracle oracle;
  final List<int[]> valid;

  /** The least cost; infinite if the case is infeasible. */
  final double optimum;

  private TinyCase(long seed, SplittableRandom random) {
    this.seed = seed;
    draw = new Draw(random);
    spec = new TinySpec(draw);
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
