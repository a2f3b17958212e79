package dev.ata.problem.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ata.bank.items.Bank;
import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import dev.ata.spec.yaml.SpecReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The keys of a bank on small synthetic files. A slash in a table here ends a line. */
class BankKeysTest {
  private static final String FLEXMIRT =
      "1\t007\t1\t1\t2\t2\t1.0\t2.0/1\tx\t1\t1\t2\t2\t0.5\t1.0/0\tGroup1\t1\t1\t0\t0.0\t1.0/";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private void write(String name, String table) throws IOException {
    Files.writeString(folder.resolve(name), table.replace('/', '\n'));
  }

  private Bank read(String table, String keys) throws IOException {
    write("bank.csv", table);
    return read("file: bank.csv, " + keys);
  }

  private Bank read(String keys) throws IOException {
    warnings.clear();
    Path spec = Files.writeString(folder.resolve("spec.yaml"), "\nbank: {" + keys + "}");
    return Banks.read(SpecReader.read(InputFile.read(spec)).bank(), warnings::add);
  }

  private String warningOf(String table, String irt) throws IOException {
    read(table, "id: id, irt: {" + irt + "}");
    return String.join("\n", warnings);
  }

  @Test
  void idsAreRowNamesOrElseRowNumbers() throws IOException {
    assertThat(read(",b/x,1/y,2", "irt: {b: b}").id(1)).isEqualTo("y");
    assertThat(warnings).singleElement().asString().contains("row names");
    assertThat(read("row,b/7,1/7,2", "irt: {b: b}").id(1)).isEqualTo("2");
    assertThat(warnings).singleElement().asString().contains("row numbers, 1 to 2");
    read(",Item ID,b/1,x,1/2,y,2", "irt: {b: b}");
    assertThat(warnings).singleElement().asString().contains("add id: Item ID");
  }

  @Test
  void filesAreJoinedOnRowNamesButNotOnRowNumbers() throws IOException {
    write("bank.csv", ",n/x,1/y,2");
    write("names.csv", ",b/y,5/x,6");
    write("numbers.csv", ",b/1,5/2,6");
    assertThat(read("files: [bank.csv, names.csv]").column("b").orElseThrow().number(0))
        .isEqualTo(6);
    assertThatThrownBy(() -> read("files: [bank.csv, numbers.csv]"))
        .hasMessageContaining("only row numbers");
  }

