package dev.ata.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ata.assembly.Assembly;
import dev.ata.assembly.Samples;
import dev.ata.report.OutputFile;
import dev.ata.report.Report;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A report as text, with ways to make one and to read its tables. */
record Page(String html) {
  /** A synthetic bank and a specification of it, on disk and loaded. */
  record Inputs(Assembly assembly) {
    static Inputs of(Path folder, String bank, String yaml) throws IOException {
      Files.writeString(folder.resolve("bank.csv"), bank);
      return new Inputs(Assembly.read(Files.writeString(folder.resolve("spec.yaml"), yaml)));
    }

    Page checked(int[]... items) throws IOException {
      return Page.of(Report.of(Samples.audit(assembly, items)));
    }
  }

  static Page of(Report report) throws IOException {
    var bytes = new ByteArrayOutputStream();
    for (OutputFile file : report.files()) {
      if (file.name().equals("report.html")) {
        file.content().writeTo(bytes);
      }
    }
    return new Page(bytes.toString(StandardCharsets.UTF_8));
  }

  String text() {
    return plain(html.substring(html.indexOf("<body>")).replace("><", "> <"));
  }

  /** The cells after the heading of one row. */
  List<String> row(String table, String heading) {
    int start = html.indexOf("<table id=\"" + table + "\"");
    assertThat(start).as("table %s", table).isPositive();
    String rows = html.substring(start, html.indexOf("</table>", start));
    for (String row : all("<tr[^>]*>(.*?)</tr>", rows)) {
      List<String> cells = all("<t[hd][^>]*>(.*?)</t[hd]>", row).stream().map(Page::plain).toList();
      if (cells.get(0).equals(heading)) {
        return cells.subList(1, cells.size());
      }
    }
    throw new AssertionError("No row " + heading + " in " + rows);
  }

  double[] numbers(String table, String heading) {
    return all("(-?[0-9]+(?:[.][0-9]+)?)", String.join(" ", row(table, heading))).stream()
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  static List<String> all(String pattern, String text) {
    return Pattern.compile(pattern, Pattern.DOTALL)
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  private static String plain(String markup) {
    return markup
        .replaceAll("<[^>]*>", "")
        .replace('−', '-')
        .replace('\u00a0', ' ')
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&#39;", "'")
        .replace("&amp;", "&");
  }
}
