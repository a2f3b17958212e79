package dev.ata.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ata.model.LinearProgram;
import dev.ata.model.Model;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeaseTest {
  /** Writes what happens to it into the file that its lease names, in whichever process it is. */
  static final class Licensed implements Backend {
    private final String file;

    Licensed() {
      this("");
    }

    private Licensed(String file) {
      this.file = file;
    }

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
      return Set.of();
    }

    @Override
    public Backend lease(Map<String, String> nativeOptions) {
      return new Licensed(nativeOptions.get("file"));
    }

    @Override
    public void endLease() {
      note("end");
    }

    @Override
    public BackendResult solve(LinearProgram program, Options options) {
      note("solve");
      return BackendResult.stoppedBy(Limit.OTHER);
    }

    private void note(String event) {
      try {
        Files.writeString(
            Path.of(file),
            event + " " + ProcessHandle.current().pid() + "\n",
            StandardOpenOption.CREATE,
            StandardOpenOption.APPEND);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @Test
  void aChildServesOneLeaseAndEndsWithIt(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("events");
    Model model = Model.named("small");
    model.maximize(model.binary("pick"));

    try (Lease lease =
        Solver.of(new Licensed()).isolated().lease(Map.of("file", file.toString()))) {
      try (Lease inner = lease.solver().lease(Map.of())) {
        inner.solver().solve(model, Options.defaults());
      }
      lease.solver().solve(model, Options.defaults());
    }

    List<String> events = Files.readAllLines(file);
    String child = events.get(0).substring("solve ".length());
    assertThat(events)
        .containsExactly(
            "solve " + child,
            "solve " + child,
            "end " + ProcessHandle.current().pid(),
            "end " + child);
  }
}
