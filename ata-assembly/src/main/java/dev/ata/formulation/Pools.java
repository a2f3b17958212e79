package dev.ata.formulation;

import static java.util.Objects.requireNonNull;

import dev.ata.problem.Layout;
import dev.ata.problem.Scope;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A partition of the forms into <em>pools</em> that no row tells apart. Mostly a pool is a group.
 *
 * <p>The partition is equitable, as colour refinement finds it: in any list of scopes, those that
 * have equally many forms of each pool cover all forms of a pool equally often. So the sum of a row
 * over such scopes depends only on how often each pool has each unit.
 */
public final class Pools {
  /**
   * Scopes that have equally many forms of each pool.
   *
   * @param coverage for each of their pools, in how many of the scopes each of its forms is
   */
  record ScopeClass(List<Scope> scopes, SortedMap<Integer, Integer> coverage) {}

  private final int[] poolOf;
  private final int[][] forms;

  private Pools(int[] poolOf, int count) {
    this.poolOf = poolOf;
    int[] sizes = new int[count];
    for (int pool : poolOf) {
      sizes[pool]++;
    }
    forms = new int[count][];
    for (int form = poolOf.length - 1; form >= 0; form--) {
      int pool = poolOf[form];
      if (forms[pool] == null) {
        forms[pool] = new int[sizes[pool]];
      }
      forms[pool][--sizes[pool]] = form;
    }
  }

  /** Every form in a pool of its own. */
  static Pools ofSingleForms(int formCount) {
    int[] poolOf = new int[formCount];
    for (int form = 0; form < formCount; form++) {
      poolOf[form] = form;
    }
    return new Pools(poolOf, formCount);
  }

  /** The groups, split as far as these lists of scopes need. */
  static Pools of(Layout layout, List<List<Scope>> lists) {
    int[] groupOf = new int[layout.formCount()];
    for (int form = 0; form < groupOf.length; form++) {
      groupOf[form] = layout.groupOf(form);
    }
    Set<List<Scope>> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
    distinct.addAll(lists);
    Pools pools = new Pools(groupOf, layout.groups().size());
    for (Pools finer = pools.refined(distinct);
        finer.count() > pools.count();
        finer = pools.refined(distinct)) {
      pools = finer;
    }
    return pools;
  }

  /** Splits each pool by the classes that its forms are in. Pools go by their first forms. */
  private Pools refined(Set<List<Scope>> lists) {
    List<List<Integer>> colours = new ArrayList<>();
    for (int pool : poolOf) {
      colours.add(new ArrayList<>(List.of(pool)));
    }
    int number = 0;
    for (List<Scope> list : lists) {
      for (ScopeClass each : classes(list)) {
        for (Scope scope : each.scopes()) {
          for (int form : scope.forms()) {
            colours.get(form).add(number);
          }
        }
        number++;
      }
    }
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    int[] finer = new int[poolOf.length];
    for (int form = 0; form < finer.length; form++) {
      Integer earlier = numbers.putIfAbsent(colours.get(form), numbers.size());
      finer[form] = earlier == null ? numbers.size() - 1 : earlier;
    }
    return new Pools(finer, numbers.size());
  }

  /** The classes of a list, in the order of their first scopes. */
  List<ScopeClass> classes(List<Scope> scopes) {
    Map<List<Integer>, List<Scope>> byPools = new LinkedHashMap<>();
    for (Scope scope : scopes) {
      List<Integer> pools = new ArrayList<>();
      for (int form : scope.forms()) {
        pools.add(poolOf[form]);
      }
      Collections.sort(pools);
      byPools.putIfAbsent(pools, new ArrayList<>());
      requireNonNull(byPools.get(pools)).add(scope);
    }
    List<ScopeClass> classes = new ArrayList<>();
    for (Map.Entry<List<Integer>, List<Scope>> each : byPools.entrySet()) {
      SortedMap<Integer, Integer> coverage = new TreeMap<>();
      for (int pool : each.getKey()) {
        coverage.put(pool, coverage.getOrDefault(pool, 0) + each.getValue().size());
      }
      for (Map.Entry<Integer, Integer> pool : coverage.entrySet()) {
        pool.setValue(pool.getValue() / forms[pool.getKey()].length);
      }
      classes.add(new ScopeClass(each.getValue(), coverage));
    }
    return classes;
  }

  public int count() {
    return forms.length;
  }

  public int ofForm(int form) {
    return poolOf[form];
  }

  /** Ascending. Not to be changed. */
  public int[] forms(int pool) {
    return forms[pool];
  }
}
