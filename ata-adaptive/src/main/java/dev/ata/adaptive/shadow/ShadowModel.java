package dev.ata.adaptive.shadow;

import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.Fixings;
import dev.ata.formulation.Formulation;
import dev.ata.formulation.Units;
import dev.ata.model.LinearProgram;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The whole model of one form, as a maximisation, laid out by rows and by columns. Every row has
 * finite bounds, and coefficients of at most about 1. Two more rows count the sets and the items.
 * Immutable.
 */
public final class ShadowModel {
  /**
   * A set that may be taken in part: its indicator, and the variables of which a test has none or
   * {@code min} to {@code max}.
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Block(int indicator, int[] members, int min, int max) {}

  final int variableCount;
  final int rowCount;
  final double[] lower;
  final double[] upper;
  final double[] cost;
  final boolean[] isInteger;

  /** The objective's constant. */
  final double offset;

  final int[][] rowVariables;
  final double[][] rowValues;
  final double[] rowMin;
  final double[] rowMax;

  /** The bounds as the model has them, which may be infinite. */
  final double[] statedMin;

  final double[] statedMax;

  final int[][] columnRows;
  final double[][] columnValues;

  /** The rows that a test without items breaks. */
  final int[] demands;

  final List<Block> blocks = new ArrayList<>();

  /** For each variable, its block or -1. */
  final int[] blockOf;

  /** The rows that a block's sizes imply. */
  final boolean[] isLink;

  /** Each is -1 where there is none. */
  final int[] variableOfUnit;

  final int[] unitOfVariable;

  /**
   * For each variable, the units' variables that no rule can tell from it; none where a rule is
   * beyond the rows.
   */
  final int[][] twins;

  /** Of a problem with one form. */
  public ShadowModel(CompiledProblem compiled) {
    Formulation whole = Formulation.whole(compiled);
    LinearProgram program = whole.program();
    Units units = compiled.units();
    variableCount = program.variableCount() + 1;
    rowCount = program.rowCount() + 2;
    lower = new double[variableCount];
    upper = new double[variableCount];
    cost = new double[variableCount];
    isInteger = new boolean[variableCount];
    offset = -compiled.signed(program.objectiveOffset());
    for (int variable = 0; variable < program.variableCount(); variable++) {
      lower[variable] = program.lowerBound(variable);
      upper[variable] = program.upperBound(variable);
      cost[variable] = -compiled.signed(program.objectiveCoefficient(variable));
      isInteger[variable] = program.isInteger(variable);
    }
    variableOfUnit =
        IntStream.range(0, units.count()).map(unit -> whole.variable(0, unit)).toArray();
    unitOfVariable = new int[variableCount];
    blockOf = new int[variableCount];
    indexColumns(compiled, whole);

    rowVariables = new int[rowCount][];
    rowValues = new double[rowCount][];
    rowMin = new double[rowCount];
    rowMax = new double[rowCount];
    isLink = new boolean[rowCount];
    statedMin = new double[rowCount];
    statedMax = new double[rowCount];
    for (int row = 0; row < program.rowCount(); row++) {
      int[] entries = IntStream.range(program.rowStart(row), program.rowEnd(row)).toArray();
      setRow(
          row,
          Arrays.stream(entries).map(program::entryVariable).toArray(),
          Arrays.stream(entries).mapToDouble(program::entryCoefficient).toArray(),
          program.rowLower(row),
          program.rowUpper(row));
    }
    countSets(compiled);
    rowVariables[lengthRow()] =
        Arrays.stream(variableOfUnit).filter(variable -> variable >= 0).toArray();
    rowValues[lengthRow()] =
        Arrays.stream(rowVariables[lengthRow()])
            .mapToDouble(variable -> units.size(unitOfVariable[variable]))
            .toArray();
    rowMax[lengthRow()] = compiled.problem().bank().size();
    demands =
        IntStream.range(0, rowCount).filter(row -> rowMin[row] > 0 || rowMax[row] < 0).toArray();
    columnRows = new int[variableCount][];
    columnValues = new double[variableCount][];
    transpose();
    twins = twins(compiled.problem().order().runLimits().isEmpty());
  }

  private int[][] twins(boolean rowsSayAll) {
    int[][] found = new int[variableCount][];
    Arrays.fill(found, new int[0]);
    Map<List<?>, List<Integer>> byColumn = new HashMap<>();
    for (int variable : rowsSayAll ? variableOfUnit : new int[0]) {
      if (variable >= 0 && blockOf[variable] < 0) {
        // A buffer compares by content, but its hash drops the fractions.
        byColumn
            .computeIfAbsent(
                List.of(
                    IntBuffer.wrap(columnRows[variable]),
                    DoubleBuffer.wrap(columnValues[variable]),
                    Arrays.hashCode(columnValues[variable])),
                column -> new ArrayList<>())
            .add(variable);
      }
    }
    for (List<Integer> same : byColumn.values()) {
      int[] variables = same.stream().mapToInt(variable -> variable).toArray();
      same.forEach(variable -> found[variable] = variables);
    }
    return found;
  }

