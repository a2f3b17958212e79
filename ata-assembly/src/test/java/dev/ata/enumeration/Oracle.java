package dev.ata.enumeration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Judges assemblies by docs/spec.md, from the generator's raw data and with no code of the product.
 * An assembly is a bit mask of items for each form. Its cost is the objective, negated if that is
 * maximised, and infinite if the assembly is not valid. With groups it is that of the worst.
 */
final class Oracle {
  static final double INVALID = Double.POSITIVE_INFINITY;

  private final TinySpec spec;

  /** Each form, and then each path of each panel. */
  private final List<Holder> holders = new ArrayList<>();

  private final List<Applied> applied = new ArrayList<>();
  private final List<Valued> valued = new ArrayList<>();

  /** By holder and the mask of its items: what needs no other form to be worked out. */
  private final double[][] ownCost;

  private final double[][][] readings;

  /**
   * A form or a path, on which things are measured.
   *
   * @param owner the index of its group or path
   * @param isTest whether an examinee takes it, so that the top level holds on it
   */
  private record Holder(int owner, TinySpec.Group group, List<Integer> forms, boolean isTest) {}

  /** A rule on each of some holders or, across forms, on these forms together. */
  private record Applied(TinyRule rule, TinyMeasure part, List<Integer> on) {}

  /**
   * What has a value: a group or a path with an objective. The paths that inherit theirs have one
   * together, and under balance so have such groups.
   *
   * @param under all forms that have the objective
   */
  private record Valued(TinyObjective objective, List<Integer> holders, List<Integer> under) {}

  Oracle(TinySpec spec) {
    this.spec = spec;
    List<TinySpec.Group> owners = spec.groupsAndPaths();
    for (int owner = 0; owner < owners.size(); owner++) {
      int path = owner - spec.groups.size();
      for (int copy = 0; copy < owners.get(owner).count(); copy++) {
        holders.add(
            new Holder(
                owner,
                owners.get(owner),
                path < 0 ? List.of(holders.size()) : spec.formsOf(path, copy),
                path >= 0 || spec.paths.isEmpty()));
      }
    }
    IntStream.range(0, owners.size()).forEach(owner -> applyOwn(owner, owners.get(owner)));
    spec.rules.forEach(rule -> rule.parts.forEach((name, part) -> apply(rule, name, part)));
    ownCost = new double[holders.size()][spec.bank.everything() + 1];
    readings = new double[holders.size()][spec.bank.everything() + 1][];
    for (int holder = 0; holder < holders.size(); holder++) {
      for (int mask = 0; mask <= spec.bank.everything(); mask++) {
        ownCost[holder][mask] =
            isWellFormed(holders.get(holder), mask) ? score(holder, mask) : INVALID;
      }
    }
  }

  /** Every valid assembly. */
  List<int[]> enumerate() {
    List<int[]> valid = new ArrayList<>();
    extend(new int[spec.formCount], 0, valid);
    return valid;
  }

  double cost(int[] assembly) {
    double cost = ruleCost(assembly);
    if (cost == INVALID || valued.isEmpty()) {
      return cost;
    }
    double worst = Double.NEGATIVE_INFINITY;
    for (Valued each : valued) {
      worst = Math.max(worst, cost(each, assembly));
    }
    return Double.isNaN(worst) ? INVALID : cost + worst;
  }

  /** The groups' costs in a valid assembly, worst first. The lexicographically least is best. */
  double[] ranking(int[] assembly) {
    double soft = ruleCost(assembly);
    return valued.stream()
        .mapToDouble(each -> -(soft + cost(each, assembly)))
        .sorted()
        .map(negated -> -negated)
        .toArray();
  }

  /** A group's or a path's cost in a valid assembly; empty if it has no objective. */
  OptionalDouble groupCost(int group, int[] assembly) {
    return valued.stream()
        .filter(
            each ->
                each.holders().stream().anyMatch(holder -> holders.get(holder).owner() == group))
        .mapToDouble(each -> ruleCost(assembly) + cost(each, assembly))
        .findAny();
  }

