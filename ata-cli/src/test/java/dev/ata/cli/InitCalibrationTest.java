package dev.ata.cli;

import static dev.ata.cli.Invocation.ata;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ata.assembly.Assembly;
import dev.ata.bank.ItemBank;
import dev.ata.bank.ResponseCurve;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * That {@code ata init} reads calibrations into the right curves. The files made here are
 * synthetic.
 */
class InitCalibrationTest {
  private static final Path CASES = Fixtures.ROOT.resolve("../shared/cases");
  private static final String FLEXMIRT =
      "1\tQ1\t1\t1\t2\t2\t-1.0\t2.0\n1\tQ2\t1\t1\t2\t2\t0.5\t1.0\n1\tQ3\t1\t1\t2\t2\t0.0\t1.5\n0\tGroup1\t1\t1\t0\t0.0\t1.0\n";

  @TempDir Path folder;

  /**
   * Each file, its SFILE, the line that it leaves open, and what to change that to if it is wrong.
   */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      flexmirt-prm.txt,,,
      irtpro-prm.txt,,,
      bilog.PAR,,scale: 1.7,
      parscale-graded.PAR,,scale: 1.7,
      parscale-gpcm.PAR,,scale: 1.7,
      winsteps-ifile.csv,winsteps-sfile.csv,,
      winsteps-ifile.txt,winsteps-sfile.txt,,
      winsteps-rasch-ifile.csv,,steps_file: FILE,
      mirt-dichotomous.csv,,,
      mirt-graded.csv,,,
      mirt-gpcm.csv,,,
      mirt-mixed.csv,,,
      mirt-irtpars-graded.csv,,model: grm,
      mirt-irtpars-gpcm.csv,,,
      irtq.csv,,scale: 1,
      sas-irt.csv,,,
      location-offsets.csv,,'offsets: [d1, d2, d3, d4]',
      per-item-scale.csv,,,
      real/flexmirt_sample-prm.txt,,,
      real/2PLM_example-prm.txt,,,
      real/3PLM_example-prm.txt,,,
      real/parscale_sample.PAR,,scale: 1.7,scale: 1
      real/r2winsteps-ifile.txt,,steps_file: FILE,
      real/winstepsR-item.out,,steps_file: FILE,
      """)
  void givesTheReferenceCurves(String name, String steps, String open, String right)
      throws IOException {
    Path file = CASES.resolve("calibrations").resolve(name);
    assumeTrue(Files.exists(file), "The reference cases are absent");
    String told = steps == null ? init(file) : init(file, "--steps", file.resolveSibling(steps));
    if (open == null) {
      assertThat(told).doesNotContain("does not settle");
    } else {
      assertThat(told).contains("does not settle", "\"" + open + "\"");
    }
    if (right != null) {
      assertThat(told).contains("\"" + open + "\" to \"" + right + "\"");
      Files.writeString(spec(), Files.readString(spec()).replace(open + "\n", right + "\n"));
    }
    ItemBank bank = Assembly.read(spec()).bank();
    List<String> rows =
        Files.readAllLines(file.resolveSibling("expected.csv")).stream()
            .filter(row -> row.startsWith(file.getFileName() + ","))
            .toList();
    assertThat(rows).isNotEmpty();
    for (String row : rows) {
      String[] cells = row.split(",", -1);
      ResponseCurve curve = bank.response(bank.indexOf(cells[1]));
      double theta = Double.parseDouble(cells[2]);
      assertThat(curve.information(theta))
          .as(row)
          .isCloseTo(Double.parseDouble(cells[3]), within(1e-6));
      assertThat(curve.score(theta)).as(row).isCloseTo(Double.parseDouble(cells[4]), within(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bank.sas7bdat", "bank.xpt", "bank-v5.xpt"})
  void readsSasDatasets(String name) {
    Path file = CASES.resolve("datasets").resolve(name);
    assumeTrue(Files.exists(file), "The reference cases are absent");
    assertThat(init(file)).contains("id: ITEM_ID", "set: CASE_ID", "enemies: ENEMY", "model rasch");
  }

  /** A slope of 2 and a difficulty of 0.5, under names that only some programs use. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a1,d,c|2,-1,0.2|0.6",
        "a1,d,Guess|2,-1,0.2|0.6",
        "a1,d,D|2,-1,1.7|0.5",
        "a,xsi|2,-0.5|0.880797077978",
        "Dscrmn,Extrmt1,Extrmt2|2,-0.5,1.5|1"
      })
  void aTableThatResemblesAProgramsKeepsAllItsParameters(String header, String cells, double score)
      throws IOException {
    Path table = write("items.csv", "id," + header + "\nQ1," + cells + "\nQ2," + cells + "\n");
    assertThat(init(table)).doesNotContain("mirt", "not used");
    assertThat(Assembly.read(spec()).bank().response(0).score(0.5)).isCloseTo(score, within(1e-12));
  }

  @Test
  void aCalibrationAloneIsABank() throws IOException {
    assertThat(init(write("run-prm.txt", FLEXMIRT))).contains("flexMIRT", "2pl", "D is 1");
    ItemBank bank = Assembly.read(spec()).bank();
    assertThat(bank.response(bank.indexOf("Q1")).information(0.5)).isCloseTo(1, within(1e-12));
  }

  @Test
  void joinsOnTheColumnThatHasTheCalibrationsIds() throws IOException {
    Path items = write("items.csv", "ID,label,old_irt_b\n7,Q3,0.1\n8,Q1,-0.2\n9,New,0.3\n");
    assertThat(init(items, "--calibration", write("run-prm.txt", FLEXMIRT)))
        .contains(
            "id: label",
            "2 of its 3 values",
            "old_irt_b looks like a parameter",
            "exclude: 1 item");
    ItemBank bank = Assembly.read(spec()).bank();
    assertThat(bank.response(1).information(0.5)).isCloseTo(1, within(1e-12));
  }

  @Test
  void refusesFilesThatDoNotBelongTogetherAndOverwritesNone() throws IOException {
    Path items = write("items.csv", "ID,topic\nA,x\nB,y\n");
    Path calibration = write("run-prm.txt", FLEXMIRT);
    assertThat(ata("init", items, "--calibration", calibration).err())
        .contains("no column has the ids", "\"Q1\"");
    assertThat(ata("init", items, "--steps", calibration).err()).contains("Winsteps IFILE");
    assertThat(
            ata("init", items, "--calibration", calibration, "--out", calibration, "--force").err())
        .contains("is an input");
    assertThat(calibration).hasContent(FLEXMIRT);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path spec() {
    return folder.resolve("spec.yaml");
  }

  /** Returns what the user is told, once the specification has given forms as it was written. */
  private String init(Object... inputs) {
    List<Object> arguments = new ArrayList<>(List.of("init", "--out", spec()));
    arguments.addAll(List.of(inputs));
    Invocation init = ata(arguments.toArray());
    assertThat(init.exit()).as(init.err()).isZero();
    Invocation run = ata("assemble", spec(), "--out", folder.resolve("out"));
    assertThat(run.exit()).as(run.err()).isZero();
    return init.err();
  }
}
