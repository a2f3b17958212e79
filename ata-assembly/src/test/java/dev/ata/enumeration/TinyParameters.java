package dev.ata.enumeration;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** Writes the parameters of a {@link TinyBank} in other terms, which give the same curves. */
final class TinyParameters {
  static final String CONVERTED = ",SCALE,INT1,INT2,LOC,OFF1,OFF2";

  private TinyParameters() {}

  /** Adds the {@link #CONVERTED} cells, and returns the keys of {@code irt} that read them. */
  static String convert(List<Member> items, String keys) {
    for (Member item : items) {
      Map<String, String> cells = item.cells();
      BigDecimal slope = new BigDecimal(cells.getOrDefault("A", "1"));
      BigDecimal location = new BigDecimal(cells.getOrDefault("B", "0.25"));
      cells.put("LOC", location.toPlainString());
      cells.put("INT1", location.multiply(slope).negate().toPlainString());
      for (int k = 1; cells.containsKey("STEP" + k); k++) {
        var step = new BigDecimal(cells.get("STEP" + k));
        cells.put("INT" + k, step.multiply(slope).negate().toPlainString());
        cells.put("OFF" + k, location.subtract(step).toPlainString());
      }
    }
    String steps = "steps: [STEP1, STEP2]";
    String converted;
    if (keys.contains("grm")) {
      converted = keys.replace(steps, "intercept: [INT1, INT2]");
    } else if (keys.contains(steps)) {
      converted = keys.replace(" b: B,", "").replace(steps, "b: LOC, offsets: [OFF1, OFF2]");
    } else {
      converted = keys.replace("b: B", "intercept: INT1");
    }
    return converted + ", scale_column: SCALE";
  }

  /** The table of the R package irtQ. */
  static String asIrtq(List<Member> items) {
    var lines = new StringJoiner("\n", "", "\n").add("id,cats,model,par.1,par.2,par.3");
    for (Member item : items) {
      String model = item.text("MODEL");
      boolean steps = model.endsWith("m");
      String name =
          switch (model) {
            case "rasch" -> "1PLM";
            case "pcm" -> "GPCM";
            default -> model.toUpperCase(Locale.ROOT) + (steps ? "" : "M");
          };
      lines.add(
          String.join(
              ",",
              item.text("ID"),
              steps ? "3" : "2",
              name,
              item.cells().getOrDefault("A", "1"),
              item.text(steps ? "STEP1" : "B"),
              item.text(steps ? "STEP2" : "C")));
    }
    return lines.toString();
  }
}
