package dev.ata.bench.cases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/**
 * Synthetic pools with specifications of adaptive tests of 30 items. A seed gives the same files on
 * every JVM.
 */
public final class AdaptivePools {
  /** Once {@code per} is written out, these are 30 rules. */
  private static final String SCIENCE =
      """
    bank:
      file: POOL
      id: ID
      irt: {model_column: MODEL, a: A, b: B, c: C, steps: [STEP1, STEP2]}
    length: 30
    rules:
      - {count: all, per: LEVEL, equals: 10}
      - {count: STANDARD == 1, min: 11, max: 14}
      - {count: STANDARD == 2, min: 6, max: 8}
      - {count: STANDARD == 3, min: 5, max: 7}
      - {count: STANDARD == 4, min: 3, max: 5}
      - {count: all, per: OBJECTIVE, min: 1, max: 5}
      - {count: DOK == 1, max: 8}
      - {count: DOK == 2, min: 12}
      - {count: DOK == 3, min: 5, max: 8}
      - {count: all, per: FORMAT, min: 4, max: 10}
      - {count: MODEL == "gpcm", equals: 2}
      - {count: STANDARD == 1 and DOK == 3, min: 3}
      - {count: STANDARD == 4 and LEVEL == 1, equals: 1}
      - {mean: SECONDS, max: 62}
    adaptive: {}
    """;

  private static final String READING =
      """
    bank:
      file: POOL
      id: ID
      set: PASSAGE
      irt: {model_column: MODEL, a: A, b: B, c: C, steps: [STEP1, STEP2]}
    length: 30
    sets: {min: 4, max: 6}
    rules:
      - {count: all, level: set, equals: 6}
      - {count: all, per: GENRE, equals: 15}
      - {count: all, per: OBJECTIVE, min: 1, max: 3}
      - {count: all, per: SKILL, min: 3, max: 5}
      - {count: MODEL == "gpcm", per: GENRE, equals: 1}
      - {count: DOK >= 2, min: 15}
    adaptive: {}
    """;

  private final Draws draws;

  private AdaptivePools(long seed) {
    draws = new Draws(seed);
  }

  /** A specification, and how to draw the rows of its pool. */
  private record Pool(String spec, Function<AdaptivePools, List<String>> rows) {}

  /**
   * A science-like pool of discrete items and a reading-like one in passages, and each ten times as
   * large.
   */
  private static Map<String, Pool> pools() {
    Map<String, Pool> pools = new LinkedHashMap<>();
    for (int times : new int[] {1, 10}) {
      pools.put("science-" + 1000 * times, new Pool(SCIENCE, drawn -> drawn.science(1000 * times)));
      pools.put("reading-" + 300 * times, new Pool(READING, drawn -> drawn.reading(300 * times)));
    }
    return pools;
  }

  /** The names of the pools, the smaller ones first. */
  public static List<String> names() {
    return List.copyOf(pools().keySet());
  }

  /** Writes a pool and its specification. Throws IllegalArgumentException for an unknown name. */
  public static Case write(Path folder, String name, long seed) throws IOException {
    Pool pool = Cases.choose(name, pools());
    Files.write(
        Files.createDirectories(folder).resolve(name + ".csv"),
        pool.rows().apply(new AdaptivePools(seed)));
    return new Case(
        name,
        "",
        Files.writeString(
            folder.resolve(name + ".yaml"), pool.spec().replace("POOL", name + ".csv")),
        null);
  }

  private List<String> science(int size) {
    List<String> rows =
        new ArrayList<>(
            List.of("ID,LEVEL,STANDARD,OBJECTIVE,DOK,FORMAT,SECONDS,MODEL,A,B,C,STEP1,STEP2"));
    for (int item = 1; item <= size; item++) {
      int level = upTo(3);
      int standard = upTo(4);
      rows.add(
          String.format(
              Locale.ROOT,
              "S%d,%d,%d,%d,%d,%d,%d,%s",
              item,
              level,
              standard,
              3 * (standard - 1) + upTo(3),
              upTo(3),
              upTo(4),
              30 + upTo(70),
              parameters(0.5 * (level - 2))));
    }
    return rows;
  }

  private List<String> reading(int size) {
    List<String> rows =
        new ArrayList<>(List.of("ID,PASSAGE,GENRE,SKILL,OBJECTIVE,DOK,MODEL,A,B,C,STEP1,STEP2"));
    for (int passage = 1; rows.size() <= size; passage++) {
      double level = draws.normal(0, 0.6);
      for (int left = 5 + upTo(6); left > 0 && rows.size() <= size; left--) {
        int skill = upTo(7);
        rows.add(
            String.format(
                Locale.ROOT,
                "R%d,P%d,%d,%d,%d,%d,%s",
                rows.size(),
                passage,
                passage % 2,
                skill,
                7 * (passage % 2) + skill,
                upTo(3),
                parameters(level)));
      }
    }
    return rows;
  }

  /** A 3PL item or, one time in ten, a GPCM item of two points. */
  private String parameters(double level) {
    double slope = draws.logNormal(0, 0.3);
    double difficulty = draws.normal(level, 1);
    return upTo(10) == 1
        ? String.format(
            Locale.ROOT,
            "gpcm,%.3f,,,%.3f,%.3f",
            slope,
            difficulty - draws.uniform(),
            difficulty + draws.uniform())
        : String.format(
            Locale.ROOT, "3pl,%.3f,%.3f,%.3f,,", slope, difficulty, 0.1 + 0.15 * draws.uniform());
  }

  private int upTo(int highest) {
    return 1 + draws.below(highest);
  }
}
