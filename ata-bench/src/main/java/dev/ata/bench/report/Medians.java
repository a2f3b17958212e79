package dev.ata.bench.report;

import dev.ata.bench.cases.Cases;
import dev.ata.bench.results.Answer;
import dev.ata.bench.results.Cell;
import dev.ata.bench.results.Figures;
import dev.ata.bench.results.Measurement;
import dev.ata.bench.results.Series;
import dev.ata.report.html.Table;
import dev.ata.solver.Gap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The table with a row for each problem and contender, and below it one for each of its groups of
 * forms.
 */
final class Medians {
  private static final List<String> COLUMNS =
      List.of(
          "Problem",
          "Contender",
          "Time",
          "x " + Cases.BASE,
          "Solved",
          "Verified",
          "Objective",
          "Bound",
          "Gap",
          "Gap %",
          "Peak MB",
          "Limit");

  private Medians() {}

  static Table table(String mode, List<Series> all) {
    List<List<String>> rows = new ArrayList<>(List.of(COLUMNS));
    for (Series series : all) {
      rows.add(row(series, multiple(series, all)));
      series.runs().stream()
          .flatMap(run -> run.answer().groups().stream())
          .filter(group -> group.objective() != null || group.bound() != null)
          .map(Answer.Group::name)
          .distinct()
          .forEach(name -> rows.add(groupRow(series, name)));
    }
    return new Table(
        "Medians: " + mode,
        "Medians over seeds. A run is solved when it reaches its gap or proves infeasibility; otherwise its time is only known to be more (>). A time is also given as a multiple of "
            + Cases.BASE
            + " under the same contender, if one command measured both. Objective and bound are over the runs that have one, and each group of forms has its own. Memory is the highest of any seed.",
        rows);
  }

  private static List<String> row(Series series, String multiple) {
    List<Answer> answers = series.runs().stream().map(Measurement::answer).toList();
    List<Boolean> verdicts =
        answers.stream().map(Answer::verified).filter(Objects::nonNull).toList();
    List<String> row =
        new ArrayList<>(
            List.of(
                series.cell().instance(),
                series.cell().contender(),
                series.time().toString(),
                multiple,
                answers.stream().filter(Answer::solved).count() + "/" + answers.size(),
                verdicts.isEmpty()
                    ? "no forms"
                    : Collections.frequency(verdicts, true) + "/" + verdicts.size()));
    row.addAll(figures(series, answer -> new Answer.Group("", answer.objective(), answer.bound())));
    row.add(
        Figures.of(
            series.runs().stream()
                .map(Measurement::peakMegabytes)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .max()
                .orElse(Double.NaN),
            4));
    row.add(String.join(", ", Summary.limits(series.runs())));
    return row;
  }

  private static List<String> groupRow(Series series, String name) {
    List<String> row = new ArrayList<>(List.of("  group " + name, "", "", "", "", ""));
    row.addAll(
        figures(
            series,
            answer ->
                answer.groups().stream()
                    .filter(group -> group.name().equals(name))
                    .findFirst()
                    .orElse(new Answer.Group(name, null, null))));
    row.addAll(List.of("", ""));
    return row;
  }

  /** Objective, bound and both gaps of one part of each answer. */
  private static List<String> figures(Series series, Function<Answer, Answer.Group> part) {
    double bound = series.median(answer -> part.apply(answer).bound());
    return List.of(
        Figures.of(series.median(answer -> part.apply(answer).objective()), 6),
        Figures.of(bound, 6),
        Figures.of(series.gap(answer -> gap(part.apply(answer), Gap::absolute)), 3),
        // Against a bound of 0 it is always 100%.
        bound == 0
            ? "-"
            : Figures.of(100 * series.gap(answer -> gap(part.apply(answer), Gap::relative)), 3));
  }

  private static @Nullable Double gap(Answer.Group part, DoubleBinaryOperator distance) {
    Double objective = part.objective();
    Double bound = part.bound();
    return objective == null || bound == null ? null : distance.applyAsDouble(objective, bound);
  }

  private static String multiple(Series series, List<Series> all) {
    Cell cell = series.cell();
    return all.stream()
        .filter(
            base ->
                base.cell().problem().equals(Cases.BASE)
                    && base.cell().variant().equals(cell.variant())
                    && base.cell().contender().equals(cell.contender())
                    && base.ranWith(series))
        .findFirst()
        .map(base -> series.time().over(base.time()))
        .orElse("-");
  }
}
