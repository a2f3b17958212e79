package dev.ata.bank.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ata.bank.irt.ResponseModel;
import dev.ata.bank.text.InputFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Recognises the reference files, where those lie beside the project. Their curves are checked in
 * ata-assembly.
 */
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
  void readsEveryItemWithoutAWarning(
      String name, CalibrationFormat format, int count, ResponseModel model, String steps) {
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
    assertThat(CalibrationFile.needsModel(file, format)).isEqualTo(model != null);
    assertThat(warnings).isEmpty();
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
    assertThat(CalibrationFormat.candidates(InputFile.read(CASES.resolve(name)))).isEmpty();
  }
}
