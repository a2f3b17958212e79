package dev.ata.cli;

import dev.ata.cli.report.Report;
import dev.ata.cli.terminal.Figures;
import dev.ata.cli.terminal.Terminal;
import dev.ata.diagnosis.Attempt;
import dev.ata.diagnosis.Diagnoser;
import dev.ata.diagnosis.Diagnosis;
import dev.ata.search.Outcome;
import dev.ata.search.Status;
import dev.ata.spec.SolverSettings;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Explains a run that ended without forms. A failure here never costs the run its result. */
final class Explanation {
  private static final Duration LEAST_TIME = Duration.ofSeconds(5);

  private Explanation() {}

  /**
   * Adds the diagnosis to an infeasible outcome, and the closest attempt to an unknown one.
   *
   * @param doctors gives a doctor who works under these settings
   */
  static Report.Assembled of(
      SolverSettings settings,
      Outcome outcome,
      Function<SolverSettings, Diagnoser> doctors,
      Terminal terminal,
      Consumer<String> warnings) {
    Optional<Diagnosis> diagnosis = Optional.empty();
    Optional<Attempt> attempt = Optional.empty();
    try {
      if (outcome.status() == Status.INFEASIBLE) {
        Duration left = settings.timeLimit().minus(outcome.elapsed());
        Duration limit = left.compareTo(LEAST_TIME) < 0 ? LEAST_TIME : left;
        terminal.note(
            "Proved infeasible. Looking for the conflict and for repairs, for up to "
                + Figures.seconds(limit)
                + ". Ctrl-C keeps what is known.");
        diagnosis = Optional.of(doctors.apply(settings.withTimeLimit(limit)).diagnose());
      } else if (outcome.status() == Status.UNKNOWN) {
        attempt = doctors.apply(settings).closestAttempt(outcome);
      }
    } catch (RuntimeException | OutOfMemoryError | LinkageError | AssertionError failure) {
      terminal.trace(failure);
      warnings.accept("the diagnosis failed, and the status stands without it: " + failure);
    }
    return new Report.Assembled(settings, outcome, diagnosis, attempt);
  }
}
