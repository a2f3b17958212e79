package dev.ata.report;

import dev.ata.assembly.Assembly;
import dev.ata.assembly.Capacity;
import dev.ata.assembly.Inventory;
import dev.ata.assembly.Progress;
import dev.ata.compare.SelfTest;
import dev.ata.model.LinearProgram;
import dev.ata.report.compare.ComparedInput;
import dev.ata.report.compare.SelfTestTable;
import dev.ata.report.content.FormLayout;
import dev.ata.report.text.CapacityText;
import dev.ata.report.text.Figures;
import dev.ata.report.text.InventoryText;
import dev.ata.report.text.TextTable;
import dev.ata.report.wording.Decimals;
import dev.ata.solver.Availability;
import dev.ata.solver.Gap;
import dev.ata.solver.Solver;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;

/** The answers that have no files, as the commands print them. The wording may change. */
public final class TextReport {
  private TextReport() {}

  /** What {@code ata inventory} prints. */
  public static String of(Assembly assembly, Inventory inventory) {
    return InventoryText.of(new FormLayout(assembly), inventory);
  }

  /** What {@code ata capacity} prints. */
  public static String of(Assembly assembly, Capacity capacity) {
    return CapacityText.of(new FormLayout(assembly), capacity);
  }

  /** Where a search stands, on one line without its end. */
  public static String of(Progress progress) {
    OptionalDouble best = progress.objective();
    OptionalDouble bound = progress.bound();
    if (progress.countsChanges()) {
      return (best.isPresent()
              ? Decimals.counted((int) Math.round(best.getAsDouble()), "change")
              : "no revised forms yet")
          + (bound.orElse(0) > 0
              ? "  at least " + Math.round(bound.getAsDouble()) + " needed"
              : "");
    }
    String text =
        best.isPresent()
            ? "best " + Figures.objective(best)
            : progress.hasForms() ? "forms found" : "no forms yet";
    if (bound.isPresent()) {
      text += "  bound " + Figures.objective(bound);
    }
    if (best.isPresent() && bound.isPresent()) {
      text +=
          "  gap "
              + Figures.objective(
                  OptionalDouble.of(Gap.absolute(best.getAsDouble(), bound.getAsDouble())));
    }
    return text;
  }

  /** The size of a model, on one line without its end. */
  public static String of(LinearProgram program) {
    return ComparedInput.Shape.of(program).size();
  }

  /** A time to a tenth of a second, with its unit. */
  public static String of(Duration time) {
    return Figures.seconds(time);
  }

  /** What {@code ata backends} prints. */
  public static String ofBackends(List<Solver> solvers) {
    var table = new TextTable(List.of("id", "version", "status"), 3);
    for (Solver solver : solvers) {
      Availability availability = solver.availability();
      table.add(
          List.of(
              solver.id(),
              solver.version(),
              availability.isAvailable() ? "available" : "unavailable: " + availability));
    }
    return table.toString();
  }

  /**
   * What {@code ata backends --test} prints: the system, the checks and a verdict. It is meant to
   * be published, so it has no home folder and nothing that a licence service said.
   */
  public static String ofSelfTests(List<SelfTest> tests) {
    return SelfTestTable.of(tests, Report.version());
  }
}
