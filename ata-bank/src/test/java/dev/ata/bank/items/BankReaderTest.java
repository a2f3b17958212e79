package dev.ata.bank.items;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ata.bank.irt.ItemResponse;
import dev.ata.bank.table.Column;
import dev.ata.bank.table.Table;
import dev.ata.bank.table.TableReader;
import dev.ata.bank.text.InputFile;
import dev.ata.input.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BankReaderTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();
  private String set;
  private Path setFile;
  private String enemies;
  private Map<String, String> fill = Map.of();
  private IrtColumns irt;

  private Bank read(String... texts) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String text : texts) {
      files.add(Files.writeString(folder.resolve("bank" + (files.size() + 1) + ".csv"), text));
    }
    return BankReader.read(
        new BankSource(
            files,
            null,
            "id",
            set,
            setFile,
            enemies == null ? List.of() : List.of(enemies),
            fill,
            List.of(),
            irt,
            null,
            Map.of("irt", new Location("spec.yaml", 4))),
        warnings::add);
  }

  @Test
  void joinsOnTheIdAndKeepsEachCellsLocation() throws IOException {
    fill = Map.of("y", "0.5");
    Bank bank = read("id,x\n007,1\n7,2\n", "ID,y,x\n7,3,2.0\n007,,1\n");
    Column y = bank.items().require("y", Location.NONE);
    assertThat(bank.items().columnNames()).containsExactly("id", "x", "y");
    assertThat(
            List.of(
                bank.indexOf("007"),
                bank.indexOf("7"),
                bank.indexOf("07"),
                bank.indexOfRespelled("07")))
        .containsExactly(0, 1, -1, -1);
    assertThat(List.of(y.number(0), y.number(1))).containsExactly(0.5, 3.0);
    assertThat(y.location(0).toString()).endsWith("bank2.csv:3");
    assertThat(bank.inputs()).hasSize(2);
  }

  @Test
  void refusesFilesThatDoNotFit() {
    assertThatThrownBy(() -> read("id,x\na,1\nb,1\na,2\n"))
        .hasMessageContaining("bank1.csv:4: id \"a\" is also on line 2");
    assertThatThrownBy(() -> read("id,x\n,1\n")).hasMessageContaining("bank1.csv:2: id is blank");
    assertThatThrownBy(() -> read("id,x\n")).hasMessageContaining("no items");
    assertThatThrownBy(() -> read("id,x\na,1\nid,x\n")).hasMessageContaining("repeats the header");
    assertThatThrownBy(() -> read("id\na\nb\n", "id\na\n"))
        .hasMessageContaining("bank1.csv:3: item \"b\" is not in");
    assertThatThrownBy(() -> read("id\na\n", "id\na\nb\n"))
        .hasMessageContaining("bank2.csv:3: item \"b\" is not in");
    assertThatThrownBy(() -> read("id,x\na,1\n", "id,x\na,2\n")).hasMessageContaining("rename one");
  }

  @Test
  void readsEachEnemyPairOnce() throws IOException {
    enemies = "foes";
    assertThat(read("id,foes\n1,\"2, 3\"\n2,1|2\n3,\n4,1.0\n").enemyPairs())
        .isDeepEqualTo(new int[][] {{0, 1}, {0, 2}, {0, 3}});
    assertThat(warnings).singleElement().asString().contains("\"1.0\"");
    assertThatThrownBy(() -> read("id,foes\n1,9\n"))
        .hasMessageContaining(":2: foes of item 1 names \"9\"");
  }

  @Test
  void describesSets() throws IOException {
    set = "case";
    setFile =
        Files.writeString(folder.resolve("sets.csv"), "case,words,topic\nA,10,p\nB,20,q\nC,5,r\n");
    Bank bank = read("id,case,topic,level,b\n1,B,x,1,1\n2,,y,2,2\n3,A,z,3,3\n4,B,w,1,4\n");
    assertThat(List.of(bank.setId(0), bank.setId(1))).containsExactly("B", "A");
    assertThat(bank.setItems(0)).containsExactly(0, 3);
    assertThat(bank.setOf(1)).isEqualTo(-1);
    assertThat(bank.sets().columnNames()).containsExactly("case", "words", "topic", "level");
    assertThat(bank.sets().require("topic", Location.NONE).text(0)).isEqualTo("q");
    assertThat(bank.items().require("topic", Location.NONE).text(0)).isEqualTo("x");
    assertThat(bank.items().require("words", Location.NONE).partition())
        .hasToString("{10={2}, 20={0, 3}}");
    assertThatThrownBy(() -> read("id,case\n1,D\n"))
        .hasMessageContaining(":2: set \"D\" is not in");
  }

  @Test
  void keepsAProblemForEachItemWithoutValidParameters() throws IOException {
    irt = new IrtColumns(null, "m", "a", "b", "c", null, List.of("s1", "s2"), 1, false);
    Bank bank =
        read(
            "id,m,a,b,c,s1,s2\n0,Rasch,,0,,,\n1,GPCM,1,,,-1,1\n2,rasch,,n/a,,,\n3,3pl,1,0,1.2,,\n4,grm,1,,,1,0\n5,pcm,,,,,1\n6,5pl,,,,,\n7,4pl,1,0,0,,\n8,2pl,-1,0,,,\n");
    assertThat(bank.response(0).information(0)).isEqualTo(0.25);
    assertThat(bank.response(1).maxScore()).isEqualTo(2);
    assertThat(bank.responseProblem(2, "the objective"))
        .hasMessageEndingWith(
            ":4: b is \"n/a\" for item 2, and the objective needs it. Fill it in or exclude the item.");
    Map.of(
            3,
            "lower asymptote",
            4,
            "threshold",
            5,
            "no gap",
            6,
            "The models are",
            7,
            "bank.irt.d",
            8,
            "slope")
        .forEach(
            (item, cause) -> {
              assertThat(bank.response(item)).isNull();
              assertThat(bank.responseProblem(item, "the objective")).hasMessageContaining(cause);
            });
    assertThat(warnings).isEmpty();
  }

  @Test
  void checksTheModelAgainstItsColumns() throws IOException {
    irt = new IrtColumns("3pl", null, "a", "b", null, null, List.of(), 1, false);
    assertThatThrownBy(() -> read("id,a,b\n1,2,0\n"))
        .hasMessageStartingWith("spec.yaml:4: the model 3pl needs a column under bank.irt.c");
    irt = new IrtColumns("rasch", null, "a", "b", null, null, List.of(), 1, false);
    assertThat(read("id,a,b\n1,2,0\n").response(0).information(0)).isEqualTo(0.25);
    assertThat(warnings).singleElement().asString().contains("rasch does not use it");
  }

  @Test
  void warnsOfSetIdsThatDifferOnlyInCase() throws IOException {
    set = "case";
    assertThat(read("id,case\n1,S1\n2,s1\n").setCount()).isEqualTo(2);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains(":3: \"s1\" and \"S1\" are taken as two");
  }

  @Test
  void warnsOfColumnsThatTestDesignsLayoutIgnores() throws IOException {
    irt = new IrtColumns(null, null, null, "b", null, null, List.of(), 1, true);
    assertThat(read("id,MODEL,PAR1,b\n1,1PL,0,3\n").response(0).score(0)).isEqualTo(0.5);
    assertThat(warnings).singleElement().asString().contains("spec.yaml:4: ", "no effect");
  }

  @Test
  void warnsOfARowOfTotals() throws IOException {
    read("id,x\na,1\nb,2\nTotal,3\n");
    assertThat(warnings).singleElement().asString().contains(":4: \"Total\" is read as an item");
  }

  @Test
  void matchesTestDesignsValues() throws IOException {
    Path cases = Path.of(System.getProperty("ata.root", ".."), "../shared/cases/testdesign");
    assumeTrue(Files.isDirectory(cases), "The reference cases are not beside the project");
    var layout = new IrtColumns(null, null, null, null, null, null, List.of(), 1, true);
    Table values =
        TableReader.read(InputFile.read(cases.resolve("item-values.csv")), null, warnings::add);
    List<Column> columns = values.columns();
    Map<String, BitSet> pools = columns.get(0).partition();
    assertThat(pools).isNotEmpty();
    pools.forEach(
        (pool, rows) -> {
          List<Path> files =
              List.of(
                  cases.resolve("itempool_" + pool + ".csv"),
                  cases.resolve("itemattrib_" + pool + ".csv"));
          Bank bank =
              BankReader.read(
                  new BankSource(
                      files, null, "ID", null, null, List.of(), Map.of(), List.of(), layout, null,
                      Map.of()),
                  warnings::add);
          rows.stream()
              .forEach(
                  row -> {
                    ItemResponse item = bank.response(bank.indexOf(columns.get(1).text(row)));
                    double theta = columns.get(2).number(row);
                    assertThat(item.information(theta))
                        .isCloseTo(columns.get(3).number(row), within(1e-8));
                    assertThat(item.score(theta))
                        .isCloseTo(columns.get(4).number(row), within(1e-8));
                  });
        });
    assertThat(warnings).isEmpty();
  }
}
