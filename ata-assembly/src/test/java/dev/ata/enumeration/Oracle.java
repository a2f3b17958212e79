package dev.ata.enumeration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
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
  private final List<TinySpec.Group> groupOfForm = new ArrayList<>();
  private final List<Applied> applied = new ArrayList<>();
  private final List<Valued> valued = new ArrayList<>();

  /** By form and mask: what needs no other form to be worked out. */
  private final double[][] ownCost;

  private final double[][][] readings;

  private record Applied(TinyRule rule, TinyMeasure part, List<Integer> forms) {}

  /**
   * What has a value: a group with an objective or, under balance, all that inherit theirs.
   *
   * @param under all forms that have the objective
   */
  private record Valued(TinyObjective objective, List<Integer> forms, List<Integer> under) {}

  Oracle(TinySpec spec) {
    this.spec = spec;
    spec.groups.forEach(group -> groupOfForm.addAll(Collections.nCopies(group.count(), group)));
    List<Integer> inheriting = formsWhere(form -> groupOfForm.get(form).inherits());
    for (int index = 0; index < spec.groups.size(); index++) {
      TinySpec.Group group = spec.groups.get(index);
      int first = firstForm(index);
      List<Integer> forms = IntStream.range(first, first + group.count()).boxed().toList();
      for (TinyRule rule : group.rules()) {
        rule.parts
            .values()
            .forEach(part -> applied.add(new Applied(rule, part, rule.scope.forms(forms))));
      }
      List<Integer> under = group.inherits() ? inheriting : forms;
      group
          .objective()
          .map(
              objective -> new Valued(objective, spec.aim.equals("balance") ? under : forms, under))
          .filter(each -> !valued.contains(each))
          .ifPresent(valued::add);
    }
    spec.rules.forEach(rule -> rule.parts.forEach((name, part) -> apply(rule, name, part)));
    ownCost = new double[spec.formCount][spec.bank.everything() + 1];
    readings = new double[spec.formCount][spec.bank.everything() + 1][];
    for (int form = 0; form < spec.formCount; form++) {
      for (int mask = 0; mask <= spec.bank.everything(); mask++) {
        ownCost[form][mask] = isWellFormed(form, mask) ? score(form, mask) : INVALID;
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

  /** A group's cost in a valid assembly; empty if it has no objective. */
  OptionalDouble groupCost(int group, int[] assembly) {
    return valued.stream()
        .filter(each -> each.forms().contains(firstForm(group)))
        .mapToDouble(each -> ruleCost(assembly) + cost(each, assembly))
        .findAny();
  }

  /** The number of costs in a ranking. */
  int ranks() {
    return valued.size();
  }

  private double cost(Valued each, int[] assembly) {
    List<double[]> all = new ArrayList<>();
    each.forms().forEach(form -> all.add(readings[form][assembly[form]]));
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
    for (int form = 0; form < assembly.length; form++) {
      cost += ownCost[form][assembly[form]];
    }
    for (Applied each : applied) {
      if (each.rule().scope.isAcross()) {
        cost +=
            each.rule()
                .cost(
                    each.part(),
                    spec.formCount,
                    each.forms().stream().mapToInt(form -> assembly[form]).toArray());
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

  private int firstForm(int group) {
    return spec.groups.subList(0, group).stream().mapToInt(TinySpec.Group::count).sum();
  }

  private List<Integer> formsWhere(IntPredicate test) {
    return IntStream.range(0, spec.formCount).filter(test).boxed().toList();
  }

  private void apply(TinyRule rule, String name, TinyMeasure part) {
    List<Integer> scope = rule.scope.forms(formsWhere(form -> true));
    List<Integer> forms =
        formsWhere(
            form ->
                scope.contains(form)
                    && groupOfForm.get(form).rules().stream()
                        .noneMatch(own -> own.name.equals(rule.name) || own.name.equals(name)));
    if (!forms.isEmpty()) {
      applied.add(new Applied(rule, part, forms));
    }
  }

  private void extend(int[] assembly, int form, List<int[]> valid) {
    if (form == assembly.length) {
      if (cost(assembly) < INVALID) {
        valid.add(assembly.clone());
      }
      return;
    }
    for (int mask = 0; mask <= spec.bank.everything(); mask++) {
      if (ownCost[form][mask] < INVALID) {
        assembly[form] = mask;
        extend(assembly, form + 1, valid);
      }
    }
  }

  private boolean isWellFormed(int form, int mask) {
    if (mask == 0
        || !groupOfForm.get(form).length().allow(Integer.bitCount(mask))
        || (mask & spec.anchors) != spec.anchors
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

  private double score(int form, int mask) {
    readings[form][mask] =
        groupOfForm
            .get(form)
            .objective()
            .map(objective -> objective.readings(mask))
            .orElse(new double[0]);
    double cost = Arrays.stream(readings[form][mask]).anyMatch(Double::isNaN) ? INVALID : 0;
    for (Applied each : applied) {
      if (!each.rule().scope.isAcross() && each.forms().contains(form)) {
        cost += each.rule().cost(each.part(), spec.formCount, mask);
      }
    }
    return cost;
  }

  private boolean sharesRightly(int[] assembly) {
    for (int item = 0; item < spec.minUsage.length; item++) {
      int uses = 0;
      for (int form : assembly) {
        uses += (form >> item) & 1;
      }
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
