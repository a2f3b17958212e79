package dev.ata.formulation;

import dev.ata.bank.items.Bank;
import dev.ata.model.Expression;
import dev.ata.model.Model;
import dev.ata.model.Variable;
import dev.ata.problem.FormGroup;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a compiled's variables and hard rows into a model.
 *
 * <p>The same code serves whole, pooled and partial models. A block of n forms has the sum of their
 * rows: every constant is multiplied by n, and a binary becomes an integer from 0 to n.
 */
final class Formulator {
  /** A row whose coefficients are all below this would drown in a solver's tolerances. */
  private static final double SMALL = 1.0 / 64;

  private final CompiledProblem compiled;
  private final Units units;
  private final boolean integral;
  private final Model model = Model.named("forms");
  private final List<Block> blocks = new ArrayList<>();

  Formulator(CompiledProblem compiled, boolean integral) {
    this.compiled = compiled;
    this.units = compiled.units();
    this.integral = integral;
  }

  Formulation whole() {
    for (int form = 0; form < compiled.formCount(); form++) {
      addBlock(compiled.problem().groupOf(form), 1, formName(form), allUnits(), new int[0]);
    }
    new OverlapRows(this).addPairwise();
    return finish();
  }

  Formulation pooled() {
    for (int group = 0; group < compiled.groupCount(); group++) {
      FormGroup forms = compiled.problem().groups().get(group);
      addBlock(group, forms.count(), formName(forms.firstForm()), allUnits(), new int[0]);
    }
    new OverlapRows(this).addPooled();
    return finish();
  }

  Formulation part(int[][] assembly, List<BitSet> open) {
    for (int form = 0; form < assembly.length; form++) {
      addBlock(compiled.problem().groupOf(form), 1, formName(form), open.get(form), assembly[form]);
    }
    new OverlapRows(this).addPairwise();
    return finish();
  }

  CompiledProblem compiled() {
    return compiled;
  }

  Model model() {
    return model;
  }

  List<Block> blocks() {
    return blocks;
  }

  List<Block> blocksOf(List<Integer> groups) {
    BitSet wanted = new BitSet();
    groups.forEach(wanted::set);
    return blocks.stream().filter(block -> wanted.get(block.group())).toList();
  }

  /** A variable that is a whole number unless this is a linear relaxation. */
  Variable whole(String name, double min, double max) {
    return integral ? model.integer(name, min, max) : model.continuous(name, min, max);
  }

  /** A vector added up over blocks. */
  static Expression sum(List<Block> blocks, Vector vector, double factor) {
    Expression.Builder sum = Expression.builder();
    for (Block block : blocks) {
      block.addTo(sum, vector, factor);
    }
    return sum.build();
  }

  /** The power of two that brings a vector of small coefficients up to about 1; otherwise 1. */
  static double magnification(Vector vector) {
    double largest = vector.largest();
    return largest > 0 && largest < SMALL ? Math.scalb(1.0, -Math.getExponent(largest)) : 1;
  }

  /** Adds a row, which is two rows if its bounds cross. */
  void constrain(String name, Expression expression, double min, double max) {
    if (min > max) {
      model.add(name, expression.geq(min));
      model.add(name, expression.leq(max));
    } else if (Double.isFinite(min) || Double.isFinite(max)) {
      model.add(name, expression.between(min, max));
    }
  }

  String columnName(int column) {
    Bank bank = compiled.problem().bank();
    return column < units.count()
        ? bank.id(units.item(column, 0))
        : bank.setId(units.divisibleSet(column).set());
  }

  /** These units with the indicators of their sets. */
  static BitSet columns(Units units, int[] chosen) {
    BitSet columns = new BitSet();
    for (int unit : chosen) {
      columns.set(unit);
      if (units.indicator(unit) >= 0) {
        columns.set(units.indicator(unit));
      }
    }
    return columns;
  }

  private String formName(int form) {
    return compiled.problem().formNames().get(form);
  }

