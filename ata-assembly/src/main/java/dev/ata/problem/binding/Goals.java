package dev.ata.problem.binding;

import dev.ata.problem.Coefficients;
import dev.ata.problem.Goal;
import dev.ata.problem.Layout;
import dev.ata.problem.Limit;
import dev.ata.problem.Requirement;
import dev.ata.problem.Scopes;
import dev.ata.spec.Aim;
import dev.ata.spec.Level;
import dev.ata.spec.Measure;
import dev.ata.spec.Objective;
import dev.ata.spec.Spec;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Binds the objectives of the top level and of the groups. */
final class Goals {
  private final Context context;
  private final Layout layout;
  private final Measures measures;
  private final Exclusions exclusions;
  private final Names names;
  private final List<Goal> goals = new ArrayList<>();
  private final List<Requirement> requirements = new ArrayList<>();

  Goals(Context context, Measures measures, Exclusions exclusions, Names names) {
    this.context = context;
    this.layout = context.layout();
    this.measures = measures;
    this.exclusions = exclusions;
    this.names = names;
    Spec spec = context.spec();
    if (spec.objective().isPresent()) {
      bind(spec.objective().get(), layout.groupsWithout(group -> group.objective().isPresent()));
    }
    for (int index = 0; index < layout.definitions().size(); index++) {
      Optional<Objective> own = layout.definitions().get(index).objective();
      if (own.isPresent()) {
        bind(own.get(), List.of(index));
      }
    }
  }

  List<Goal> goals() {
    return List.copyOf(goals);
  }

  /** What forms must meet for the objective to have a value. */
  List<Requirement> requirements() {
    return requirements;
  }

  private void bind(Objective objective, List<Integer> groups) {
    var whole = new Subject("the objective", objective.location());
    if (groups.isEmpty()) {
      context.warn(
          whole,
          "every "
              + (layout.panels() == 0 ? "group" : "path")
              + " has its own, so this one has no effect.");
      return;
    }
    Scopes eachForm = layout.scopesOf(groups);
    if (objective.aim() == Aim.BALANCE && eachForm.size() == 1) {
      context.warn(whole, "balance compares forms, and here there is only one. It is always 0.");
    }
    List<Goal.Entry> entries = new ArrayList<>();
    Set<List<Object>> guarded = new HashSet<>();
    for (Objective.Entry entry : objective.entries()) {
      var subject = new Subject("the objective", entry.location());
      Measure measure = entry.measure();
      Coefficients coefficients = measures.whole(measure, subject);
      Scopes across =
          entry.isAcrossForms()
              ? layout.across(
                  entry.acrossNames(), entry.acrossNames().isEmpty() ? groups : layout.allGroups())
              : null;
      Scopes scopes = across == null ? eachForm : across;
      measures.refuse(exclusions.unexcusedBlanks(coefficients, scopes), measure, subject);
      if (coefficients.size() == 0) {
        String problem = "nothing in the bank matches " + measure;
        if (coefficients.isMean()) {
          throw subject.error(problem + ", so it has no value. Widen the condition.");
        }
        context.warn(subject, problem + ", so it is always 0.");
      }
      if (coefficients.isMean()
          && (!measure.conditions().isEmpty() || measure.level() == Level.SET)) {
        Coefficients count = measures.whole(countOf(measure), subject);
        if (guarded.add(List.of(count, scopes))) {
          String name = names.claim("the objective's " + measure + " has a value", groups);
          requirements.add(
              new Requirement.Bounded(
                  name, Requirement.Origin.OBJECTIVE, scopes, count, Limit.of(1), Limit.NO_MAX, 0));
        }
      }
      entries.add(new Goal.Entry(coefficients, across, entry.target().orElse(0), entry.weight()));
    }
    // Paths that share an objective are parallel, as the forms of one group are.
    int step = objective.aim() == Aim.BALANCE || layout.panels() > 0 ? groups.size() : 1;
    for (int from = 0; from < groups.size(); from += step) {
      List<Integer> own = groups.subList(from, from + step);
      goals.add(
          new Goal(
              objective.aim(),
              own,
              layout.scopesOf(own),
              List.copyOf(entries),
              objective.isSummed()));
    }
  }

  private static Measure countOf(Measure measure) {
    Measure count = Measure.countAll().atLevel(measure.level());
    for (String condition : measure.conditions()) {
      count = count.where(condition);
    }
    return count;
  }
}
