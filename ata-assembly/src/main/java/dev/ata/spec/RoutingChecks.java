package dev.ata.spec;

import static dev.ata.bank.text.Suggestions.quote;
import static java.util.Objects.requireNonNull;

import dev.ata.bank.text.Numbers;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Refuses paths on which an examinee cannot be routed, and cuts that do not fit them. */
final class RoutingChecks {
  private RoutingChecks() {}

  static void check(Spec spec, Routing routing) {
    if (spec.paths().isEmpty()) {
      throw new InputException(
          routing.location(),
          "routing needs \"modules\" and \"paths\". Add them, or remove \"routing\".");
    }
    Map<String, Set<String>> followers = new LinkedHashMap<>();
    for (Group module : spec.groups()) {
      followers.put(module.name(), new LinkedHashSet<>());
    }
    Map<List<String>, Group> ends = new HashMap<>();
    Group first = spec.paths().get(0);
    String start = spec.modulesOf(first.name()).get(0);
    for (Group path : spec.paths()) {
      List<String> modules = spec.modulesOf(path.name());
      if (!modules.get(0).equals(start)) {
        throw fault(
            path,
            "starts with "
                + quote(modules.get(0))
                + ", and path "
                + quote(first.name())
                + " with "
                + quote(start)
                + ". With routing, everyone takes the same module first. Start all paths with it, or remove \"routing\" for booklets.");
      }
      Group twin = ends.put(modules, path);
      if (twin != null) {
        throw fault(
            path,
            "has the same modules as path "
                + quote(twin.name())
                + ", so routing cannot tell them apart. Remove one.");
      }
      link(path, modules, followers);
    }
    for (Group path : spec.paths()) {
      List<String> modules = spec.modulesOf(path.name());
      for (int stages = 1; stages < modules.size(); stages++) {
        Group shorter = ends.get(modules.subList(0, stages));
        if (shorter != null) {
          throw fault(
              shorter,
              "ends where path "
                  + quote(path.name())
                  + " goes on, and routing only chooses between modules. Give it a last module of its own, or remove it.");
        }
      }
    }
    if (routing.method() == Routing.Method.CUTS) {
      checkCuts(routing, followers);
    }
  }

  private static void link(Group path, List<String> modules, Map<String, Set<String>> followers) {
    for (int stage = 1; stage < modules.size(); stage++) {
      String from = modules.get(stage - 1);
      String to = modules.get(stage);
      if (requireNonNull(followers.get(from)).add(to) && leadsTo(to, from, followers)) {
        throw fault(
            path,
            "has "
                + quote(from)
                + " before "
                + quote(to)
                + ", and other paths lead the opposite way. With routing, the paths may not loop. Keep the modules in the order of their stages, or remove \"routing\" for booklets.");
      }
    }
  }

  private static boolean leadsTo(String from, String to, Map<String, Set<String>> followers) {
    Set<String> seen = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(from));
    while (!open.isEmpty()) {
      for (String next : requireNonNull(followers.get(open.pop()))) {
        if (seen.add(next)) {
          open.push(next);
        }
      }
    }
    return seen.contains(to);
  }

  private static void checkCuts(Routing routing, Map<String, Set<String>> followers) {
    List<String> known = List.copyOf(followers.keySet());
    for (String module : routing.cuts().keySet()) {
      if (!followers.containsKey(module)) {
        throw new InputException(
            routing.locationOf(module),
            "routing has cuts after "
                + quote(module)
                + ", which is no module. The modules are "
                + Suggestions.list(known)
                + ".");
      }
    }
    for (String module : known) {
      List<String> next = new ArrayList<>(known);
      next.retainAll(requireNonNull(followers.get(module)));
      int given = routing.cuts().getOrDefault(module, List.of()).size();
      if (given != Math.max(0, next.size() - 1)) {
        String fix =
            next.size() > 1
                ? next.size()
                    + " modules can follow it: "
                    + Suggestions.list(next)
                    + ". Give "
                    + Numbers.counted(next.size() - 1, "cut")
                    + ", one between each two."
                : (next.isEmpty() ? "no module" : "only " + quote(next.get(0)))
                    + " follows it. Remove the entry: cuts go under the module after which they apply.";
        throw new InputException(
            routing.locationOf(module),
            "routing has "
                + (given == 0 ? "no cuts" : Numbers.counted(given, "cut"))
                + " after "
                + quote(module)
                + ", and "
                + fix);
      }
    }
  }

  private static InputException fault(Group path, String problem) {
    return new InputException(path.location(), "path " + quote(path.name()) + " " + problem);
  }
}