  private BitSet allUnits() {
    BitSet all = new BitSet();
    all.set(0, units.count());
    return all;
  }

  private void addBlock(int group, int copies, String label, BitSet open, int[] current) {
    BitSet free = columns(units, open.stream().toArray());
    free.andNot(compiled.unusable().get(group));
    @Nullable Variable[] variables = new Variable[open.isEmpty() ? 0 : units.columnCount()];
    for (int column = free.nextSetBit(0); column >= 0; column = free.nextSetBit(column + 1)) {
      boolean isUnit = column < units.count();
      String name = (isUnit ? "x[" : "z[") + columnName(column) + "," + label + "]";
      variables[column] =
          whole(name, 0, isUnit ? Math.min(copies, compiled.usage().max(column)) : copies);
    }
    blocks.add(new Block(group, copies, label, variables, columns(units, current)));
  }

  private Formulation finish() {
    for (Row row : compiled.rows()) {
      addRow(row);
    }
    for (Block block : blocks) {
      if (!block.isSettled()) {
        addEnemies(block);
        addSetLinks(block);
      }
    }
    addUsage();
    new ObjectiveRows(this).add();
    return new Formulation(compiled, List.copyOf(blocks), model.build());
  }

  private void addRow(Row row) {
    double factor = magnification(row.vector());
    List<Block> affected = blocksOf(row.groups());
    if (row.across()) {
      Expression total = sum(affected, row.vector(), factor);
      constrain(row.name(), total, row.min() * factor, row.max() * factor);
      return;
    }
    for (Block block : affected) {
      if (!block.isSettled()) {
        double scale = factor * block.copies();
        Expression total = sum(List.of(block), row.vector(), factor);
        constrain(block.name(row.name()), total, row.min() * scale, row.max() * scale);
      }
    }
  }

  private void addEnemies(Block block) {
    String name = block.name("enemies");
    for (int[] pair : compiled.enemies()) {
      if (block.variable(pair[0]) != null || block.variable(pair[1]) != null) {
        Expression.Builder both = Expression.builder();
        block.addTo(both, pair[0], 1);
        if (pair[0] == pair[1]) {
          model.add(name, both.build().leq(0));
        } else {
          block.addTo(both, pair[1], 1);
          model.add(name, both.build().leq(block.copies()));
        }
      }
    }
  }

  /** For each divisible set: min z <= the items taken <= max z, and each item <= z. */
  private void addSetLinks(Block block) {
    String name = block.name("sets");
    for (int indicator = units.count(); indicator < units.columnCount(); indicator++) {
      Units.DivisibleSet set = units.divisibleSet(indicator);
      Expression.Builder taken = Expression.builder();
      Expression.Builder used = Expression.builder();
      block.addTo(used, indicator, 1);
      Expression isUsed = used.build();
      boolean open = block.variable(indicator) != null;
      for (int unit : set.units()) {
        block.addTo(taken, unit, 1);
        Variable variable = block.variable(unit);
        if (variable != null) {
          model.add(name, variable.leq(isUsed));
          open = true;
        }
      }
      if (open) {
        Expression count = taken.build();
        model.add(name, count.geq(isUsed.times(set.min())));
        model.add(name, count.leq(isUsed.times(set.max())));
      }
    }
  }

  private void addUsage() {
    UsageLimits usage = compiled.usage();
    for (int unit = 0; unit < units.count(); unit++) {
      int reach = 0;
      Expression.Builder uses = Expression.builder();
      for (Block block : blocks) {
        block.addTo(uses, unit, 1);
        if (block.variable(unit) != null) {
          reach += Math.min(block.copies(), usage.max(unit));
        } else if (block.isOn(unit)) {
          reach++;
        }
      }
      if (usage.min(unit) > 0 || usage.max(unit) < reach) {
        double min = usage.min(unit) > 0 ? usage.min(unit) : Double.NEGATIVE_INFINITY;
        constrain("usage[" + columnName(unit) + "]", uses.build(), min, usage.max(unit));
      }
    }
  }
}
