package dev.ata.bank.calibration;

import dev.ata.bank.text.InputFile;
import dev.ata.bank.text.Numbers;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Winsteps' SFILE: the thresholds of each item, of each group of items, or of all items. */
final class WinstepsSteps {
  /** The key of the scale that all items share. */
  private static final int SHARED = -1;

  /** Twice what rounding a threshold to two decimals can add to their sum. */
  private static final double ROUNDING = 0.01;

  private record Scale(Location location, int lowestCategory, List<Double> thresholds) {
    boolean isCentred() {
      return Math.abs(thresholds.stream().mapToDouble(Double::doubleValue).sum())
          <= ROUNDING * thresholds.size();
    }
  }

  private final String name;
  private final ItemCollector items;
  private final Map<Integer, Scale> scales = new LinkedHashMap<>();
  private final Map<String, List<Scale>> groupScales = new HashMap<>();

  /** Reads the file, given the group of each entry of the IFILE. */
  WinstepsSteps(InputFile file, Map<Integer, String> groups, ItemCollector items) {
    this.name = file.name();
    this.items = items;
    Lines lines = Lines.ofTextOrTable(file, null, items::warn);
    while (lines.advanceToText()) {
      List<String> row = split(lines.line());
      boolean isHeading =
          scales.isEmpty() && !row.isEmpty() && Double.isNaN(Fields.number(row.get(0)));
      if (!row.isEmpty() && !isHeading) {
        readRow(lines, row);
      }
    }
    if (scales.isEmpty()) {
      throw new InputException(file.location(0), "found no thresholds. Name Winsteps' SFILE.");
    }
    checkSums();
    for (Map.Entry<Integer, Scale> scale : scales.entrySet()) {
      String group = groups.get(scale.getKey());
      if (group == null && scale.getKey() != SHARED) {
        throw new InputException(
            scale.getValue().location,
            "the IFILE has no ENTRY "
                + scale.getKey()
                + ", so it is cut short or from another run. Use both files of one run, whole.");
      }
      if (group != null && !group.isEmpty() && !group.equals("0")) {
        groupScales.computeIfAbsent(group, key -> new ArrayList<>()).add(scale.getValue());
      }
    }
  }

  /** Returns an item's steps on the ability scale. */
  double[] of(WinstepsReader.Item item) {
    Scale scale = scales.getOrDefault(item.entry(), scales.get(SHARED));
    List<Scale> ofGroup = groupScales.getOrDefault(item.group(), List.of());
    if (scale == null && ofGroup.size() == 1) {
      scale = ofGroup.get(0);
    }
    if (scale != null) {
      return scale.thresholds.stream()
          .mapToDouble(threshold -> item.measure() + threshold)
          .toArray();
    }
    String lack =
        name
            + " has no thresholds for item "
            + Suggestions.quote(item.id())
            + " (ENTRY "
            + item.entry()
            + ")";
    if (item.extreme()) {
      items.warn(
          item.location().prefix(lack + ", whose score is extreme, so it has no parameters."));
      return new double[] {Double.NaN};
    }
    throw new InputException(
        item.location(),
        lack
            + " or its group. Use both files of one run, whole, and write the IFILE with the column GROUPING.");
  }

  private void readRow(Lines lines, List<String> row) {
    int width = row.size();
    if (width < 2
        || width > 3
        || (!scales.isEmpty() && scales.containsKey(SHARED) != (width == 2))) {
      throw lines.fault(
          "this row has "
              + Numbers.counted(width, "field")
              + ". All rows of an SFILE have entry, category and threshold, or all only the last two.");
    }
    int entry = width == 2 ? SHARED : lines.whole(row.get(0), "the entry number");
    int category = lines.whole(row.get(width - 2), "the category");
    double threshold = Fields.number(row.get(width - 1));
    if (Double.isNaN(threshold) || (width == 3 && entry < 1)) {
      throw lines.fault("this row needs an entry number above 0 and a number as its threshold.");
    }
    Scale scale = scales.get(entry);
    if (scale == null) {
      if (threshold != 0) {
        throw lines.fault(
            "the lowest category should have the threshold 0, so a row seems to be missing.");
      }
      scales.put(entry, new Scale(lines.location(), category, new ArrayList<>()));
    } else if (category != scale.lowestCategory + scale.thresholds.size() + 1) {
      throw lines.refusal(
          "category "
              + category
              + " does not follow category "
              + (scale.lowestCategory + scale.thresholds.size())
              + ". Score the categories with consecutive numbers, or keep them all with STKEEP=YES.");
    } else if (scale.thresholds.size() + 1 == ItemCollector.MAX_CATEGORIES) {
      throw lines.fault(
          "an item may have at most " + ItemCollector.MAX_CATEGORIES + " categories.");
    } else {
      scale.thresholds.add(threshold);
    }
    if (lines.isUnfinished()) {
      items.warnOfUnfinished(lines.location());
    }
  }

  /** Thresholds sum to 0 unless they are anchored, so the last scale alone failing shows a cut. */
  private void checkSums() {
    Scale firstOff = null;
    Scale last = null;
    for (Scale scale : scales.values()) {
      if (scale.thresholds.isEmpty()) {
        throw new InputException(
            scale.location,
            "no second category follows this one, so the file seems to be cut short. Copy the whole file again.");
      }
      if (firstOff == null && !scale.isCentred()) {
        firstOff = scale;
      }
      last = scale;
    }
    if (firstOff == null) {
      return;
    }
    String problem = "the thresholds from this line on do not sum to 0, so ";
    if (scales.size() > 1 && firstOff.equals(last)) {
      throw new InputException(
          firstOff.location,
          problem
              + "the file seems to be cut short. Copy the whole file again; if they were anchored so, move these rows up.");
    }
    items.warn(
        firstOff.location.prefix(
            problem + "either they were anchored or rows are missing. Check them."));
  }

  /** A semicolon opens a comment, unless it follows the first field and so is the separator. */
  private static List<String> split(String line) {
    if (WinstepsHeader.isMarked(line)) {
      return List.of();
    }
    int semicolon = line.indexOf(';');
    String data = semicolon < 0 ? line : line.substring(0, semicolon);
    List<String> fields = Fields.split(data, Fields.separator(data));
    return fields.size() == 1 && semicolon >= 0 ? Fields.split(line, ';') : fields;
  }
}
