package dev.ata.report.text;

import dev.ata.adaptive.SimulationResult;
import dev.ata.report.content.SimulationSummary;
import java.util.List;

/** What {@code ata simulate} prints. */
public final class SimulationText {
  private SimulationText() {}

  public static String of(SimulationResult result) {
    var text = new StringBuilder(SimulationSummary.headline(result)).append(".\n");
    for (String fault : SimulationSummary.faults(result)) {
      text.append("  ").append(fault).append('\n');
    }
    var table = new TextTable(List.of("", ""), 2);
    SimulationSummary.facts(result).forEach((label, value) -> table.add(List.of(label, value)));
    return text.append(table).toString().replace('−', '-');
  }
}
