package dev.ata.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ata.assembly.Assembly;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Replays TestDesign's shadow-test traces, which are not part of the project. */
class TracesTest {
  private static final Path CASES =
      Path.of(System.getProperty("ata.root"), "../shared/cases/adaptive");

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({
    "science, science, true",
    "science, science_unordered, false",
    "reading, reading, true"
  })
  void everyStepIsTheSame(String pool, String trace, boolean keepsOrder) throws IOException {
    assumeTrue(Files.isDirectory(CASES), "The reference cases are absent.");
    String yaml =
        Files.readString(CASES.resolve(pool + ".yaml"))
            .replace("'../", "'" + CASES.toRealPath().getParent() + "/");
    Path spec =
        Files.writeString(
            directory.resolve("spec.yaml"),
            (keepsOrder ? yaml : yaml.replaceAll("order:.*", ""))
                + "solver: {abs_gap: 1e-7, rel_gap: 0}\n");
    AdaptiveTest test = AdaptiveTest.of(Assembly.read(spec));
    assertThat(test.forcedItems())
        .isEqualTo(pool.equals("science") ? List.of("SC00003", "SC00004", "SC00421") : List.of());

    Map<String, Session> sessions = new HashMap<>();
    List<String> lines = Files.readAllLines(CASES.resolve("trace_" + trace + ".csv"));
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      Session session = sessions.computeIfAbsent(cells[0], test::start);
      assertThat(String.join(" ", session.shadowTest()))
          .as(line)
          .isEqualTo(cells[cells.length - 1]);
      assertThat(session.nextItem()).as(line).contains(cells[2]);
      session = test.resume(session.answer(cells[2], Integer.parseInt(cells[3])).save());
      assertThat(session.theta()).isCloseTo(Double.parseDouble(cells[5]), within(1e-7));
      assertThat(session.standardError()).isCloseTo(Double.parseDouble(cells[6]), within(1e-7));
      sessions.put(cells[0], session);
    }
    assertThat(sessions.values())
        .hasSize(2)
        .allMatch(session -> session.isOver() && session.fallbacks() == 0);
  }
}
