package dev.ata.bench.solving;

import dev.ata.bench.cases.Case;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs {@code ./ata} as a process of its own. */
record Launcher(Path file) {
  private static final long SAMPLE_MILLIS = 25;

  /**
   * How a timed command ended.
   *
   * @param exit null if it hung, and was stopped
   * @param peakMegabytes null if it was not measured
   */
  record Run(@Nullable Integer exit, double seconds, @Nullable Double peakMegabytes, Path log) {
    boolean endedWith(Set<Integer> codes) {
      return exit != null && codes.contains(exit);
    }

    String failure() throws IOException {
      return exit == null
          ? "It ran far past its time limit, and was stopped."
          : "Exit code " + exit + ": " + lastLine(log);
    }
  }

  /** The arguments of a command on a problem, with its bank. */
  static List<String> on(Case problem, String command, Object... rest) {
    List<String> arguments = new ArrayList<>(List.of(command, problem.spec().toString()));
    Stream.of(rest).map(String::valueOf).forEach(arguments::add);
    if (problem.bank() != null) {
      arguments.addAll(List.of("--bank", problem.bank().toString()));
    }
    return arguments;
  }

  /** Times a command from start to exit. */
  Run time(Path log, List<String> arguments, double timeLimit)
      throws IOException, InterruptedException {
    // The launcher builds when a source has changed, which must not be timed.
    if (start(log, List.of("--version")).waitFor() != 0) {
      throw new IOException(file + " does not start: " + lastLine(log));
    }
    long start = System.nanoTime();
    Process process = start(log, arguments);
    var memory = new ResidentMemory(process.toHandle());
    var stopper = new Thread(process::destroy);
    Runtime.getRuntime().addShutdownHook(stopper);
    boolean hung = false;
    while (!hung && !process.waitFor(SAMPLE_MILLIS, TimeUnit.MILLISECONDS)) {
      memory.sample();
      hung = System.nanoTime() - start > Stopwatch.patience(timeLimit).toNanos();
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    try {
      Runtime.getRuntime().removeShutdownHook(stopper);
    } catch (IllegalStateException shuttingDown) {
      throw new InterruptedException();
    }
    if (hung) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().waitFor();
    }
    return new Run(hung ? null : process.exitValue(), seconds, memory.peakMegabytes(), log);
  }

  Process start(Path log, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>(arguments);
    command.add(0, file.toString());
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start();
  }

  private static String lastLine(Path log) throws IOException {
    return new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
        .strip()
        .lines()
        .reduce("", (earlier, later) -> later);
  }
}
