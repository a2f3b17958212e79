package dev.ata.spec;

import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * What forms must meet and what makes them good, with the bank that they come from. Immutable.
 *
 * <pre>{@code
 * Spec spec =
 *     Spec.builder(BankSpec.of(Path.of("bank.csv"), "ID").irt(IrtSpec.model("rasch").b("B")))
 *         .forms(5)
 *         .length(100)
 *         .rule(Measure.count("BP1 == 1").atLeast(Amount.percent(12)))
 *         .objective(Objective.target(Measure.information(-0.5).withTarget(21.45)))
 *         .build();
 * }</pre>
 *
 * <p>Whatever is wrong regardless of the bank is refused with an {@link InputException} by the call
 * that brings it in. Conditions and columns are checked when the specification meets its bank.
 */
public final class Spec {
  /** The most forms that one specification may ask for. */
  public static final int MAX_FORMS = 10_000;

  private final BankSpec bank;
  private final SolverSettings solver;
  private final Design design;

  /** Everything that no flag overrides. */
  private record Design(
      List<String> formNames,
      List<Group> groups,
      Optional<Range> length,
      List<Usage> usage,
      Optional<String> anchors,
      Location anchorsLocation,
      Optional<Range> overlap,
      List<PairOverlap> pairOverlaps,
      SetSize sets,
      Order order,
      List<Rule> rules,
      Optional<Objective> objective) {}

  private Spec(BankSpec bank, SolverSettings solver, Design design) {
    this.bank = bank;
    this.solver = solver;
    this.design = design;
  }

  /** Starts a specification of one form of any length. */
  public static Builder builder(BankSpec bank) {
    return new Builder(bank);
  }

  /** Where the bank is and what its columns mean. */
  public BankSpec bank() {
    return bank;
  }

  /** How forms are looked for, and when the search stops. */
  public SolverSettings solver() {
    return solver;
  }

  /** One name for each form, group after group; 1, 2, 3 and so on without groups. */
  public List<String> formNames() {
    return design.formNames();
  }

  /** Empty if the forms are given as a number. */
  public List<Group> groups() {
    return design.groups();
  }

  /** The top-level length; empty for any. */
  public Optional<Range> length() {
    return design.length();
  }

  /** The entries as given. Without a base among them, an item is on at most one form. */
  public List<Usage> usage() {
    return design.usage();
  }

  /** The condition that picks the anchors. */
  public Optional<String> anchors() {
    return design.anchors();
  }

  /** Where the anchors were written. */
  public Location anchorsLocation() {
    return design.anchorsLocation();
  }

  /** The bounds on the items that two forms share, unless {@link #pairOverlaps} overrides them. */
  public Optional<Range> overlap() {
    return design.overlap();
  }

  /** The entries of the overlap that name their pairs of forms. */
  public List<PairOverlap> pairOverlaps() {
    return design.pairOverlaps();
  }

  /** How many items a form takes from a set that it uses. */
  public SetSize sets() {
    return design.sets();
  }

  /** The order of the items on a form. */
  public Order order() {
    return design.order();
  }

  /** The columns of the {@link #order}'s keys, whichever way they sort; empty if it has none. */
  public List<String> orderBy() {
    return order().keys().stream().map(Order.Key::column).toList();
  }

  /** Where the order was written. */
  public Location orderLocation() {
    return order().location();
  }

  /** The top-level rules. */
  public List<Rule> rules() {
    return design.rules();
  }

  /** The top-level objective, if any. */
  public Optional<Objective> objective() {
    return design.objective();
  }

  /** The same bank and requirements under other settings. */
  public Spec withSolver(SolverSettings settings) {
    return new Spec(bank, settings, design);
  }

  /** The same requirements on another bank. */
  public Spec withBank(BankSpec other) {
    return new Spec(other, solver, design);
  }

  /**
   * Reads the items from this one file, in place of the file or files given before. A calibration
   * is still joined to it; one that was the whole bank is replaced by it.
   */
  public Spec withBankFile(Path file) {
    return new Spec(bank.withOnlyFile(file), solver, design);
  }

