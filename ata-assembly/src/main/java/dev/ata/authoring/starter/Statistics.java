package dev.ata.authoring.starter;

import dev.ata.bank.irt.ResponseModel;
import dev.ata.spec.IrtSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds a bank's item response parameters, and tells them from classical statistics. */
final class Statistics {
  private static final List<String> FILLERS =
      List.of(
          "irt",
          "rasch",
          "1pl",
          "2pl",
          "3pl",
          "4pl",
          "item",
          "par",
          "param",
          "parameter",
          "est",
          "estimate",
          "value");
  private static final Set<String> DIFFICULTIES =
      Set.of("b", "beta", "delta", "diff", "difficulty", "location", "logit", "measure");
  private static final Set<String> SLOPES = Set.of("a", "a1", "alpha", "slope");
  private static final Set<String> DISCRIMINATIONS = Set.of("disc", "discr", "discrimination");
  private static final Set<String> LOWER =
      Set.of("c", "g", "guess", "guessing", "pseudoguessing", "lower", "lowerasymptote");
  private static final Set<String> UPPER = Set.of("d", "u", "upper", "upperasymptote");
  private static final List<String> STEPS =
      List.of("step", "threshold", "thresh", "thr", "b", "delta", "tau", "d");
  private static final Set<String> PROPORTIONS =
      Set.of(
          "p",
          "pval",
          "pvalue",
          "pplus",
          "facility",
          "pcorrect",
          "propcorrect",
          "diff",
          "difficulty");

  /** With fewer items than this, logits may all lie between 0 and 1 by chance. */
  private static final int ENOUGH_ITEMS = 10;

  private static final double LARGEST_MEAN_LOGIT = 5;
  private static final double ROUNDING = 0.02;

  private final UnassignedColumns unassigned;

  Statistics(UnassignedColumns unassigned) {
    this.unassigned = unassigned;
  }

  Optional<Parameters> parameters() {
    List<ColumnProfile> packed = unassigned.all(column -> column.key().matches("par[0-9]+"));
    Optional<ColumnProfile> models = unassigned.first(Statistics::namesModels);
    Optional<ColumnProfile> pool =
        models.or(() -> unassigned.first(column -> column.key().equals("model")));
    if (pool.isPresent() && !packed.isEmpty()) {
      return Optional.of(Parameters.ofTestDesign(pool.get(), packed));
    }
    Optional<ColumnProfile> a = unassigned.first(Statistics::isSlope);
    Optional<ColumnProfile> b = difficulty();
    List<ColumnProfile> steps = steps();
    if (b.isEmpty() && steps.isEmpty()) {
      a.ifPresent(
          slope ->
              unassigned.doubt(
                  slope.name()
                      + " looks like a slope, but no column looks like a difficulty. An intercept d"
                      + " must first be turned into b = -d / a."));
      return Optional.empty();
    }
    if (b.isPresent() && !steps.isEmpty() && areOffsets(steps, b.get())) {
      unassigned.doubt(
          "The steps from "
              + steps.get(0).name()
              + " on add up to 0, like offsets from "
              + b.get().name()
              + ", so they are not used. Turn them into places on the ability scale.");
      return Optional.empty();
    }
    if (models.isPresent()) {
      return Optional.of(mixed(models.get(), a, b, steps));
    }
    return Optional.of(
        b.isPresent() && (steps.isEmpty() || b.get().present() > steps.get(0).present())
            ? dichotomous(a, b.get())
            : polytomous(a, steps));
  }

  /** The column of classical difficulties, as proportions correct. */
  Optional<ColumnProfile> proportionCorrect() {
    return unassigned.first(
        column ->
            PROPORTIONS.contains(column.key(List.of("ctt", "classical", "item")))
                && column.liesWithin(0, 1)
                && !column.isWhole());
  }

  private Parameters mixed(
      ColumnProfile models,
      Optional<ColumnProfile> a,
      Optional<ColumnProfile> b,
      List<ColumnProfile> steps) {
    Parameters parameters = Parameters.ofModelColumn(models);
    a.ifPresent(column -> parameters.add("a", column, IrtSpec::a));
    b.ifPresent(column -> parameters.add("b", column, IrtSpec::b));
    lower().ifPresent(column -> parameters.add("c", column, IrtSpec::c));
    upper().ifPresent(column -> parameters.add("d", column, IrtSpec::d));
    if (!steps.isEmpty()) {
      parameters.addSteps(steps);
    }
    return parameters;
  }

  private Parameters dichotomous(Optional<ColumnProfile> slope, ColumnProfile b) {
    // Rasch software reports a discrimination too, which is no part of the model.
    Optional<ColumnProfile> a = b.hasWord("rasch") ? Optional.empty() : slope;
    Optional<ColumnProfile> c = a.isPresent() ? lower() : Optional.empty();
    Optional<ColumnProfile> d = c.isPresent() ? upper() : Optional.empty();
    ResponseModel model = a.isPresent() ? ResponseModel.TWO_PL : ResponseModel.RASCH;
    if (c.isPresent()) {
      model = d.isPresent() ? ResponseModel.FOUR_PL : ResponseModel.THREE_PL;
    }
    Parameters parameters = Parameters.ofModel(model, "that makes the model " + model.key());
    a.ifPresent(column -> parameters.add("a", column, IrtSpec::a));
    parameters.add("b", b, IrtSpec::b);
    c.ifPresent(column -> parameters.add("c", column, IrtSpec::c));
    d.ifPresent(column -> parameters.add("d", column, IrtSpec::d));
    return parameters;
  }

