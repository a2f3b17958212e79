package dev.ata.problem.binding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Bytes;
import dev.ata.assembly.Assembly;
import dev.ata.input.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A bank and a specification, saved in other ways, give the same model. */
class SavedFilesTest {
  private static final String BANK =
      "ID,THÈME,NO\n007,Pédiatrie,1.5\n008,Chirurgie,2.5\n009,Pédiatrie,4\n";
  private static final String SPEC =
      """
      bank:
        file: bank.csv
        id: ID
      rules:
        - {name: one, count: '`THÈME` == "Pédiatrie"', min: 1}
        - {name: two, sum: NO, max: 5}
        - {name: three, exclude: ID == 007}
      """;

  @TempDir Path folder;

  @Test
  void ordinaryWaysOfSavingChangeNothing() throws IOException {
    String clean = model(BANK.getBytes(UTF_8), SPEC.getBytes(UTF_8));

    for (byte[] bank : variants(BANK)) {
      assertThat(model(bank, SPEC.getBytes(UTF_8))).isEqualTo(clean);
    }
    for (byte[] spec : variants(SPEC)) {
      assertThat(model(BANK.getBytes(UTF_8), spec)).isEqualTo(clean);
    }
    String spreadsheet = "Banque;;\n;;\n" + BANK.replace(",", " ; ").replace(".", ",") + ";;\n";
    assertThat(model(spreadsheet.getBytes(UTF_8), SPEC.getBytes(UTF_8))).isEqualTo(clean);
    String mixed = BANK.replaceFirst("é", "e\u0301");
    assertThat(model(mixed.getBytes(UTF_8), SPEC.getBytes(UTF_8))).isEqualTo(clean);
  }

  @Test
  void aRowInAnotherEncodingIsRefused() {
    byte[] bank = Bytes.concat(BANK.getBytes(UTF_8), "010,Pédiatrie,1\n".getBytes(ISO_8859_1));

    assertThatThrownBy(() -> model(bank, SPEC.getBytes(UTF_8)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("bank.csv:5: most of the file is UTF-8");
  }

  @Test
  void aNoBreakSpaceInTheSpecificationIsNamed() {
    byte[] spec = SPEC.replace("id: ID", "id:\u00A0ID\n  set: X").getBytes(UTF_8);

    assertThatThrownBy(() -> model(BANK.getBytes(UTF_8), spec))
        .hasMessageContainingAll("spec.yaml:3", "no-break space");
  }

  private static List<byte[]> variants(String text) {
    return List.of(
        ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8),
        text.getBytes(UTF_16),
        text.getBytes(ISO_8859_1),
        Normalizer.normalize(text, Normalizer.Form.NFD).getBytes(UTF_8));
  }

  private String model(byte[] bank, byte[] spec) throws IOException {
    Files.write(folder.resolve("bank.csv"), bank);
    return Assembly.read(Files.write(folder.resolve("spec.yaml"), spec)).model().toAlgebra();
  }
}
