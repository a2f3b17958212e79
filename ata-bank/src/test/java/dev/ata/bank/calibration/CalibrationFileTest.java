package dev.ata.bank.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ata.bank.irt.ResponseModel;
import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalibrationFileTest {
  private final List<String> warnings = new ArrayList<>();

  private CalibrationFile read(String text) {
    return CalibrationFile.read(InputFile.of("in", text), null, null, null, warnings::add);
  }

  private String withSteps(String steps) {
    return Sample.describe(
        CalibrationFile.read(
            InputFile.of("in", Sample.WINSTEPS_FIXED.text),
            null,
            null,
            InputFile.of("steps", steps),
            warnings::add));
  }

  @ParameterizedTest
  @EnumSource
  void convertsEachLayout(Sample sample) {
    CalibrationFile file = read(sample.text);
    assertThat(file.format()).isEqualTo(sample.format);
    assertThat(Sample.describe(file)).isEqualTo(sample.expected);
    assertThat(file.notes()).anyMatch(note -> note.startsWith("D is"));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void readsTheSameHoweverSaved(Sample sample, @TempDir Path folder) throws IOException {
    String text = sample.text;
    List<String> variants =
        new ArrayList<>(
            List.of(
                text.replace("\n", "\r\n"),
                text.replace('\n', '\r'),
                text.stripTrailing(),
                text + "\n\n",
                text + "\u001A",
                text.toLowerCase(Locale.ROOT),
                text.toUpperCase(Locale.ROOT)));
    for (String separator : List.of(",", ";", "\t", "|")) {
      variants.add(text.replaceAll("[,\t]", separator));
    }
    if (text.contains(",") || text.contains("\t")) {
      variants.add(text.replaceAll("[,\t]", ";").replaceAll("(?<![a-z])\\.(?=\\d)", ","));
    }
    for (String variant : variants) {
      assertThat(Sample.describe(read(variant))).as(variant).isEqualToIgnoringCase(sample.expected);
    }
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      Path path = Files.write(folder.resolve("in"), ("\uFEFF" + text).getBytes(charset));
      assertThat(
              Sample.describe(
                  CalibrationFile.read(InputFile.read(path), null, null, null, warnings::add)))
          .isEqualTo(sample.expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "FLEXMIRT|1\t2\t1\t1|1\t2\t1\t2|2|2 dimensions",
        "FLEXMIRT|1\t2\t1\t1|1\t1\t2\t1|2|also on line 1, with other parameters",
        "FLEXMIRT|1.0\t0.0\t2.0|1.0\t0.5\t2.0|3|nominal",
        "FLEXMIRT|2.0\t0\t|2.0\t1\t|3|contrast code 1",
        "FLEXMIRT|2\t3\t1.0|2\t2000000000\t1.0|2|categories",
        "IRTPRO|-3.0|x|2|should be a number",
        "BILOG|'   1   2'|'   19999'|6|item 3 of the 9999",
        "BILOG|Q2 |Q|6|should hold the slope",
        "PARSCALE|'    7'|'    5'|3|normal ogive",
        "PARSCALE|'    7'|'    4'|3|only 3 and 7",
        "PARSCALE|'    7'|'    3'|11|last category parameter",
        "PARSCALE|'    2    3'|'    299999'|4|declares",
        "WINSTEPS_FIXED|ITEM|PERSON|2|PFILE",
        "WINSTEPS_FIXED|'  -.50'|-.50|3|under its heading",
        "WINSTEPS_CSV|-3|1|4|MEASURE",
        "MIRT|0,1,2,0|0,1.4,2,0|4|nominal",
        "MIRT|ak2|a2|1|second dimension",
        "MIRT|0.25|abc|2|no number",
        "IRTQ|GPCM|NRM|3|irtQ's models",
        "IRTQ|,3,|,9,|3|cats",
        "SAS|Difficulty|Intercept|2|not known",
        "SAS|Threshold 2|Threshold 1|5|several groups",
        "SAS|Threshold 2|Threshold 3|4|without a gap"
      })
  void refusesWithLineAndCause(Sample sample, String from, String to, int line, String cause) {
    InputFile file = InputFile.of("in", sample.text.replace(from, to));
    assertThatThrownBy(() -> CalibrationFile.read(file, sample.format, null, null, warnings::add))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("in:" + line + ": ")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,a,b,c\nQ1,1.2,0,0.2\n",
        "\"\",a,b\nQ1,1.2,0\n",
        "id,a,b1,b2\nQ1,1.2,0,1\n",
        "\"\",id,a,b1,b2\n1,Q1,1.2,0,1\n",
        "id,diff,A1,D1\nQ1,0.5,1,0\n",
        "ID,MODEL,PAR1,PAR2\nQ1,2PL,1,0\n",
        "ENTRY,MEASURE,NAME,AREA\n1,0.5,Q1,x\n",
        "",
        "id,a1,d,c\nQ1,1.2,0,0.2\n",
        "id,a1,d,Guess\nQ1,1.2,0,0.2\n",
        "id,a1,d,D\nQ1,1.2,0,1.7\n",
        "id,a,b,g,u,scale\nQ1,1.2,0,0.2,1,1.7\n"
      })
  void claimsNoOrdinaryTable(String text) {
    assertThat(CalibrationFormat.candidates(InputFile.of("in", text))).isEmpty();
  }

  @Test
  void namesTheFaultOfAFileThatHoldsNoTable() {
    assertThatThrownBy(() -> read("<stata_dta><header>")).hasMessageContaining("export delimited");
    assertThatThrownBy(() -> read("HEADER RECORD*******LIBRARY")).hasMessageContaining("cut short");
    for (String text : List.of("PK\3\4", Sample.MIRT.text.replace("a1", "a\0" + 1))) {
      assertThatThrownBy(() -> read(text))
          .isInstanceOf(InputException.class)
          .hasMessageNotContaining("not recognised");
    }
  }

  @Test
  void holdsMirtsCellsAgainstTheColumnsBesideThem() {
    assertThatThrownBy(() -> read("id,model,a1,d1,d2\nQ1,gpcm,1.5,1,-1\n"))
        .hasMessageContainingAll("in:2", "this row is grm");
    assertThat(Sample.describe(read("id,itemtype,scale,a1,d1,d2\nQ1,graded,2,0.5,1,-1\n")))
        .startsWith("Q1 grm a=0.5 b1=-2 b2=2");
    assertThat(warnings).isEmpty();
    CalibrationFile.read(
        InputFile.of("in", "id,a1,d,guess\nQ1,1.5,1,0.2\n"),
        CalibrationFormat.MIRT,
        null,
        null,
        warnings::add);
    assertThat(warnings).singleElement().asString().contains("guess looks like a parameter");
  }

  @Test
  void refusesRowsOfTwoLayouts() {
    assertThatThrownBy(() -> read(Sample.FLEXMIRT.text + Sample.IRTPRO.text))
        .hasMessageContaining("flexMIRT or of IRTPRO");
  }

  @Test
  void takesAnItemOnceIfGroupsShareIt() {
    String item = "1\tQ\t%d\t1\t2\t2\t1.0\t2.0\n";
    String group = "0\tG\t%d\t1\t0\t0.0\t1.0\n";
    assertThat(Sample.describe(read((item + item + group + group).formatted(1, 2, 1, 2))))
        .isEqualTo("Q 2pl a=2 b=-0.5");
  }

  @Test
  void asksForTheModelThatTheFileLeavesOpen() {
    InputFile file = InputFile.of("in", "\"\",a,b1,b2\nQ1,2,-1,1\n");
    assertThat(CalibrationFile.needsModel(file, CalibrationFormat.MIRT)).isTrue();
    assertThatThrownBy(() -> read(file.text()))
        .hasMessageContaining("in:2")
        .hasMessageContaining("calibration.model");
    assertThat(
            Sample.describe(
                CalibrationFile.read(
                    file, null, ResponseModel.GRADED_RESPONSE, null, warnings::add)))
        .isEqualTo("Q1 grm a=2 b1=-1 b2=1");
  }

  @Test
  void keepsAttributesAndLines() {
    CalibrationFile file = read("Title\nitem,a1,d,Area,Model\n007,2.5,-5,heart,x\n");
    assertThat(Sample.describe(file)).isEqualTo("007 2pl a=2.5 b=2 Area=heart Model_original=x");
    assertThat(file.table().location(0)).hasToString("in:3");
  }

  @Test
  void keepsUnusableItemsWithoutACurve() {
    assertThat(Sample.describe(read("\"\",a1,d\nQ1,0,1\nQ2,-2,1\n")))
        .isEqualTo("Q1 2pl a=0; Q2 2pl a=-2");
    assertThat(
            Sample.describe(
                read("id,cats,model,par.1,par.2,par.3\nQ1,3,GRM,1,0,NA\nQ2,2,1PLM,NA,1,NA\n")))
        .isEqualTo("Q1 grm a=1 b1=0 b2=not given; Q2 2pl b=1");
  }

  @Test
  void joinsThresholdsOfItemsGroupsOrAll() {
    String shared = "Item 1 pcm b1=-1.5 b2=0.5; Item 4 pcm b1=4.25 b2=6.25";
    assertThat(withSteps("; CATEGORY\n 1 .00\n 2 -1.00 ; a comment\n 3 1.00\n")).isEqualTo(shared);
    assertThat(withSteps("1;0;0\n1;1;-1,00\n1;2;1,00\n")).isEqualTo(shared);
    assertThat(withSteps("1,0,0\n1,1,0\n4,0,0\n4,1,-1\n4,2,1\n"))
        .isEqualTo("Item 1 rasch b=-0.5; Item 4 pcm b1=4.25 b2=6.25");
    assertThat(read(Sample.WINSTEPS_FIXED.text).deletedCount()).isEqualTo(1);
    assertThat(warnings).isEmpty();
    assertThatThrownBy(() -> withSteps("1,0,0\n1,1,0\n4,0,0\n4,1,-1\n"))
        .hasMessageContaining("steps:3")
        .hasMessageContaining("cut short");
    assertThatThrownBy(() -> withSteps("9,0,0\n9,1,0\n")).hasMessageContaining("no ENTRY 9");
  }

  @Test
  void warnsOfMeasuresThatAreNoDichotomousLogits() {
    read(";ENTRY,MEASURE,ST,COUNT,SCORE,NAME\n1,480,1,100,150,Q1\n");
    assertThat(warnings)
        .anyMatch(warning -> warning.contains("steps_file"))
        .anyMatch(warning -> warning.contains("USCALE"));
  }

  @Test
  void readsAWorkbook(@TempDir Path folder) throws IOException {
    for (Sample sample : List.of(Sample.WINSTEPS_CSV, Sample.MIRT, Sample.IRTQ, Sample.SAS)) {
      Path path = folder.resolve(sample + ".xlsx");
      try (var out = Files.newOutputStream(path);
          var book = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
        var sheet = book.newWorksheet("items");
        List<String> lines = sample.text.lines().toList();
        for (int row = 0; row < lines.size(); row++) {
          List<String> cells = Fields.split(lines.get(row), ',');
          for (int column = 0; column < cells.size(); column++) {
            sheet.value(row, column, cells.get(column));
          }
        }
      }
      assertThat(
              Sample.describe(
                  CalibrationFile.read(InputFile.read(path), null, null, null, warnings::add)))
          .isEqualTo(sample.expected);
    }
  }
}
