package dev.ata.spec;

import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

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

  /** The most forms that a search for capacity may find, and that one audit takes. */
  public static final int MAX_AUDITED_FORMS = 1_000_000;

  private final BankSpec bank;
  private final SolverSettings solver;
  private final FormStructure forms;
  private final Design design;

  /** Everything that no flag overrides. */
  private record Design(
      Optional<Range> length,
      List<Usage> usage,
      Optional<String> anchors,
      Location anchorsLocation,
      Optional<Range> overlap,
      List<PairOverlap> pairOverlaps,
      SetSize sets,
      Order order,
      List<Rule> rules,
      Optional<Objective> objective,
      Optional<Scoring> scoring,
      Optional<Routing> routing,
      Optional<Adaptive> adaptive) {}

  private Spec(BankSpec bank, SolverSettings solver, FormStructure forms, Design design) {
    this.forms = forms;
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
    return forms.formNames();
  }

  /** False if the specification has one form only because it names no number, groups or modules. */
  public boolean statesFormCount() {
    return forms.isStated();
  }

  /**
   * Empty if the forms are given as a number. With paths these are the modules, each with a form
   * for each panel.
   */
  public List<Group> groups() {
    return forms.groups();
  }

  /**
   * The paths of a multistage test, or the booklets, each with a count of one for each panel;
   * otherwise empty.
   */
  public List<Group> paths() {
    return forms.paths();
  }

  /**
   * The names of a path's modules, in the order in which they are taken.
   *
   * @throws IllegalArgumentException if there is no such path
   */
  public List<String> modulesOf(String path) {
    List<String> modules = forms.modules().get(path);
    if (modules == null) {
      throw new IllegalArgumentException("There is no path " + path + ".");
    }
    return modules;
  }

  /** The number of parallel copies of the modules and paths; 0 without paths. */
  public int panels() {
    return paths().isEmpty() ? 0 : paths().get(0).count();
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

  /** The population, the pass marks and the range of estimates, if they were given. */
  public Optional<Scoring> scoring() {
    return design.scoring();
  }

  /** How examinees are routed along the paths. Without it, the paths are booklets. */
  public Optional<Routing> routing() {
    return design.routing();
  }

  /** How the test is given adaptively, if that was said. Fixed forms do not depend on it. */
  public Optional<Adaptive> adaptive() {
    return design.adaptive();
  }

  /** The same bank and requirements under other settings. */
  public Spec withSolver(SolverSettings settings) {
    return new Spec(bank, settings, forms, design);
  }

  /** The same requirements on another bank. */
  public Spec withBank(BankSpec other) {
    return new Spec(other, solver, forms, design);
  }

  /**
   * Reads the items from this one file, in place of the file or files given before. A calibration
   * is still joined to it; one that was the whole bank is replaced by it.
   */
  public Spec withBankFile(Path file) {
    return new Spec(bank.withOnlyFile(file), solver, forms, design);
  }

  /**
   * The same specification with another number of forms. Groups share them in proportion to their
   * counts, and each keeps at least one; with one form more, one group has one more. Modules come
   * in whole panels.
   *
   * @throws InputException if the count is below the number of groups or out of range, or if a form
   *     that {@code across} or {@code between} names no longer exists
   */
  public Spec withFormCount(int count) {
    return withAuditedFormCount(checkFormCount(count));
  }

  /**
   * As {@link #withFormCount}, up to {@link #MAX_AUDITED_FORMS} unless there are modules. More than
   * {@link #MAX_FORMS} can be audited, but not assembled.
   */
  public Spec withAuditedFormCount(int count) {
    checkFormCount(count, panels() == 0 ? MAX_AUDITED_FORMS : MAX_FORMS);
    Spec spec = new Spec(bank, solver, forms.withFormCount(count), design);
    AcrossNames.check(spec);
    return spec;
  }

  static int checkFormCount(int count) {
    return checkFormCount(count, MAX_FORMS);
  }

  private static int checkFormCount(int count, int most) {
    if (count < 1 || count > most) {
      throw new InputException(
          Location.NONE, "the number of forms is " + count + ". Give 1 to " + most + ".");
    }
    return count;
  }

  /** Collects the keys of a specification. Each method changes it and returns it. */
  public static final class Builder {
    private final BankSpec bank;
    private final List<Group> groups = new ArrayList<>();
    private final List<Usage> usage = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private final List<Group> modules = new ArrayList<>();
    private final List<Group> paths = new ArrayList<>();
    private final Map<String, List<String>> modulesOfPaths = new HashMap<>();
    private OptionalInt panels = OptionalInt.empty();
    private OptionalInt forms = OptionalInt.empty();
    private Optional<Range> length = Optional.empty();
    private Optional<String> anchors = Optional.empty();
    private Location anchorsLocation = Location.NONE;
    private Optional<Range> overlap = Optional.empty();
    private final List<PairOverlap> pairOverlaps = new ArrayList<>();
    private SetSize sets = SetSize.whole();
    private Order order = Order.ofBank();
    private Optional<Objective> objective = Optional.empty();
    private Optional<Scoring> scoring = Optional.empty();
    private Optional<Routing> routing = Optional.empty();
    private Optional<Adaptive> adaptive = Optional.empty();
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

    /**
     * Adds a module of a multistage test, or a block of a booklet design. Modules take the place of
     * forms and groups.
     */
    public Builder module(Group module) {
      modules.add(single(module));
      return this;
    }

    /**
     * Adds a path: what one examinee takes. The top-level length, rules and objective hold on it.
     */
    public Builder path(String name, String... moduleNames) {
      return path(Group.named(name), List.of(moduleNames));
    }

    /**
     * Adds a path with its own length, rules or objective, which stand to the top level's as a
     * group's do.
     */
    public Builder path(Group path, List<String> moduleNames) {
      paths.add(single(path));
      modulesOfPaths.put(path.name(), List.copyOf(moduleNames));
      return this;
    }

    private static Group single(Group group) {
      Checks.require(
          group.count() == 1,
          "a module or a path has no count of its own. Give the number of panels.");
      return group;
    }

    /** Asks for this many parallel copies of the modules and paths; 1 unless given. */
    public Builder panels(int count) {
      Checks.require(
          count >= 1 && count <= MAX_FORMS,
          "the number of panels is " + count + ". Give 1 to " + MAX_FORMS + ".");
      panels = OptionalInt.of(count);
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

    /** The population, the pass marks and the range of estimates. It needs item parameters. */
    public Builder scoring(Scoring value) {
      value.check();
      scoring = Optional.of(value);
      return this;
    }

    /** Makes the paths a multistage test. It needs item parameters. */
    public Builder routing(Routing value) {
      routing = Optional.of(value);
      return this;
    }

    /** How the test is given adaptively. It needs item parameters, and a length with a max. */
    public Builder adaptive(Adaptive value) {
      adaptive = Optional.of(value);
      return this;
    }

    /** Returns the specification, or throws an {@link InputException} if its parts disagree. */
    public Spec build() {
      Checks.require(
          forms.isEmpty() || groups.isEmpty(),
          "the forms are given both as a number and as groups. Give each group its count.");
      FormStructure structure = structure();
      structure.checkAims(objective);
      Spec spec =
          new Spec(
              bank,
              solver,
              structure,
              new Design(
                  length,
                  List.copyOf(usage),
                  anchors,
                  anchorsLocation,
                  overlap,
                  List.copyOf(pairOverlaps),
                  sets,
                  order,
                  Checks.distinctlyNamed(rules),
                  objective,
                  scoring,
                  routing,
                  adaptive));
      if (adaptive.isPresent()) {
        adaptive.get().check(spec);
      }
      AcrossNames.check(spec);
      if (routing.isPresent()) {
        RoutingChecks.check(spec, routing.get());
      }
      return spec;
    }

    private FormStructure structure() {
      if (modules.isEmpty() && paths.isEmpty() && panels.isEmpty()) {
        return groups.isEmpty()
            ? FormStructure.numbered(forms.orElse(1), forms.isPresent())
            : FormStructure.grouped(groups);
      }
      if (!modules.isEmpty() && (forms.isPresent() || !groups.isEmpty())) {
        throw new InputException(
            modules.get(0).location(),
            "there are both \"forms\" and \"modules\". Remove \"forms\": \"panels\" gives the number of copies.");
      }
      return FormStructure.ofPanels(panels.orElse(1), modules, paths, modulesOfPaths);
    }
  }
}
