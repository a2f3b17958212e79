package dev.ata.assembly;

import static java.util.Objects.requireNonNull;

import dev.ata.bank.irt.ItemResponse;
import dev.ata.bank.text.Numbers;
import dev.ata.bank.text.Suggestions;
import dev.ata.evaluation.Route;
import dev.ata.evaluation.Router;
import dev.ata.evaluation.ScoredTest;
import dev.ata.evaluation.SummedScore;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.input.SourceFile;
import dev.ata.problem.FormGroup;
import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import dev.ata.problem.binding.Problems;
import dev.ata.spec.Group;
import dev.ata.spec.Routing;
import dev.ata.spec.Scoring;
import dev.ata.spec.Spec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes the tests that examinees take of some forms, and evaluates each. */
final class Evaluator {
  private final FormsAudit audit;
  private final Forms forms;
  private final Spec spec;
  private final Problem problem;
  private final Scoring scoring;
  private final List<TestEvaluation> tests = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();

  Evaluator(FormsAudit audit, Forms forms) {
    this.audit = audit;
    this.forms = forms;
    spec = audit.assembly().spec();
    problem = audit.assembly().problem();
    scoring = spec.scoring().orElse(Scoring.defaults());
  }

  Evaluation evaluate() {
    if (!problem.bank().hasIrt()) {
      throw Problems.needsParameters(
          "an evaluation",
          new Location(audit.assembly().specFile().map(SourceFile::name).orElse(""), 0));
    }
    if (!audit.isValid()) {
      List<String> broken =
          audit.rules().stream().filter(RuleAudit::isBroken).map(RuleAudit::name).toList();
      warnings.add(
          "the forms break "
              + Numbers.counted(broken.size(), "rule")
              + " of the specification: "
              + Suggestions.list(broken)
              + ". They are evaluated as they are.");
    }
    if (spec.routing().isPresent()) {
      for (int panel = 0; panel < spec.panels(); panel++) {
        addPanel(panel);
      }
    } else if (spec.paths().isEmpty()) {
      for (int form = 0; form < forms.count(); form++) {
        addForm(problem.formNames().get(form), List.of(), form);
      }
    } else {
      for (Group path : spec.paths()) {
        for (int panel = 0; panel < spec.panels(); panel++) {
          addForm(
              path.formNames().get(panel),
              spec.modulesOf(path.name()),
              problem.layout().formsOfPath(path.name(), panel));
        }
      }
    }
    if (tests.isEmpty()) {
      throw new InputException(
          new Location(audit.source().map(SourceFile::name).orElse(""), 0),
          "there is nothing to evaluate: "
              + (spec.paths().isEmpty()
                  ? "every form is empty. List their items."
                  : "every test has an empty module. List the items of all modules."));
    }
    if (!leftOut.isEmpty()) {
      warnings.add("not evaluated, for lack of items: " + Suggestions.list(leftOut) + ".");
    }
    return new Evaluation(audit, scoring, tests, warnings);
  }

  private void addForm(String name, List<String> modules, int... parts) {
    if (hasEmpty(parts)) {
      leftOut.add(name);
      return;
    }
    Route route = Route.first(name, sum(parts), scoring);
    tests.add(
        new TestEvaluation(
            name,
            new ScoredTest(List.of(route), scoring),
            scoring,
            List.of(new ScoreTable(name, modules, route, 1)),
            List.of()));
  }

  private void addPanel(int panel) {
    String name = Integer.toString(panel + 1);
    Map<String, SummedScore> modules = new HashMap<>();
    for (FormGroup module : problem.groups()) {
      if (hasEmpty(module.firstForm() + panel)) {
        leftOut.add("panel " + name);
        return;
      }
      modules.put(module.name(), sum(module.firstForm() + panel));
    }
    Map<List<String>, Route> routes = Router.routes(spec, scoring, modules);
    List<RoutingRule> rules = new ArrayList<>();
    for (Route route : routes.values()) {
      if (route.isReached() && route.modules().size() > 1) {
        rules.add(
            new RoutingRule(
                requireNonNull(routes.get(route.modules().subList(0, route.modules().size() - 1))),
                route));
      }
    }
    List<Route> paths = new ArrayList<>();
    for (Group path : spec.paths()) {
      paths.add(requireNonNull(routes.get(spec.modulesOf(path.name()))));
    }
    var test = new ScoredTest(paths, scoring);
    List<ScoreTable> tables = new ArrayList<>();
    for (Group path : spec.paths()) {
      Route route = paths.get(tables.size());
      String pathName = path.formNames().get(panel);
      tables.add(new ScoreTable(pathName, route.modules(), route, test.share(tables.size())));
      if (!route.isReached()) {
        warnings.add(
            path.location()
                .prefix(
                    "no score reaches path "
                        + Suggestions.quote(pathName)
                        + ": "
                        + obstacle(route.modules(), routes)));
      }
    }
    tests.add(new TestEvaluation(name, test, scoring, tables, rules));
  }

  /** Why nobody takes the first step of a path that nobody takes, and what would help. */
  private String obstacle(List<String> path, Map<List<String>, Route> routes) {
    int stage = 1;
    while (requireNonNull(routes.get(path.subList(0, stage + 1))).isReached()) {
      stage++;
    }
    Route before = requireNonNull(routes.get(path.subList(0, stage)));
    Route.Entry entry = requireNonNull(routes.get(path.subList(0, stage + 1))).entry();
    String after = "after " + String.join(", ", before.modules());
    String next = path.get(stage);
    Routing.Method method = spec.routing().orElseThrow().method();
    if (method == Routing.Method.SHARES) {
      return after
          + " there are too few different scores to give "
          + next
          + " a share. Lengthen those modules, or remove the path.";
    }
    if (entry.lowerCut() >= entry.upperCut()) {
      return after
          + ", the information curve of "
          + next
          + " does not cross its neighbours' in their order. List the modules from easy to hard, aim them at different abilities, or route by shares or cuts.";
    }
    String needed =
        Double.isInfinite(entry.lowerCut())
            ? "up to " + brief(entry.upperCut())
            : "above "
                + brief(entry.lowerCut())
                + (Double.isInfinite(entry.upperCut())
                    ? ""
                    : " and up to " + brief(entry.upperCut()));
    return next
        + " is for abilities "
        + needed
        + ", and no score that can occur "
        + after
        + " has one. "
        + (method == Routing.Method.CUTS ? "Move the cuts" : "Route by shares or cuts")
        + ", or remove the path.";
  }

  private static String brief(double ability) {
    return Numbers.format(Math.rint(1000 * ability) / 1000);
  }

  private boolean hasEmpty(int... parts) {
    for (int form : parts) {
      if (forms.length(form) == 0) {
        return true;
      }
    }
    return false;
  }

  private SummedScore sum(int... parts) {
    List<ItemResponse> items = new ArrayList<>();
    for (int form : parts) {
      for (int item : forms.items(form)) {
        ItemResponse response = problem.bank().response(item);
        if (response == null) {
          throw problem
              .bank()
              .responseProblem(item, "the evaluation of form " + problem.formNames().get(form));
        }
        items.add(response);
      }
    }
    return new SummedScore(items);
  }
}
