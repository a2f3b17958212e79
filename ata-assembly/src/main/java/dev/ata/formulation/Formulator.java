package dev.ata.formulation;

import dev.ata.bank.items.Bank;
import dev.ata.model.Expression;
import dev.ata.model.Model;
import dev.ata.model.Variable;
import dev.ata.problem.Scope;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes a compiled problem's variables and hard rows into a model.
 *
 * <p>The same code serves whole, pooled and partial models. In a block of n forms a binary becomes
 * an integer from 0 to n. A class of n scopes has the sum of their rows, with every constant
 * multiplied by n.
 */
final class Formulator {
  /** A row whose coefficients are all below this would drown in a solver's tolerances. */
  private static final double SMALL = 1.0 / 64;

  private final CompiledProblem compiled;
  private final Units units;
  private final boolean integral;
  private final Model model = Model.named("forms");
  private final List<Block> blocks = new ArrayList<>();

  private final Pools pools;
  private final IdentityHashMap<List<Scope>, List<ScopeSum>> sums = new IdentityHashMap<>();

  /** There will be a block for each of the pools. */
  Formulator(CompiledProblem compiled, Pools pools, boolean integral) {
    this.compiled = compiled;
    this.units = compiled.units();
    this.pools = pools;
    this.integral = integral;
  }

  Formulation whole(List<int[][]> noGoods) {
    addOpenBlocks();
    addRuns();
    for (int[][] forms : noGoods) {
      for (int first = 0; first < blocks.size(); first += forms.length) {
        forbid(forms, first);
      }
    }
    new OverlapRows(this).addPairwise();
    return finish();
  }

  Formulation pooled() {
    addOpenBlocks();
    new OverlapRows(this).addPooled();
    for (Block block : blocks) {
      addSetCounts(block);
    }
    return finish();
  }

  Formulation part(int[][] assembly, List<BitSet> open) {
    for (int form = 0; form < assembly.length; form++) {
      addBlock(form, open.get(form), assembly[form]);
    }
    addRuns();
    new OverlapRows(this).addPairwise();
    return finish();
  }

  CompiledProblem compiled() {
    return compiled;
  }

  Model model() {
    return model;
  }

  /** Those of the blocks. */
  Pools pools() {
    return pools;
  }

  List<Block> blocks() {
    return blocks;
  }

  /** One sum for each class of the scopes. */
  List<ScopeSum> sums(List<Scope> scopes) {
    List<ScopeSum> found = sums.get(scopes);
    if (found == null) {
      found = new ArrayList<>();
      for (Pools.ScopeClass each : pools.classes(scopes)) {
        List<Block> counted = new ArrayList<>();
        for (Map.Entry<Integer, Integer> pool : each.coverage().entrySet()) {
          counted.addAll(Collections.nCopies(pool.getValue(), blocks.get(pool.getKey())));
        }
        int longest = 0;
        for (Scope scope : each.scopes()) {
          longest = Math.max(longest, compiled.lengths().max(scope));
        }
        found.add(new ScopeSum(each.scopes().get(0), each.scopes().size(), counted, longest));
      }
      sums.put(scopes, found);
    }
    return found;
  }

  /** A variable that is a whole number unless this is a linear relaxation. */
  Variable whole(String name, double min, double max) {
    return integral ? model.integer(name, min, max) : model.continuous(name, min, max);
  }

  /** The power of two that brings a vector of small coefficients up to about 1; otherwise 1. */
  static double magnification(Vector vector) {
    double largest = vector.largest();
    return largest > 0 && largest < SMALL ? Math.scalb(1.0, -Math.getExponent(largest)) : 1;
  }

  /** Adds a row, which is two rows if its bounds cross. */
  void constrain(String name, Expression expression, double min, double max) {
    constrain(model, name, expression, min, max);
  }

