package dev.ata.model.file;

import dev.ata.model.Indicator;
import dev.ata.model.LinearProgram;
import dev.ata.model.Objective;
import dev.ata.model.file.Notes.Kind;
import java.util.List;

/**
 * Restates a program in the part of each format on which all readers agree, with the notes from
 * which {@link Restorer} undoes that.
 */
final class Flattener {
  private final LinearProgram program;
  private final ModelFormat format;
  private final boolean anonymous;
  private final Draft draft = new Draft();
  private int one = -1;
  private int free = -1;

  Flattener(LinearProgram program, ModelFormat format, boolean anonymous) {
    this.program = program;
    this.format = format;
    this.anonymous = anonymous;
  }

  Draft flatten() {
    String name = anonymous ? "model" : program.name();
    draft.name = new Labels().of(name, 0);
    draft.notes.add(Kind.MODEL, Notes.THE_MODEL, name);
    draft.sense = program.sense();
    List<String> labels = Labels.ofVariables(program, anonymous);
    for (int variable = 0; variable < program.variableCount(); variable++) {
      String label = labels.get(variable);
      Draft.Column column =
          draft.addColumn(
              anonymous ? label : noted(label, Kind.VARIABLE, program.variableName(variable)));
      column.lower = program.lowerBound(variable);
      column.upper = program.upperBound(variable);
      column.integer = program.isInteger(variable);
    }
    if (program.variableCount() == 0) {
      one();
    }
    rows();
    if (draft.rows.isEmpty()) {
      var sum = new Sum(1);
      sum.add(0, 0);
      var filler = new Draft.Row(Labels.RESERVED + "filler", sum);
      filler.lower = 0;
      draft.rows.add(filler);
      draft.notes.add(Kind.FILLER, filler.label, "");
    }
    objectives();
    return draft;
  }

  private String noted(String label, Kind kind, String name) {
    if (!label.equals(name)) {
      draft.notes.add(kind, label, name);
    }
    return label;
  }

  private void rows() {
    var labels = new Labels();
    for (int row = 0; row < program.rowCount(); row++) {
      var sum = new Sum(program.rowEnd(row) - program.rowStart(row));
      for (int entry = program.rowStart(row); entry < program.rowEnd(row); entry++) {
        sum.add(program.entryVariable(entry), program.entryCoefficient(entry));
      }
      add(
          new Draft.Row(rowLabel(labels, program.rowName(row), row), sum),
          program.rowLower(row),
          program.rowUpper(row));
    }
    int index = program.rowCount();
    for (Indicator indicator : program.indicators()) {
      var row =
          new Draft.Row(
              rowLabel(labels, indicator.name(), index++), new Sum(indicator.termCount()));
      for (int term = 0; term < indicator.termCount(); term++) {
        row.sum.add(indicator.termVariable(term), indicator.termCoefficient(term));
      }
      row.indicator = indicator.variable();
      row.activeValue = indicator.activeValue();
      add(row, indicator.lower(), indicator.upper());
    }
  }

  private String rowLabel(Labels labels, String name, int index) {
    return anonymous ? "r" + (index + 1) : noted(labels.of(name, index), Kind.ROW, name);
  }

  private void add(Draft.Row row, double lower, double upper) {
    row.lower = lower;
    row.upper = upper;
    if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
      row.sum.add(free(), 1);
      row.lower = 0;
    } else if (row.sum.size == 0) {
      row.sum.add(0, 0);
    }
    draft.rows.add(row);
    boolean ranged = Double.isFinite(lower) && Double.isFinite(upper) && lower != upper;
    if (ranged
        && (format == ModelFormat.LP
            || row.indicator >= 0
            || !MpsWriter.isExactRange(lower, upper))) {
      var second = new Draft.Row(row.label + "#upper", row.sum);
      second.upper = upper;
      second.indicator = row.indicator;
      second.activeValue = row.activeValue;
      row.upper = Double.POSITIVE_INFINITY;
      draft.rows.add(second);
      draft.notes.add(Kind.UPPER, second.label, "");
    }
  }

  /** Every objective names every variable, which fixes their order and keeps unused ones. */
  private void objectives() {
    List<Objective> levels = program.objectives();
    if (levels.stream().anyMatch(level -> level.offset() != 0)) {
      one();
    }
    for (int rank = 0; rank < levels.size(); rank++) {
      Objective level = levels.get(rank);
      var sum = new Sum(draft.columns.size());
      for (int column = 0; column < draft.columns.size(); column++) {
        sum.add(column, column == one ? level.offset() : 0);
      }
      for (int term = 0; term < level.termCount(); term++) {
        sum.coefficients[level.termVariable(term)] = level.termCoefficient(term);
      }
      var objective =
          new Draft.Objective(Labels.RESERVED + "objective" + (rank == 0 ? "" : rank + 1), sum);
      objective.priority = levels.size() - rank;
      objective.weight = level.sense() == draft.sense ? 1 : -1;
      draft.objectives.add(objective);
    }
  }

  private int one() {
    if (one < 0) {
      one = helper("one", Kind.ONE, 1, 1);
    }
    return one;
  }

  private int free() {
    if (free < 0) {
      free = helper("free", Kind.FREE, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    return free;
  }

  private int helper(String name, Kind kind, double lower, double upper) {
    Draft.Column column = draft.addColumn(Labels.RESERVED + name);
    column.lower = lower;
    column.upper = upper;
    draft.notes.add(kind, column.label, "");
    return column.index;
  }
}
