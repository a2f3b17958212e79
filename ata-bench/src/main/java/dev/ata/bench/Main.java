package dev.ata.bench;

import dev.ata.adaptive.NoValidTestException;
import dev.ata.bench.results.Invocation;
import dev.ata.bench.serving.ServeBenchmark;
import dev.ata.bench.solving.CapacityBenchmark;
import dev.ata.input.InputException;
import dev.ata.solver.SolverException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;

/** The command behind ata-bench/run. It exits with 1 if a run failed, and 2 on bad input. */
public final class Main {
  private Main() {}

  /** Runs the command, and ends the process. */
  public static void main(String[] arguments) {
    var plan = new Plan();
    var parser =
        new CommandLine(plan).setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    try {
      parser.parseArgs(arguments);
      if (plan.help) {
        parser.usage(System.out);
        return;
      }
      plan.check();
      String command =
          Arrays.stream(arguments)
              .map(word -> " " + quoted(word))
              .collect(Collectors.joining("", "ata-bench/run", ""));
      Invocation invocation = Invocation.of(command);
      System.exit(run(plan, invocation));
    } catch (CommandLine.ParameterException
        | IllegalArgumentException
        | InputException
        | NoValidTestException
        | SolverException
        | RunnerException e) {
      warn(String.valueOf(e.getMessage()));
      System.exit(2);
    } catch (IOException e) {
      warn("cannot go on with the results in " + plan.out + ": " + e);
      System.exit(2);
    } catch (InterruptedException e) {
      warn("interrupted. The finished runs are kept in " + plan.out + ".");
      System.exit(130);
    }
  }

  private static int run(Plan plan, Invocation invocation)
      throws IOException, InterruptedException, RunnerException {
    Files.createDirectories(plan.out);
    if (plan.capacity) {
      return new CapacityBenchmark(plan.launcher(), plan.out, plan.timeLimit())
          .run(plan.problems(Main::warn), invocation);
    }
    if (plan.serve) {
      return new ServeBenchmark(plan.launcher(), plan.out, plan.examinees(), Main::warn)
          .run(plan.problems(Main::warn), invocation);
    }
    if (plan.adaptive) {
      return new AdaptiveBenchmark(plan).run(plan.problems(Main::warn), invocation, Main::warn);
    }
    return new Campaign(plan, invocation, Main::warn).run();
  }

  private static String quoted(String word) {
    return word.matches("[\\w,./=-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private static void warn(String message) {
    System.err.println("ata-bench: " + message);
  }
}
