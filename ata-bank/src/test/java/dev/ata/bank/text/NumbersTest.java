package dev.ata.bank.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "3,3",
    "-0.0,0",
    "0.30000000000000004,0.3",
    "1e-6,0.000001",
    "1e-12,1e-12",
    "12345678901,12345678901"
  })
  void formatsShortly(double value, String text) {
    assertThat(Numbers.format(value)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        ".",
        "-",
        "1D",
        "1f",
        "1E",
        "1e+",
        "0x10",
        "Infinity",
        "1e999",
        "1.2.3",
        "1 2"
      })
  void takesLookalikesForWords(String text) {
    assertThat(Numbers.parse(text)).isNaN();
  }

  @Test
  void parsesExactlyAsJavaDoes() {
    var random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      String text =
          random.nextInt(1000)
              - 500
              + "."
              + ((random.nextLong() >>> random.nextInt(1, 60)) + 1)
              + (i % 9 == 0 ? "E-3" : "");
      assertThat(Numbers.parse(text)).isEqualTo(Double.parseDouble(text));
    }
  }
}