  int lengthRow() {
    return rowCount - 1;
  }

  /**
   * The variable that is the number of blocks in use. A relaxation that may take a fraction of them
   * is far from any test.
   */
  int setCount() {
    return variableCount - 1;
  }

  private void countSets(CompiledProblem compiled) {
    int[] variables =
        IntStream.concat(blocks.stream().mapToInt(Block::indicator), IntStream.of(setCount()))
            .toArray();
    isInteger[setCount()] = true;
    upper[setCount()] = Math.min(blocks.size(), compiled.lengths().max(0));
    setRow(
        lengthRow() - 1,
        variables,
        Arrays.stream(variables).mapToDouble(variable -> variable == setCount() ? -1 : 1).toArray(),
        0,
        0);
  }

  private void indexColumns(CompiledProblem compiled, Formulation whole) {
    Units units = compiled.units();
    var fixings = new Fixings(compiled);
    Arrays.fill(unitOfVariable, -1);
    Arrays.fill(blockOf, -1);
    for (int column = 0; column < units.columnCount(); column++) {
      int variable = whole.variable(0, column);
      if (variable < 0) {
        continue;
      }
      upper[variable] = fixings.banned(0).get(column) ? 0 : upper[variable];
      lower[variable] = fixings.forced(0).get(column) ? 1 : lower[variable];
      if (column < units.count()) {
        unitOfVariable[variable] = column;
        continue;
      }
      Units.DivisibleSet set = units.divisibleSet(column);
      int[] members =
          Arrays.stream(set.units())
              .map(unit -> variableOfUnit[unit])
              .filter(member -> member >= 0)
              .toArray();
      blockOf[variable] = blocks.size();
      for (int member : members) {
        blockOf[member] = blocks.size();
      }
      blocks.add(new Block(variable, members, set.min(), set.max()));
    }
  }

  private void setRow(int row, int[] variables, double[] values, double min, double max) {
    double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
    double factor = largest == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(largest));
    double least = 0;
    double most = 0;
    for (int k = 0; k < values.length; k++) {
      values[k] *= factor;
      least += Math.min(values[k] * lower[variables[k]], values[k] * upper[variables[k]]);
      most += Math.max(values[k] * lower[variables[k]], values[k] * upper[variables[k]]);
    }
    rowVariables[row] = variables;
    rowValues[row] = values;
    rowMin[row] = Double.isFinite(min) ? min * factor : Math.min(0, least) - 1;
    rowMax[row] = Double.isFinite(max) ? max * factor : Math.max(0, most) + 1;
    statedMin[row] = min * factor;
    statedMax[row] = max * factor;
    isLink[row] = isImplied(row);
  }

  /** Whether every choice that one block allows meets a row. */
  private boolean isImplied(int row) {
    int[] variables = rowVariables[row];
    int index = variables.length == 0 ? -1 : blockOf[variables[0]];
    if (index < 0
        || Arrays.stream(variables).anyMatch(variable -> blockOf[variable] != index)
        || rowMin[row] > 0
        || rowMax[row] < 0) {
      return false;
    }
    Block block = blocks.get(index);
    double[] sorted = new double[block.members().length];
    double low = 0;
    for (int k = 0, count = 0; k < variables.length; k++) {
      if (variables[k] == block.indicator()) {
        low = rowValues[row][k];
      } else {
        sorted[count++] = rowValues[row][k];
      }
    }
    Arrays.sort(sorted);
    double high = low;
    for (int size = 1; size <= Math.min(block.max(), sorted.length); size++) {
      low += sorted[size - 1];
      high += sorted[sorted.length - size];
      if (size >= block.min() && (low < rowMin[row] || high > rowMax[row])) {
        return false;
      }
    }
    return true;
  }

  private void transpose() {
    int[] counts = new int[variableCount];
    for (int[] variables : rowVariables) {
      for (int variable : variables) {
        counts[variable]++;
      }
    }
    for (int variable = 0; variable < variableCount; variable++) {
      columnRows[variable] = new int[counts[variable]];
      columnValues[variable] = new double[counts[variable]];
    }
    for (int row = rowCount - 1; row >= 0; row--) {
      for (int k = 0; k < rowVariables[row].length; k++) {
        int variable = rowVariables[row][k];
        columnRows[variable][--counts[variable]] = row;
        columnValues[variable][counts[variable]] = rowValues[row][k];
      }
    }
  }

  /** The units that a solution has, ascending. */
  int[] units(double[] values) {
    int[] units = new int[16];
    int count = 0;
    for (int unit = 0; unit < variableOfUnit.length; unit++) {
      if (variableOfUnit[unit] >= 0 && values[variableOfUnit[unit]] > 0.5) {
        units = count < units.length ? units : Arrays.copyOf(units, 2 * count);
        units[count++] = unit;
      }
    }
    return Arrays.copyOf(units, count);
  }
}
