package dev.ata.problem.binding;

import dev.ata.bank.items.Bank;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.problem.Coefficients;
import dev.ata.problem.Layout;
import dev.ata.problem.Lengths;
import dev.ata.problem.Limit;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.spec.Adaptive;
import dev.ata.spec.Measure;
import dev.ata.spec.Order;
import dev.ata.spec.Range;
import dev.ata.spec.Spec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** Makes a {@link Problem} of a specification and its bank. */
public final class Problems {
  private static final Range ANY_LENGTH = Range.atLeast(1);

  private Problems() {}

  /**
   * Reads the bank that a specification names, and binds the two.
   *
   * @param warnings takes a sentence for each thing that is allowed but probably not meant
   * @throws InputException if the bank cannot be read or does not fit the specification
   */
  public static Problem load(Spec spec, Consumer<String> warnings) {
    return bind(spec, Banks.read(spec.bank(), warnings), warnings);
  }

  /** As {@link #load}, with a bank that has been read already. */
  public static Problem bind(Spec spec, Bank bank, Consumer<String> warnings) {
    return bind(spec, bank, warnings, false);
  }

  /**
   * Refuses a bank in which an item that no rule excludes lacks valid parameters. Binding alone
   * allows that, so that forms without such items can be evaluated.
   */
  public static void requireParameters(Spec spec, Bank bank) {
    for (int item = 0; item < bank.size(); item++) {
      if (bank.response(item) == null) {
        bind(spec, bank, warning -> {}, true);
        return;
      }
    }
  }

  private static Problem bind(Spec spec, Bank bank, Consumer<String> warnings, boolean scoresAll) {
    if (!bank.hasIrt()) {
      if (spec.scoring().isPresent()) {
        throw needsParameters("scoring", spec.scoring().get().location());
      }
      if (spec.routing().isPresent()) {
        throw needsParameters("routing", spec.routing().get().location());
      }
      if (spec.adaptive().isPresent()) {
        throw needsParameters("adaptive", spec.adaptive().get().location());
      }
    }
    var context = new Context(spec, bank, warnings);
    Layout layout = context.layout();
    var names = new Names(layout);
    var measures = new Measures(context);

    // The built-in requirements take their names before a rule can.
    List<Requirement.Bounded> lengths = lengths(spec, layout, measures.countAll(), names);
    Optional<Requirement.SetSizes> sets = SetSizes.bind(context, names);
    var sharing = new Sharing(context, names, sets);
    List<Requirement> builtIn = new ArrayList<>(sharing.requirements());
    sets.ifPresent(builtIn::add);
    int[][] enemies = bank.enemyPairs();
    int[][] enemySets = bank.enemySets();
    if (enemies.length + enemySets.length > 0) {
      builtIn.add(
          new Requirement.Enemies(
              names.claim("enemies"), layout.scopesOf(layout.tests()), enemies, enemySets));
    }

    var known = new Lengths(lengths, layout.formCount(), Integer.MAX_VALUE);
    if (layout.panels() > 0) {
      PathLengths.check(layout, lengths);
    }
    var rules = new Rules(context, known, measures, sharing);
    List<Requirement> requirements = new ArrayList<>(lengths);
    Goals goals;
    try {
      requirements.addAll(rules.bind(names));
      goals = new Goals(context, measures, rules.exclusions(), names);
      if (scoresAll) {
        var subject =
            new Subject(spec.scoring().isPresent() ? "scoring" : "routing", Location.NONE);
        Measure score = Measure.score(0);
        measures.refuse(
            rules.exclusions().unexcusedBlanks(measures.whole(score, subject), layout.eachForm()),
            score,
            subject);
      }
      if (spec.adaptive().isPresent()) {
        refuseUncalibrated(spec.adaptive().get(), layout, measures, rules.exclusions());
      }
    } catch (InputException later) {
      measures.throwIfRefused();
      throw later;
    }
    measures.throwIfRefused();
    requirements.addAll(goals.requirements());
    requirements.addAll(builtIn);

    // After the rules, so that one which is named "order" keeps its name.
    Order order = spec.order();
    if (!order.keys().isEmpty()
        || order.isShuffled()
        || !order.maxRuns().isEmpty()
        || order.hasSameAnchorPositions()) {
      requirements.add(Orders.bind(context, names.claim("order"), sharing.anchors()));
    }
    return new Problem(bank, layout, sharing.anchors(), List.copyOf(requirements), goals.goals());
  }

  /** The error for something that was asked of a bank without item response parameters. */
  public static InputException needsParameters(String what, Location where) {
    return new InputException(
        where,
        what
            + " needs item response parameters. Name their columns in bank.irt, as in irt: {model: rasch, b: DIFFICULTY}, or their file in bank.calibration.");
  }

  /** Every answer moves the estimate, so every item that may be given needs parameters. */
  private static void refuseUncalibrated(
      Adaptive adaptive, Layout layout, Measures measures, Exclusions exclusions) {
    var subject = new Subject("the adaptive test", adaptive.location());
    Measure information = Measure.information(adaptive.start());
    measures.refuse(
        exclusions.unexcusedBlanks(
            measures.whole(information, subject), layout.scopesOf(layout.tests())),
        information,
        subject);
  }

  /**
   * One requirement for the tests of the top-level length, one for the modules of each length, and
   * one for each other group or path.
   */
  private static List<Requirement.Bounded> lengths(
      Spec spec, Layout layout, Coefficients countAll, Names names) {
    Map<List<Integer>, Range> ranges = new LinkedHashMap<>();
    ranges.put(
        layout.groupsWithout(group -> group.length().isPresent()),
        spec.length().orElse(ANY_LENGTH));
    ranges.remove(List.of());
    Map<List<OptionalInt>, List<Integer>> modules = new LinkedHashMap<>();
    for (int index = 0; index < layout.definitions().size(); index++) {
      Optional<Range> own = layout.definitions().get(index).length();
      if (layout.panels() > 0 && index < layout.groups().size()) {
        Range range = own.orElse(ANY_LENGTH);
        modules
            .computeIfAbsent(List.of(range.min(), range.max()), unused -> new ArrayList<>())
            .add(index);
      } else if (own.isPresent()) {
        ranges.put(List.of(index), own.get());
      }
    }
    for (List<Integer> alike : modules.values()) {
      ranges.put(
          List.copyOf(alike), layout.definitions().get(alike.get(0)).length().orElse(ANY_LENGTH));
    }
    List<Requirement.Bounded> lengths = new ArrayList<>();
    for (Map.Entry<List<Integer>, Range> each : ranges.entrySet()) {
      Range range = each.getValue();
      lengths.add(
          new Requirement.Bounded(
              names.claim("length", each.getKey()),
              Requirement.Origin.LENGTH,
              layout.scopesOf(each.getKey()),
              countAll,
              Limit.of(Math.max(1, range.min().orElse(1))),
              range.max().isPresent() ? Limit.of(range.max().getAsInt()) : Limit.NO_MAX,
              0));
    }
    return lengths;
  }
}
