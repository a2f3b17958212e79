package dev.ata.evaluation;

import static java.util.Objects.requireNonNull;

import dev.ata.spec.Group;
import dev.ata.spec.Routing;
import dev.ata.spec.Scoring;
import dev.ata.spec.Spec;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Works out every route through one panel. */
public final class Router {
  private final Spec spec;
  private final Routing routing;
  private final Scoring scoring;
  private final Map<String, SummedScore> modules;
  private final InformationCuts informationCuts;
  private final Map<List<String>, Route> routes = new LinkedHashMap<>();

  /** The modules that some path has next, after a route and after a module. */
  private final Map<List<String>, Set<String>> afterRoute = new HashMap<>();

  private final Map<String, Set<String>> afterModule = new HashMap<>();

  private Router(Spec spec, Scoring scoring, Map<String, SummedScore> modules) {
    this.spec = spec;
    this.routing = spec.routing().orElseThrow();
    this.scoring = scoring;
    this.modules = modules;
    informationCuts = new InformationCuts(scoring);
    for (Group path : spec.paths()) {
      List<String> names = spec.modulesOf(path.name());
      for (int stage = 1; stage < names.size(); stage++) {
        afterRoute
            .computeIfAbsent(names.subList(0, stage), unused -> new HashSet<>())
            .add(names.get(stage));
        afterModule
            .computeIfAbsent(names.get(stage - 1), unused -> new HashSet<>())
            .add(names.get(stage));
      }
    }
  }

  /**
   * Every path and every start of one, reached or not, by its modules: stage by stage, and from
   * easy to hard.
   */
  public static Map<List<String>, Route> routes(
      Spec spec, Scoring scoring, Map<String, SummedScore> modules) {
    return new Router(spec, scoring, modules).routes();
  }

  private Map<List<String>, Route> routes() {
    String start = spec.modulesOf(spec.paths().get(0).name()).get(0);
    Deque<Route> open = new ArrayDeque<>(List.of(Route.first(start, module(start), scoring)));
    while (!open.isEmpty()) {
      Route route = open.remove();
      routes.put(route.modules(), route);
      List<String> next = asListed(afterRoute.getOrDefault(route.modules(), Set.of()));
      double[] cuts =
          next.size() > 1 && route.isReached() ? cuts(route, next) : new double[next.size()];
      for (int index = 0; index < next.size(); index++) {
        open.add(
            route.then(
                next.get(index),
                module(next.get(index)),
                index == 0 ? Double.NEGATIVE_INFINITY : cuts[index - 1],
                index == next.size() - 1 ? Double.POSITIVE_INFINITY : cuts[index],
                scoring));
      }
    }
    return routes;
  }

  private double[] cuts(Route route, List<String> next) {
    return switch (routing.method()) {
      case INFORMATION -> informationCuts.between(next.stream().map(this::module).toList());
      case SHARES -> ShareCuts.after(route, next.size(), new Population(scoring));
      case CUTS -> given(route.modules().get(route.modules().size() - 1), next);
    };
  }

  /**
   * The cuts lie between all modules that follow this one on any path. Abilities whose module
   * cannot follow on this route take the nearest that can.
   */
  private double[] given(String module, List<String> next) {
    List<String> all = asListed(requireNonNull(afterModule.get(module)));
    List<Double> given = requireNonNull(routing.cuts().get(module));
    double[] cuts = new double[next.size() - 1];
    for (int index = 0; index < cuts.length; index++) {
      cuts[index] =
          given.get(all.indexOf(next.get(index))) / 2
              + given.get(all.indexOf(next.get(index + 1)) - 1) / 2;
    }
    return cuts;
  }

  private List<String> asListed(Set<String> names) {
    List<String> listed = new ArrayList<>();
    for (Group module : spec.groups()) {
      if (names.contains(module.name())) {
        listed.add(module.name());
      }
    }
    return listed;
  }

  private SummedScore module(String name) {
    return requireNonNull(modules.get(name));
  }
}
