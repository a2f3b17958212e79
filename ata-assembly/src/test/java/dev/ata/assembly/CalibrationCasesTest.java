package dev.ata.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ata.bank.ItemBank;
import dev.ata.bank.ResponseCurve;
import dev.ata.spec.BankSpec;
import dev.ata.spec.CalibrationSpec;
import dev.ata.spec.IrtSpec;
import dev.ata.spec.Spec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The reference calibrations beside the project, through YAML and through Java. */
class CalibrationCasesTest {
  private static final Path CASES =
      Path.of(System.getProperty("ata.root", ".."))
          .resolve("../shared/cases/calibrations")
          .toAbsolutePath()
          .normalize();

  @TempDir Path folder;

  @Test
  void everyFileGivesItsExpectedCurves() throws IOException {
    assumeTrue(Files.isDirectory(CASES));
    for (Path cases : List.of(CASES, CASES.resolve("real"))) {
      var byFile =
          Files.readAllLines(cases.resolve("expected.csv")).stream()
              .skip(1)
              .map(line -> line.split(",", -1))
              .collect(Collectors.groupingBy(row -> row[0]));
      assertThat(byFile).hasSizeGreaterThan(5);
      for (var file : byFile.entrySet()) {
        check(cases.resolve(file.getKey()), file.getValue());
      }
    }
  }

  private void check(Path file, List<String[]> expected) throws IOException {
    String name = file.getFileName().toString();
    IrtSpec irt = IrtSpec.mixed("model").a("a").b("b").c("c");
    String table = "file: '" + file + "', id: item, irt: {model_column: model, a: a, b: b, c: c, ";
    if (name.equals("location-offsets.csv")) {
      check(
          table + "offsets: [d1, d2, d3, d4]}",
          BankSpec.of(file, "item").irt(irt.offsets(List.of("d1", "d2", "d3", "d4"))),
          expected);
    } else if (name.equals("per-item-scale.csv")) {
      irt = irt.steps(List.of("step1", "step2", "step3", "step4")).scaleColumn("D");
      check(
          table + "steps: [step1, step2, step3, step4], scale_column: D}",
          BankSpec.of(file, "item").irt(irt),
          expected);
    } else {
      CalibrationSpec calibration = CalibrationSpec.of(file);
      String keys = "file: '" + file + "'";
      if (name.startsWith("winsteps-ifile")) {
        Path steps = file.resolveSibling(name.replace("ifile", "sfile"));
        calibration = calibration.stepsFile(steps);
        keys += ", steps_file: '" + steps + "'";
      } else if (name.startsWith("mirt-irtpars")) {
        String model = name.contains("gpcm") ? "gpcm" : "grm";
        calibration = calibration.model(model);
        keys += ", model: " + model;
      } else if (name.equals("parscale_sample.PAR")) {
        calibration = calibration.scale(1);
        keys += ", scale: 1";
      }
      check("calibration: {" + keys + "}", BankSpec.of(calibration), expected);
    }
  }

  private void check(String yaml, BankSpec java, List<String[]> expected) throws IOException {
    Path spec = Files.writeString(folder.resolve("spec.yaml"), "bank: {" + yaml + "}");
    for (Assembly assembly :
        List.of(Assembly.read(spec), Assembly.of(Spec.builder(java).build()))) {
      ItemBank bank = assembly.bank();
      for (String[] row : expected) {
        ResponseCurve curve = bank.response(bank.indexOf(row[1]));
        double theta = Double.parseDouble(row[2]);
        assertThat(curve.information(theta))
            .as("%s of %s", row[1], row[0])
            .isCloseTo(Double.parseDouble(row[3]), within(1e-6));
        assertThat(curve.score(theta))
            .as("%s of %s", row[1], row[0])
            .isCloseTo(Double.parseDouble(row[4]), within(1e-6));
      }
    }
  }
}
