package dev.ata.adaptive;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.StringJoiner;

/**
 * A synthetic bank and a specification with random rules, whose bounds lie around the values of a
 * usual test.
 */
final class RandomDesign {
  private final SplittableRandom random;
  private final int size;
  private final int length;
  private final StringBuilder items =
      new StringBuilder("ID,MODEL,A,B,C,STEP1,STEP2,CASE,TOPIC,KEY,LEVEL,TIME,SCALED,ENEMY\n");
  private final StringBuilder sets = new StringBuilder("CASE,KIND,WORDS,RIVAL\n");
  private final StringJoiner yaml = new StringJoiner("\n", "", "\n");
  private final boolean hasSets;
  private final double magnitude;

  /** {@code length} is that of the shortest test. */
  RandomDesign(long seed, int size, int length, boolean isLinear) {
    random = new SplittableRandom(seed);
    this.size = size;
    this.length = length;
    hasSets = oneIn(2);
    magnitude = Math.pow(10, among(-7, -3, 0, 0, 4));
    drawBank();
    boolean varies = oneIn(2);
    yaml.add(
        "length: "
            + (varies ? "{min: " + length + ", max: " + (length + 2 + length / 4) + "}" : length));
    if (hasSets && !oneIn(3)) {
      yaml.add("sets: " + among("{min: 1}", "{min: 2}", "{max: 2}", "{min: 2, max: 3}"));
    }
    if (oneIn(8)) {
      yaml.add("anchors: ID == \"" + item() + "\"");
    }
    if (oneIn(2)) {
      yaml.add(
          "order: "
              + among(
                  "{by: [LEVEL]}",
                  "{by: [{column: LEVEL, descending: true}, TOPIC]}",
                  "{max_run: {KEY: 1}}",
                  "{max_run: {KEY: 2, TOPIC: 1}}",
                  "{by: [LEVEL], max_run: {KEY: 2}, shuffle: true}"));
    }
    yaml.add("rules:");
    for (int count = random.nextInt(1, size > 20 ? 7 : 4); count > 0; count--) {
      yaml.add("  - {name: rule " + count + ", " + rule() + "}");
    }
    yaml.add("scoring: {cuts: [0.2]}");
    String keys =
        "estimator: " + among("eap", "map", "ml", "wle") + ", start: " + among(0, 0, -1, 4);
    if (isLinear) {
      keys += ", refresh: never";
      if (!oneIn(5)) {
        yaml.add("objective: " + objective());
      }
    } else {
      keys += oneIn(4) ? ", refresh: [2, " + length + "]" : "";
      keys +=
          varies && !oneIn(4)
              ? ", stop: " + among("{se: 0.9}", "{se: 0.7}", "{se: 0.5}", "{confidence: 0.6}")
              : "";
    }
    yaml.add("adaptive: {" + keys + "}");
    yaml.add("solver: {abs_gap: 1e-7, rel_gap: 1e-7, time_limit: 2}");
  }

  /** Writes the files, and returns the specification's. */
  Path write(Path directory) throws IOException {
    Files.writeString(directory.resolve("bank.csv"), items);
    Files.writeString(directory.resolve("sets.csv"), sets);
    return Files.writeString(directory.resolve("spec.yaml"), yaml.toString());
  }

  @Override
  public String toString() {
    return yaml + (size > 20 ? "" : items + "" + sets);
  }

