package dev.ata.model.file;

import dev.ata.model.Sense;
import dev.ata.model.file.Draft.Column;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parses an MPS file, as free or as fixed. */
final class MpsReader {
  /** A line of ROWS, and what later sections say of it. */
  private static final class Declared {
    final char type;
    final Draft.Row row;
    double side;
    double range = Double.NaN;
    Draft.@Nullable Objective objective;

    Declared(char type, Draft.Row row) {
      this.type = type;
      this.row = row;
    }
  }

  private final Lines lines;
  private final boolean fixed;
  private final Draft draft = new Draft();
  private final Map<String, Declared> rows = new LinkedHashMap<>();
  private final Map<String, Column> columns = new HashMap<>();
  private final Map<String, String> setOfSection = new HashMap<>();
  private String section = "";
  private String objectiveName = "";
  private boolean integers;
  private boolean hasDollarRows;
  private @Nullable Column current;

  MpsReader(Lines lines, boolean fixed) {
    this.lines = lines;
    this.fixed = fixed;
  }

  Draft read() throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      List<String> words = MpsFields.free(line);
      if (words.isEmpty() || isCommentLine(words)) {
        continue;
      }
      if (line.startsWith("*")) {
        draft.notes.read(line.substring(1));
        if (line.strip().equals("*SENSE:Maximize")) { // PuLP says it in no other way.
          draft.sense = Sense.MAXIMIZE;
        }
      } else if (line.charAt(0) <= ' ' || !heading(line, words)) {
        List<String> fields =
            fixed && !section.startsWith("OBJS")
                ? MpsFields.fixed(line, this::isDollarName)
                : withoutComment(words);
        if (fields == null) {
          throw lines.error(
              "a field is outside its columns. Align it, or take the spaces out of all names.");
        }
        if (!fields.isEmpty()) {
          data(fields);
        }
      } else if (section.equals("ENDATA")) {
        finish();
        return draft;
      }
    }
    throw lines.error(
        "the file stops without ENDATA, so it may be cut short. If it is whole, add a line ENDATA.");
  }

  /** A lone $ can also be the name of a column or a set, which a row or a marker then follows. */
  private boolean isCommentLine(List<String> words) {
    if (!words.get(0).equals("$") || isDollarName("$") || section.equals("OBJNAME")) {
      return false;
    }
    return words.size() < 3
        || !(words.get(1).equals("'MARKER'")
            || (rows.containsKey(words.get(1)) && !Double.isNaN(Numerals.parse(words.get(2)))));
  }

  /** A word that begins with $ starts a comment, unless the line needs it or it is a name. */
  private List<String> withoutComment(List<String> words) {
    for (int at = 1; at < words.size(); at++) {
      if (words.get(at).charAt(0) == '$' && startsComment(words, at)) {
        return words.subList(0, at);
      }
    }
    return words;
  }

  private boolean startsComment(List<String> words, int at) {
    return switch (section) {
      case "COLUMNS", "RHS", "RANGES" -> at >= 4 || (at >= 2 && !isDollarName(words.get(at)));
      case "BOUNDS" ->
          at >= 3 || (at == 2 && !isDollarName(words.get(at)) && columns.containsKey(words.get(1)));
      case "INDICATORS" -> at >= 4;
      default -> at >= 2;
    };
  }

  /** Where rows have such names, one that is misspelt must be refused, and not passed over. */
  private boolean isDollarName(String text) {
    return switch (section) {
      case "BOUNDS" -> columns.containsKey(text);
      case "COLUMNS", "RHS", "RANGES", "INDICATORS" ->
          rows.containsKey(text) || (hasDollarRows && text.length() > 1 && text.charAt(1) != ' ');
      default -> false;
    };
  }

  /** Returns whether this line, which is not indented, opens a section. */
  private boolean heading(String line, List<String> words) throws ModelFileException {
    String word = words.get(0).toUpperCase(Locale.ROOT);
    switch (word) {
      case "NAME" -> {
        if (!rows.isEmpty()) {
          return false;
        }
        draft.name = line.substring(words.get(0).length()).strip();
      }
      case "OBJSENSE", "OBJSENS", "OBJNAME" -> {
        section = word;
        if (words.size() > 1) {
          data(words.subList(1, words.size()));
        }
      }
      case "ROWS",
          "LAZYCONS",
          "USERCUTS",
          "COLUMNS",
          "RHS",
          "RANGES",
          "BOUNDS",
          "INDICATORS",
          "ENDATA" -> {
        if (words.size() > 2 && (words.get(1).charAt(0) != '$' || isDollarName(words.get(1)))) {
          return false;
        }
      }
      case "SOS",
          "SETS",
          "QUADOBJ",
          "QMATRIX",
          "QSECTION",
          "QCMATRIX",
          "CSECTION",
          "GENCONS",
          "PWLOBJ" -> {}
      default -> {
        if (words.size() == 1 && !section.startsWith("OBJ")) {
          throw lines.error(
              Lines.quote(words.get(0))
                  + " is no section of an MPS file. Use NAME, OBJSENSE, ROWS, COLUMNS, RHS, RANGES, BOUNDS, INDICATORS or ENDATA.");
        }
        return false;
      }
    }
    section = word;
    return true;
  }

  private void data(List<String> fields) throws ModelFileException {
    switch (section) {
      case "OBJSENSE", "OBJSENS" -> sense(fields.get(0));
      case "OBJNAME" -> objectiveName = fields.get(0);
      case "ROWS", "LAZYCONS", "USERCUTS" -> declare(fields);
      case "COLUMNS" -> entries(fields);
      case "RHS", "RANGES" -> sides(fields);
      case "BOUNDS" -> bound(fields);
      case "INDICATORS" -> indicator(fields);
      case "SOS", "SETS" -> throw lines.unsupported(lines.number(), "special ordered sets (SOS)");
      case "GENCONS", "PWLOBJ" ->
          throw lines.unsupported(lines.number(), "general or piecewise-linear constraints");
      case "", "NAME" ->
          throw lines.error(
              "this line is in no section. An MPS file begins with NAME and ROWS, neither indented.");
      default -> throw lines.unsupported(lines.number(), "quadratic terms");
    }
  }

  private void sense(String word) throws ModelFileException {
    draft.sense =
        switch (word.toUpperCase(Locale.ROOT)) {
          case "MAX", "MAXIMIZE", "MAXIMISE" -> Sense.MAXIMIZE;
          case "MIN", "MINIMIZE", "MINIMISE" -> Sense.MINIMIZE;
          default -> throw lines.error(Lines.quote(word) + " is no sense. Use MIN or MAX.");
        };
  }

  private void declare(List<String> fields) throws ModelFileException {
    String type = fields.get(0).toUpperCase(Locale.ROOT);
    boolean ranked = type.equals("N") && fields.size() == 6;
    require(
        type.length() == 1 && "NLGE".contains(type) && (fields.size() == 2 || ranked),
        "N, L, G or E, and then a row's name");
    var declared = new Declared(type.charAt(0), new Draft.Row(fields.get(1), new Sum(0)));
    declared.row.line = lines.number();
    hasDollarRows |= fields.get(1).startsWith("$");
    if (rows.put(fields.get(1), declared) != null) {
      throw lines.error(
          "the row " + Lines.quote(fields.get(1)) + " is declared twice. Rename one.");
    }
    if (ranked) {
      Draft.Objective objective = makeObjective(declared);
      objective.priority = number(fields.get(2));
      objective.weight = number(fields.get(3));
      objective.absoluteTolerance = number(fields.get(4));
      objective.relativeTolerance = number(fields.get(5));
    }
  }

  private Draft.Objective makeObjective(Declared declared) {
    var objective = new Draft.Objective(declared.row.label, declared.row.sum);
    objective.line = declared.row.line;
    declared.objective = objective;
    draft.objectives.add(objective);
    return objective;
  }

  private void entries(List<String> fields) throws ModelFileException {
    int size = fields.size();
    if (fields.contains("'MARKER'")) {
      if (fields.contains("'SOSORG'")) {
        throw lines.unsupported(lines.number(), "special ordered sets (SOS)");
      }
      integers = fields.contains("'INTORG'");
      require(integers || fields.contains("'INTEND'"), "'INTORG' or 'INTEND' after 'MARKER'");
      return;
    }
    Column column = fixed && size % 2 == 0 ? current : columns.get(fields.get(0));
    require(
        size >= 2 && size <= 5 && (size % 2 == 1 || (fixed && column != null)),
        "a column, and then one or two pairs of a row and a number");
    if (column == null) {
      column = addColumn(fields.get(0));
      column.integer = integers;
    }
    current = column;
    for (int field = size % 2; field < size; field += 2) {
      double value = number(fields.get(field + 1));
      require(Double.isFinite(value), "a finite coefficient");
      row(fields.get(field)).row.sum.add(column.index, value);
    }
  }

  private Column addColumn(String label) {
    Column column = draft.addColumn(label);
    column.line = lines.number();
    columns.put(label, column);
    return column;
  }

  private void sides(List<String> fields) throws ModelFileException {
    int size = fields.size();
    require(
        size >= 2 && size <= 5, "a set's name, and then one or two pairs of a row and a number");
    for (int field = size % 2; field < size; field += 2) {
      Declared declared = row(fields.get(field));
      double value = number(fields.get(field + 1));
      if (section.equals("RHS")) {
        declared.side = value;
      } else {
        declared.range = value;
      }
    }
    if (size % 2 == 1) {
      requireOneSet(fields.get(0));
    }
  }

  private void bound(List<String> fields) throws ModelFileException {
    String type = fields.get(0).toUpperCase(Locale.ROOT);
    if (type.equals("SC") || type.equals("SI")) {
      throw lines.unsupported(lines.number(), "semi-continuous variables");
    }
    int size = fields.size();
    boolean valued =
        !(type.equals("FR") || type.equals("MI") || type.equals("PL") || type.equals("BV"));
    require(size >= (valued ? 3 : 2) && size <= 4, "a type, a set's name, a column and a number");
    boolean named =
        size == 4
            || (!valued
                && size == 3
                && (columns.containsKey(fields.get(2)) || !columns.containsKey(fields.get(1))));
    Column column = column(fields.get(named ? 2 : 1));
    double value = valued ? number(fields.get(size - 1)) : 0;
    column.line = lines.number();
    column.integer |= type.equals("BV") || type.equals("LI") || type.equals("UI");
    switch (type) {
      case "LO", "LI" -> column.setLower(value);
      case "UP", "UI" -> column.setUpper(value);
      case "MI" -> column.setLower(Double.NEGATIVE_INFINITY);
      case "PL" -> column.setUpper(Double.POSITIVE_INFINITY);
      case "FX", "FR", "BV" -> {
        column.setLower(type.equals("FR") ? Double.NEGATIVE_INFINITY : value);
        column.setUpper(
            type.equals("FR") ? Double.POSITIVE_INFINITY : type.equals("BV") ? 1 : value);
      }
      default ->
          throw lines.error(
              Lines.quote(type)
                  + " is no type of bound. Use LO, UP, FX, FR, MI, PL, BV, LI or UI.");
    }
    if (named) {
      requireOneSet(fields.get(1));
    }
  }

  private void indicator(List<String> fields) throws ModelFileException {
    require(
        fields.size() == 4 && fields.get(0).equalsIgnoreCase("IF"),
        "IF, a row, a column, and 0 or 1");
    Declared declared = row(fields.get(1));
    double value = number(fields.get(3));
    require(value == 0 || value == 1, "0 or 1 as the indicator's value");
    require(
        declared.type != 'N' && declared.row.indicator < 0,
        "a constraint that has no indicator yet");
    declared.row.indicator = column(fields.get(2)).index;
    declared.row.activeValue = value == 1;
  }

  private void finish() throws IOException {
    if (!objectiveName.isEmpty() && row(objectiveName).type != 'N') {
      throw lines.error("OBJNAME names a constraint. Name a row of type N.");
    }
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (line.startsWith("QUADOBJ") || line.startsWith("QMATRIX") || line.startsWith("QSECTION")) {
        throw lines.unsupported(lines.number(), "quadratic terms");
      }
    }
    for (Declared declared : rows.values()) {
      if (declared.type == 'N'
          && draft.objectives.isEmpty()
          && (objectiveName.isEmpty() || objectiveName.equals(declared.row.label))) {
        makeObjective(declared);
      }
      if (declared.objective != null) {
        declared.objective.sum.constant = 0 - declared.side;
      } else {
        setSides(declared);
        draft.rows.add(declared.row);
      }
    }
    for (Column column : draft.columns) {
      if (column.integer && !column.hasLower && !column.hasUpper) {
        column.upper = 1;
      } else if (column.upper < 0 && !column.hasLower) {
        column.lower = Double.NEGATIVE_INFINITY;
      }
    }
  }

  private static void setSides(Declared declared) {
    if (declared.type == 'N') {
      return;
    }
    double range = declared.range;
    double width =
        Double.isNaN(range)
            ? (declared.type == 'E' ? 0 : Double.POSITIVE_INFINITY)
            : Math.abs(range);
    boolean downwards = declared.type == 'L' || (declared.type == 'E' && range < 0);
    double step = downwards ? -width : width;
    double other = Double.isInfinite(step) ? step : declared.side + step;
    declared.row.lower = downwards ? other : declared.side;
    declared.row.upper = downwards ? declared.side : other;
  }

  /** Some readers merge a section's sets and some take the first, so neither is assumed. */
  private void requireOneSet(String set) throws ModelFileException {
    String first = setOfSection.putIfAbsent(section, set);
    if (first != null && !first.equals(set)) {
      throw lines.error(
          section
              + " has the sets "
              + Lines.quote(first)
              + " and "
              + Lines.quote(set)
              + ". Keep one, or give them one name.");
    }
  }

  private Declared row(String label) throws ModelFileException {
    Declared declared = rows.get(label);
    if (declared == null) {
      throw lines.error(
          "there is no row " + Lines.quote(label) + ". Declare it in ROWS, or mend the name.");
    }
    return declared;
  }

  private Column column(String label) throws ModelFileException {
    Column column = columns.get(label);
    if (column == null) {
      throw lines.error(
          "there is no column "
              + Lines.quote(label)
              + ". Give it an entry in COLUMNS, or mend the name.");
    }
    return column;
  }

  private double number(String text) throws ModelFileException {
    double value = Numerals.parse(text);
    if (Double.isNaN(value)) {
      throw lines.error(Lines.quote(text) + " is not a number. Write one such as 2.5 or 1e-3.");
    }
    return value;
  }

  private void require(boolean holds, String wanted) throws ModelFileException {
    if (!holds) {
      throw lines.error("this line does not fit " + section + ". Give " + wanted + ".");
    }
  }
}
