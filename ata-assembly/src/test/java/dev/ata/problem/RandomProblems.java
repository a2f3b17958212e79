package dev.ata.problem;

import dev.ata.problem.binding.Problems;
import dev.ata.spec.Aim;
import dev.ata.spec.Amount;
import dev.ata.spec.BankSpec;
import dev.ata.spec.BankTable;
import dev.ata.spec.Group;
import dev.ata.spec.IrtSpec;
import dev.ata.spec.Level;
import dev.ata.spec.Measure;
import dev.ata.spec.Objective;
import dev.ata.spec.Range;
import dev.ata.spec.Rule;
import dev.ata.spec.SetSize;
import dev.ata.spec.Spec;
import dev.ata.spec.Usage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Seeded problems on synthetic banks, with every kind of requirement. Their forms are in three
 * groups, and their tests may be scopes that share a form, which no key of a fixed form gives.
 */
public final class RandomProblems {
  private final SplittableRandom random;

  private RandomProblems(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Each group has {@code copies} forms of about {@code length} items. */
  public static Problem of(long seed, int items, int length, int copies) {
    var source = new RandomProblems(seed);
    Problem problem = Problems.load(source.spec(items, length, copies), warning -> {});
    return source.chance(4) ? problem : source.onSharedForms(problem, length);
  }

  private Spec spec(int items, int length, int copies) {
    List<List<String>> rows = new ArrayList<>();
    for (int item = 0; item < items; item++) {
      String set = item % 7 < 2 ? "S" + item / 7 : "";
      String enemy = chance(5) && item > 2 ? "i" + random.nextInt(item) : "";
      rows.add(
          List.of(
              "i" + item,
              set,
              enemy,
              "" + item % 3,
              "" + (1 + random.nextInt(9)),
              "" + random.nextInt(-200, 200) / 100.0,
              "" + item));
    }
    BankSpec bank =
        BankSpec.of(
                BankTable.of(
                    "synthetic", List.of("ID", "SET", "ENEMY", "TOPIC", "TIME", "B", "N"), rows),
                "ID")
            .set("SET")
            .enemies("ENEMY")
            .irt(IrtSpec.model("rasch").b("B"));
    Spec.Builder spec =
        Spec.builder(bank)
            .length(chance(2) ? Range.exactly(length) : Range.between(length, length + 1))
            .usage(Usage.of(Range.atMost(1 + random.nextInt(3))));
    Aim aim = Aim.values()[random.nextInt(Aim.values().length)];
    spec.objective(objective(aim, length));
    for (String name : List.of("a", "b", "c")) {
      Group group = Group.named(name).withCount(copies);
      spec.group(chance(3) ? group.withObjective(objective(aim, length)) : group);
    }
    if (chance(2)) {
      spec.sets(SetSize.whole().withMin(1));
    }
    if (chance(3)) {
      spec.overlap(Range.between(length % 2, Math.max(1, length / 2)));
    }
    for (Rule rule :
        List.of(
            Measure.count("TOPIC == 0").atLeast(Amount.percent(20)),
            Measure.count("TOPIC == 1").atMost(length / 2).soft(0.3),
            Measure.mean("TIME").between(3, 7),
            Measure.mean("TIME").where("TOPIC == 2").atMost(4).soft(0.2),
            Measure.sum("TIME")
                .atMost(7 * length * (copies + 1))
                .across("b", copies == 1 ? "c" : "c-1"),
            Measure.countAll().atLevel(Level.SET).atMost(1 + length / 3),
            Rule.together("N == 3 or N == 4"),
            Rule.exclude("N == 2"))) {
      if (chance(3)) {
        spec.rule(rule);
      }
    }
    return spec.build();
  }

  private Objective objective(Aim aim, int length) {
    List<Objective.Entry> entries = new ArrayList<>();
    for (Measure measure :
        List.of(
            Measure.information(random.nextInt(-2, 3)),
            chance(2) ? Measure.mean("TIME") : Measure.sum("B"))) {
      entries.add(
          aim == Aim.TARGET
              ? measure.withTarget(random.nextDouble(length))
              : Objective.Entry.of(measure));
    }
    Objective objective = Objective.of(aim, entries.subList(0, 1 + random.nextInt(2)));
    return chance(3) ? objective.summed() : objective;
  }

  /** Makes the tests a + b and a + c of each copy, and moves all but the lengths there. */
  private Problem onSharedForms(Problem problem, int length) {
    int copies = problem.formCount() / 3;
    List<Scope> list = new ArrayList<>();
    for (int form = copies; form < 3 * copies; form++) {
      list.add(
          Scope.of("test " + form, BitSet.valueOf(new long[] {1L << form | 1L << form % copies})));
    }
    var tests = new Scopes(list, layout -> null);
    List<Requirement> requirements = new ArrayList<>();
    for (Requirement each : problem.requirements()) {
      if (each instanceof Requirement.Bounded rule && rule.isLength()) {
        requirements.add(rule);
        requirements.add(
            new Requirement.Bounded(
                "tests",
                rule.origin(),
                tests,
                rule.measure(),
                Limit.of(2 * length),
                Limit.of(2 * length + random.nextInt(2)),
                0));
      } else if (each instanceof Requirement.Bounded rule && rule.scopes().get(0).isForm()) {
        requirements.add(
            new Requirement.Bounded(
                rule.name(),
                rule.origin(),
                tests,
                rule.measure(),
                rule.min(),
                rule.max(),
                rule.softWeight()));
      } else if (each instanceof Requirement.Together rule) {
        requirements.add(
            new Requirement.Together(rule.name(), tests, rule.level(), rule.members()));
      } else if (each instanceof Requirement.Enemies rule) {
        requirements.add(
            new Requirement.Enemies(rule.name(), tests, rule.pairs(), rule.setPairs()));
      } else {
        requirements.add(each);
      }
    }
    List<Goal> goals = new ArrayList<>(problem.goals());
    Goal last = goals.get(goals.size() - 1);
    if (chance(2)) {
      goals.set(
          goals.size() - 1,
          new Goal(
              last.aim(),
              last.groups(),
              tests,
              last.entries().stream()
                  .map(
                      entry -> new Goal.Entry(entry.measure(), null, entry.value(), entry.weight()))
                  .toList(),
              last.summed()));
    }
    return problem.with(requirements, goals);
  }

  private boolean chance(int odds) {
    return random.nextInt(odds) == 0;
  }
}