  /**
   * The same specification with another number of forms. Groups share them in proportion to their
   * counts, and each keeps at least one; with one form more, one group has one more.
   *
   * @throws InputException if the count is below the number of groups or out of range, or if a form
   *     that {@code across} or {@code between} names no longer exists
   */
  public Spec withFormCount(int count) {
    List<Group> groups = groups();
    Checks.require(checkFormCount(count) >= groups.size(), "each group needs at least one form.");
    Builder forms = new Builder(bank);
    int[] counts = new int[groups.size()];
    Arrays.fill(counts, 1);
    for (int given = counts.length; given < count && !groups.isEmpty(); given++) {
      int neediest = 0;
      for (int group = 1; group < counts.length; group++) {
        if (counts[group] * groups.get(neediest).count()
            < counts[neediest] * groups.get(group).count()) {
          neediest = group;
        }
      }
      counts[neediest]++;
    }
    for (int group = 0; group < counts.length; group++) {
      forms.group(groups.get(group).withCount(counts[group]));
    }
    Spec resized = (groups.isEmpty() ? forms.forms(count) : forms).build();
    Spec spec =
        new Spec(
            bank,
            solver,
            new Design(
                resized.formNames(),
                resized.groups(),
                length(),
                usage(),
                anchors(),
                anchorsLocation(),
                overlap(),
                pairOverlaps(),
                sets(),
                order(),
                rules(),
                objective()));
    AcrossNames.check(spec);
    return spec;
  }

  static int checkFormCount(int count) {
    if (count < 1 || count > MAX_FORMS) {
      throw new InputException(
          Location.NONE, "the number of forms is " + count + ". Give 1 to " + MAX_FORMS + ".");
    }
    return count;
  }

  /** Collects the keys of a specification. Each method changes it and returns it. */
  public static final class Builder {
    private final BankSpec bank;
    private final List<Group> groups = new ArrayList<>();
    private final List<Usage> usage = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private OptionalInt forms = OptionalInt.empty();
    private Optional<Range> length = Optional.empty();
    private Optional<String> anchors = Optional.empty();
    private Location anchorsLocation = Location.NONE;
    private Optional<Range> overlap = Optional.empty();
    private final List<PairOverlap> pairOverlaps = new ArrayList<>();
    private SetSize sets = SetSize.whole();
    private Order order = Order.ofBank();
    private Optional<Objective> objective = Optional.empty();
    private SolverSettings solver = SolverSettings.defaults();

    private Builder(BankSpec bank) {
      this.bank = bank;
    }

    /** Asks for this many forms, all alike. Use either this or {@link #group}. */
    public Builder forms(int count) {
      forms = OptionalInt.of(checkFormCount(count));
      return this;
    }

    /** Adds a group of forms. */
    public Builder group(Group group) {
      groups.add(group);
      return this;
    }

    /** The number of items on a form, unless its group has its own. */
    public Builder length(int items) {
      return length(Range.exactly(items));
    }

    /** The number of items on a form, unless its group has its own. */
    public Builder length(Range items) {
      length = Optional.of(Checks.length(items));
      return this;
    }

    /** Adds an entry on the number of forms that an item is on. */
    public Builder usage(Usage entry) {
      if (entry.condition().isEmpty()) {
        for (Usage earlier : usage) {
          if (earlier.condition().isEmpty()) {
            throw new InputException(
                entry.forms().location(),
                "usage has two entries without \"where\". Merge them, or add \"where\" to one.");
          }
        }
      }
      usage.add(entry);
      return this;
    }

    /** Puts the matching items on every form. They count toward neither usage nor overlap. */
    public Builder anchors(String condition) {
      return anchors(condition, Location.NONE);
    }

    /** As {@link #anchors(String)}, recording where it was written. */
    public Builder anchors(String condition, Location where) {
      anchors = Optional.of(Checks.text(condition, "anchors"));
      anchorsLocation = where;
      return this;
    }

