package dev.ata.enumeration;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A synthetic bank of a few items: its raw data, its files, and its key in a specification. */
final class TinyBank {
  private static final String FILL = "2.5";
  private static final Map<String, String> TEST_DESIGN_MODELS =
      Map.of("1pl", "1PL", "2pl", "2PL", "3pl", "3PL", "pcm", "PC", "gpcm", "GPC", "grm", "GR");

  final List<Member> items = new ArrayList<>();
  final List<Member> sets = new ArrayList<>();
  final Map<String, String> files = new LinkedHashMap<>();
  final String yaml;

  private final Draw draw;
  private final List<String> enemyColumns = new ArrayList<>();

  TinyBank(Draw draw, int size) {
    this.draw = draw;
    String model =
        draw.variant(
            "irt",
            "rasch",
            "1pl",
            "2pl",
            "3pl",
            "4pl",
            "pcm",
            "gpcm",
            "grm",
            "model_column",
            "testdesign");
    String scale = draw.uses("irt.scale", 3) ? "1.702" : "1";
    int exponent = Integer.parseInt(draw.variant("magnitude", "-7", "-4", "-1", "0", "2", "4"));
    for (int item = 0; item < size; item++) {
      Map<String, String> cells = new TreeMap<>(Map.of("ID", "0" + item, "SCALE", scale));
      cells.put("TOPIC", item > 0 && draw.oneIn(6) ? "" : draw.among(List.of("T2", "T10", "T9")));
      cells.put("TAGS", item == 0 ? "a;b" : draw.among(List.of("a", "b", "c", "a;c", "b;c", "")));
      cells.put("LEVEL", draw.decimal(1, 4, 0));
      cells.put("SIGNED", draw.decimal(-30, 30, -1));
      cells.put("SCALED", draw.decimal(-20, 99, exponent));
      cells.put("GAPS", item > 0 && draw.oneIn(4) ? "" : draw.decimal(0, 9, 0));
      cells.put("SPARSE", item > 0 && draw.oneIn(3) ? "" : draw.decimal(0, 9, 0));
      cells.put("FILLED", cells.get("SPARSE").isEmpty() ? FILL : cells.get("SPARSE"));
      calibrate(cells, model);
      items.add(new Member(1 << item, cells));
    }
    boolean history = draw.usesBySeed("bank.history", 13, 1, 4, 6, 9);
    boolean computed = draw.usesBySeed("bank.columns", 17, 0, 3, 5, 8, 13);
    String keys = (history ? tagsAsHistory() : "lists: [TAGS]") + ", fill: {FILLED: " + FILL + "}";
    keys += computed ? asExpressions() : "";
    keys += draw.uses("bank.set", 2) ? drawSets() : "";
    if (draw.uses("bank.enemies", 3)) {
      drawEnemies();
    }
    keys += enemyColumns.isEmpty() ? "" : ", enemies: " + enemyColumns;
    String columns = "CASE,TOPIC,TAGS,LEVEL,SIGNED,SCALED,GAPS,FILLED,ENEMY,FOE,SHELF";
    columns = history ? columns.replace("TAGS,", "") : columns;
    columns =
        computed
            ? columns.replace("LEVEL,SIGNED,SCALED,GAPS", "SQUARE,SHIFTED,SCALED,DOUBLED")
            : columns;
    String parameters =
        model.equals("testdesign") ? "MODEL,PAR1,PAR2,PAR3" : "MODEL,A,B,C,D,STEP1,STEP2";
    List<Member> reversed = new ArrayList<>(items);
    Collections.reverse(reversed);
    boolean named = !model.equals("testdesign");
    if (named && !model.equals("4pl") && draw.usesBySeed("bank.calibration", 5, 2)) {
      files.put("irtq.csv", TinyParameters.asIrtq(reversed));
      keys += ", calibration: {file: irtq.csv, scale: " + scale + "}";
    } else if (named && draw.usesBySeed("irt.intercept, offsets and scale_column", 5, 1)) {
      keys += ", irt: {" + TinyParameters.convert(items, irt(model)) + "}";
      parameters += TinyParameters.CONVERTED;
    } else {
      keys += ", irt: {" + irt(model) + (scale.equals("1") ? "" : ", scale: " + scale) + "}";
    }
    boolean joined = draw.uses("bank.files", 4);
    // Not the seeds of a workbook, whose sheet is found by the id.
    boolean rowNames = named && draw.usesBySeed("no bank.id", 12, 2, 11);
    String first = rowNames ? "," : "ID,";
    keys += rowNames ? "" : ", id: ID";
    if (joined) {
      files.put("bank.csv", csv(first + columns, items));
      files.put("pool.csv", csv(first + parameters, reversed));
      yaml = "bank: {files: [bank.csv, pool.csv], " + keys + "}";
    } else {
      files.put("bank.csv", csv(first + columns + "," + parameters, items));
      yaml = "bank: {file: bank.csv, " + keys + "}";
    }
  }

  /** The form that has every item. */
  int everything() {
    return (1 << items.size()) - 1;
  }

  /** Gives the tags as the names of earlier forms, beside an item that has left the bank. */
  private String tagsAsHistory() {
    var rows = new StringBuilder("form,item\nc,retired\n");
    items.forEach(
        item ->
            item.values("TAGS").forEach(tag -> rows.append(tag + "," + item.text("ID") + "\n")));
    files.put("earlier.csv", rows.toString());
    return "history: {TAGS: earlier.csv}";
  }

