package dev.ata.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  private static final List<String> NAMES =
      List.of("forms.csv", "forms.xlsx", "closest-attempt.csv", "report.html", "result.json");

  @TempDir Path folder;

  @BeforeEach
  void anEarlierRun() throws IOException {
    Files.writeString(folder.resolve("notes.txt"), "mine");
    publish(file("forms.csv", "old forms"), file("result.json", "old result"));
  }

  @Test
  void aWholeSetReplacesTheEarlierOneAndLeavesNothingElse() {
    assertThat(publish(file("forms.csv", "new forms"), file("result.json", "new result")))
        .isEmpty();

    assertThat(folder.toFile().list()).containsOnly("forms.csv", "result.json", "notes.txt");
    assertThat(folder.resolve("forms.csv")).hasContent("new forms");
    assertThat(folder.resolve("result.json")).hasContent("new result");
  }

  @Test
  void runsWithoutFormsKeepEachEarlierSetAside() {
    assertThat(publish(file("result.json", "infeasible")))
        .contains(folder.resolve("earlier-run-1"));
    assertThat(publish(file("result.json", "infeasible again"))).isEmpty();
    publish(file("forms.csv", "newer forms"), file("result.json", "newer result"));
    assertThat(publish(file("result.json", "unknown"))).contains(folder.resolve("earlier-run-2"));

    assertThat(folder.resolve("forms.csv")).doesNotExist();
    assertThat(folder.resolve("result.json")).hasContent("unknown");
    assertThat(folder.resolve("earlier-run-1/forms.csv")).hasContent("old forms");
    assertThat(folder.resolve("earlier-run-1/result.json")).hasContent("old result");
    assertThat(folder.resolve("earlier-run-2/forms.csv")).hasContent("newer forms");
  }

  @Test
  void aFailureWhileWritingChangesNothing() {
    var failing =
        new OutputFile(
            "result.json",
            stream -> {
              throw new IOException("No space left on device");
            });

    assertThatThrownBy(() -> publish(file("forms.csv", "new forms"), failing))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("No space left on device");
    assertEarlierRunIsIntact();
  }

  @Test
  void aReportThatCannotBeMadeDoesNotCostTheForms() {
    var report =
        OutputFile.dispensable(
            "report.html",
            stream -> {
              throw new IllegalStateException("no page");
            });
    List<String> warnings = new ArrayList<>();

    try (OutputFolder output = OutputFolder.open(folder, NAMES, List.of(), warnings::add)) {
      output.publish(List.of(file("forms.csv", "new"), report, file("result.json", "new")));
    }

    assertThat(warnings).singleElement().asString().contains("report.html", "no page");
    assertThat(folder.toFile().list()).containsOnly("forms.csv", "result.json", "notes.txt");
    assertThat(folder.resolve("forms.csv")).hasContent("new");
  }

  @Test
  void aFailureWhileExchangingPutsEverythingBack() {
    var vanishing =
        new OutputFile(
            "result.json", stream -> Files.delete(folder.resolve(".ata-new-result.json")));

    assertThatThrownBy(() -> publish(file("forms.csv", "new forms"), vanishing))
        .isInstanceOf(InputException.class);
    assertEarlierRunIsIntact();
  }

  @Test
  void aSecondRunIsRefusedWhileTheFirstHoldsTheFolder() {
    OutputFolder first = open(List.of());
    try (first) {
      assertThatThrownBy(() -> open(List.of())).hasMessageContaining("another ata is writing");
    }
    open(List.of()).close();
    assertEarlierRunIsIntact();
  }

  @Test
  void whatAKilledRunLeftIsClearedAway() throws IOException {
    Files.createFile(folder.resolve(".ata-lock"));
    Files.writeString(folder.resolve(".ata-new-result.json"), "half");

    open(List.of()).close();

    assertEarlierRunIsIntact();
  }

  @Test
  void anInputIsNeverOverwrittenUnderAnyName() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("bank.csv"), folder.resolve("forms.csv"));

    assertThatThrownBy(() -> open(List.of(InputFile.read(link))))
        .hasMessageContaining("would overwrite it");
    Files.delete(link);
    assertEarlierRunIsIntact();
  }

  private void assertEarlierRunIsIntact() {
    assertThat(folder.toFile().list()).containsOnly("forms.csv", "result.json", "notes.txt");
    assertThat(folder.resolve("forms.csv")).hasContent("old forms");
    assertThat(folder.resolve("result.json")).hasContent("old result");
  }

  private OutputFolder open(List<InputFile> inputs) {
    return OutputFolder.open(folder, NAMES, inputs, Assertions::fail);
  }

  private Optional<Path> publish(OutputFile... files) {
    try (OutputFolder output = open(List.of())) {
      return output.publish(List.of(files)).earlier();
    }
  }

  private static OutputFile file(String name, String text) {
    return new OutputFile(name, stream -> stream.write(text.getBytes(UTF_8)));
  }
}
