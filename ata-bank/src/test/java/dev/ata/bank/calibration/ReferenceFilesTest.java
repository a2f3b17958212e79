package dev.ata.bank.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ata.bank.irt.ItemResponse;
import dev.ata.bank.irt.ResponseModel;
import dev.ata.bank.table.Table;
import dev.ata.bank.text.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the readers against reference curves, where those lie beside the project. */
class ReferenceFilesTest {
  private static final Path CASES =
      Path.of(System.getProperty("ata.root", "."), "../shared/cases/calibrations");

  @ParameterizedTest
  @CsvSource({
    "flexmirt-prm.txt,FLEXMIRT,12,,",
    "irtpro-prm.txt,IRTPRO,12,,",
    "bilog.PAR,BILOG,8,,",
    "parscale-graded.PAR,PARSCALE,10,,",
    "parscale-gpcm.PAR,PARSCALE,10,,",
    "winsteps-ifile.csv,WINSTEPS,9,,winsteps-sfile.csv",
    "winsteps-ifile.txt,WINSTEPS,9,,winsteps-sfile.txt",
    "winsteps-rasch-ifile.csv,WINSTEPS,7,,",
    "mirt-dichotomous.csv,MIRT,9,,",
    "mirt-graded.csv,MIRT,2,,",
    "mirt-gpcm.csv,MIRT,2,,",
    "mirt-mixed.csv,MIRT,13,,",
    "mirt-irtpars-graded.csv,MIRT,11,GRADED_RESPONSE,",
    "mirt-irtpars-gpcm.csv,MIRT,11,GENERALIZED_PARTIAL_CREDIT,",
    "irtq.csv,IRTQ,12,,",
    "sas-irt.csv,SAS,13,,",
    "real/flexmirt_sample-prm.txt,FLEXMIRT,55,,",
    "real/2PLM_example-prm.txt,FLEXMIRT,12,,",
    "real/3PLM_example-prm.txt,FLEXMIRT,12,,",
    "real/parscale_sample.PAR,PARSCALE,55,,",
    "real/r2winsteps-ifile.txt,WINSTEPS,5,,",
    "real/winstepsR-item.out,WINSTEPS,6,,"
  })
  void givesTheExpectedCurves(
      String name, CalibrationFormat format, int count, ResponseModel model, String steps)
      throws IOException {
    Path path = CASES.resolve(name);
    assumeTrue(Files.exists(path));
    InputFile file = InputFile.read(path);
    List<String> warnings = new ArrayList<>();
    CalibrationFile read =
        CalibrationFile.read(
            file,
            null,
            model,
            steps == null ? null : InputFile.read(CASES.resolve(steps)),
            warnings::add);
    assertThat(read.format()).isEqualTo(format);
    assertThat(read.table().rowCount()).isEqualTo(count);
    assertThat(CalibrationFile.needsModel(file, null)).isEqualTo(model != null);
    assertThat(warnings).isEmpty();
    int checked = 0;
    for (String line : Files.readAllLines(path.resolveSibling("expected.csv"))) {
      String[] cells = line.split(",", -1);
      if (cells[0].equals(path.getFileName().toString())) {
        ItemResponse curve = curve(read, cells[1], name.startsWith("real/") ? 1 : read.scale());
        double theta = Double.parseDouble(cells[2]);
        assertThat(curve.information(theta))
            .as(line)
            .isCloseTo(Double.parseDouble(cells[3]), within(1e-6));
        assertThat(curve.score(theta))
            .as(line)
            .isCloseTo(Double.parseDouble(cells[4]), within(1e-6));
        checked++;
      }
    }
    assertThat(checked).isGreaterThanOrEqualTo(3 * Math.min(count, 10));
  }

  @ParameterizedTest
  @CsvSource({
    "location-offsets.csv",
    "per-item-scale.csv",
    "expected.csv",
    "files.csv",
    "winsteps-sfile.txt"
  })
  void claimsNoOtherFile(String name) {
    assumeTrue(Files.exists(CASES.resolve(name)));
    assertThat(CalibrationFormat.recognize(InputFile.read(CASES.resolve(name)))).isEmpty();
  }

  private static ItemResponse curve(CalibrationFile read, String id, double scale) {
    Table table = read.table();
    int row = table.find("ID").orElseThrow().asIdentifiers().rowsByValue().get(id)[0];
    ResponseModel model =
        ResponseModel.named(table.find("MODEL").orElseThrow().text(row)).orElseThrow();
    double slope = value(table, "a", row, 1);
    if (model.isPolytomous()) {
      double[] steps =
          read.stepColumns().stream()
              .mapToDouble(step -> value(table, step, row, Double.NaN))
              .filter(Double::isFinite)
              .toArray();
      return ItemResponse.polytomous(model, slope, steps, scale);
    }
    return ItemResponse.dichotomous(
        model,
        slope,
        value(table, "b", row, Double.NaN),
        value(table, "c", row, 0),
        value(table, "d", row, 1),
        scale);
  }

  private static double value(Table table, String name, int row, double absent) {
    return table
        .find(name)
        .filter(column -> !column.isMissing(row))
        .map(column -> column.number(row))
        .orElse(absent);
  }
}
