package dev.ata.authoring.starter;

import dev.ata.bank.irt.ParameterNames;
import dev.ata.bank.irt.ParameterNames.Meaning;
import dev.ata.bank.irt.ResponseModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the columns of item parameters by name and range, and tells them from classical statistics.
 */
final class ParameterColumns {
  /** With fewer items than this, logits may all lie between 0 and 1 by chance. */
  private static final int ENOUGH_ITEMS = 10;

  private static final double LARGEST_MEAN_LOGIT = 5;

  private final UnassignedColumns unassigned;

  /** Why columns were passed over, each as the end of a sentence. */
  private final Map<ColumnProfile, String> objections = new HashMap<>();

  ParameterColumns(UnassignedColumns unassigned) {
    this.unassigned = unassigned;
  }

  /** The columns of a TestDesign pool: {@code PAR1} and so on. */
  List<ColumnProfile> packed() {
    return unassigned.all(column -> column.key().matches("par[0-9]+"));
  }

  Optional<ColumnProfile> models() {
    return unassigned.first(ParameterColumns::namesModels);
  }

  /**
   * A discrimination that never passes 1 is a correlation, unless it stands beside a guessing
   * parameter.
   */
  Optional<ColumnProfile> slope() {
    boolean expected = lower().isPresent() || models().isPresent();
    List<ColumnProfile> slopes = new ArrayList<>(named(Meaning.SLOPE));
    for (ColumnProfile column : named(Meaning.DISCRIMINATION)) {
      if (isNamedAsIrt(column)
          || !column.liesWithin(-1, 1)
          || (expected && column.liesWithin(0, 1))) {
        slopes.add(column);
      } else {
        reject(
            column,
            "it lies between -1 and 1, like a correlation. If it is a slope, name it under irt.a, with a model that has one");
      }
    }
    return choose(slopes, "a");
  }

  Optional<ColumnProfile> difficulty() {
    List<ColumnProfile> logits = new ArrayList<>();
    for (ColumnProfile column : unassigned.all(ParameterColumns::isNamedAsDifficulty)) {
      boolean trusted =
          isNamedAsIrt(column) || (column.key().equals("b") && column.present() < ENOUGH_ITEMS);
      if (!trusted && column.liesWithin(0, 1) && !column.isWhole()) {
        reject(column, "it lies between 0 and 1, like a p-value, so it is no irt.b");
      } else if ((!trusted && column.isWhole() && column.numbers().getMin() >= 0)
          || Math.abs(column.numbers().getAverage()) > LARGEST_MEAN_LOGIT) {
        reject(column, "it does not look like logits, so it is no irt.b");
      } else {
        logits.add(column);
      }
    }
    return choose(logits, "b");
  }

  /** A {@code d} between 0 and 1 could as well be an upper asymptote or an option's share. */
  Optional<ColumnProfile> intercept() {
    return choose(
        named(Meaning.INTERCEPT).stream()
            .filter(
                column ->
                    !holdsScales(column)
                        && !(column.means(Meaning.UPPER_ASYMPTOTE)
                            && column.liesWithin(0, 1)
                            && !hasMirtSlope()))
            .toList(),
        "intercept");
  }

  /** Whether the slope is called {@code a1}, as by mirt, whose {@code d} is an intercept. */
  boolean hasMirtSlope() {
    return unassigned.first(column -> column.parameterKey().equals("a1")).isPresent();
  }

  Optional<ColumnProfile> lower() {
    return choose(probabilities(Meaning.LOWER_ASYMPTOTE), "c");
  }

  Optional<ColumnProfile> upper(Optional<ColumnProfile> intercept) {
    return choose(
        probabilities(Meaning.UPPER_ASYMPTOTE).stream()
            .filter(
                column ->
                    !intercept.equals(Optional.of(column)) && column.numbers().getAverage() > 0.5)
            .toList(),
        "d");
  }

  /**
   * A column that gives the constant D. One that is 1 throughout changes nothing, whatever it
   * means.
   */
  Optional<ColumnProfile> scales() {
    return unassigned.first(ParameterColumns::holdsScales);
  }