    /** Bounds the number of items that any two forms share. */
    public Builder overlap(Range items) {
      overlap = Optional.of(items);
      return this;
    }

    /** Bounds what two forms, or the forms of two groups, share. See {@link PairOverlap}. */
    public Builder overlapBetween(String first, String second, Range items) {
      pairOverlaps.add(new PairOverlap(first, second, items));
      return this;
    }

    /** How many items a form takes from a set that it uses; all unless given. */
    public Builder sets(SetSize size) {
      sets = size;
      return this;
    }

    /** The order of the items on a form; the bank's unless given. */
    public Builder order(Order value) {
      order = value;
      return this;
    }

    /** Makes these columns, ascending, the keys of the order. Sets stay in one piece. */
    public Builder orderBy(String... columns) {
      return orderBy(List.of(columns), Location.NONE);
    }

    /** As {@link #orderBy(String...)}, recording where it was written. */
    public Builder orderBy(List<String> columns, Location where) {
      return order(order.onlyBy(columns).at(where));
    }

    /** Adds a rule for every form. */
    public Builder rule(Rule rule) {
      rules.add(rule);
      return this;
    }

    /** What makes some forms better, unless their group has its own. */
    public Builder objective(Objective value) {
      objective = Optional.of(value);
      return this;
    }

    /** How forms are looked for, and when the search stops. */
    public Builder solver(SolverSettings settings) {
      solver = settings;
      return this;
    }

    /** Returns the specification, or throws an {@link InputException} if its parts disagree. */
    public Spec build() {
      Checks.require(
          forms.isEmpty() || groups.isEmpty(),
          "the forms are given both as a number and as groups. Give each group its count.");
      checkAims();
      Spec spec =
          new Spec(
              bank,
              solver,
              new Design(
                  groups.isEmpty() ? numberedForms() : namedForms(),
                  List.copyOf(groups),
                  length,
                  List.copyOf(usage),
                  anchors,
                  anchorsLocation,
                  overlap,
                  List.copyOf(pairOverlaps),
                  sets,
                  order,
                  Checks.distinctlyNamed(rules),
                  objective));
      AcrossNames.check(spec);
      return spec;
    }

    private List<String> numberedForms() {
      List<String> names = new ArrayList<>();
      for (int number = 1; number <= forms.orElse(1); number++) {
        names.add(Integer.toString(number));
      }
      return List.copyOf(names);
    }

    private List<String> namedForms() {
      Set<String> groupNames = new HashSet<>();
      Set<String> names = new LinkedHashSet<>();
      for (Group group : groups) {
        if (!groupNames.add(group.name())) {
          throw clash(group, "groups", group.name());
        }
        for (String name : group.formNames()) {
          if (!names.add(name)) {
            throw clash(group, "forms", name);
          }
        }
        if (names.size() > MAX_FORMS) {
          throw new InputException(
              group.location(),
              "the groups have more than " + MAX_FORMS + " forms. Ask for fewer.");
        }
      }
      return List.copyOf(names);
    }

    private static InputException clash(Group group, String things, String name) {
      return new InputException(
          group.location(),
          "two " + things + " are named " + Suggestions.quote(name) + ". Rename a group.");
    }

    private void checkAims() {
      Objective first = null;
      String firstGroup = "";
      for (Group group : groups) {
        Objective own = group.objective().orElse(objective.orElse(null));
        if (own != null && first == null) {
          first = own;
          firstGroup = group.name();
        } else if (own != null && first != null && own.aim() != first.aim()) {
          throw new InputException(
              own.location(),
              describe(group.name(), own)
                  + ", but "
                  + describe(firstGroup, first)
                  + ". One run has one aim: give all groups the same, or turn one into rules.");
        }
      }
    }

    private static String describe(String group, Objective objective) {
      return "group "
          + Suggestions.quote(group)
          + " has the aim "
          + objective.aim().name().toLowerCase(Locale.ROOT);
    }
  }
}
