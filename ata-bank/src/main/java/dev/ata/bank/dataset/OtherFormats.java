package dev.ata.bank.dataset;

import dev.ata.bank.text.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;

/** Recognises the data files that are not read, and says how their programs export a table. */
final class OtherFormats {
  private static final Pattern SPSS =
      Pattern.compile("(?s)\\$FL[23]@\\(#\\)|.{0,200}ASCII SPSS PORT FILE|.{456,480}SPSSPORT");

  /** Before format 117: the format's number, the byte order, and the file type 1. */
  private static final Pattern STATA =
      Pattern.compile("<stata_dta>|[\\x66-\\x73][\\x00-\\x02]\\x01");

  private static final Pattern R_WORKSPACE = Pattern.compile("RD[ABX][23]\r?\n[ABX]\r?\n");
  private static final Pattern R_OBJECT =
      Pattern.compile(
          "X\n\\x00{3}[\\x02\\x03]|B\n[\\x02\\x03]\\x00{3}|A\r?\n[23]\r?\n\\d{6}\r?\n\\d{6}\r?\n");
  private static final String FROM_RDS =
      "write.csv(readRDS(\"bank.rds\"), \"bank.csv\", row.names = FALSE)";
  private static final String FROM_RDATA =
      "write.csv(get(load(\"bank.RData\")[1]), \"bank.csv\", row.names = FALSE)";

  private OtherFormats() {}

  /** Returns what the file is and how to convert it, or null if it is none of these formats. */
  static @Nullable String refusal(InputFile file) {
    String head = file.head();
    if (head.startsWith("**COMPRESSED**") || head.startsWith("LIB CONTROL ")) {
      return "this file was written by PROC CPORT, which only SAS reads. In SAS, run: proc cimport"
          + " infile=\"bank.cpt\" library=work; run; proc export data=bank outfile=\"bank.csv\" dbms=csv; run;";
    }
    if (SPSS.matcher(head).lookingAt()) {
      return export(
          "an SPSS",
          "SPSS",
          "SAVE TRANSLATE /OUTFILE='bank.csv' /TYPE=CSV /ENCODING='UTF8' /FIELDNAMES.");
    }
    if (STATA.matcher(head).lookingAt()) {
      return export("a Stata", "Stata", "export delimited using \"bank.csv\"");
    }
    if (head.startsWith("\u00fd7zXZ\0")) {
      return "this is an xz archive, which is not read. Unpack it. If it is an R data file, export it in R with: "
          + FROM_RDS
          + " or "
          + FROM_RDATA;
    }
    String content = unpackedHead(file, head);
    if (R_WORKSPACE.matcher(content).lookingAt()) {
      return export("an R", "R", FROM_RDATA);
    }
    return R_OBJECT.matcher(content).lookingAt() ? export("an R", "R", FROM_RDS) : null;
  }

  private static String export(String kind, String program, String line) {
    return "this is "
        + kind
        + " data file, which is not read. Export it in "
        + program
        + " with: "
        + line;
  }

  private static String unpackedHead(InputFile file, String head) {
    boolean gzip = head.startsWith("\u001f\u008b");
    if (!gzip && !head.startsWith("BZh")) {
      return head;
    }
    try (InputStream stream =
        gzip ? new GZIPInputStream(file.open()) : new BZip2CompressorInputStream(file.open())) {
      return new String(stream.readNBytes(32), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      // The reader of text refuses an archive that cannot be unpacked.
      return head;
    }
  }
}