  /** Stores three columns in another shape, and has the product compute them back. */
  private String asExpressions() {
    for (Member item : items) {
      int level = (int) item.number("LEVEL");
      item.cells().put("SQUARE", "" + level * level);
      item.cells()
          .put(
              "SHIFTED",
              new BigDecimal(item.text("SIGNED"))
                  .add(BigDecimal.valueOf(level * level))
                  .toPlainString());
      item.cells().put("DOUBLED", item.text("GAPS").isEmpty() ? "" : "" + 2 * item.number("GAPS"));
    }
    return ", columns: {SIGNED: -LEVEL ^ 2 + SHIFTED, LEVEL: exp(ln(sqrt(SQUARE))), GAPS: abs(DOUBLED / -4 * 2)}";
  }

  private void calibrate(Map<String, String> cells, String layout) {
    String model = layout;
    if (layout.equals("model_column") || layout.equals("testdesign")) {
      model = draw.among(List.copyOf(new TreeSet<>(TEST_DESIGN_MODELS.keySet())));
    }
    if (List.of("2pl", "3pl", "4pl", "gpcm", "grm").contains(model)) {
      cells.put("A", draw.decimal(50, 200, -2));
    }
    if (model.endsWith("m")) {
      cells.put("STEP1", draw.decimal(-150, model.equals("grm") ? 0 : 150, -2));
      cells.put("STEP2", draw.decimal(10, 150, -2));
    } else {
      cells.put("B", draw.decimal(-200, 200, -2));
    }
    if (model.equals("3pl") || model.equals("4pl")) {
      cells.put("C", draw.decimal(0, 30, -2));
    }
    if (model.equals("4pl")) {
      cells.put("D", draw.decimal(80, 100, -2));
    }
    cells.put("MODEL", model);
    List<String> packed =
        Stream.of("A", "B", "C", "STEP1", "STEP2")
            .filter(cells::containsKey)
            .map(cells::get)
            .toList();
    for (int k = 0; k < packed.size(); k++) {
      cells.put("PAR" + (k + 1), packed.get(k));
    }
  }

  private static String irt(String model) {
    return switch (model) {
      case "testdesign" -> "format: testdesign";
      case "model_column" -> "model_column: MODEL, a: A, b: B, c: C, steps: [STEP1, STEP2]";
      case "pcm" -> "model: pcm, steps: [STEP1, STEP2]";
      case "gpcm", "grm" -> "model: " + model + ", a: A, steps: [STEP1, STEP2]";
      case "2pl" -> "model: 2pl, a: A, b: B";
      case "3pl" -> "model: 3pl, a: A, b: B, c: C";
      case "4pl" -> "model: 4pl, a: A, b: B, c: C, d: D";
      default -> "model: " + model + ", b: B";
    };
  }

  private String drawSets() {
    int[] masks = new int[draw.between(1, 3)];
    for (int item = 0; item < items.size(); item++) {
      if (item == 1 || !draw.oneIn(3)) {
        masks[draw.between(0, masks.length - 1)] |= 1 << item;
      }
    }
    for (int mask : Arrays.stream(masks).filter(mask -> mask != 0).toArray()) {
      String id = "S" + sets.size();
      String shelf = draw.decimal(1, 3, 0);
      int least = draw.between(1, 2);
      sets.add(
          new Member(
              mask,
              Map.of(
                  "CASE",
                  id,
                  "SHELF",
                  shelf,
                  "KIND",
                  draw.among(List.of("lab", "image")),
                  "WORDS",
                  draw.decimal(-2, 9, 1),
                  "LEAST",
                  "" + least,
                  "MOST",
                  draw.decimal(least, 3, 0))));
      items.stream()
          .filter(item -> item.isOn(mask))
          .forEach(item -> item.cells().putAll(Map.of("CASE", id, "SHELF", shelf)));
    }
    if (sets.size() > 1 && draw.usesBySeed("enemy sets", 11, 0, 2, 4, 7)) {
      Member last = sets.get(sets.size() - 1);
      Map<String, String> cells = new TreeMap<>(last.cells());
      cells.put("RIVAL", "S0");
      sets.set(sets.size() - 1, new Member(last.items(), cells));
      enemyColumns.add("RIVAL");
    }
    files.put("sets.csv", csv("CASE,KIND,WORDS,LEAST,MOST,RIVAL", sets));
    return ", set: CASE, set_file: sets.csv";
  }

  private void drawEnemies() {
    boolean split = draw.usesBySeed("two columns of enemies", 3, 0, 2);
    enemyColumns.addAll(split ? List.of("ENEMY", "FOE") : List.of("ENEMY"));
    for (int pair = draw.between(1, 3); pair > 0; pair--) {
      Member one = draw.among(items);
      Member other = draw.among(items);
      if (!one.equals(other)) {
        one.cells()
            .merge(
                split && pair == 1 ? "FOE" : "ENEMY",
                other.text("ID"),
                (old, id) -> old + ";" + id);
      }
    }
  }

  private static String csv(String header, List<Member> rows) {
    StringJoiner lines = new StringJoiner("\n", "", "\n").add(header);
    for (Member row : rows) {
      StringJoiner line = new StringJoiner(",");
      for (String column : header.split(",", -1)) {
        String text =
            row.text(column.equals("FILLED") ? "SPARSE" : column.isEmpty() ? "ID" : column);
        line.add(
            column.equals("MODEL") && header.contains("PAR1")
                ? TEST_DESIGN_MODELS.get(text)
                : text);
      }
      lines.add(line.toString());
    }
    return lines.toString();
  }
}
