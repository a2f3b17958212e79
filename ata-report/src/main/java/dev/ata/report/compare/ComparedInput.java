package dev.ata.report.compare;

import dev.ata.compare.Comparison;
import dev.ata.compare.Contradiction;
import dev.ata.compare.Instance;
import dev.ata.compare.Trial;
import dev.ata.model.LinearProgram;
import dev.ata.model.Sense;
import dev.ata.spec.SolverSettings;
import java.time.Duration;
import java.util.List;

/** What the reports say of one input. It does not hold the model, so that many fit in memory. */
public sealed interface ComparedInput {
  String name();

  /** An input that gave no comparison, and why. */
  record Refused(String name, String message) implements ComparedInput {}

  /** An input with its trials. */
  record Solved(
      String name,
      Shape shape,
      SolverSettings settings,
      Duration buildTime,
      List<Trial> trials,
      List<Contradiction> contradictions,
      List<String> answering,
      boolean wasCancelled)
      implements ComparedInput {
    public static Solved of(Comparison comparison) {
      Instance instance = comparison.instance();
      return new Solved(
          instance.name(),
          Shape.of(instance.program()),
          instance.settings(),
          instance.buildTime(),
          comparison.trials(),
          comparison.contradictions(),
          comparison.answering(),
          comparison.wasCancelled());
    }

    /** Whether a trial ended with a proof that no other refutes. */
    boolean isProved(Trial trial) {
      return trial.status().isAnswer()
          && trial.status() != Trial.Status.FEASIBLE
          && trial.status() != Trial.Status.UNKNOWN
          && contradictions.stream().noneMatch(found -> found.claimant().equals(trial));
    }
  }

  /** A program's sense and size. */
  record Shape(Sense sense, int variables, int integers, int rows, long nonZeros) {
    public static Shape of(LinearProgram program) {
      return new Shape(
          program.sense(),
          program.variableCount(),
          program.integerCount(),
          program.rowCount(),
          program.nonZeroCount());
    }

    public String size() {
      return variables
          + " variables ("
          + integers
          + " integer), "
          + rows
          + " rows, "
          + nonZeros
          + " non-zeros";
    }
  }
}
