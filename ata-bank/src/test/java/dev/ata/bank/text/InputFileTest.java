package dev.ata.bank.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputFileTest {
  private static final String TEXT = "id,topic\n1,caf\u00e9\n";
  @TempDir Path folder;

  private InputFile file(byte[] bytes) throws IOException {
    return InputFile.read(Files.write(folder.resolve("bank.csv"), bytes));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-8,false",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true"
  })
  void decodesUnicodeWithoutWarning(String charset, boolean marked) throws IOException {
    List<String> warnings = new ArrayList<>();
    byte[] bytes = ((marked ? "\uFEFF" : "") + TEXT).getBytes(Charset.forName(charset));
    assertThat(file(bytes).text(warnings::add)).isEqualTo(TEXT);
    assertThat(warnings).isEmpty();
  }

  @Test
  void warnsOfWindowsCodePage() throws IOException {
    List<String> warnings = new ArrayList<>();
    assertThat(file(TEXT.getBytes(Charset.forName("windows-1252"))).text(warnings::add))
        .isEqualTo(TEXT);
    assertThat(warnings).singleElement().asString().contains("bank.csv:2: ", "Windows-1252");
  }

  @Test
  void refusesWhatIsNotText() {
    assertThatThrownBy(() -> file(new byte[] {'P', 'K', 3, 4}).text()).hasMessageContaining("zip");
    assertThatThrownBy(() -> file(new byte[] {1, 0, 0, 0, 0, 7}).text())
        .hasMessageContaining("binary");
    assertThatThrownBy(() -> file(new byte[] {-17, -69, -65, 'a', '\n', -23, 'b'}).text())
        .hasMessageContaining(":2: the file starts as UTF-8");
    assertThatThrownBy(() -> InputFile.read(folder)).hasMessageContaining("folder");
    assertThatThrownBy(() -> InputFile.read(folder.resolve("bnak.csv")))
        .hasMessageEndingWith("Did you mean bank.csv?");
  }

  @Test
  void hashesTheBytesThatWereRead() throws IOException {
    InputFile file = file(new byte[] {'a', 'b', 'c'});
    Files.delete(file.path());
    assertThat(file.sha256())
        .isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
  }
}
