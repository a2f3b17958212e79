package dev.ata.problem.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ata.bank.text.InputFile;
import dev.ata.spec.yaml.SpecReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LookalikesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"Child", "child.", "ｃｈｉｌｄ"})
  void aRuleWarnsOfASecondSpellingUnlessItNamesBoth(String slip) throws IOException {
    Files.writeString(folder.resolve("bank.csv"), "ID,STAGE\na,child\nb," + slip + "\nc,adult\n");

    for (String rule : List.of("exclude: STAGE == \"child\"", "enemies: all, per: STAGE")) {
      assertThat(warningsOf(rule))
          .singleElement()
          .asString()
          .contains("STAGE has both", "\"child\"", '"' + slip + '"');
    }
    assertThat(warningsOf("exclude: STAGE == \"adult\"")).isEmpty();
    assertThat(warningsOf("exclude: 'STAGE in [\"child\", \"" + slip + "\"]'")).isEmpty();
  }

  private List<String> warningsOf(String rule) throws IOException {
    Path spec =
        Files.writeString(
            folder.resolve("spec.yaml"),
            "bank: {file: bank.csv, id: ID}\nrules: [{" + rule + "}]\n");
    List<String> warnings = new ArrayList<>();
    Problems.load(SpecReader.read(InputFile.read(spec)), warnings::add);
    return warnings;
  }
}
