package dev.ata.problem.binding;

import dev.ata.problem.Coefficients;
import dev.ata.problem.FormGroup;
import dev.ata.problem.Limit;
import dev.ata.problem.Requirement;
import dev.ata.spec.Group;
import dev.ata.spec.Range;
import dev.ata.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** The groups of forms and their lengths. Forms given as a number make one group. */
final class Layout {
  private final Spec spec;
  private final List<FormGroup> groups;
  private final List<Integer> allGroups;

  Layout(Spec spec) {
    List<FormGroup> found = new ArrayList<>();
    int firstForm = 0;
    for (Group group : spec.groups()) {
      found.add(new FormGroup(group.name(), firstForm, group.count()));
      firstForm += group.count();
    }
    if (found.isEmpty()) {
      found.add(new FormGroup("", 0, spec.formNames().size()));
    }
    List<Integer> indices = new ArrayList<>();
    for (int index = 0; index < found.size(); index++) {
      indices.add(index);
    }
    this.spec = spec;
    this.groups = List.copyOf(found);
    this.allGroups = List.copyOf(indices);
  }

  List<FormGroup> groups() {
    return groups;
  }

  List<Integer> allGroups() {
    return allGroups;
  }

  /** The groups that keep something of the top level, because they do not override it. */
  List<Integer> groupsWithout(Predicate<Group> overrides) {
    List<Integer> keeping = new ArrayList<>();
    for (int index : allGroups) {
      if (spec.groups().isEmpty() || !overrides.test(spec.groups().get(index))) {
        keeping.add(index);
      }
    }
    return List.copyOf(keeping);
  }

  int formCount() {
    return spec.formNames().size();
  }

  int formCount(List<Integer> indices) {
    int count = 0;
    for (int index : indices) {
      count += groups.get(index).count();
    }
    return count;
  }

  /**
   * The lengths that a rule's shares are known to be taken of: that of each group whose length is
   * fixed or, across forms, their total if all are.
   */
  Set<Long> fixedLengths(List<Integer> indices, boolean across) {
    Set<Long> lengths = new TreeSet<>();
    long total = 0;
    for (int index : indices) {
      Optional<Range> own =
          spec.groups().isEmpty() ? Optional.empty() : spec.groups().get(index).length();
      Optional<Range> length = own.isPresent() ? own : spec.length();
      if (length.isPresent() && length.get().min().equals(length.get().max())) {
        long items = length.get().min().getAsInt();
        lengths.add(items);
        total += items * groups.get(index).count();
      } else if (across) {
        return Set.of();
      }
    }
    return across ? Set.of(total) : lengths;
  }

  /** One requirement for the groups of the top-level length, and one for each other group. */
  List<Requirement.Bounded> lengths(Coefficients countAll, Names names) {
    List<Requirement.Bounded> lengths = new ArrayList<>();
    List<Integer> keeping = groupsWithout(group -> group.length().isPresent());
    if (!keeping.isEmpty()) {
      lengths.add(length(spec.length().orElse(Range.atLeast(1)), keeping, countAll, names));
    }
    for (int index = 0; index < spec.groups().size(); index++) {
      Optional<Range> own = spec.groups().get(index).length();
      if (own.isPresent()) {
        lengths.add(length(own.get(), List.of(index), countAll, names));
      }
    }
    return lengths;
  }

  private static Requirement.Bounded length(
      Range range, List<Integer> groups, Coefficients countAll, Names names) {
    return new Requirement.Bounded(
        names.claim("length", groups),
        Requirement.Origin.LENGTH,
        groups,
        countAll,
        Limit.of(Math.max(1, range.min().orElse(1))),
        range.max().isPresent() ? Limit.of(range.max().getAsInt()) : Limit.NO_MAX,
        false,
        0);
  }
}
