package dev.ata.bank.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The merged ranges of a workbook that span several rows. fastexcel does not report them. */
final class MergedRanges {
  private static final String LINKS_PART = "xl/_rels/workbook.xml.rels";
  private static final Pattern LINK =
      Pattern.compile(
          "<(?:\\w+:)?Relationship(?=[^<>]*\\sId=[\"']([^\"']*))"
              + "(?=[^<>]*\\sTarget=[\"'][^\"']*worksheets/([^\"']*))");
  private static final Pattern RANGE =
      Pattern.compile("<(?:\\w+:)?mergeCell\\s+ref=[\"']([A-Z]+(\\d{1,9}):[A-Z]+(\\d{1,9}))[\"']");

  private final Map<String, String> partOfSheet = new HashMap<>();
  private final Map<String, List<Range>> rangesOfPart = new HashMap<>();

  /** Its cells are written like {@code C2:C5}. */
  record Range(String cells, int firstLine) {}

  MergedRanges() {}

  /** Notes what a part of the archive says about merged ranges. */
  void scan(String part, byte[] bytes) {
    if (part.equals(LINKS_PART)) {
      for (Matcher link = LINK.matcher(new String(bytes, ISO_8859_1)); link.find(); ) {
        partOfSheet.put(link.group(1), Workbook.SHEETS_FOLDER + link.group(2));
      }
    } else if (part.startsWith(Workbook.SHEETS_FOLDER)) {
      rangesOfPart.put(part, ranges(new String(bytes, ISO_8859_1)));
    }
  }

  Optional<Range> firstBelow(String sheetId, int line) {
    return rangesOfPart.getOrDefault(partOfSheet.getOrDefault(sheetId, ""), List.of()).stream()
        .filter(range -> range.firstLine() > line)
        .findFirst();
  }

  private static List<Range> ranges(String xml) {
    List<Range> ranges = new ArrayList<>();
    int afterCells = Math.max(0, xml.lastIndexOf("sheetData>"));
    for (Matcher range = RANGE.matcher(xml).region(afterCells, xml.length()); range.find(); ) {
      if (!range.group(2).equals(range.group(3))) {
        ranges.add(new Range(range.group(1), Integer.parseInt(range.group(2))));
      }
    }
    return ranges;
  }
}
