package dev.ata.bank.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ata.bank.irt.ResponseModel;
import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DamagedFilesTest {
  private static final String STEPS = "; ITEM\n1 0 .00\n1 1 -1.00\n1 2 1.00\n4 0 .00\n4 1 .00\n";
  private static final List<String> PIECES =
      List.of(
          "",
          " ",
          "\t",
          ",",
          ";",
          "\"",
          "\n",
          "-",
          ".",
          "0",
          "1",
          "3",
          "NA",
          "Inf",
          "1e308",
          "2147483647",
          "-2147483648",
          "*****",
          "\u00E9",
          "\0");

  /** Where a format has counts or a closing row, no cut may lose an item either. */
  @ParameterizedTest
  @EnumSource
  void noCutChangesACurveInSilence(Sample sample) {
    boolean counted = sample.ordinal() <= Sample.PARSCALE.ordinal();
    for (int end = 0; end < sample.text.length(); end++) {
      String text = sample.text.substring(0, end);
      List<String> warnings = new ArrayList<>();
      String read;
      try {
        read =
            Sample.describe(
                CalibrationFile.read(
                    InputFile.of("in", text), sample.format, null, null, warnings::add));
      } catch (InputException e) {
        assertThat(e.location().file()).isEqualTo("in");
        continue;
      }
      if (counted) {
        assertThat(read).as(text).isEqualTo(sample.expected);
      } else if (warnings.isEmpty()) {
        assertThat(sample.expected + ";").as(text).startsWith(read + ";");
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void onlyInputErrorsEscape(Sample sample) {
    var random = new Random(sample.ordinal());
    int refused = 0;
    for (int trial = 0; trial < 500; trial++) {
      boolean hasSteps = sample.format == CalibrationFormat.WINSTEPS && trial % 2 == 0;
      InputFile file = InputFile.of("in", hasSteps ? sample.text : damage(sample.text, random));
      InputFile steps = hasSteps ? InputFile.of("steps", damage(STEPS, random)) : null;
      CalibrationFormat format =
          trial % 5 == 0
              ? CalibrationFormat.values()[random.nextInt(CalibrationFormat.values().length)]
              : sample.format;
      try {
        CalibrationFormat.candidates(file);
        assertThat(
                CalibrationFile.read(
                        file, format, ResponseModel.GRADED_RESPONSE, steps, warning -> {})
                    .table()
                    .rowCount())
            .isPositive();
      } catch (InputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 499);
  }

  private static String damage(String text, Random random) {
    var damaged = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(damaged.length() + 1);
      damaged.replace(
          at,
          at + random.nextInt(random.nextInt(8) == 0 ? 40 : 3),
          PIECES.get(random.nextInt(PIECES.size())));
    }
    return damaged.toString();
  }
}
