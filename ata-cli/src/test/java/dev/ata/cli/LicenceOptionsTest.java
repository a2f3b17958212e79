package dev.ata.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.common.base.Throwables;
import dev.ata.assembly.Assembly;
import dev.ata.input.InputException;
import dev.ata.model.LinearProgram;
import dev.ata.solver.Backend;
import dev.ata.solver.BackendResult;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Feature;
import dev.ata.solver.Limit;
import dev.ata.solver.Options;
import dev.ata.solver.Solver;
import dev.ata.solver.SolverException;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run does with the options that name a licence. No test here loads Gurobi. */
class LicenceOptionsTest {
  private static final String SECRET = "syntheticSecret";
  private static final String GOAL = "objective: {maximize: {information: 0}}\n";

  @TempDir Path folder;

  @Test
  void noOutputHoldsAnOption() throws IOException {
    Path spec =
        Fixtures.spec(
            folder,
            GOAL + "solver: {backend: scip, options: {gurobi: {WLSSecret: " + SECRET + "}}}");
    Path out = folder.resolve("out");
    Invocation run = Invocation.ata("assemble", spec, "--out", out);

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out() + run.err()).doesNotContain(SECRET);
    assertThat(out.toFile().list())
        .contains("result.json", "report.html")
        .anyMatch(name -> name.endsWith(".xlsx"));
    for (File file : out.toFile().listFiles(File::isFile)) {
      assertThat(Files.readString(file.toPath(), StandardCharsets.ISO_8859_1))
          .doesNotContain(SECRET);
      if (file.getName().endsWith(".xlsx")) {
        try (var zip = new ZipFile(file)) {
          for (ZipEntry entry : Collections.list(zip.entries())) {
            assertThat(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8))
                .doesNotContain(SECRET);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "WLSSecret: *%s",
        "WLSSecret:%s",
        "WLSSecret=%s",
        "WLSSecret: @%s",
        "WLSSecret: !%s",
        "WLSSecret: \"%s",
        "WLSSecret: [%s]",
        "WLSSecret: a,%s"
      })
  void noErrorRepeatsAMistypedOption(String entry) throws IOException {
    Path spec =
        Fixtures.spec(folder, "solver: {options: {gurobi: {" + entry.replace("%s", SECRET) + "}}}");

    Throwable error = catchThrowable(() -> Assembly.read(spec));

    assertThat(error).isInstanceOf(InputException.class);
    assertThat(Throwables.getStackTraceAsString(error))
        .contains("spec.yaml:4")
        .doesNotContain(SECRET);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRunSolvesUnderOneLeaseAndEndsIt(boolean fails) throws IOException {
    Path spec =
        Fixtures.spec(
            folder, GOAL + "solver: {strategy: direct, options: {licensed: {account: a}}}");
    List<String> events = new CopyOnWriteArrayList<>();
    Solver solver = Solver.of(new Licensed(events, "none", fails));

    Throwable failure =
        catchThrowable(
            () -> Assembly.read(spec).assemble(solver, new Cancellation(), progress -> {}));

    assertThat(failure instanceof SolverException).isEqualTo(fails);
    assertThat(events).containsExactly("lease a", "solve a", "end a");
  }

  private record Licensed(List<String> events, String account, boolean fails) implements Backend {
    @Override
    public String id() {
      return "licensed";
    }

    @Override
    public String version() {
      return "1";
    }

    @Override
    public Set<Feature> features() {
      return Set.of(Feature.CONTINUOUS_VARIABLES, Feature.LICENSED);
    }

    @Override
    public Backend lease(Map<String, String> nativeOptions) {
      events.add("lease " + nativeOptions.get("account"));
      return new Licensed(events, nativeOptions.get("account"), fails);
    }

    @Override
    public void endLease() {
      events.add("end " + account);
    }

    @Override
    public BackendResult solve(LinearProgram program, Options options) {
      events.add("solve " + account);
      if (fails) {
        throw new SolverException("It failed.");
      }
      return BackendResult.stoppedBy(Limit.OTHER);
    }
  }
}
