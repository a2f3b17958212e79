package dev.ata.cli.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(value = OS.LINUX, disabledReason = "The locales are made with Linux tools")
class LocalesTest {
  /** What a clock decides, wherever it is written. Each keeps its decimal point, or is missed. */
  private static final List<String> TIMES =
      List.of(
          "\\d+\\.\\d+ s\\b",
          "seconds\" ?: [0-9.]+",
          "time=\"[0-9.]+\"",
          "(?m) +\\d+\\.\\d\\d +\\d+\\.\\d\\d$",
          "(?m),\\d+\\.\\d+,\\d+\\.\\d+,$",
          "\\d{4}-\\d\\d-\\d\\dT[0-9:.]+Z");

  @TempDir Path folder;

  @Test
  void germanAndTurkishChangeNoOutput() throws Exception {
    Map<String, String> expected = outputIn("C", "");
    assertThat(expected)
        .containsKeys(
            "inventory.txt",
            "import.yaml",
            "auto/report.html",
            "direct/result.json",
            "direct/forms.xlsx/xl/worksheets/sheet1.xml",
            "compare/compare.csv");
    for (String locale : List.of("de_DE", "tr_TR")) {
      Map<String, String> output = outputIn(locale, locale.substring(0, 2));
      assertThat(output.keySet()).isEqualTo(expected.keySet());
      expected.forEach(
          (name, text) -> assertThat(output.get(name)).as(locale + " " + name).isEqualTo(text));
    }
  }

  private Map<String, String> outputIn(String locale, String language) throws Exception {
    Path home = Files.createDirectory(folder.resolve(locale));
    try (var sandbox = new Sandbox(home)) {
      sandbox.main = EveryCommand.class;
      sandbox.options.addAll(List.of("-Duser.language=" + language, "-Duser.country="));
      // Engines go by the C library's locale, which can be set only where it can be compiled.
      String name = locale + ".UTF-8";
      boolean compiled =
          !language.isEmpty()
              && Sandbox.shell("localedef -f UTF-8 -i " + locale + " '" + home.resolve(name) + "'");
      sandbox.wrapper.addAll(
          compiled
              ? List.of("env", "LOCPATH=" + home, "LC_ALL=" + name)
              : List.of("env", "LC_ALL=C.UTF-8"));
      sandbox.succeed("");
      assertThat(sandbox.read("language")).isEqualTo(language);
    }
    return texts(home.resolve("out"));
  }

  /** Every file, and every part of a workbook, by its path. */
  private static Map<String, String> texts(Path out) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.walk(out)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = out.relativize(file).toString();
        if (name.endsWith("compare.html")) {
          // Its charts are drawn from the times. A decimal comma would still show, between two
          // numbers.
          texts.put(
              name,
              Files.readString(file)
                  .replaceAll("(?s)<svg.*?</svg>", "")
                  .replaceAll("\\d+(\\.\\d+)?", "N"));
          continue;
        } else if (!name.endsWith(".xlsx")) {
          texts.put(name, withoutTimes(Files.readString(file)));
          continue;
        }
        try (var zip = new ZipFile(file.toFile())) {
          for (ZipEntry part : Collections.list(zip.entries())) {
            String xml = new String(zip.getInputStream(part).readAllBytes(), UTF_8);
            texts.put(name + "/" + part.getName(), withoutTimes(xml));
          }
        }
      }
    }
    return texts;
  }

  private static String withoutTimes(String text) {
    return text.replaceAll(String.join("|", TIMES), "TIME");
  }
}
