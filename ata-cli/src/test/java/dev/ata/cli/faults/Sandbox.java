package dev.ata.cli.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ata.cli.Main;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** Runs real JVMs in a folder with a synthetic bank and a temporary folder of their own. */
final class Sandbox implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 90;

  final Path folder;
  final List<String> wrapper = new ArrayList<>();
  final List<String> options = new ArrayList<>();
  final Map<String, String> variables = new HashMap<>();
  Class<?> main = Main.class;

  /** Whether standard output goes to the file "output", and not to a closed pipe. */
  boolean keepsOutput;

  String classPath = System.getProperty("java.class.path");
  private final List<ProcessHandle> started = new ArrayList<>();

  Sandbox(Path folder) throws IOException {
    this.folder = folder;
    Files.createDirectory(folder.resolve("tmp"));
    Files.copy(
        Path.of(System.getProperty("ata.root"), "examples/licensure/bank.csv"),
        folder.resolve("bank.csv"));
    String forms =
        "bank: {file: bank.csv, id: ITEM_ID, irt: {model: rasch, b: RASCH_DIFF}}\n"
            + "forms: 2\nlength: 20\n";
    Files.writeString(
        folder.resolve("easy.yaml"), forms + "rules: [{name: I, mean: CTT_DISC, min: 0.15}]\n");
    Files.writeString(
        folder.resolve("endless.yaml"),
        forms
            + """
            objective:
              target:
                - {information: -1, value: 3.87}
                - {information: 0, value: 4.31}
                - {information: 1, value: 3.71}
                - {score: 0, value: 10.2}
            solver: {abs_gap: 0, rel_gap: 0, time_limit: 300}
            """);
  }

  Process start(String arguments) throws IOException {
    List<String> command = new ArrayList<>(wrapper);
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    command.add("-Djava.io.tmpdir=" + folder.resolve("tmp"));
    command.addAll(options);
    command.addAll(List.of("-cp", classPath, main.getName()));
    command.addAll(List.of(arguments.split(" ", -1)));
    var builder = new ProcessBuilder(command);
    builder.environment().putAll(variables);
    Process process =
        builder
            .directory(folder.toFile())
            .redirectOutput(
                keepsOutput ? Redirect.to(folder.resolve("output").toFile()) : Redirect.PIPE)
            .redirectError(folder.resolve("errors").toFile())
            .start();
    started.add(process.toHandle());
    // A closed pipe for standard output is what a run has under "| head".
    process.getInputStream().close();
    return process;
  }

  /** Returns the exit code, once sure that there is no stack trace and no temporary file. */
  int finish(Process process) throws Exception {
    assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).isTrue();
    assertThat(read("errors")).doesNotContain("\tat ", "internal error");
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
    return process.exitValue();
  }

  int run(String arguments) throws Exception {
    return finish(start(arguments));
  }

  void succeed(String arguments) throws Exception {
    assertThat(run(arguments)).as(read("errors")).isZero();
  }

  String read(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  /** Waits for a text on standard error, and returns the processes that the run has started. */
  List<ProcessHandle> awaitNote(Process process, String text) throws Exception {
    await(() -> read("errors").contains(text) || !process.isAlive());
    List<ProcessHandle> children = process.descendants().toList();
    started.addAll(children);
    return children;
  }

  List<ProcessHandle> awaitForms(Process process) throws Exception {
    return awaitNote(process, " s  best ");
  }

  void assertOnlyResults() {
    assertThat(folder.resolve("out").toFile().list())
        .containsOnly("forms.csv", "forms.xlsx", "report.html", "result.json");
  }

  static void await(Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.call()) {
      assertThat(deadline - System.nanoTime()).as("time left to wait").isPositive();
      Thread.sleep(2);
    }
  }

  static boolean shell(String script) throws Exception {
    return new ProcessBuilder("sh", "-c", script).start().waitFor() == 0;
  }

  /** An orphan that has ended is still listed until it is reaped, but without a command. */
  static boolean isRunning(ProcessHandle process) {
    return process.isAlive() && process.info().command().isPresent();
  }

  @Override
  public void close() {
    started.forEach(ProcessHandle::destroyForcibly);
  }
}
