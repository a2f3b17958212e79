package dev.ata.cli;

import static dev.ata.cli.Invocation.ata;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What {@code ata init} guesses, and that its specifications run. The banks made here are
 * synthetic.
 */
class InitTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          examples/licensure/bank.csv | id: ITEM_ID;set: CASE_ID;enemies: ENEMY_ITEM_ID;b: RASCH_DIFF
          examples/designs/items.csv | lists: [COVERS];model: 2pl;count: COVERS contains
          examples/designs/passage-items.csv | set: PASSAGE;model: rasch
          examples/designs/mixed.csv | model_column: MODEL;steps: [STEP1, STEP2, STEP3]
          examples/designs/classical.csv | enemies: ENEMIES;balance:;- {mean: P_VALUE}
          ../shared/cases/eatata/diao.csv | id: item;model: 3pl
          ../shared/cases/eatata/lsa.csv | id: item;set: testlet
          ../shared/cases/eatata/pilot.csv | enemies: exclusions;objective: none
          ../shared/cases/eatata/vera.csv | enemies: exclusions;objective: none
          ../shared/cases/testdesign/itempool_fatigue_95.csv | format: testdesign
          ../shared/cases/testdesign/itemattrib_reading_303.csv | set: STID;- {mean: PVAL}
          """)
  void guessesTheColumnsOfABank(String file, String expected) throws IOException {
    Path bank = Fixtures.ROOT.resolve(file);
    assumeTrue(!file.startsWith("..") || Files.exists(bank), "The reference cases are absent");
    assertThat(initAndRun(bank)).contains(expected.split(";", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          slope,Difficulty,guess,upper | 1.%1$d,-0.%1$d,0.2,0.9%1$d | model: 4pl
          step1,step2 | -0.%1$d,0.%1$d | model: pcm
          a,b1,b2 | 1.%1$d,-0.%1$d,0.%1$d | model: grm
          a,Step 1,Step 2 | 1.%1$d,-0.%1$d,0.%1$d | model: gpcm
          difficulty,discrimination | 0.%1$d,0.3%1$d | - {mean: difficulty}
          A,B,C,D | 0.1%1$d,0.4%1$d,0.2%1$d,0.1%1$d | objective: none
          a1,d | 1.%1$d,-0.%1$d | format: mirt
          a,intercept | 1.%1$d,-0.%1$d | intercept: intercept
          a,d,g | 1.%1$d,-0.%1$d,0.2 | change "intercept: d" to "b: d"
          Discrim,Diff,Guess | 0.5%1$d,-0.%1$d,0.2 | model: 3pl
          Dffclt,Dscrmn | -0.%1$d,1.%1$d | a: Dscrmn
          Diff,Discrim | -0.%1$d,0.3%1$d | Discrim looks like a parameter, but is not used: it lies
          b,guess,b_se | -0.%1$d,0.2,0.1 | Check: guess looks like a parameter, but is not used
          a,b,c,D | 1.%1$d,-0.%1$d,0.2,1.7 | scale_column: D
          slope,int1,int2 | 1.%1$d,1.%1$d,-0.%1$d | intercept: [int1, int2]
          a,b,d1,d2 | 1.%1$d,-1.%1$d,0.5%1$d,-0.5%1$d | if they are added, as in Winsteps, change "offsets: [d1, d2]"
          a,b1,b2 | 1.%1$d,-0.%1$d,0.%1$d | change "model: grm" to "model: gpcm"
          a,b | 1.%1$d,-0.%1$d | change "scale: 1" to "scale: 1.7"
          a1,a2,intercept | 1.%1$d,0.%1$d,-0.%1$d | a further dimension
          b,step1,step2 | -1.%1$d,-0.%1$d,0.%1$d | like offsets
          a,b | -1.%1$d,-0.%1$d | fit no item
          case | none | not taken for sets
          enemy | gone%1$d-%1$d;Q1 | NOT kept apart
          enemy group | G%1$d | per: enemy group
          enemy group | same | Enemies in enemy group are NOT kept apart
          conflicts | G%1$d | Enemies in conflicts are NOT kept apart
          enemy1,enemy2 | Q%1$d,Q1%1$d | enemies: [enemy1, enemy2]
          """)
  void tellsKindsOfColumnsApart(String header, String row, String expected) throws IOException {
    Path bank =
        bank("id," + header, item -> "Q" + item + "," + String.format(Locale.ROOT, row, item % 9));
    assertThat(initAndRun(bank).replaceAll("\n *# ", " ")).contains(expected);
  }

  @Test
  void excludesItemsWithoutParameters() throws IOException {
    Path bank =
        bank(
            "ID,case,b",
            item ->
                "00"
                    + item
                    + ",S"
                    + item / 3
                    + ","
                    + (item == 4 ? "" : item == 9 ? "pending" : "-0." + item));
    assertThat(initAndRun(bank)).contains("exclude: b is missing", "ID in [\"009\"]", "length: 9");
  }

  @Test
  void anUnknownEnemyLeavesTheKeyReadyToTurnOn() throws IOException {
    Path bank = bank("ID,enemy", item -> "Q" + item + "," + (item == 7 ? "Q99" : "Q" + (item ^ 1)));
    String written = initAndRun(bank);
    assertThat(written).contains("\n  # enemies: enemy\n");
    assertThat(written.replaceAll("\n *# ", " "))
        .contains("Enemies in enemy are NOT kept apart: \"Q99\" on line 9 of the bank");

    Path spec =
        Files.writeString(folder.resolve("spec.yaml"), written.replace("# enemies:", "enemies:"));
    assertThat(ata("assemble", spec, "--out", folder.resolve("out")).err()).contains("bank.csv:9");
    Files.writeString(bank, Files.readString(bank).replace("Q99", "Q6"));
    assertThat(ata("assemble", spec, "--out", folder.resolve("out")).exit()).isZero();
  }

  @Test
  void itemsThatNameEachOtherAreNoLabelsWhateverTheHeader() throws IOException {
    Path bank = bank("ID,enemy set", item -> "Q" + item + ",Q" + (item ^ 1));
    assertThat(initAndRun(bank)).contains("\n  enemies: enemy set\n");
  }

  @Test
  void takesPartsWhenNoSetCanBeWhole() throws IOException {
    Path bank = bank("ID,case,enemy", item -> "Q" + item + ",S" + item / 2 + ",Q" + (item ^ 1));
    assertThat(initAndRun(bank)).contains("sets: {min: 1}");
  }

  @Test
  void keepsAwkwardNamesAndValuesAsText() throws IOException {
    Path bank =
        bank(
            "Item #,NO,not,\"a`b: {c}, 'd'\",\"two\nlines\",Größe (cm),2024,twin,twin,Area",
            item ->
                String.join(
                    ",",
                    "0" + item,
                    item % 2 == 0 ? "yes" : "no",
                    "\"say \"\"" + item % 3 + "\"\" # \\\"",
                    "'" + item % 2,
                    "\"x\nforms: " + item % 2 + "\"",
                    item % 7 == 0 ? "" : item + ".5",
                    "0" + item % 3,
                    "1",
                    "2",
                    item % 3 == 0 ? "skin" : "\"Ear, nose\""));
    assertThat(initAndRun(bank))
        .contains("id: 'Item #'", "`not`", "`2024`", "`Größe (cm)`")
        .doesNotContain("lists:");
  }

  @Test
  void oneItemMakesOneForm() throws IOException {
    assertThat(initAndRun(Files.writeString(folder.resolve("one.csv"), "id,b\nQ1,0.5\n")))
        .contains("forms: 1\nlength: 1\n");
  }

  @Test
  void printsTheSpecificationAndTellsItsGuesses() throws IOException {
    Invocation run = ata("init", Files.writeString(folder.resolve("bank.csv"), Fixtures.BANK));
    assertThat(run.err()).contains("id: ID", "set: CASE", "enemies: FOE", "rasch");
    Path spec = Files.writeString(folder.resolve("spec.yaml"), run.out());
    assertThat(ata("assemble", spec, "--out", folder.resolve("out")).exit()).isZero();
  }

  @Test
  void overwritesOnlyWhenForcedAndNeverTheBank() throws IOException {
    Path bank = Files.writeString(folder.resolve("bank.csv"), Fixtures.BANK);
    Path spec =
        Files.writeString(Files.createDirectory(folder.resolve("specs")).resolve("a.yaml"), "mine");
    assertThat(ata("init", bank, "--out", spec).exit()).isEqualTo(2);
    assertThat(spec).hasContent("mine");
    assertThat(ata("init", bank, "--out", bank, "--force").exit()).isEqualTo(2);
    assertThat(bank).hasContent(Fixtures.BANK);
    assertThat(ata("init", bank, "--out", spec, "--force").exit()).isZero();
    assertThat(spec).content().contains("../bank.csv");
  }

  @Test
  void numbersTheItemsOfABankWithoutIds() throws IOException {
    Path bank =
        bank(
            "a,b,seconds",
            item -> "1.5," + (item == 4 ? "pending" : "-0." + item) + "," + (30 + item));
    assertThat(initAndRun(bank))
        .contains("numbered by row", "model: 2pl", "[\"5\"]")
        .doesNotContain("\n  id:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"\",\"b\"", "\"b\""})
  void takesRowNamesForIds(String header) throws IOException {
    Path bank = bank(header, item -> "\"Item" + item + "\",-0." + item);
    assertThat(initAndRun(bank)).contains("row names", "model: rasch", "from these 60");
  }

  @Test
  void refusesRepeatedIds() throws IOException {
    Invocation repeated = ata("init", bank("row,id", item -> item + ",Q" + item % 59));
    assertThat(repeated.exit()).isEqualTo(2);
    assertThat(repeated.err()).contains("bank.csv:61", "Q0");
  }

  private Path bank(String header, IntFunction<String> row) throws IOException {
    var text = new StringBuilder(header).append('\n');
    for (int item = 0; item < 60; item++) {
      text.append(row.apply(item)).append('\n');
    }
    return Files.writeString(folder.resolve("bank.csv"), text);
  }

  /** Returns the specification, which gave forms as written and with every sample rule in force. */
  private String initAndRun(Path bank) throws IOException {
    Path spec = folder.resolve("spec.yaml");
    Invocation init = ata("init", bank, "--out", spec);
    assertThat(init.exit()).as(init.err()).isZero();
    String written = Files.readString(spec);
    for (String text : new String[] {written, written.replace("\n  # - {", "\n  - {")}) {
      Files.writeString(spec, text);
      Invocation run = ata("assemble", spec, "--out", folder.resolve("out"));
      assertThat(run.exit()).as("%s%s", text, run.err()).isZero();
    }
    return written;
  }
}
