package dev.ata.bank.dataset;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ata.bank.dataset.SasFiles.Compression;
import dev.ata.bank.table.Column;
import dev.ata.bank.table.Table;
import dev.ata.bank.table.TableReader;
import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatasetsTest {
  private static final long[] NUMBERS = {
    0x4110L << 48,
    0xC276A0L << 40,
    0x401999999999999AL,
    0,
    0x2EL << 56,
    0x5FL << 56,
    0x41L << 56,
    0x5AL << 56
  };

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @Test
  void readsEveryLayoutWithoutItsDeletedRow() throws IOException {
    for (byte[] file : layouts()) {
      Table table = read(file, null);
      assertThat(table.columnNames()).containsExactly("ID", "NOTE");
      assertThat(cells(table, 0)).containsExactly("1", "3", "4");
      assertThat(cells(table, 1)).containsOnly("тест");
      assertThat(table.location(1).line()).isEqualTo(3);
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void warnsOnceOfAGuessedEncoding() throws IOException {
    byte[] file =
        SasFiles.sas7bdat(
            4, ByteOrder.BIG_ENDIAN, Compression.NONE, 0, "café".getBytes(ISO_8859_1));
    assertThat(cells(read(file, null), 1)).containsOnly("café");
    assertThat(warnings).singleElement().asString().contains(":1: ", "Windows-1252");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void readsTransportFiles(boolean v8) throws IOException {
    Table table = read(SasFiles.transport(v8, NUMBERS, "A"), null);
    assertThat(table.columnNames()).containsExactly("ID", v8 ? "NOTE_ON_THE_ITEM" : "NOTE");
    assertThat(cells(table, 0)).containsExactly("1", "-118.625", "0.1", "0", "", "", "", "");
    assertThat(warnings).isEmpty();
    byte[] two = SasFiles.transport(v8, NUMBERS, "ITEMS", "SETS");
    assertThat(cells(read(two, "items"), 1)).hasSize(8).containsOnly("ITEMS");
    assertThat(cells(read(two, "sets"), 1)).hasSize(8).containsOnly("SETS");
    assertThatThrownBy(() -> read(two, null)).hasMessageContainingAll("SETS", "bank.sheet");
  }

  @Test
  void showsDatesInIsoFormAndTimesAsSeconds() {
    assertThat(shown("DATE9.", 366)).isEqualTo("1961-01-01");
    assertThat(shown("yymmddn", -1)).isEqualTo("1959-12-31");
    assertThat(shown("DATETIME", 86_461)).isEqualTo("1960-01-02T00:01:01");
    assertThat(shown("TIME", 90.5)).isEqualTo("90.5");
    assertThat(shown("BEST", 1e-15)).isEqualTo("0.000000000000001");
    assertThat(shown("DATE", Double.longBitsToDouble(0xFFFFBEL << 40))).isEmpty();
  }

  @Test
  void neverTakesACutFileForAShorterOneInSilence() throws IOException {
    List<byte[]> files = layouts();
    files.add(SasFiles.transport(true, new long[100], "A"));
    for (byte[] file : files) {
      for (int length = 80; length < file.length; length += length < 2400 ? 80 : 512) {
        byte[] cut = Arrays.copyOf(file, length);
        assertThatThrownBy(() -> read(cut, null)).hasMessageContaining("cut short");
      }
    }
    byte[] old = SasFiles.transport(false, new long[100], "A");
    assertThatThrownBy(() -> read(Arrays.copyOf(old, old.length - 80), null))
        .hasMessageContaining("observation 99 is incomplete");
    read(Arrays.copyOf(old, old.length - 320), null);
    assertThat(warnings).singleElement().asString().contains("read 80 observations");
  }

  @Test
  @Timeout(120)
  void refusesDamageOnlyWithAnExplanation() throws IOException {
    var random = new Random(11);
    List<byte[]> files = layouts();
    for (int i = 0; i < 3; i++) {
      files.add(SasFiles.transport(false, NUMBERS, "A"));
      files.add(SasFiles.transport(true, NUMBERS, "A", "B"));
    }
    int refused = 0;
    for (int i = 0; i < 1800; i++) {
      byte[] file = files.get(i % files.size()).clone();
      int[] used =
          IntStream.range(0, file.length).filter(at -> file[at] != 0 && file[at] != ' ').toArray();
      for (int n = random.nextInt(3); n >= 0; n--) {
        int at =
            Math.floorMod(used[random.nextInt(used.length)] + random.nextInt(7) - 3, file.length);
        file[at] = (byte) (random.nextBoolean() ? random.nextInt() : -random.nextInt(2));
      }
      try {
        read(file, "A");
      } catch (InputException e) {
        assertThat(e.getCause()).isNull();
        refused++;
      }
    }
    assertThat(refused).isBetween(200, 1750);
  }

  @Test
  void saysHowToExportOtherFormats() throws IOException {
    refused("$FL2@(#) SPSS DATA FILE", "SAVE TRANSLATE");
    refused("$FL3@(#) SPSS DATA FILE", "SAVE TRANSLATE");
    refused("x".repeat(40) + "ASCII SPSS PORT FILE", "SAVE TRANSLATE");
    refused("<stata_dta><header>", "export delimited");
    refused("r\2\1\0\3\0", "export delimited");
    refused("X\n\0\0\0\3", "readRDS");
    refused("RDA3\nA\n3\n", "load(");
    refused("**COMPRESSED** **COMPRESSED**", "proc cimport");
    var packed = new ByteArrayOutputStream();
    try (var gzip = new GZIPOutputStream(packed)) {
      gzip.write("RDX3\nX\n".getBytes(ISO_8859_1));
    }
    refused(packed.toString(ISO_8859_1), "load(");
    assertThat(read("A\n2\nSPSS\n".getBytes(ISO_8859_1), null).rowCount()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bank.sas7bdat",
        "bank.xpt",
        "bank-v5.xpt",
        "real/all_rand_normal_with_deleted.sas7bdat",
        "real/chinese_column_works.sas7bdat",
        "real/comp_deleted.sas7bdat",
        "real/extend_yes.sas7bdat",
        "real/mixed_data_one.sas7bdat",
        "real/test-columnar.sas7bdat"
      })
  void readsReferenceFilesAsTheirCsv(String name) {
    Path cases = Path.of(System.getProperty("ata.root", ".."), "../shared/cases");
    Path file = cases.resolve("datasets/" + name);
    assumeTrue(Files.exists(file));
    Path csv =
        cases.resolve(
            name.startsWith("bank")
                ? "licensure/bank.csv"
                : "datasets/" + name.replace("sas7bdat", "csv"));
    Table actual = TableReader.read(InputFile.read(file), null, warnings::add);
    assertThat(warnings).isEmpty();
    Table expected = TableReader.read(InputFile.read(csv), null, warnings::add);
    assertThat(actual.rowCount()).isEqualTo(expected.rowCount());
    if (!name.contains("v5")) {
      assertThat(actual.columnNames()).isEqualTo(expected.columnNames());
    }
    for (int i = 0; i < expected.columns().size(); i++) {
      for (int row = 0; row < expected.rowCount(); row++) {
        compare(actual.columns().get(i), expected.columns().get(i), row);
      }
    }
  }

  /** The reference files show about 15 digits, and percentages and times in SAS's formats. */
  private static void compare(Column actual, Column expected, int row) {
    String text = expected.text(row);
    if (text.endsWith("%")) {
      assertThat(actual.number(row) * 100)
          .isCloseTo(Double.parseDouble(text.replace("%", "")), within(0.051));
    } else if (expected.name().equals("date")) {
      assertThat(actual.text(row)).isEqualTo(text.replaceAll("(..)-(..)-(....)", "$3-$2-$1"));
    } else if (expected.name().equals("datetime")) {
      var format =
          java.time.format.DateTimeFormatter.ofPattern(
              "ddMMMyyyy:HH:mm:ss.SS", java.util.Locale.US);
      assertThat(actual.text(row))
          .isEqualTo(java.time.LocalDateTime.parse(text, format).toString());
    } else if (expected.name().equals("time")) {
      assertThat(actual.number(row))
          .isEqualTo(
              Arrays.stream(text.split(":"))
                  .mapToDouble(Double::parseDouble)
                  .reduce(0, (sum, part) -> sum * 60 + part));
    } else if (text.contains(".") && !Double.isNaN(expected.number(row))) {
      assertThat(actual.number(row))
          .isCloseTo(
              expected.number(row), within(1e-13 * Math.max(1, Math.abs(expected.number(row)))));
    } else {
      assertThat(actual.text(row)).isEqualTo(text);
    }
  }

  private void refused(String content, String fix) {
    assertThatThrownBy(() -> read(content.getBytes(ISO_8859_1), null))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(fix);
  }

  private static String shown(String format, double value) {
    return new Variable("X", Variable.kindOf(format), 0, 8).text(value);
  }

  private static List<byte[]> layouts() {
    List<byte[]> files = new ArrayList<>();
    byte[] note = "тест".getBytes(Charset.forName("windows-1251"));
    for (Compression compression : Compression.values()) {
      for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
        files.add(SasFiles.sas7bdat(4, order, compression, 61, note));
        files.add(SasFiles.sas7bdat(8, order, compression, 61, note));
      }
    }
    return files;
  }

  private static List<String> cells(Table table, int column) {
    return IntStream.range(0, table.rowCount())
        .mapToObj(table.columns().get(column)::text)
        .toList();
  }

  private Table read(byte[] bytes, String member) throws IOException {
    return TableReader.read(
        InputFile.read(Files.write(folder.resolve("bank"), bytes)), member, null, warnings::add);
  }
}
