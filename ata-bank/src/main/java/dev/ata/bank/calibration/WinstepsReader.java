package dev.ata.bank.calibration;

import dev.ata.bank.irt.ResponseModel;
import dev.ata.bank.text.InputFile;
import dev.ata.bank.text.Numbers;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads Winsteps' IFILE by its header, in fixed columns or with separators. */
final class WinstepsReader {
  private static final int HEADER_WITHIN = 20;
  private static final int LOWEST_MEASURED_STATUS = -1;
  private static final double NO_MEASURE = 9999;

  /** A measure beyond this is hardly in logits. */
  private static final double LARGEST_LOGIT = 20;

  /** An item with a measure. Its group is empty if unknown, and 0 if it has a scale of its own. */
  record Item(
      String id, Location location, int entry, String group, double measure, boolean extreme) {}

  private final Lines lines;
  private final ItemCollector items;
  private final WinstepsHeader header;
  private final List<Item> measured = new ArrayList<>();
  private final Map<Integer, String> groups = new HashMap<>();
  private @Nullable Item scoredAboveOne;

  WinstepsReader(InputFile file, ItemCollector items) {
    this.lines = Lines.ofTextOrTable(file, "MEASURE", items::warn);
    this.items = items;
    WinstepsHeader found = findHeader(lines);
    if (found == null) {
      throw new InputException(
          file.location(0),
          "found no header with ENTRY and MEASURE. Name Winsteps' IFILE, written with HLINES=YES; its SFILE belongs under steps_file.");
    }
    this.header = found;
  }

  static boolean recognizes(Lines lines) {
    WinstepsHeader header = findHeader(lines);
    return header != null && header.isAsWritten();
  }

  private static @Nullable WinstepsHeader findHeader(Lines lines) {
    String title = "";
    for (int i = 0; i < HEADER_WITHIN && lines.advanceToText(); i++) {
      var header = new WinstepsHeader(title, lines.line());
      if (header.has("ENTRY") && header.has("MEASURE")) {
        return header;
      }
      title = lines.line();
    }
    return null;
  }

  void read(@Nullable InputFile stepsFile) {
    if (header.listsPersons()) {
      throw lines.refusal("this file has the measures of persons (PFILE). Name the IFILE.");
    }
    while (lines.advanceToText()) {
      List<String> row = header.split(lines);
      if (!row.isEmpty()) {
        readRow(row);
      }
    }
    WinstepsSteps steps = stepsFile == null ? null : new WinstepsSteps(stepsFile, groups, items);
    for (Item item : measured) {
      double[] locations = steps == null ? new double[] {item.measure} : steps.of(item);
      items.add(
          item.id,
          item.location.line(),
          ItemParameters.of(ResponseModel.PARTIAL_CREDIT, 1, locations));
    }
    explain(steps != null);
  }

  private void readRow(List<String> row) {
    int entry = lines.whole(header.cell(row, "ENTRY"), "ENTRY");
    if (groups.put(entry, header.cell(row, "GROUPING")) != null) {
      throw lines.refusal("ENTRY " + entry + " occurs twice. Keep the rows of one run.");
    }
    double measure = Fields.number(header.cell(row, "MEASURE"));
    int status = status(row, measure);
    if (status < LOWEST_MEASURED_STATUS) {
      items.countDeleted();
      return;
    }
    if (Double.isNaN(measure) || measure == NO_MEASURE) {
      throw lines.fault(
          "MEASURE is "
              + Suggestions.quote(header.cell(row, "MEASURE"))
              + ", although the status says that the item has a measure.");
    }
    String id = header.has("NAME") ? header.cell(row, "NAME") : Integer.toString(entry);
    var item =
        new Item(id, lines.location(), entry, header.cell(row, "GROUPING"), measure, status < 1);
    measured.add(item);
    if (scoredAboveOne == null
        && Fields.number(header.cell(row, "SCORE")) > Fields.number(header.cell(row, "COUNT"))) {
      scoredAboveOne = item;
    }
    if (lines.isUnfinished() && !lines.line().endsWith("\"")) {
      items.warnOfUnfinished(lines.location());
    }
  }

  private int status(List<String> row, double measure) {
    if (header.has("STATUS")) {
      return lines.whole(header.cell(row, "STATUS"), "the status");
    }
    if (measure == NO_MEASURE) {
      return LOWEST_MEASURED_STATUS - 1;
    }
    if (WinstepsHeader.isMarked(lines.line())) {
      throw lines.refusal(
          "this item is either deleted or extreme, and no column says which. Write the IFILE with the column STATUS.");
    }
    return 1;
  }

  private void explain(boolean hasSteps) {
    items.explainModels(
        hasSteps ? "by each item's thresholds in the SFILE" : "as Winsteps fits no slopes");
    if (!hasSteps) {
      items.note(
          "An IFILE does not say how many categories an item has, so all are taken as dichotomous. If some are not, name the run's SFILE under steps_file.");
      if (scoredAboveOne != null) {
        items.warn(
            scoredAboveOne.location.prefix(
                "item "
                    + Suggestions.quote(scoredAboveOne.id)
                    + " is read as dichotomous, but its SCORE is above its COUNT, so it seems to be polytomous. Name the run's SFILE under bank.calibration.steps_file."));
      }
    }
    if (!header.has("NAME")) {
      items.note("The file has no column NAME, so the ids are the entry numbers.");
    }
    int extreme = (int) measured.stream().filter(Item::extreme).count();
    if (extreme > 0) {
      items.note(
          "The measure is extrapolated from an extreme score for "
              + Numbers.counted(extreme, "item")
              + ".");
    }
    for (Item item : measured) {
      if (Math.abs(item.measure) > LARGEST_LOGIT) {
        items.warn(
            item.location.prefix(
                "MEASURE is "
                    + Numbers.format(item.measure)
                    + ", which is read as logits but seems to be rescaled. Write the IFILE with USCALE=1 and UMEAN=0."));
        break;
      }
    }
  }
}
