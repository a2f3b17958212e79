package dev.ata.cli;

import static dev.ata.cli.Invocation.ata;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ata.solver.SolverException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.CommandSpec;

class AtaTest {
  @Test
  void helpListsTheCommandsAndTheManualHasEveryFlag() throws IOException {
    String manual = Files.readString(Fixtures.ROOT.resolve("docs/commands.md"));
    for (String command : List.of("assemble", "revise", "check", "backends", "compare", "export")) {
      assertThat(ata("--help").out()).contains("\n  " + command + " ");
      Invocation help = ata(command, "--help");
      assertThat(help.exit()).isZero();
      assertThat(help.out()).startsWith("Usage: ata " + command);
      assertThat(ata("help", command)).isEqualTo(help);
      assertThat(Pattern.compile("--[a-z-]+").matcher(help.out()).results().map(MatchResult::group))
          .allMatch(manual::contains);
    }
  }

  @Test
  void badUsageExitsWithTwo() {
    assertThat(List.of(ata(), ata("asemble"), ata("assemble", "x.yaml"), ata("check", "x.yaml")))
        .allMatch(run -> run.exit() == 2 && run.out().isEmpty());
    assertThat(ata("asemble").err()).contains("Did you mean assemble?");
    assertThat(ata("assemble", "x.yaml").err()).contains("--out");
    assertThat(ata("check", "x.yaml").err()).contains("FORMS");
  }

  @Test
  void backendsAreListedWithTheirVersions() {
    assertThat(ata("backends").out())
        .containsPattern("\nscip +\\S*\\d.* available\n")
        .containsPattern("\ncpsat +\\S*\\d.* available\n");
  }

  @Test
  void everyFailureIsOnePlainLine() {
    assertThat(failingWith(new SolverException("It broke.")))
        .isEqualTo(new Invocation(5, "", "ata: It broke.\n"));

    Invocation memory = failingWith(new IllegalStateException(new OutOfMemoryError()));
    assertThat(memory.exit()).isEqualTo(2);
    assertThat(memory.err()).hasLineCount(1).contains("-Xmx");

    Invocation bug = failingWith(new IllegalStateException("odd"));
    assertThat(bug.exit()).isEqualTo(5);
    assertThat(bug.err()).hasLineCount(1).contains("internal error", "odd");
  }

  private static Invocation failingWith(RuntimeException failure) {
    return Invocation.of(
        terminal ->
            new Ata(
                terminal,
                List.of(
                    new Command("fail", "Fails.", terminal) {
                      @Override
                      void declare(CommandSpec syntax) {}

                      @Override
                      Exit run(Arguments arguments) {
                        throw failure;
                      }
                    })),
        "fail");
  }
}
