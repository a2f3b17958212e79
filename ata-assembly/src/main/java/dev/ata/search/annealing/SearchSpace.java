package dev.ata.search.annealing;

import static java.util.Objects.requireNonNull;

import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.CostBounds;
import dev.ata.formulation.Criterion;
import dev.ata.formulation.Criterion.Shape;
import dev.ata.formulation.Fixings;
import dev.ata.formulation.Row;
import dev.ata.formulation.SoftRow;
import dev.ata.formulation.Units;
import dev.ata.problem.ModuleLengths;
import dev.ata.problem.OverlapLimits;
import dev.ata.problem.Problem;
import dev.ata.problem.Scope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A compiled problem laid out for fast moves. Immutable, so that searches on several threads share
 * it.
 *
 * <p>Scopes are numbered from 0: the forms, and then the <em>joint</em> scopes of several forms.
 * Each has a <em>slot</em> for every quantity of its table. After them comes one slot for the
 * overlap of each pair of forms.
 */
public final class SearchSpace {
  final CompiledProblem compiled;
  final Units units;
  final int formCount;
  final int scopeCount;
  final QuantityTable single;
  final QuantityTable joint;
  final NearestNeighbours neighbours;
  final List<ObjectiveTerm> terms = new ArrayList<>();

  /** For each scope, its forms. */
  final int[][] formsOf;

  /** For each form, the joint scopes that it is in. */
  final int[][] jointScopesOf;

  /** Where each scope's slots begin; then those of the pairs; then the number of all slots. */
  final int[] first;

  /** For each slot. */
  final Quantity[] quantity;

  final int[] scopeOf;
  final double[] min;
  final double[] max;

  /** A unit's enemies run from {@code firstEnemy[unit]} up to {@code firstEnemy[unit + 1]}. */
  final int[] firstEnemy;

  final int[] enemies;

  /** For each scope, whether it may have no enemy pair, and no unit or set twice. */
  final boolean[] forbidsEnemies;

  final boolean[] forbidsRepeats;

  /** For each form, the columns that it must have, and those that it may not. */
  final BitSet[] forced;

  final BitSet[] banned;

  /** For each form, its least length; for a module, a short one with which the paths add up. */
  final int[] startLength;

  /** For each scope that forbids repeats, the fewest and the most items on it. */
  final int[] minOfPath;

  final int[] maxOfPath;

  private final BitSet[] members;
  private final Map<Scope, Integer> jointNumbers = new LinkedHashMap<>();
  private final IdentityHashMap<List<Scope>, BitSet[]> numbered = new IdentityHashMap<>();

  public SearchSpace(CompiledProblem compiled) {
    this.compiled = compiled;
    units = compiled.units();
    formCount = compiled.formCount();
    single = new QuantityTable(units);
    joint = new QuantityTable(units);
    List<Criterion> criteria = new ArrayList<>(compiled.criteria());
    criteria.addAll(compiled.heldCriteria());
    Quantity[][] levels = addQuantities(criteria);
    BitSet[] enemyScopes = number(compiled.enemyScopes());
    BitSet tests = number(compiled.lengths().jointTests())[1];

    scopeCount = formCount + jointNumbers.size();
    formsOf = new int[scopeCount][];
    jointScopesOf = new int[formCount][0];
    members = new BitSet[scopeCount];
    forbidsEnemies = new boolean[scopeCount];
    forbidsRepeats = new boolean[scopeCount];
    minOfPath = new int[scopeCount];
    maxOfPath = new int[scopeCount];
    first = new int[scopeCount + 2];
    indexScopes(enemyScopes, tests);

    quantity = new Quantity[first[scopeCount + 1]];
    scopeOf = new int[quantity.length];
    min = new double[quantity.length];
    max = new double[quantity.length];
    fillSlots();
    for (int index = 0; index < levels.length; index++) {
      terms.add(term(criteria.get(index), levels[index]));
    }
    neighbours = new NearestNeighbours(units, List.of(single, joint));

    var fixings = new Fixings(compiled);
    forced = new BitSet[formCount];
    banned = new BitSet[formCount];
    for (int form = 0; form < formCount; form++) {
      forced[form] = fixings.forced(form);
      banned[form] = fixings.banned(form);
    }
    firstEnemy = new int[units.count() + 1];
    enemies = new int[2 * compiled.enemies().length];
    indexEnemies();
    startLength = startLengths();
  }

  private int[] startLengths() {
    Problem problem = compiled.problem();
    int[] ofModules =
        problem.layout().panels() == 0 ? null : ModuleLengths.of(problem).orElse(null);
    int[] lengths = new int[formCount];
    for (int form = 0; form < formCount; form++) {
      lengths[form] =
          ofModules == null ? minLength(form) : ofModules[problem.layout().groupOf(form)];
    }
    return lengths;
  }

  /** Returns, for each criterion, its quantity in each of the two tables that has its scopes. */
  private Quantity[][] addQuantities(List<Criterion> criteria) {
    Quantity[][] levels = new Quantity[criteria.size()][2];
    for (int kind = 0; kind < 2; kind++) {
      QuantityTable table = kind == 0 ? single : joint;
      for (int index = 0; index < levels.length; index++) {
        BitSet scopes = number(criteria.get(index).scopes())[kind];
        if (!scopes.isEmpty()) {
          levels[index][kind] = table.add(criteria.get(index), scopes);
        }
      }
      for (Row row : compiled.rows()) {
        if (!number(row.scopes())[kind].isEmpty()) {
          table.add(row, number(row.scopes())[kind]);
        }
      }
      for (SoftRow row : compiled.softRows()) {
        if (!number(row.scopes())[kind].isEmpty()) {
          table.add(row, number(row.scopes())[kind]);
        }
      }
    }
    return levels;
  }

