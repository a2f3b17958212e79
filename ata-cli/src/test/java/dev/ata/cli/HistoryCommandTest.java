package dev.ata.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two years of forms from a synthetic bank. */
class HistoryCommandTest {
  @TempDir Path folder;

  @Test
  void lastYearsWorkbookLinksThisYearsFormsAndIsAnInput() throws IOException {
    Files.writeString(folder.resolve("bank.csv"), "ID\n01\n02\n03\n04\n05\n06\n");
    String design = "}\nforms: [{name: 'A, a', count: 2}]\nlength: 2\n";
    Path spec =
        Files.writeString(folder.resolve("spec.yaml"), "bank: {file: bank.csv, id: ID" + design);
    Path first = folder.resolve("first");
    Path second = folder.resolve("second");
    assertThat(Invocation.ata("assemble", spec, "--out", first).exit()).isZero();
    Files.writeString(
        spec,
        "bank: {file: bank.csv, id: ID, history: {LAST: first/forms.xlsx}"
            + design
            + "rules: [{count: all, per: LAST, max: 1}, {count: LAST is present, min: 100%}]");

    assertThat(Invocation.ata("assemble", spec, "--out", second).out()).contains("[LAST = A, a-2]");
    assertThat(Files.readString(second.resolve("result.json"))).contains("\"role\": \"history\"");
    assertThat(Invocation.ata("check", spec, second.resolve("forms.csv")).exit()).isZero();
    assertThat(Invocation.ata("check", spec, first.resolve("forms.csv")).exit()).isNotZero();
    assertThat(Invocation.ata("assemble", spec, "--out", first).err())
        .contains("would overwrite it");
  }
}