  /** The number of costs in a ranking. */
  int ranks() {
    return valued.size();
  }

  private double cost(Valued each, int[] assembly) {
    List<double[]> all = new ArrayList<>();
    each.holders().forEach(holder -> all.add(readings[holder][items(holder, assembly)]));
    if (!spec.aim.equals("balance")) {
      all.add(each.objective().readingsAcross(assembly, each.under()));
    }
    return each.objective().cost(all);
  }

  /** The whole cost of the missed soft rules, and infinite if a hard one is missed. */
  private double ruleCost(int[] assembly) {
    if (!sharesRightly(assembly) || !spec.order.exists(assembly)) {
      return INVALID;
    }
    double cost = 0;
    for (int holder = 0; holder < holders.size(); holder++) {
      cost += ownCost[holder][items(holder, assembly)];
    }
    if (cost == INVALID) {
      return INVALID;
    }
    for (Applied each : applied) {
      if (each.rule().scope.isAcross()) {
        cost +=
            each.rule()
                .cost(
                    each.part(),
                    spec.formCount,
                    each.on().stream().mapToInt(form -> assembly[form]).toArray());
      }
    }
    return cost;
  }

  boolean hasObjective() {
    return !valued.isEmpty() || applied.stream().anyMatch(each -> each.rule().isSoft());
  }

  /** The cost that an objective stands for. */
  double costOf(double objective) {
    return spec.aim.equals("maximize") && !valued.isEmpty() ? -objective : objective;
  }

  /** The items of a form, sorted by the keys. */
  int[] ordered(int form) {
    return spec.order.sorted(form);
  }

  /**
   * The items of a holder. None, which is never valid, if two of its forms have one item or one
   * set.
   */
  private int items(int holder, int[] assembly) {
    int mask = 0;
    for (int form : holders.get(holder).forms()) {
      for (Member set : mask == 0 ? List.<Member>of() : spec.bank.sets) {
        if (set.isOn(mask) && set.isOn(assembly[form])) {
          return 0;
        }
      }
      if ((mask & assembly[form]) != 0) {
        return 0;
      }
      mask |= assembly[form];
    }
    return mask;
  }

  private List<Integer> holdersWhere(Predicate<Holder> test) {
    return IntStream.range(0, holders.size())
        .filter(holder -> test.test(holders.get(holder)))
        .boxed()
        .toList();
  }

  private List<Integer> formsOf(List<Integer> some) {
    return some.stream()
        .flatMap(holder -> holders.get(holder).forms().stream())
        .distinct()
        .toList();
  }

  private void applyOwn(int owner, TinySpec.Group group) {
    List<Integer> own = holdersWhere(holder -> holder.owner() == owner);
    for (TinyRule rule : group.rules()) {
      List<Integer> on = rule.scope.isAcross() ? rule.scope.forms(formsOf(own)) : own;
      rule.parts.values().forEach(part -> applied.add(new Applied(rule, part, on)));
    }
    List<Integer> under =
        group.inherits() ? holdersWhere(holder -> holder.group().inherits()) : own;
    boolean together = spec.aim.equals("balance") || !spec.paths.isEmpty();
    group
        .objective()
        .map(objective -> new Valued(objective, together ? under : own, formsOf(under)))
        .filter(each -> !valued.contains(each))
        .ifPresent(valued::add);
  }

  private void apply(TinyRule rule, String name, TinyMeasure part) {
    List<Integer> keeping =
        holdersWhere(
            holder ->
                holder.isTest()
                    && holder.group().rules().stream()
                        .noneMatch(own -> own.name.equals(rule.name) || own.name.equals(name)));
    List<Integer> reach = formsOf(keeping);
    List<Integer> on =
        rule.scope.isAcross()
            ? rule.scope.forms(reach).stream().filter(reach::contains).toList()
            : keeping;
    if (!on.isEmpty()) {
      applied.add(new Applied(rule, part, on));
    }
  }