  @Test
  void interceptsAndOffsetsBecomePlacesOnTheAbilityScale() throws IOException {
    String table = "id,a,b,d1,d2/x,2,0.5,1,-3";
    assertThat(read(table, "id: id, irt: {a: a, intercept: d1}").response(0).parameters())
        .containsEntry("b", -0.5);
    assertThat(
            read(table, "id: id, irt: {model: grm, a: a, intercept: [d1, d2]}")
                .response(0)
                .parameters())
        .containsEntry("b1", -0.5)
        .containsEntry("b2", 1.5);
    assertThat(
            read(table, "id: id, irt: {model: gpcm, a: a, b: b, offsets: [d1, d2]}")
                .response(0)
                .parameters())
        .containsEntry("b1", -0.5)
        .containsEntry("b2", 3.5);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aColumnOfScalesIsNoAsymptote() throws IOException {
    Bank bank = read("id,b,d,D/x,0,1,2/y,0,1,1/z,0,1,", "id: id, irt: {b: b, scale_column: D}");
    assertThat(bank.response(0).information(0)).isCloseTo(1, within(1e-12));
    assertThat(bank.response(1).information(0)).isCloseTo(0.25, within(1e-12));
    assertThat(bank.responseProblem(2, "it")).hasMessageContaining("D is blank");
    assertThat(bank.irtScale()).isNaN();
  }

  @Test
  void contradictionsAreRefusedAtTheirLine() {
    for (String irt :
        List.of(
            "b: b, intercept: a",
            "b: b, scale: 1, scale_column: D",
            "model: pcm, offsets: [a]",
            "model: pcm, b: b, offsets: [a], steps: [c]",
            "model: grm, a: a, intercept: b, steps: [c]",
            "model: gpcm, a: a, intercept: [b, c]",
            "a: a, intercept: [b, c]",
            "a: a, b: b, c: c, d: d, scale_column: D",
            "format: testdesign, intercept: b",
            "b: b}, calibration: {file: bank.csv")) {
      assertThatThrownBy(() -> warningOf("id,a,b,c,D/x,1,0,0,1", irt))
          .as(irt)
          .isInstanceOf(InputException.class)
          .hasMessageContaining("spec.yaml:2");
    }
  }

  @Test
  void mappingsThatLookWrongAreWarnedOf() throws IOException {
    assertThat(warningOf("id,a1,d,g,u/x,2,1,0,1", "a: a1, b: d"))
        .contains("d beside a1", "intercept: d");
    assertThat(warningOf("id,Easiness/x,1", "b: Easiness")).contains("named like an intercept");
    assertThat(warningOf("id,pvalue/x,0.7", "b: pvalue")).contains("proportion correct");
    assertThat(warningOf("id,a1,d1,d2/x,2,1,-2", "model: gpcm, a: a1, steps: [d1, d2]"))
        .contains("d1 beside a1");
    assertThat(warningOf("id,b,s1,s2/x,2,1,-1", "model: pcm, steps: [s1, s2]"))
        .contains("offsets from b");
    assertThat(warningOf("id,a,b,c,D/x,1,0,0,1.7", "a: a, b: b, c: c, d: d"))
        .contains("scale_column: D");
    assertThat(warningOf("id,a,b,c,d/x,1,0,0,-0.4", "a: a, b: b, c: c, d: d"))
        .contains("intercept: d");
    assertThat(warningOf("id,a,b,g/x,1,0,-1.4", "a: a, b: b, c: g")).contains("logit");
    assertThat(warningOf("id,Discrim,Diff,Guess,D/x,1.3,0,0.2,1.7", "b: Diff"))
        .contains("a: Discrim", "c: Guess", "scale_column: D");
    assertThat(warningOf("id,b,b_SE/x,1,0.1", "b: b_SE")).contains("standard error");
  }

  @Test
  void aCodeForNoEstimateIsWarnedOf() throws IOException {
    assertThat(warningOf("id,b/x,1/y,9999", "b: b")).contains("bank.csv:3", "no estimate");
    assertThat(warningOf("id,a,b/x,0.8,-99", "a: a, b: b")).contains("no estimate");
    assertThat(warningOf("id,a,b/x,0.02,500", "a: a, b: b")).isEmpty();
  }

  @Test
  void aSlopeIsNotTakenForTestDesignsDifficulty() throws IOException {
    assertThatThrownBy(
            () -> warningOf("id,cats,model,par.1,par.2/x,2,1PLM,1.2,0", "format: testdesign"))
        .hasMessageContainingAll("bank.csv:2", "irtQ");
    assertThat(warningOf("id,MODEL,PAR1,PAR2/x,1PL,1.2,0.5", "format: testdesign"))
        .contains("PAR2 is filled too");
    assertThat(warningOf("id,MODEL,PAR1,PAR2/x,1PL,1.2,/y,1PL,1,0/z,2PL,1,2", "format: testdesign"))
        .isEmpty();
  }

  @Test
  void aCalibrationNamedAsATableIsPointedOut() {
    assertThatThrownBy(() -> read(FLEXMIRT, "id: id"))
        .hasMessageContainingAll("flexMIRT", "bank.calibration");
    assertThatThrownBy(() -> read("n,b/x,1", "id: id")).hasMessageNotContaining("bank.calibration");
  }

  @Test
  void soundMappingsAreNot() throws IOException {
    assertThat(warningOf("id,d/x,-1", "b: d")).isEmpty();
    assertThat(warningOf("id,a1,d,g,u/x,2,1,0,1", "a: a1, intercept: d")).isEmpty();
    assertThat(warningOf("id,a,b,c,discrimination,D/x,1,0,0,0.4,1.7", "b: b, scale: 1.702"))
        .isEmpty();
    assertThat(warningOf("id,a,d1,d2/x,2,-1,2", "model: gpcm, a: a, steps: [d1, d2]")).isEmpty();
  }

  @Test
  void enemiesStandInSeveralColumnsAndBetweenSets() throws IOException {
    write("sets.csv", "s,rival/S,T;retired/T,/retired,");
    String table = "id,s,e1,e2/w,S,x,/x,S,,/y,T,,z/z,,,";
    Bank bank = read(table, "id: id, set: s, set_file: sets.csv, enemies: [e1, e2, rival]");
    assertThat(bank.enemyPairs()).isDeepEqualTo(new int[][] {{0, 1}, {2, 3}});
    assertThat(bank.enemySets()).isDeepEqualTo(new int[][] {{0, 1}});
    write("sets.csv", "s,rival/S,z/T,");
    assertThatThrownBy(() -> read(table, "id: id, set: s, set_file: sets.csv, enemies: rival"))
        .hasMessageContaining("rival of set S names \"z\"");
  }

  @Test
  void aCalibrationIsTheWholeBank() throws IOException {
    write("run-prm.txt", FLEXMIRT);
    Bank bank = read("calibration: run-prm.txt");
    assertThat(bank.id(0)).isEqualTo("007");
    assertThat(bank.column("b").orElseThrow().number(0)).isEqualTo(-0.5);
    assertThat(bank.response(0).information(-0.5)).isCloseTo(1, within(1e-12));
    assertThat(warnings).isEmpty();
  }

  @Test
  void aCalibrationIsJoinedOnTheId() throws IOException {
    write("run-prm.txt", FLEXMIRT);
    String keys = "id: id, calibration: run-prm.txt";
    Bank bank = read("id,B/new,3/7,4", keys);
    assertThat(bank.response(1).parameters()).containsEntry("b", -0.5);
    assertThat(bank.column("b").orElseThrow().number(1)).isEqualTo(4);
    assertThat(bank.column("calibration_b").orElseThrow().number(1)).isEqualTo(-0.5);
    assertThat(bank.responseProblem(0, "it")).hasMessageContaining("item new has no parameters in");
    assertThat(bank.inputs()).hasSize(2);
    assertThat(String.join("\n", warnings))
        .contains("taken for the id \"7\"", "1 item of the calibration", "calibration_b");
    assertThatThrownBy(() -> read("id,n/p,1/q,2", keys))
        .hasMessageContainingAll("\"007\", \"x\"", "\"p\", \"q\"");
  }
}
