package dev.ata.bank.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ata.bank.text.InputFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as R writes them. An apostrophe in these texts stands for a double quote. */
class RowNamesTest {
  private final List<String> warnings = new ArrayList<>();

  private Table table(String text, String expected) {
    return TableReader.read(InputFile.of("t", text.replace('\'', '"')), expected, warnings::add);
  }

  private String read(String text, String expected) {
    var shown = new StringJoiner(" / ");
    for (Column column : table(text, expected).columns()) {
      var cells = new StringJoiner("|", column.isUnnamed() ? "=" : column.name() + "=", "");
      for (int row = 0; row < column.rowCount(); row++) {
        cells.add(column.isMissing(row) ? "" : column.text(row).replace('"', '\''));
      }
      shown.add(cells.toString());
    }
    return shown.toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'','b'\n'Q1',-1.5\n'Q2',0.5\n",
        "'';'b'\n'Q1';-1,5\n'Q2';0,5\n",
        ",b\nQ1,-1.5\nQ2,0.5\n",
        "'b'\n'Q1' -1.5\n'Q2' 0.5\n",
        "'b'\n'Q1' -1,5\n'Q2' 0,5\n",
        "'b'\r\n'Q1'\t-1.5\r\n'Q2'\t0.5\r\n",
        "'' 'b'\n'Q1' -1.5\n'Q2' 0.5\n"
      })
  void readsOneColumnBesideRowNames(String text) {
    for (String expected : Arrays.asList(null, "column 1", "b")) {
      Table table = table(text, expected);
      assertThat(table.columns()).extracting(Column::name).containsExactly("column 1", "b");
      assertThat(table.columns().get(0).text(0)).isEqualTo("Q1");
      assertThat(table.columns().get(1).number(0)).isEqualTo(-1.5);
    }
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {" ", "   ", "\t", ",", ";"})
  void readsAShortHeaderAndEscapedQuotes(String separator) {
    String text = "'b'~'the stem'\n'Q1'~NA~'a, \\'b\\'  c'\n'Q2'~0.5~'5\\''\n'Q3'~1~'x\ny'\n";
    assertThat(read(text.replace("~", separator), null))
        .isEqualTo("=Q1|Q2|Q3 / b=|0.5|1 / the stem=a, 'b'  c|5'|x\ny");
    assertThat(read("'x'~'y'\n'Q1'~'a'~'b'\n'Q2'~'c'~'d'\n".replace("~", separator), null))
        .isEqualTo("=Q1|Q2 / x=a|c / y=b|d");
    assertThat(read("'id'~'b'\n'Q\\'1'~1\n'Q2'~2\n".replace("~", separator), "id"))
        .isEqualTo("id=Q'1|Q2 / b=1|2");
    assertThat(warnings).isEmpty();
  }

  @Test
  void splitsWordsAtSpacesWhenTold() {
    assertThat(read("sep= \nid topic\nQ1 a\nQ2 b\n", null)).isEqualTo("id=Q1|Q2 / topic=a|b");
  }

  @Test
  void warnsOfRowNamesWithoutQuotes() {
    for (String separator : List.of(" ", "\t", ",")) {
      warnings.clear();
      assertThat(read("a~b\nQ1~1.2~0.5\nQ2~0.8~1\n".replace("~", separator), null))
          .isEqualTo("=Q1|Q2 / a=1.2|0.8 / b=0.5|1");
      assertThat(warnings).singleElement().asString().startsWith("t:1: every row has one field");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Item ID\nItem 1\nItem 2\n",
        "id\nQ 1\nQ 2\n",
        "Item ID\nAlgebra 1.1\nGeometry 1.2\n",
        "'Item ID'\n'Item 1'\n'Item 2'\n",
        "Full name\nA B\nC D\n",
        "'id'\n'Q1' \n'Q2' \n"
      })
  void leavesOneColumnWhole(String text) {
    assertThat(table(text, null).columns()).hasSize(1);
    assertThat(table(text, null).rowCount()).isEqualTo(2);
  }

  @Test
  void takesNoTitleOrBackslashForRs() {
    assertThat(read(",Bank\nid,b\nQ1,1\nQ2,2\n", null)).isEqualTo("id=Q1|Q2 / b=1|2");
    assertThat(read("'Bank'\n'id','b'\n'Q1',1\n'Q2',2\n", null)).isEqualTo("id=Q1|Q2 / b=1|2");
    assertThat(read("id,b\nQ1,1,\nQ2,2,\n", null)).isEqualTo("id=Q1|Q2 / b=1|2");
    assertThat(read("id,dir\nQ1,'C:\\'\nQ2,'D:\\'\n", null)).isEqualTo("id=Q1|Q2 / dir=C:\\|D:\\");
  }

  @Test
  void refusesWhatWouldShiftColumns() {
    for (String text : List.of("id,b\n1,0,5\n2,-1,25\n", "id\ta\nQ1\t1.2\t0.5\nQ2\t0.8\t1\n")) {
      assertThatThrownBy(() -> table(text, "id")).hasMessageStartingWith("t:2: this row has more");
    }
    assertThatThrownBy(() -> table("'id' 'a' 'b'\n'Q1' 1 2\n'Q2'  2\n", "id"))
        .hasMessageStartingWith("t:3: this row has only 2 of the 3 fields");
    assertThatThrownBy(() -> table("'a' 'b'\n'Q1' 1 2\n'Q2' 2\n", null))
        .hasMessageStartingWith("t:3: this row has only 2 of the 3 fields");
  }
}