  /** The numbers of those scopes that are single forms, and of the joint ones. */
  private BitSet[] number(List<Scope> scopes) {
    BitSet[] numbers = numbered.get(scopes);
    if (numbers == null) {
      numbers = new BitSet[] {new BitSet(), new BitSet()};
      for (Scope scope : scopes) {
        if (scope.size() == 1) {
          numbers[0].set(scope.forms()[0]);
        } else {
          jointNumbers.putIfAbsent(scope, formCount + jointNumbers.size());
          numbers[1].set(requireNonNull(jointNumbers.get(scope)));
        }
      }
      numbered.put(scopes, numbers);
    }
    return numbers;
  }

  private void indexScopes(BitSet[] enemyScopes, BitSet tests) {
    var scopes = new BitSet();
    scopes.set(0, formCount);
    single.finish(scopes);
    if (scopeCount > formCount) {
      scopes = new BitSet();
      scopes.set(formCount, scopeCount);
      joint.finish(scopes);
    }
    for (Map.Entry<Scope, Integer> each : jointNumbers.entrySet()) {
      int scope = each.getValue();
      formsOf[scope] = each.getKey().forms();
      minOfPath[scope] = compiled.lengths().min(each.getKey());
      maxOfPath[scope] = compiled.lengths().max(each.getKey());
      members[scope] = new BitSet();
      for (int form : formsOf[scope]) {
        members[scope].set(form);
        jointScopesOf[form] = Arrays.copyOf(jointScopesOf[form], jointScopesOf[form].length + 1);
        jointScopesOf[form][jointScopesOf[form].length - 1] = scope;
      }
    }
    for (int scope = 0; scope < scopeCount; scope++) {
      formsOf[scope] = scope < formCount ? new int[] {scope} : formsOf[scope];
      forbidsEnemies[scope] = enemyScopes[0].get(scope) || enemyScopes[1].get(scope);
      forbidsRepeats[scope] = tests.get(scope);
      first[scope + 1] = Math.addExact(first[scope], table(scope).quantities.size());
    }
    int pairs = compiled.usage().limitsOverlap() ? formCount * (formCount - 1) / 2 : 0;
    first[scopeCount + 1] = first[scopeCount] + pairs;
  }

  private void fillSlots() {
    Arrays.fill(min, Double.NEGATIVE_INFINITY);
    Arrays.fill(max, Double.POSITIVE_INFINITY);
    for (int scope = 0; scope < scopeCount; scope++) {
      for (Quantity each : table(scope).quantities) {
        int slot = first[scope] + each.index;
        quantity[slot] = each;
        scopeOf[slot] = scope;
        for (Quantity.Bounds bounds : each.bounds) {
          if (bounds.scopes().get(scope)) {
            min[slot] = Math.max(min[slot], bounds.min());
            max[slot] = Math.min(max[slot], bounds.max());
          }
        }
      }
    }
    if (compiled.usage().limitsOverlap()) {
      int from = first[scopeCount];
      var overlap = new Quantity(Quantity.Role.HARD, null, List.of());
      // At the light weight of a max alone, forms give up their links to mend any other rule.
      overlap.categorical = compiled.usage().needsOverlap();
      Arrays.fill(quantity, from, quantity.length, overlap);
      Arrays.fill(scopeOf, from, quantity.length, scopeCount);
      for (int form = 1, slot = from; form < formCount; form++) {
        OverlapLimits limits = compiled.usage().overlapOf(form);
        for (int other = 0; other < form; other++, slot++) {
          min[slot] = limits.min(other);
          max[slot] = limits.max(other);
        }
      }
    }
  }

  private ObjectiveTerm term(Criterion criterion, Quantity[] levels) {
    BitSet[] scopes = number(criterion.scopes());
    int[] slots = new int[scopes[0].cardinality() + scopes[1].cardinality()];
    for (int kind = 0, next = 0; kind < 2; kind++) {
      for (int scope = scopes[kind].nextSetBit(0);
          scope >= 0;
          scope = scopes[kind].nextSetBit(scope + 1)) {
        slots[next++] = first[scope] + levels[kind].index;
      }
    }
    double ceiling = compiled.ceiling(criterion.goal());
    double floor =
        CostBounds.floor(Double.isFinite(ceiling) ? List.of(criterion) : compiled.criteria());
    if (!criterion.isPlain()) {
      Shape shape = criterion.shape() == Shape.SPREAD ? Shape.SPREAD : Shape.HEIGHT;
      return new ObjectiveTerm(shape, slots, 1, 0, floor, ceiling);
    }
    Criterion.Part part = criterion.parts().get(0);
    double scale = part.term().scale();
    return new ObjectiveTerm(
        criterion.shape(), slots, part.weight() * scale, part.target() / scale, floor, ceiling);
  }

  private void indexEnemies() {
    for (int[] pair : compiled.enemies()) {
      firstEnemy[pair[0] + 1]++;
      firstEnemy[pair[1] + 1]++;
    }
    for (int unit = 0; unit < units.count(); unit++) {
      firstEnemy[unit + 1] += firstEnemy[unit];
    }
    int[] next = firstEnemy.clone();
    for (int[] pair : compiled.enemies()) {
      enemies[next[pair[0]]++] = pair[1];
      enemies[next[pair[1]]++] = pair[0];
    }
  }

  QuantityTable table(int scope) {
    return scope < formCount ? single : joint;
  }

  boolean isIn(int form, int scope) {
    return scope < formCount ? form == scope : members[scope].get(form);
  }

  int minLength(int form) {
    return compiled.lengths().min(form);
  }

  int maxLength(int form) {
    return compiled.lengths().max(form);
  }
}
