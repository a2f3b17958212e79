package dev.ata.cli;

import dev.ata.bank.InputText;
import dev.ata.solver.Solver;
import dev.ata.solver.SolverException;
import dev.ata.solver.Solvers;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The solvers of a command that runs several, each in a process of its own. */
final class BackendChoice {
  private BackendChoice() {}

  /**
   * Those that {@code --backends} names, or else all, whether they can run or not.
   *
   * @param given stands in for the class path, and is not isolated
   */
  static List<Solver> of(Arguments arguments, @Nullable List<Solver> given) {
    Map<String, Solver> known = new LinkedHashMap<>();
    for (Solver solver : given == null ? Solvers.all() : given) {
      known.put(solver.id(), given == null ? solver.isolated() : solver);
    }
    Optional<String> named = arguments.text("--backends");
    if (named.isEmpty()) {
      return List.copyOf(known.values());
    }
    Set<Solver> chosen = new LinkedHashSet<>();
    for (String id : named.get().split(",", -1)) {
      Solver solver = known.get(id.strip());
      if (solver == null) {
        throw new UsageException(
            "there is no backend "
                + InputText.quote(id.strip())
                + ". The backends are "
                + String.join(", ", known.keySet())
                + ".");
      }
      chosen.add(solver);
    }
    return List.copyOf(chosen);
  }

  /** Fails if {@code --backends} was given, and some of them could not run. */
  static void requireNoneSkipped(Arguments arguments, Collection<String> skipped) {
    if (arguments.has("--backends") && !skipped.isEmpty()) {
      throw new SolverException(
          "--backends names "
              + String.join(", ", skipped)
              + ", which cannot run here. The table says what to do.");
    }
  }
}