  private static Parameters polytomous(Optional<ColumnProfile> a, List<ColumnProfile> steps) {
    Parameters parameters;
    if (a.isEmpty()) {
      parameters =
          Parameters.ofModel(ResponseModel.PARTIAL_CREDIT, "steps without a slope are pcm");
    } else if (rows(steps, row -> falls(steps, row)) == 0 && !steps.get(0).key().contains("step")) {
      parameters =
          Parameters.ofModel(
              ResponseModel.GRADED_RESPONSE,
              "thresholds that always rise suggest grm, but gpcm fits too, so check");
    } else {
      parameters =
          Parameters.ofModel(
              ResponseModel.GENERALIZED_PARTIAL_CREDIT,
              "a slope with steps suggests gpcm; check that it is not grm");
    }
    a.ifPresent(column -> parameters.add("a", column, IrtSpec::a));
    parameters.addSteps(steps);
    return parameters;
  }

  private Optional<ColumnProfile> difficulty() {
    List<ColumnProfile> logits = new ArrayList<>();
    for (ColumnProfile column : unassigned.all(Statistics::isNamedAsDifficulty)) {
      boolean trusted =
          isNamedAsIrt(column) || (column.key().equals("b") && column.present() < ENOUGH_ITEMS);
      if (!trusted && column.liesWithin(0, 1) && !column.isWhole()) {
        unassigned.doubt(
            column.name() + " lies between 0 and 1, like a p-value, so it is no irt.b.");
      } else if ((!trusted && column.isWhole() && column.numbers().getMin() >= 0)
          || Math.abs(column.numbers().getAverage()) > LARGEST_MEAN_LOGIT) {
        unassigned.doubt(column.name() + " does not look like logits, so it is no irt.b.");
      } else {
        logits.add(column);
      }
    }
    Optional<ColumnProfile> chosen =
        logits.stream()
            .filter(Statistics::isNamedAsIrt)
            .findFirst()
            .or(() -> logits.stream().findFirst());
    if (logits.size() > 1) {
      unassigned.doubt(
          String.join(" and ", logits.stream().map(ColumnProfile::name).toList())
              + " could each be the difficulty. Check irt.b.");
    }
    return chosen;
  }

  private Optional<ColumnProfile> lower() {
    return unassigned.first(
        column -> LOWER.contains(column.key(FILLERS)) && column.liesWithin(0, 1));
  }

  private Optional<ColumnProfile> upper() {
    return unassigned.first(
        column -> UPPER.contains(column.key(FILLERS)) && column.liesWithin(0, 1));
  }

  /** Columns numbered from 1 under one name. Intercepts look alike, but mostly fall. */
  private List<ColumnProfile> steps() {
    for (String prefix : STEPS) {
      List<ColumnProfile> steps = new ArrayList<>();
      Optional<ColumnProfile> next = step(prefix + 1);
      while (next.isPresent()) {
        steps.add(next.get());
        next = step(prefix + (steps.size() + 1));
      }
      if (steps.size() > 1
          && !steps.get(0).isWhole()
          && rows(steps, row -> falls(steps, row)) < steps.get(1).present()) {
        return steps;
      }
    }
    return List.of();
  }

  private Optional<ColumnProfile> step(String key) {
    return unassigned.first(column -> column.key(FILLERS).equals(key) && column.isMostlyNumbers());
  }

  private static boolean falls(List<ColumnProfile> steps, int row) {
    return IntStream.range(1, steps.size())
        .anyMatch(k -> steps.get(k).column().number(row) < steps.get(k - 1).column().number(row));
  }

  private static boolean areOffsets(List<ColumnProfile> steps, ColumnProfile b) {
    IntPredicate both = row -> !b.column().isMissing(row) && !steps.get(0).column().isMissing(row);
    IntPredicate centred =
        row ->
            Math.abs(
                    steps.stream()
                        .mapToDouble(step -> step.column().number(row))
                        .filter(Double::isFinite)
                        .sum())
                < ROUNDING;
    return 2 * rows(steps, both.and(centred)) > steps.get(0).present();
  }

  private static long rows(List<ColumnProfile> steps, IntPredicate test) {
    return IntStream.range(0, steps.get(0).column().rowCount()).filter(test).count();
  }

  private static boolean isNamedAsIrt(ColumnProfile column) {
    return column.hasWord("irt", "rasch", "1pl", "2pl", "3pl", "4pl", "logit");
  }

  private static boolean isNamedAsDifficulty(ColumnProfile column) {
    String key = column.key(FILLERS);
    return column.isMostlyNumbers()
        && (DIFFICULTIES.contains(key) || (key.isEmpty() && column.hasWord("rasch")));
  }

  /** A discrimination that never passes 1 is a correlation. */
  private static boolean isSlope(ColumnProfile column) {
    String key = column.key(FILLERS);
    return column.isMostlyNumbers()
        && (SLOPES.contains(key)
            || (DISCRIMINATIONS.contains(key)
                && (isNamedAsIrt(column) || !column.liesWithin(-1, 1))));
  }

  private static boolean namesModels(ColumnProfile profile) {
    int named =
        profile
            .column()
            .rowsWhere(row -> ResponseModel.named(profile.column().text(row)).isPresent())
            .cardinality();
    return named > 0 && (named == profile.present() || profile.hasWord("model", "irt"));
  }
}