  /** Some banks have few different items, and so many ties. */
  private void drawBank() {
    String kind = among("rasch", "ties", "3pl", "mixed", "steep");
    int set = -1;
    int left = 0;
    for (int item = 0; item < size; item++) {
      if (hasSets && left <= 0 && (set < 1 || oneIn(4))) {
        left = random.nextInt(2, size > 20 ? 7 : 4);
        set++;
        sets.append(
            "S"
                + set
                + ","
                + (set % 2 == 0 ? "lab," : "image,")
                + random.nextInt(50, 300)
                + ","
                + (set > 0 && oneIn(4) ? "S" + random.nextInt(set) : "")
                + "\n");
      }
      double b = kind.equals("ties") ? random.nextInt(-1, 2) : random.nextInt(-200, 200) / 100.0;
      double a = random.nextInt(50, 200) / (kind.equals("steep") ? 25.0 : 100.0);
      String parameters =
          switch (kind.equals("mixed") ? among("3pl", "gpcm", "grm") : kind) {
            case "rasch", "ties" -> "2pl,1," + b + ",,,";
            case "gpcm" -> "gpcm," + a + ",,," + b + ",0.3";
            case "grm" -> "grm," + a + ",,," + b + "," + (b + 1);
            default -> "3pl," + a + "," + b + ",0.2,,";
          };
      items
          .append(
              String.join(
                  ",",
                  "I" + item,
                  parameters,
                  left-- > 0 ? "S" + set : "",
                  "T" + (item < 3 ? item : random.nextInt(3)),
                  among("A", "B", "C"),
                  "" + random.nextInt(1, 4),
                  "" + random.nextInt(3000, 9000) / 100.0,
                  "" + random.nextInt(-20, 100) * magnitude,
                  item > 0 && oneIn(8) ? "I" + random.nextInt(item) : ""))
          .append('\n');
    }
    yaml.add(
        "bank: {file: bank.csv, id: ID, "
            + (hasSets
                ? "set: CASE, set_file: sets.csv, enemies: [ENEMY, RIVAL]"
                : "enemies: ENEMY")
            + ", irt: {model_column: MODEL, a: A, b: B, c: C, steps: [STEP1, STEP2]}}");
  }

  private String rule() {
    if (oneIn(10)) {
      return hasSets && oneIn(2)
          ? "together: CASE in [\"S0\", \"S1\"], level: set"
          : "together: " + pair();
    }
    String topic = "TOPIC == \"T" + random.nextInt(3) + "\"";
    String rule =
        hasSets && oneIn(3)
            ? among(
                    "count: all, min: 1",
                    "count: all, equals: " + (1 + length / 6),
                    "count: KIND == \"lab\", max: 1",
                    "sum: WORDS, max: " + 50 * length,
                    "mean: WORDS, min: 150",
                    "include: CASE == \"S1\"",
                    "exclude: CASE == \"S0\"",
                    "enemies: KIND == \"image\"")
                + ", level: set"
            : among(
                "count: " + topic + ", equals: " + (length + 1) / 3,
                "count: all, per: TOPIC, min: " + length / 3,
                "count: all, per: KEY, max: " + (length / 3 + 1),
                "count: " + topic + ", min: 33.3%",
                "count: LEVEL > 1, min: 25%, max: 60%",
                "sum: TIME, max: " + 57 * length,
                "sum: TIME, min: " + 61 * length + ", max: " + (61 * length + 20),
                "sum: LEVEL, equals: " + 2 * length,
                "sum: SCALED, " + among("min: ", "max: ") + 40 * length * magnitude,
                "mean: TIME, min: 55, max: 60",
                "mean: TIME, within: 5%",
                "mean: SCALED, where: " + topic + ", min: " + 45 * magnitude,
                "mean: LEVEL, max: 1.8",
                "information: 1, min: " + 0.15 * length,
                "score: 0, max: " + 0.6 * length,
                "include: ID == \"" + item() + "\"",
                "exclude: " + pair(),
                "enemies: " + pair());
    return rule + (oneIn(3) ? ", soft: " + among(0.01, 0.2, 3.0, 100.0) : "");
  }

  private String objective() {
    String aim =
        size > 20
            ? among("maximize", "minimize")
            : among("maximize", "minimize", "target", "balance");
    var entries = new StringJoiner(", ", "[", "]");
    for (int count = random.nextInt(1, 3); count > 0; count--) {
      entries.add(
          "{"
              + among(
                  "information: -1",
                  "information: 0.5",
                  "score: 0",
                  "sum: SCALED",
                  "sum: LEVEL",
                  "mean: TIME",
                  "count: KEY != \"A\"")
              + (aim.equals("target") ? ", value: " + among(1, 2, 60) : "")
              + (oneIn(3) ? ", weight: 0.1}" : "}"));
    }
    return "{" + aim + ": " + entries + (oneIn(3) ? ", combine: sum}" : "}");
  }

  private String pair() {
    return "ID in [\"" + item() + "\", \"" + item() + "\"]";
  }

  private String item() {
    return "I" + random.nextInt(size);
  }

  private boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }

  @SafeVarargs
  private <T> T among(T... values) {
    return values[random.nextInt(values.length)];
  }
}
