package dev.ata.bench.solving;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ata.bench.cases.Case;
import dev.ata.bench.results.Answer;
import dev.ata.bench.results.Cell;
import dev.ata.bench.results.Invocation;
import dev.ata.bench.results.Measurement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Times {@link SolveBenchmark} in a JMH fork. */
public record ForkedSolve(Invocation invocation) implements Stopwatch {
  @Override
  public Measurement measure(Case problem, Cell cell, double timeLimit, Path scratch)
      throws IOException {
    Path answerFile = scratch.resolve("answer.json");
    Path log = scratch.resolve("log.txt");
    var options =
        new OptionsBuilder()
            .include(SolveBenchmark.class.getName())
            .param("spec", problem.spec().toString())
            .param("bank", Objects.toString(problem.bank(), ""))
            .param("absGap", Objects.toString(problem.absGap(), ""))
            .param("backend", cell.backend())
            .param("strategy", cell.strategy())
            .param("seed", Long.toString(cell.seed()))
            .param("timeLimit", Double.toString(timeLimit))
            .param("answerFile", answerFile.toString())
            // The collector and heap of the launcher.
            .jvmArgs("-XX:+UseSerialGC", "-XX:MaxRAMPercentage=75")
            .timeout(TimeValue.seconds(Stopwatch.patience(timeLimit).toSeconds()))
            .shouldFailOnError(true)
            .output(log.toString())
            .build();
    long start = System.nanoTime();
    try {
      double seconds = new Runner(options).runSingle().getPrimaryResult().getScore();
      return new Measurement(
          cell,
          timeLimit,
          seconds,
          null,
          new ObjectMapper().readValue(answerFile.toFile(), Answer.class),
          invocation);
    } catch (RunnerException e) {
      Throwable cause = e.getCause();
      if (cause == null) {
        // JMH did not start, as when another benchmark holds its lock. That is no result.
        throw new IOException(e.getMessage(), e);
      }
      cause = cause.getSuppressed().length > 0 ? cause.getSuppressed()[0] : cause;
      return new Measurement(
          cell,
          timeLimit,
          (System.nanoTime() - start) / 1e9,
          null,
          Answer.failure(cause.toString()),
          invocation);
    }
  }
}
