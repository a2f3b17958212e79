package dev.ata.bank.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TableReaderTest {
  private final List<String> warnings = new ArrayList<>();

  private Table read(String text, String expected) {
    return TableReader.read(InputFile.of("bank.csv", text), expected, warnings::add);
  }

  private Column column(String text, String name) {
    return read(text, "id").require(name, Location.NONE);
  }

  static Stream<String> variants() {
    return Stream.of(
        "id,b,topic\n007,-0.5,\"a, b\"\n8,1.25,\n",
        "id,b,topic\r\n007,-0.5,\"a, b\"\r\n8,1.25,NA",
        "id,b,topic\r007,-0.5,\"a, b\"\r8,1.25\r",
        "id;b;topic\n007;-0,5;a, b\n8;1,25;.\n",
        "id\tb\ttopic\n007\t-0,5\ta, b\n8\t1,25\t\n",
        "\"id\"\t\"b\"\t\"topic\"\n\"007\"\t-0.5\t\"a, b\"\n\"8\"\t1.25\t\"\"\n",
        "id\t b\t topic\n007\t-0.5\t \"a, b\" \n8\t1.25\t\n",
        "id|b|topic\n007|-0.5|a, b\n8|1.25|\n",
        "id,b,topic\n007,\"-0,5\",\"a, b\"\n8,\"1,25\",\n",
        "sep=;\nid;b;topic\n007;-0.5;a, b\n8;1.25;\n",
        "Bank, March\n\nid,b,topic\n007,-0.5,\"a, b\"\n8,1.25,\n",
        "Bank, March;;\n;;\nid;b;topic\n007;-0,5;a, b\n;;\n8;1,25;\n;;\n",
        "\"Spring\" bank\nid,b,topic\n007,-0.5,\"a, b\"\n8,1.25,\n",
        ",id,b,,topic,\n,007,-0.5,,\"a, b\",\n,8,1.25,,,,,\n",
        " ID , B ,Topic\u00a0\n 007 , -0.5 , \"a, b\" \n  \n8,1.25, \n");
  }

  @ParameterizedTest
  @MethodSource("variants")
  void readsLikeTheCleanFile(String text) {
    for (String expected : Arrays.asList("id", null)) {
      Table table = read(text, expected);
      assertThat(table.rowCount()).isEqualTo(2);
      assertThat(table.columns()).hasSize(3);
      assertThat(table.require("id", Location.NONE).text(0)).isEqualTo("007");
      assertThat(table.require("b", Location.NONE).number(0)).isEqualTo(-0.5);
      assertThat(table.require("b", Location.NONE).number(1)).isEqualTo(1.25);
      assertThat(table.require("topic", Location.NONE).text(0)).isEqualTo("a, b");
      assertThat(table.require("topic", Location.NONE).isMissing(1)).isTrue();
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void countsLinesThroughTitlesAndQuotedBreaks() {
    assertThat(read("Title\n\nid,x\n1,\"a\r\nb\"\n\n2,c\n", "id").location(1))
        .hasToString("bank.csv:7");
  }

  @Test
  void refusesWithTheCause() {
    assertThatThrownBy(() -> read("id,x\n1,a\n2,b,c\n", "id"))
        .hasMessageStartingWith("bank.csv:3: this row has more fields");
    assertThatThrownBy(() -> read("id,x\n1,\"a\n2,b\n", "id"))
        .hasMessageStartingWith("bank.csv:2: a quote opens");
    assertThatThrownBy(() -> read("id,x\n1, \"a\n2,b\n", "id"))
        .hasMessageStartingWith("bank.csv:2: a quote");
    assertThatThrownBy(() -> read("id,x\n1,\"a\n2,\"b\"\n", "id"))
        .hasMessageStartingWith("bank.csv:2: a quoted cell");
    assertThatThrownBy(() -> read("a,b;c\n1,2;3\n", null)).hasMessageContaining("sep=");
    assertThatThrownBy(() -> read(" \n", null)).hasMessageContaining("no header");
    assertThatThrownBy(() -> column("id,x,x\n1,2,3\n", "x")).hasMessageContaining("two columns");
    assertThatThrownBy(() -> column("id,topic\n1,2\n", "topik"))
        .hasMessageEndingWith("Did you mean topic?");
  }

  @Test
  void readsAMarkThatCouldBeThousandsByTheRestOfTheFile() {
    assertThat(column("id;x\n1;1,234\n", "x").number(0)).isEqualTo(1.234);
    assertThat(column("id,x\n1,1.234\n", "x").number(0)).isEqualTo(1.234);
    assertThat(column("id,x,p\n1,\"1,234\",0.5\n", "x").describe(0)).contains("thousands");
    assertThat(column("id,x\n1,\"1,234\"\n", "x").number(0)).isNaN();
    assertThat(column("id;x;p\n1;1.234;0,5\n", "x").number(0)).isNaN();
    assertThat(column("id;x;p\n1;1.234;2,5\n", "x").number(0)).isNaN();
  }

  @Test
  void warnsOfAFooter() {
    read("id,a,b\n1,2,3\n2,3,4\nTwo items\n", "id");
    assertThat(warnings).singleElement().asString().startsWith("bank.csv:4: ");
  }

  @Test
  void partitionsInNaturalOrder() {
    Map<String, BitSet> groups =
        Column.of("x", List.of("T10", "1.0", "T2", "1", "NA", "10", "1.1", "1.10", "2"))
            .partition();
    assertThat(groups.keySet()).containsExactly("1", "1.1", "1.10", "2", "10", "T2", "T10");
    assertThat(groups.get("1")).hasToString("{1, 3}");
    assertThat(Column.of("x", List.of("b; a", "a|c", ",")).asLists().partition())
        .hasToString("{a={0, 1}, b={0}, c={1}}");
    assertThat(Column.of("x", List.of("7", "007")).asIdentifiers().partition()).hasSize(2);
  }

  @Test
  void aValueSpelledLikeTheIdColumnMakesNoHeader() {
    Table table = read(",id,language\n0,Q1,en\n1,Q2,id\n2,Q3,fr\n", "id");
    assertThat(table.rowCount()).isEqualTo(3);
    assertThat(table.require("id", Location.NONE).text(0)).isEqualTo("Q1");
  }

  @Test
  void randomTextGivesATableOrAnInputError() {
    String[] parts = {
      "id", "x", ",", ",", ";", "\t", "\"", "\n", "\n", "\r", " ", "1", "0,5", "sep=", "|", "\u00a0"
    };
    var random = new Random(2);
    int tables = 0;
    for (int i = 0; i < 10_000; i++) {
      var text = new StringBuilder();
      random.ints(random.nextInt(20), 0, parts.length).forEach(part -> text.append(parts[part]));
      try {
        read(text.toString(), i % 2 == 0 ? "id" : null).columns().forEach(Column::partition);
        tables++;
      } catch (InputException e) {
        assertThat(e).hasMessageStartingWith("bank.csv");
      }
    }
    assertThat(tables).isGreaterThan(1000);
  }
}
