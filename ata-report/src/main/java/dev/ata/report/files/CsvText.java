package dev.ata.report.files;

import dev.ata.bank.InputText;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;

/** A CSV file being put together, with the conventions of {@code forms.csv}. */
public final class CsvText {
  private final StringBuilder text = new StringBuilder();

  /** Adds a row of cells, each a number or text that went through {@link #text}. */
  public CsvText row(String... cells) {
    text.append(String.join(",", cells)).append('\n');
    return this;
  }

  /** Quoted where need be, and never a formula to a spreadsheet. */
  public static String text(String text) {
    String guarded = InputText.escapeFormula(text);
    return guarded.chars().anyMatch(character -> character < ' ' || ",;|\"".indexOf(character) >= 0)
        ? '"' + guarded.replace("\"", "\"\"") + '"'
        : guarded;
  }

  /** Rounded to eight decimal places; blank unless it is finite. */
  public static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value)
            .setScale(8, RoundingMode.HALF_EVEN)
            .stripTrailingZeros()
            .toPlainString()
        : "";
  }

  /** Writes UTF-8, with the byte-order mark that Excel needs unless it is all ASCII. */
  public void writeTo(OutputStream stream) throws IOException {
    boolean ascii = text.chars().allMatch(character -> character < 0x80);
    stream.write(((ascii ? "" : "\ufeff") + text).getBytes(StandardCharsets.UTF_8));
    stream.flush();
  }
}
