package dev.ata.problem.condition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ata.bank.table.Column;
import dev.ata.bank.table.Table;
import dev.ata.bank.table.TableReader;
import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConditionTest {
  private static final Location SPEC = new Location("spec.yaml", 14);
  private static final Table ITEMS = items();

  private static Table items() {
    String text =
        """
        ID,LEVEL,LIFE STAGE,LIMIT,TAGS,USED
        007,1,adult,2,a;b,2023-05-01
        7,2.0,child,2,b,2024-06-01 10:00
        8,,geriatric,1,,
        9,-3,NA,-4,1|c,2024-01-01
        """;
    List<Column> columns =
        new ArrayList<>(
            TableReader.read(InputFile.of("bank.csv", text), null, warning -> {}).columns());
    columns.set(0, columns.get(0).asIdentifiers());
    columns.set(4, columns.get(4).asLists());
    return Table.of(columns).describedAs("item", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
      all # 0 1 2 3
      LEVEL == 2 # 1
      level != 2 # 0 3
      not LEVEL == 2 # 0 3
      not (LEVEL > 0 and LIMIT == 2) # 2 3
      not (LEVEL > 0 or LIMIT == 2) # 3
      LEVEL == 1 or LEVEL == 2 and LIMIT == 1 # 0
      LEVEL is missing # 2
      LEVEL IS NOT MISSING # 0 1 3
      `LIFE STAGE` is present # 0 1 2
      LEVEL in [1, -3e+0] # 0 3
      LEVEL not in [1] # 1 3
      0 < LEVEL # 0 1
      LEVEL<=-3 # 3
      ID == 7 # 1
      ID == 007 # 0
      `LIFE STAGE` in ['adult', "child"] # 0 1
      TAGS contains "b" # 0 1
      TAGS == 1 # 3
      not TAGS contains "a" # 1 3
      LEVEL == LIMIT # 1
      not LEVEL < LIMIT # 1 3
      USED < "2024-06-01" # 0 3
      """)
  void selects(String text, String rows) {
    assertThat(Condition.parse(text, SPEC).select(ITEMS))
        .hasToString("{" + rows.replace(" ", ", ") + "}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
      LEVEL = 1 # Write == instead
      LEVEL == 1 && LIMIT == 2 # Write "and"
      1 < LEVEL < 3 # cannot be chained
      (LEVEL == 1 # never closed
      TAGS == "a # never closed
      LEVEL in (1, 2) # square brackets
      LIFE STAGE == "adult" # backticks
      `LIFE STAGE` == adult # text needs quotes
      LEVL == 1 # Did you mean LEVEL?
      LEVEL > "high" # has no order
      `LIFE STAGE` > 1 # bank.csv:2: LIFE STAGE is "adult"
      `LIFE STAGE` != "NA" # is missing
      LEVEL contains 1 # bank.lists
      TAGS contains "z" # Its values are 1, a, b, c.
      """)
  void explains(String text, String advice) {
    assertThatThrownBy(() -> Condition.parse(text, SPEC).select(ITEMS))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(advice);
  }

  @Test
  void pointsAtThePlace() {
    assertThatThrownBy(() -> Condition.parse("LEVEL = 1", SPEC))
        .hasMessageEndingWith("\n    LEVEL = 1\n          ^");
  }

  @Test
  void misspeltTextIsAnErrorButAnAbsentNumberOnlyWarns() {
    List<String> warnings = new ArrayList<>();
    assertThatThrownBy(
            () ->
                Condition.parse("`LIFE STAGE` == \"Child ren\"", SPEC)
                    .select(ITEMS, "rule \"children\"", warnings::add))
        .hasMessage(
            "spec.yaml:14: rule \"children\": no item has LIFE STAGE == \"Child ren\". Its values are adult, child, geriatric.");
    assertThat(Condition.parse("LEVEL in [1, 5]", SPEC).select(ITEMS, "", warnings::add))
        .hasToString("{0}");
    assertThat(warnings)
        .containsExactly("spec.yaml:14: no item has LEVEL == 5. Its values are -3, 1, 2.0.");
  }

  @Test
  void limitsNestingButNotLength() {
    assertThatThrownBy(() -> Condition.parse("not (".repeat(50_000), SPEC))
        .hasMessageContaining("100 deep");
    assertThat(Condition.parse("LEVEL == 1 or ".repeat(20_000) + "ID == 8", SPEC).select(ITEMS))
        .hasToString("{0, 2}");
  }

  @Test
  void refusesADoubtfulPointThatDecidesTheMatch() {
    Table table =
        TableReader.read(
            InputFile.of("bank.csv", "WORDS;P\n1.200;0,5\n900;0,7\n"), null, warning -> {});
    assertThatThrownBy(() -> Condition.parse("WORDS == 1200", SPEC).select(table))
        .hasMessageContainingAll("bank.csv:2", "the point could mark thousands");
    assertThat(Condition.parse("WORDS == 900", SPEC).select(table)).hasToString("{1}");
    assertThat(Condition.parse("WORDS == 1.200", SPEC).select(table)).hasToString("{0}");
  }

  @Test
  void randomTextSelectsOrGivesAnInputError() {
    String[] parts =
        "LEVEL TAGS ID == < in not and or ( ) [ ] , 1 - e \" 'a' ` is missing all contains %"
            .split(" ", -1);
    var random = new Random(3);
    for (int i = 0; i < 20_000; i++) {
      var text = new StringBuilder(i % 2 == 0 ? "LEVEL " : "");
      random
          .ints(random.nextInt(6), 0, parts.length)
          .forEach(part -> text.append(parts[part]).append(random.nextBoolean() ? " " : ""));
      try {
        assertThat(Condition.parse(text.toString(), SPEC).select(ITEMS).length()).isLessThan(5);
      } catch (InputException e) {
        assertThat(e.location().isKnown()).isTrue();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Thème",
        "Chủ_đề",
        "विषय",
        "หัวข้อ",
        "பாடம்",
        "주제",
        "レベル",
        "مَجال",
        "𠮷田",
        "دسته\u200Cها"
      })
  void readsABareNameWithCombiningMarks(String name) {
    for (Normalizer.Form form : List.of(Normalizer.Form.NFC, Normalizer.Form.NFD)) {
      String spelled = Normalizer.normalize(name, form);
      Token token = new Lexer(spelled + "==1", SPEC, /* isExpression= */ false).next();
      assertThat(token.kind()).isEqualTo(Token.Kind.WORD);
      assertThat(token.text()).isEqualTo(name);
      assertThat(Quoting.column(spelled)).isEqualTo(spelled);
    }
  }
}