  /** The first run of columns numbered from 1 under a name that steps have. */
  Optional<NumberedColumns> numbered() {
    List<String> prefixes = new ArrayList<>(ParameterNames.STEP_PREFIXES);
    prefixes.addAll(List.of("offset", "intercept", "int"));
    for (String prefix : prefixes) {
      List<ColumnProfile> run = new ArrayList<>();
      Optional<ColumnProfile> next = keyed(prefix + 1);
      while (next.isPresent()) {
        run.add(next.get());
        next = keyed(prefix + (run.size() + 1));
      }
      if (run.size() > 1 && !run.get(0).isWhole()) {
        return Optional.of(new NumberedColumns(prefix, run));
      }
    }
    return Optional.empty();
  }

  /** The slopes of further dimensions that are not all 0. */
  List<ColumnProfile> furtherSlopes() {
    return unassigned.all(
        column ->
            hasMirtSlope()
                && column.parameterKey().matches("a[2-9]")
                && column.isMostlyNumbers()
                && !column.liesWithin(0, 0));
  }

  /** The column of classical difficulties, as proportions correct. */
  Optional<ColumnProfile> proportionCorrect() {
    return unassigned.first(
        column ->
            Meaning.PROPORTION_CORRECT.hasKey(column.key(List.of("ctt", "classical", "item")))
                && column.liesWithin(0, 1)
                && !column.isWhole());
  }

  /** Records why a column is not used, in case that it stays so. */
  void reject(ColumnProfile column, String reason) {
    objections.putIfAbsent(column, reason);
  }

  /**
   * Raises a doubt for every column that looks like a parameter and has no role.
   *
   * @param otherwise the reason for those that were not rejected for one of their own
   */
  void nameUnused(String otherwise) {
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    for (ColumnProfile column :
        unassigned.all(column -> objections.containsKey(column) || looksLikeParameter(column))) {
      byReason
          .computeIfAbsent(objections.getOrDefault(column, otherwise), unused -> new ArrayList<>())
          .add(column.name());
    }
    byReason.forEach(
        (reason, names) ->
            unassigned.doubt(
                String.join(", ", names)
                    + (names.size() == 1
                        ? " looks like a parameter, but is"
                        : " look like parameters, but are")
                    + " not used: "
                    + reason
                    + "."));
  }

  static boolean looksLikeParameter(ColumnProfile column) {
    if (!column.isMostlyNumbers() || ParameterNames.isStandardError(column.name())) {
      return false;
    }
    String stem = ParameterNames.prefix(column.name()).orElse(column.parameterKey());
    return isNamedAsIrt(column)
        || column.key().matches("par[0-9]+")
        || ParameterNames.STEP_PREFIXES.contains(stem)
        || stem.equals("offset")
        || Arrays.stream(Meaning.values())
            .anyMatch(meaning -> meaning != Meaning.PROPORTION_CORRECT && meaning.hasKey(stem));
  }

  /** Takes the first whose name says IRT, or else the first. */
  private Optional<ColumnProfile> choose(List<ColumnProfile> candidates, String key) {
    Optional<ColumnProfile> chosen =
        candidates.stream()
            .filter(ParameterColumns::isNamedAsIrt)
            .findFirst()
            .or(() -> candidates.stream().findFirst());
    for (ColumnProfile column : candidates) {
      if (!column.equals(chosen.orElseThrow())) {
        reject(column, chosen.get().name() + " was preferred. Check irt." + key);
      }
    }
    return chosen;
  }

  private List<ColumnProfile> probabilities(Meaning meaning) {
    return named(meaning).stream().filter(column -> column.liesWithin(0, 1)).toList();
  }

  private List<ColumnProfile> named(Meaning meaning) {
    return unassigned.all(column -> column.isMostlyNumbers() && column.means(meaning));
  }

  private Optional<ColumnProfile> keyed(String key) {
    return unassigned.first(
        column -> column.parameterKey().equals(key) && column.isMostlyNumbers());
  }

  private static boolean holdsScales(ColumnProfile profile) {
    return ParameterNames.holdsScales(profile.column());
  }

  private static boolean isNamedAsIrt(ColumnProfile column) {
    return column.hasWord("irt", "rasch", "1pl", "2pl", "3pl", "4pl", "logit");
  }

  private static boolean isNamedAsDifficulty(ColumnProfile column) {
    return column.isMostlyNumbers()
        && (column.means(Meaning.DIFFICULTY)
            || (column.parameterKey().isEmpty() && column.hasWord("rasch")));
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