  /** The items that the forms before this one have as often as usage allows. */
  private int usedUp(int[] assembly, int form) {
    int mask = 0;
    for (int item = 0; item < spec.maxUsage.length; item++) {
      mask |= uses(item, assembly, form) >= spec.maxUsage[item] ? 1 << item : 0;
    }
    return mask & ~spec.anchors;
  }

  private static int uses(int item, int[] assembly, int forms) {
    int uses = 0;
    for (int form = 0; form < forms; form++) {
      uses += (assembly[form] >> item) & 1;
    }
    return uses;
  }

  /** Whether a path is invalid, of those that this form completes. */
  private boolean spoilsPath(int[] assembly, int form) {
    for (int path = assembly.length; path < holders.size(); path++) {
      if (Collections.max(holders.get(path).forms()) == form
          && ownCost[path][items(path, assembly)] == INVALID) {
        return true;
      }
    }
    return false;
  }

  private void extend(int[] assembly, int form, List<int[]> valid) {
    if (form == assembly.length) {
      if (cost(assembly) < INVALID) {
        valid.add(assembly.clone());
      }
      return;
    }
    int usedUp = usedUp(assembly, form);
    for (int mask = 0; mask <= spec.bank.everything(); mask++) {
      assembly[form] = mask;
      if ((mask & usedUp) == 0 && ownCost[form][mask] < INVALID && !spoilsPath(assembly, form)) {
        extend(assembly, form + 1, valid);
      }
    }
  }

  private boolean isWellFormed(Holder holder, int mask) {
    if (mask == 0
        || !holder.group().length().allow(Integer.bitCount(mask))
        || (holder.isTest() && (mask & spec.anchors) != spec.anchors)
        || (mask & spec.excluded) != 0) {
      return false;
    }
    for (Map.Entry<Member, TinySpec.Limits> set : spec.setSizes.entrySet()) {
      if (set.getKey().isOn(mask)
          && !set.getValue().allow(Integer.bitCount(mask & set.getKey().items()))) {
        return false;
      }
    }
    List<Member> used = spec.bank.sets.stream().filter(set -> set.isOn(mask)).toList();
    if (used.stream()
        .anyMatch(
            one ->
                used.stream()
                    .anyMatch(other -> one.values("RIVAL").contains(other.text("CASE"))))) {
      return false;
    }
    return spec.bank.items.stream()
        .filter(item -> item.isOn(mask))
        .flatMap(item -> Stream.concat(item.values("ENEMY").stream(), item.values("FOE").stream()))
        .noneMatch(enemy -> spec.bank.items.get(Integer.parseInt(enemy)).isOn(mask));
  }

  private double score(int holder, int mask) {
    readings[holder][mask] =
        holders
            .get(holder)
            .group()
            .objective()
            .map(objective -> objective.readings(mask))
            .orElse(new double[0]);
    double cost = Arrays.stream(readings[holder][mask]).anyMatch(Double::isNaN) ? INVALID : 0;
    // Which module of a path has an item makes no difference to a measure.
    int[] forms = Arrays.copyOf(new int[] {mask}, holders.get(holder).forms().size());
    for (Applied each : applied) {
      if (!each.rule().scope.isAcross() && each.on().contains(holder)) {
        cost += each.rule().cost(each.part(), spec.formCount, forms);
      }
    }
    return cost;
  }

  private boolean sharesRightly(int[] assembly) {
    for (int item = 0; item < spec.minUsage.length; item++) {
      int uses = uses(item, assembly, assembly.length);
      if (((spec.anchors >> item) & 1) == 0
          && (uses < spec.minUsage[item] || uses > spec.maxUsage[item])) {
        return false;
      }
    }
    for (int one = 0; one < assembly.length; one++) {
      for (int other = 0; other < one; other++) {
        if (!spec.overlap
            .of(one, other)
            .allow(Integer.bitCount(assembly[one] & assembly[other] & ~spec.anchors))) {
          return false;
        }
      }
    }
    return true;
  }
}