  static void constrain(Model model, String name, Expression expression, double min, double max) {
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

  private void addOpenBlocks() {
    BitSet all = new BitSet();
    all.set(0, units.count());
    for (int pool = 0; pool < pools.count(); pool++) {
      addBlock(pool, all, new int[0]);
    }
  }

  private void addBlock(int pool, BitSet open, int[] current) {
    int first = pools.forms(pool)[0];
    int copies = pools.forms(pool).length;
    String label = compiled.problem().formNames().get(first);
    BitSet free = columns(units, open.stream().toArray());
    free.andNot(compiled.unusable(first));
    @Nullable Variable[] variables = new Variable[open.isEmpty() ? 0 : units.columnCount()];
    for (int column = free.nextSetBit(0); column >= 0; column = free.nextSetBit(column + 1)) {
      boolean isUnit = column < units.count();
      String name = (isUnit ? "x[" : "z[") + columnName(column) + "," + label + "]";
      variables[column] =
          whole(name, 0, isUnit ? Math.min(copies, compiled.usage().max(column)) : copies);
    }
    blocks.add(new Block(copies, label, variables, columns(units, current)));
  }

  private Formulation finish() {
    for (Row row : compiled.rows()) {
      addRow(row);
    }
    for (ScopeSum test : sums(compiled.enemyScopes())) {
      addEnemies(test);
    }
    for (ScopeSum test : sums(compiled.lengths().jointTests())) {
      forbidRepeats(test);
    }
    for (Block block : blocks) {
      if (!block.isSettled()) {
        addSetLinks(block);
      }
    }
    addUsage();
    new ObjectiveRows(this).add();
    return new Formulation(compiled, List.copyOf(blocks), model.build());
  }

  private void addRuns() {
    if (!compiled.problem().order().runLimits().isEmpty()) {
      new RunRows(this).add();
    }
  }

  /** The forms from this one on must differ from these in at least one unit. */
  private void forbid(int[][] forms, int first) {
    Expression.Builder agreement = Expression.builder();
    int size = 0;
    for (int form = 0; form < forms.length; form++) {
      BitSet on = columns(units, forms[form]);
      size += forms[form].length;
      for (int unit = 0; unit < units.count(); unit++) {
        blocks.get(first + form).addTo(agreement, unit, on.get(unit) ? 1 : -1);
      }
    }
    model.add("no-good", agreement.build().leq(size - 1));
  }

  private void addRow(Row row) {
    double factor = magnification(row.vector());
    for (ScopeSum scope : sums(row.scopes())) {
      if (!scope.isSettled()) {
        double scale = factor * scope.copies();
        constrain(
            scope.name(row.name()),
            scope.sum(row.vector(), factor),
            row.min() * scale,
            row.max() * scale);
      }
    }
  }

  private void addEnemies(ScopeSum test) {
    String name = test.name("enemies");
    for (int[] pair : compiled.enemies()) {
      if (test.hasVariable(pair[0]) || test.hasVariable(pair[1])) {
        model.add(
            name,
            pair[0] == pair[1] ? test.count(pair[0]).leq(0) : test.count(pair).leq(test.copies()));
      }
    }
  }

  /** A test has each unit, and each divisible set, from one of its forms at most. */
  private void forbidRepeats(ScopeSum test) {
    String name = test.name("once");
    for (int column = 0; column < units.columnCount(); column++) {
      boolean isImplied =
          column < units.count()
              && (compiled.usage().max(column) <= 1 || units.indicator(column) >= 0);
      if (!isImplied && test.hasVariable(column)) {
        model.add(name, test.count(column).leq(test.copies()));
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

  /**
   * Rounding cuts on the length. A form of 33 items in sets of 5 or 6 has exactly six of them,
   * where an average form could have 6.6.
   */
  private void addSetCounts(Block block) {
    int smallest = Integer.MAX_VALUE;
    int largest = 1;
    for (int column = 0; column < units.columnCount(); column++) {
      if (block.variable(column) != null && fewestItems(column) > 1) {
        smallest = Math.min(smallest, fewestItems(column));
      }
      largest = block.variable(column) == null ? largest : Math.max(largest, mostItems(column));
    }
    if (!units.hasDivisibleSets() && 2 * units.count() > compiled.problem().bank().size()) {
      return; // Single items fill any gap.
    }
    Expression.Builder atLeast = Expression.builder();
    Expression.Builder atMost = Expression.builder();
    for (int column = 0; column < units.columnCount(); column++) {
      block.addTo(atLeast, column, mostItems(column) > 0 ? 1 : 0);
      block.addTo(atMost, column, Math.floorDiv(fewestItems(column), smallest));
    }
    int form = pools.forms(blocks.indexOf(block))[0];
    double needed = Math.ceil(compiled.lengths().min(form) / (double) largest);
    model.add(block.name("sets"), atLeast.build().geq(needed * block.copies()));
    model.add(
        block.name("sets"),
        atMost
            .build()
            .leq(Math.floor(compiled.lengths().max(form) / (double) smallest) * block.copies()));
  }

  /**
   * What a column adds to a form's length. The items of a divisible set count with its indicator.
   */
  private int fewestItems(int column) {
    return column >= units.count()
        ? units.divisibleSet(column).min()
        : units.indicator(column) < 0 ? units.size(column) : 0;
  }

  private int mostItems(int column) {
    return column >= units.count() ? units.divisibleSet(column).max() : fewestItems(column);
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
