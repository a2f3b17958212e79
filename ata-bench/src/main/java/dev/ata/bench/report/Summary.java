package dev.ata.bench.report;

import dev.ata.bench.results.Answer;
import dev.ata.bench.results.BuildTiming;
import dev.ata.bench.results.Cell;
import dev.ata.bench.results.Figures;
import dev.ata.bench.results.Measurement;
import dev.ata.bench.results.Series;
import dev.ata.report.html.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The tables that the terminal and the page share. */
final class Summary {
  private Summary() {}

  static List<Table> tables(List<Measurement> runs, List<BuildTiming> building) {
    List<Table> tables = new ArrayList<>();
    Series.group(Series.of(runs), series -> series.cell().mode())
        .forEach(
            (mode, series) -> {
              tables.add(Medians.table(mode, series));
              tables.add(ratios(mode, series));
            });
    tables.add(building(building));
    tables.add(notes(runs));
    return tables.stream().filter(table -> table.rows().size() > 1).toList();
  }

  private static Table ratios(String mode, List<Series> all) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Problem", "Contender", "Time", "Against", "Its time", "Ratio"));
    for (Series auto : all) {
      Cell cell = auto.cell();
      if (!cell.strategy().equals("auto")) {
        continue;
      }
      List<Series> direct =
          all.stream()
              .filter(
                  other ->
                      other.cell().instance().equals(cell.instance())
                          && other.cell().strategy().equals("direct"))
              .toList();
      direct.stream()
          .min(
              Comparator.comparingDouble((Series other) -> other.time().seconds())
                  .thenComparing(other -> other.time().censored())
                  .thenComparingDouble(other -> other.gap(Answer::gap)))
          .ifPresent(
              best ->
                  rows.add(
                      ratio(
                          auto,
                          best.cell().contender() + ", best of " + direct.size(),
                          best,
                          best.time().over(auto.time()),
                          " times as fast")));
      for (Series base : all) {
        boolean revised = base.cell().revised().problem().equals(cell.problem());
        if ((revised || base.cell().evaluated().problem().equals(cell.problem()))
            && base.cell().variant().equals(cell.variant())
            && base.cell().contender().equals(cell.contender())) {
          String changes =
              revised ? ", with " + Figures.of(auto.median(Answer::changes), 6) + " changes" : "";
          rows.add(
              ratio(
                  auto,
                  base.cell().instance(),
                  base,
                  auto.time().over(base.time()),
                  " times as long" + changes));
        }
      }
    }
    return new Table(
        "Ratios: " + mode,
        "Ratios of median times: auto against the best backend that was run under direct, and a revision or an evaluation against its assembly.",
        rows);
  }

  private static List<String> ratio(
      Series auto, String name, Series other, String ratio, String unit) {
    return List.of(
        auto.cell().instance(),
        auto.cell().contender(),
        auto.time().toString(),
        name,
        other.time().toString(),
        ratio.equals("unknown") ? ratio : ratio + unit);
  }

  private static Table building(List<BuildTiming> timings) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Benchmark", "Parameters", "Median", "Least", "Most", "Unit", "Samples"));
    for (BuildTiming timing : timings) {
      rows.add(
          List.of(
              timing.benchmark(),
              timing.parameters(),
              Figures.of(timing.median(), 4),
              Figures.of(timing.least(), 4),
              Figures.of(timing.most(), 4),
              timing.unit(),
              Long.toString(timing.samples())));
    }
    return new Table(
        "Model building", "Building a model and handing it over, without solving it.", rows);
  }

  private static Table notes(List<Measurement> runs) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("About", "Note"));
    if (limits(runs).size() > 1) {
      rows.add(
          List.of(
              "Time limits",
              "They differ between runs: "
                  + String.join(", ", limits(runs))
                  + ". A shorter limit solves fewer runs."));
    }
    if (runs.stream()
            .map(run -> List.of(run.invocation().hardware(), run.invocation().jvm()))
            .distinct()
            .count()
        > 1) {
      rows.add(List.of("Machines", "The hardware or the JVM differs between runs."));
    }
    for (Measurement run : runs) {

      if (run.answer().failed()) {
        rows.add(
            List.of(
                run.cell().label(),
                "Failed. "
                    + (run.answer().note().isEmpty()
                        ? "The forms did not pass the verifier."
                        : run.answer().note())));
      }
    }
    return new Table("Notes", "What to weigh before comparing the figures.", rows);
  }

  static List<String> limits(List<Measurement> runs) {
    return runs.stream()
        .map(Measurement::timeLimit)
        .distinct()
        .sorted()
        .map(limit -> Figures.of(limit, 6) + " s")
        .toList();
  }
}
