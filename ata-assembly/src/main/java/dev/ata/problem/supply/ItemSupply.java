package dev.ata.problem.supply;

import dev.ata.bank.items.Bank;
import dev.ata.problem.Coefficients;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.problem.Requirement.Bounded;
import dev.ata.problem.Requirement.Origin;
import dev.ata.spec.Level;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How often each item can and must be used, and how many places the forms have. */
final class ItemSupply {
  final Problem problem;

  private final int[] most;
  private final int[] least;
  private final int[] minLength;
  private final int[] maxLength;
  private final int[] setMin;
  private final Map<Integer, Long> allUses = new HashMap<>();

  ItemSupply(Problem problem) {
    this.problem = problem;
    Bank bank = problem.bank();
    most = new int[bank.size()];
    least = new int[bank.size()];
    minLength = new int[problem.groups().size()];
    maxLength = new int[minLength.length];
    setMin = new int[bank.setCount()];
    Arrays.fill(most, problem.formCount());
    Arrays.fill(maxLength, bank.size());
    Arrays.fill(setMin, 1);
    problem.requirements().forEach(this::read);
  }

  private void read(Requirement requirement) {
    if (requirement instanceof Requirement.Usage usage) {
      for (int item : usage.items()) {
        most[item] = Math.min(most[item], usage.max());
        least[item] = Math.max(least[item], usage.min());
      }
    } else if (requirement instanceof Requirement.Anchors anchors) {
      for (int item : anchors.items()) {
        least[item] = problem.formCount();
      }
    } else if (requirement instanceof Requirement.SetSizes sizes) {
      System.arraycopy(sizes.min(), 0, setMin, 0, setMin.length);
    } else if (requirement instanceof Bounded rule && rule.origin() == Origin.LENGTH) {
      for (int group : rule.groups()) {
        minLength[group] = (int) rule.min().amount();
        maxLength[group] = (int) Math.min(maxLength[group], rule.max().amount());
      }
    } else if (requirement instanceof Bounded rule
        && rule.origin() == Origin.EXCLUDE
        && !rule.isSoft()
        && rule.groups().size() == minLength.length) {
      for (int k = 0; k < rule.measure().size(); k++) {
        for (int item : items(rule.measure(), k)) {
          most[item] = 0;
        }
      }
    }
  }

  private int[] items(Coefficients measure, int position) {
    int member = measure.member(position);
    return measure.level() == Level.SET ? problem.bank().setItems(member) : new int[] {member};
  }

  int forms(List<Integer> groups) {
    return groups.stream().mapToInt(this::forms).sum();
  }

  int forms(int group) {
    return problem.groups().get(group).count();
  }

  int minLength(int group) {
    return minLength[group];
  }

  int maxLength(int group) {
    return Math.max(minLength[group], maxLength[group]);
  }

  long fewestPlaces(List<Integer> groups) {
    return groups.stream().mapToLong(group -> (long) forms(group) * minLength(group)).sum();
  }

  long mostPlaces(List<Integer> groups) {
    return groups.stream().mapToLong(group -> (long) forms(group) * maxLength(group)).sum();
  }

  /** On how many of some forms an item can be. */
  int uses(int item, int forms) {
    return Math.min(forms, most[item]);
  }

  /** On how many of some forms a measure's member can be. */
  int uses(Coefficients measure, int position, int forms) {
    if (measure.level() == Level.ITEM) {
      return uses(measure.member(position), forms);
    }
    long places = 0;
    for (int item : items(measure, position)) {
      places += uses(item, forms);
    }
    return (int) Math.min(forms, places / setMin[measure.member(position)]);
  }

  /** On how many of some forms an item must be, because the others are too few. */
  int required(int item, int forms) {
    return Math.max(0, least[item] - (problem.formCount() - forms));
  }

  /** The places on some forms that the whole bank can fill. */
  long allUses(int forms) {
    Long known = allUses.get(forms);
    if (known != null) {
      return known;
    }
    long uses = 0;
    for (int item = 0; item < most.length; item++) {
      uses += uses(item, forms);
    }
    allUses.put(forms, uses);
    return uses;
  }
}
