package dev.ata.problem.supply;

import dev.ata.bank.items.Bank;
import dev.ata.problem.Coefficients;
import dev.ata.problem.Lengths;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.problem.Requirement.Bounded;
import dev.ata.problem.Requirement.Origin;
import dev.ata.problem.Scope;
import dev.ata.problem.Scopes;
import dev.ata.spec.Level;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;

/** How often each item can and must be used, and how many places the scopes have. */
final class ItemSupply {
  final Problem problem;

  private final int[] most;
  private final int[] least;
  private final Lengths lengths;
  private final int[] setMin;
  private final IdentityHashMap<Scopes, On> known = new IdentityHashMap<>();

  ItemSupply(Problem problem) {
    this.problem = problem;
    Bank bank = problem.bank();
    most = new int[bank.size()];
    least = new int[bank.size()];
    lengths = problem.lengths();
    setMin = new int[bank.setCount()];
    Arrays.fill(most, problem.formCount());

    Arrays.fill(setMin, 1);
    problem.requirements().forEach(this::read);
  }

  private void read(Requirement requirement) {
    if (requirement instanceof Requirement.Usage usage) {
      for (int item : usage.items()) {
        most[item] = Math.min(most[item], usage.max());
        least[item] = Math.max(least[item], usage.min());
      }
    } else if (requirement instanceof Requirement.Anchors anchors
        && anchors.scopes().isEachOf(problem.formCount())) {
      for (int item : anchors.items()) {
        least[item] = problem.formCount();
      }
    } else if (requirement instanceof Requirement.SetSizes sizes) {
      System.arraycopy(sizes.min(), 0, setMin, 0, setMin.length);
    } else if (requirement instanceof Bounded rule
        && rule.origin() == Origin.EXCLUDE
        && !rule.isSoft()
        && rule.scopes().forms().cardinality() == problem.formCount()) {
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

  On on(Scopes scopes) {
    return known.computeIfAbsent(scopes, On::new);
  }

  /** The supply to some scopes, added up over them. A form in two of them counts twice. */
  final class On {
    final Scopes scopes;

    /** The places that the whole bank can fill. */
    final long allUses;

    /** What an item counts for on the k forms that are in most scopes, for each k. */
    private final int[] mostCounted;

    /** The scopes that each form is in. */
    private final int[] shares;

    /** The most that an item or a set can count for: a test has it once at most. */
    private final int cap;

    private On(Scopes scopes) {
      this.scopes = scopes;
      shares = new int[problem.formCount()];
      scopes.forEach(scope -> Arrays.stream(scope.forms()).forEach(form -> shares[form]++));
      int[] sorted = shares.clone();
      Arrays.sort(sorted);
      mostCounted = new int[sorted.length + 1];
      for (int k = 1; k <= sorted.length; k++) {
        mostCounted[k] = mostCounted[k - 1] + sorted[sorted.length - k];
      }
      cap = scopes.get(0).isPath() ? scopes.size() : Integer.MAX_VALUE;
      allUses = Arrays.stream(most).mapToLong(forms -> Math.min(cap, mostCounted[forms])).sum();
    }

    /** Whether a form is in several of the scopes, as a module is on several paths. */
    boolean sharesForms() {
      return mostCounted[1] > 1;
    }

    /** How often the members of a measure can be counted, all together. */
    long uses(Coefficients measure) {
      long uses = 0;
      long placements = 0;
      for (int k = 0; k < measure.size(); k++) {
        uses += uses(measure, k);
        placements += forms(measure, k);
      }
      return Math.min(uses, counted(placements));
    }

    /** The same for the items that are not among those of a measure. */
    long otherUses(Coefficients measure) {
      long uses = allUses;
      long placements = Arrays.stream(most).asLongStream().sum();
      for (int k = 0; k < measure.size(); k++) {
        uses -= uses(measure, k);
        placements -= forms(measure, k);
      }
      return Math.min(uses, counted(placements));
    }

    /**
     * The most that placements count for: the forms that are in most scopes are filled first, and
     * the last takes all that are left.
     */
    private long counted(long placements) {
      if (!sharesForms()) {
        return placements;
      }
      int[] forms =
          scopes.forms().stream()
              .boxed()
              .sorted(Comparator.comparingInt(form -> -shares[form]))
              .mapToInt(form -> form)
              .toArray();
      long left = placements;
      long counted = 0;
      for (int k = 0; k < forms.length; k++) {
        long taken =
            k == forms.length - 1
                ? left
                : Math.min(left, Math.max(lengths.min(forms[k]), lengths.max(forms[k])));
        counted += taken * shares[forms[k]];
        left -= taken;
      }
      return counted;
    }

    int minLength(Scope scope) {
      return lengths.min(scope);
    }

    int maxLength(Scope scope) {
      return Math.max(lengths.min(scope), lengths.max(scope));
    }

    long fewestPlaces() {
      return scopes.stream().mapToLong(this::minLength).sum();
    }

    long mostPlaces() {
      return scopes.stream().mapToLong(this::maxLength).sum();
    }

    /** How often an item can be counted. */
    int uses(int item) {
      return Math.min(cap, mostCounted[most[item]]);
    }

    /** How often a measure's member can be counted. */
    int uses(Coefficients measure, int position) {
      return Math.min(cap, mostCounted[forms(measure, position)]);
    }

    /** The most forms that a measure's member can be on. */
    private int forms(Coefficients measure, int position) {
      if (measure.level() == Level.ITEM) {
        return most[measure.member(position)];
      }
      long places = Arrays.stream(items(measure, position)).mapToLong(item -> most[item]).sum();
      return (int) Math.min(problem.formCount(), places / setMin[measure.member(position)]);
    }

    /** How often an item must be counted, because the forms outside the scopes are too few. */
    int required(int item) {
      int forms = problem.formCount();
      return mostCounted[forms]
          - mostCounted[Math.max(0, forms - least[item])]
          + Math.max(0, least[item] - forms);
    }

    int bankSize() {
      return most.length;
    }
  }
}
