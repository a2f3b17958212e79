package dev.ata.cli;

import static dev.ata.cli.Invocation.ata;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ata.assembly.Assembly;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the program to the frozen files of each release. A failure is never fixed in those files.
 */
class CompatibilityTest {
  private static final Path FROZEN =
      Fixtures.ROOT.resolve("ata-cli/src/test/resources/compatibility");
  private static final Path SECOND = FROZEN.resolve("release-0.2.0");

  @TempDir Path out;

  /**
   * Each folder holds what its command wrote. A word with an ending is a file beside that folder.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          version-1/feasible      | 0 | assemble feasible.yaml
          version-1/infeasible    | 3 | assemble infeasible.yaml
          release-0.2.0/forms     | 0 | assemble forms.yaml --stand-ins 1
          release-0.2.0/revised   | 0 | revise forms.yaml forms/forms.csv --drop @dropped.csv
          release-0.2.0/panels    | 0 | assemble panels.yaml
          release-0.2.0/evaluated | 0 | evaluate panels.yaml panels/forms.csv
          release-0.2.0/capacity  | 0 | capacity capacity.yaml
          release-0.2.0/simulated | 0 | simulate adaptive.yaml --examinees 4 --threads 1
          release-0.2.0/qti       | 0 | export forms.yaml --forms forms/forms.csv --format qti2 --href FILE
          release-0.2.0/compared  | 2 | compare model.yaml steps.yaml absent.lp --backends scip
          """)
  void outputKeepsItsKeysAndColumns(String name, int exit, String command) throws IOException {
    Path frozen = FROZEN.resolve(name);
    var run = run(frozen.getParent(), command, "--out", out);
    assertThat(run.exit()).as("%s", run).isEqualTo(exit);
    try (var listing = Files.list(frozen)) {
      List<Path> files = listing.toList();
      assertThat(files).isNotEmpty();
      for (Path file : files) {
        StoredFiles.assertKeepsLayout(file, out.resolve(file.getFileName()));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          version-1     | check feasible.yaml feasible/forms.csv
          release-0.2.0 | check forms.yaml forms/forms.csv
          release-0.2.0 | check forms.yaml revised/forms.csv
          release-0.2.0 | check panels.yaml panels/forms.csv
          release-0.2.0 | check capacity.yaml capacity/forms.csv --any-count
          """)
  void frozenFormsStillPassTheirSpec(String release, String command) {
    var check = run(FROZEN.resolve(release), command);
    assertThat(check.exit()).as("%s", check).isZero();
  }

  @ParameterizedTest
  @CsvSource({"linear.yaml, 30", "offsets.yaml, 3", "model.yaml, 2", "steps.yaml, 2"})
  void theOtherSpecificationsOpen(String name, int items) {
    var bank = Assembly.read(SECOND.resolve(name)).bank();
    assertThat(bank.size()).isEqualTo(items);
    assertThat(IntStream.range(0, items).mapToObj(bank::response)).doesNotContainNull();
  }

  @Test
  void recordedAnswersStillReplay() throws IOException {
    var run = run(SECOND, "simulate adaptive.yaml --responses simulated/tests.csv", "--out", out);
    assertThat(run.exit()).as("%s", run).isZero();
    assertThat(Fixtures.result(out).required("examinees").asInt()).isEqualTo(4);
  }

  @Test
  void itemsKeepTheirIdentifiers() throws IOException {
    var run =
        run(
            SECOND,
            "export forms.yaml --forms forms/forms.csv --format qti3 --href FILE",
            "--out",
            out);
    assertThat(run.exit()).as("%s", run).isZero();
    assertThat(out.resolve("identifiers.csv"))
        .hasSameTextualContentAs(SECOND.resolve("qti/identifiers.csv"));
  }

  private static Invocation run(Path release, String command, Object... more) {
    Stream<Object> words = Stream.of(command.split(" ", -1)).map(word -> located(release, word));
    return ata(Stream.concat(words, Stream.of(more)).toArray());
  }

  private static String located(Path release, String word) {
    String at = word.startsWith("@") ? "@" : "";
    return word.contains(".") ? at + release.resolve(word.substring(at.length())) : word;
  }
}
