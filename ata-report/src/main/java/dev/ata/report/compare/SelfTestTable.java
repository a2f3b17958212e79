package dev.ata.report.compare;

import dev.ata.compare.SelfTest;
import dev.ata.report.text.TextTable;
import dev.ata.report.wording.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The self-tests of backends, as text for a bug report. */
public final class SelfTestTable {
  private SelfTestTable() {}

  public static String of(List<SelfTest> tests, String version) {
    List<String> header = new ArrayList<>(List.of("backend", "version"));
    SelfTest.checkNames().forEach(header::add);
    header.add("seconds");
    var table = new TextTable(header, header.size() - 1);
    var notes = new StringBuilder();
    for (SelfTest test : tests) {
      List<String> row = new ArrayList<>(List.of(test.solver().id(), test.solver().version()));
      for (SelfTest.Check check : test.checks()) {
        row.add(
            switch (check.status()) {
              case PASSED -> "ok";
              case WRONG -> "WRONG";
              case FAILED -> "FAILED";
              case SKIPPED -> "-";
            });
        if (!check.detail().isEmpty()) {
          notes
              .append(test.solver().id())
              .append(", ")
              .append(check.name())
              .append(": ")
              .append(
                  check.isConfidential()
                      ? "its message is left out, since it may name a licence or a server."
                      : check.detail())
              .append('\n');
        }
      }
      row.add(
          test.status() == SelfTest.Status.SKIPPED
              ? "-"
              : Decimals.fixed(test.elapsed().toMillis() / 1e3, 1));
      table.add(row);
    }
    return withoutHome(
        system(version)
            + "\n"
            + table
            + "\n"
            + (notes.isEmpty() ? "" : notes + "\n")
            + verdict(tests));
  }

  private static String system(String version) {
    var locale =
        new StringJoiner(", ")
            .add(Locale.getDefault(Locale.Category.FORMAT).toLanguageTag())
            .add(System.getProperty("native.encoding"));
    // Native libraries follow these, and not Java's locale.
    for (String name : List.of("LC_ALL", "LC_NUMERIC", "LANG")) {
      String value = System.getenv(name);
      if (value != null && !value.isEmpty()) {
        locale.add(name + "=" + value);
      }
    }
    var table = new TextTable(List.of("ata", version), 2);
    table.add(List.of("Java", Runtime.version() + ", " + System.getProperty("java.vendor")));
    table.add(
        List.of(
            "system",
            System.getProperty("os.name")
                + " "
                + System.getProperty("os.version")
                + ", "
                + System.getProperty("os.arch")
                + ", "
                + Decimals.counted(Runtime.getRuntime().availableProcessors(), "core")));
    table.add(List.of("locale", locale.toString()));
    return table.toString();
  }

  private static String verdict(List<SelfTest> tests) {
    var text = new StringJoiner(" ", "", "\n").setEmptyValue("No backend was tested.\n");
    for (SelfTest.Status status : SelfTest.Status.values()) {
      List<String> ids =
          tests.stream()
              .filter(test -> test.status() == status)
              .map(test -> test.solver().id())
              .toList();
      String label =
          switch (status) {
            case PASSED -> "Passed: ";
            case WRONG -> "Wrong: ";
            case FAILED -> "Failed: ";
            case SKIPPED -> "Not tested: ";
          };
      if (!ids.isEmpty()) {
        text.add(label + String.join(", ", ids) + ".");
      }
    }
    return text.toString();
  }

  /** Java's home folder can differ from the shell's, and Windows writes one in several ways. */
  private static String withoutHome(String text) {
    String result = text;
    for (String home :
        Arrays.asList(
            System.getProperty("user.home"), System.getenv("HOME"), System.getenv("USERPROFILE"))) {
      if (home != null && home.length() > 3) {
        String path =
            Arrays.stream(home.split("[/\\\\]"))
                .map(Pattern::quote)
                .collect(Collectors.joining("[/\\\\]+"));
        result = result.replaceAll("(?iu)" + path + "(?!\\w)", "~");
      }
    }
    return result;
  }
}
