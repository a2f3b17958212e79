package dev.ata.bank.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SuggestionsTest {
  @Test
  void offersOnlyWhatIsNear() {
    List<String> keys = List.of("length", "usage", "min", "max", "a");
    assertThat(Suggestions.nearest("lenght", keys)).contains("length");
    assertThat(Suggestions.nearest("USAGE", keys)).contains("usage");
    assertThat(Suggestions.nearest("maximum", keys)).contains("max");
    assertThat(Suggestions.nearest("colour", keys)).isEmpty();
    assertThat(Suggestions.nearest("z", keys)).isEmpty();
  }
}
