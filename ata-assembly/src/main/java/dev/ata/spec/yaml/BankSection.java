package dev.ata.spec.yaml;

import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.spec.BankSpec;
import dev.ata.spec.CalibrationSpec;
import dev.ata.spec.IrtSpec;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the {@code bank} key. */
final class BankSection {
  private BankSection() {}

  static BankSpec read(Node bank, Path spec) {
    bank.allow(Keys.BANK);
    Map<String, Location> locations = new HashMap<>();
    record(bank, "", locations);

    BankSpec result = tables(bank, spec, locations);
    if (bank.has("id")) {
      result = result.id(bank.get("id").text());
    }
    if (bank.has("fill")) {
      record(bank.get("fill"), "fill.", locations);
      for (Map.Entry<String, Node> entry : bank.get("fill").entries().entrySet()) {
        result = result.fill(entry.getKey(), entry.getValue().text());
      }
    }
    if (bank.has("irt")) {
      result = result.irt(irt(bank.get("irt")));
      record(bank.get("irt"), "irt.", locations);
    }
    if (bank.has("sheet")) {
      result = result.sheet(bank.get("sheet").text());
    }
    if (bank.has("set")) {
      result = result.set(bank.get("set").text());
    }
    if (bank.has("set_file")) {
      result = result.setFile(path(bank.get("set_file"), spec));
    }
    if (bank.has("enemies")) {
      result = result.enemies(columns(bank.get("enemies")));
    }
    if (bank.has("lists")) {
      result = result.lists(bank.get("lists").texts().toArray(new String[0]));
    }
    for (String key : List.of("history", "columns")) {
      if (bank.has(key)) {
        record(bank.get(key), key + ".", locations);
        result = addColumns(result, key, bank.get(key), spec);
      }
    }
    return result.at(locations);
  }

  private static BankSpec addColumns(BankSpec bank, String key, Node columns, Path spec) {
    BankSpec result = bank;
    for (Map.Entry<String, Node> entry : columns.entries().entrySet()) {
      BankSpec before = result;
      Node value = entry.getValue();
      result =
          value.locate(
              () ->
                  key.equals("history")
                      ? before.history(entry.getKey(), path(value, spec))
                      : before.column(entry.getKey(), expression(value)));
    }
    return result;
  }

  /** Inside braces, YAML takes what follows a comma for a key without a value. */
  private static String expression(Node node) {
    if (node.isEmpty()) {
      throw node.expected(
          "an expression. Write decimals with a point, as a comma ends a value here");
    }
    return node.text();
  }

  /** The item files and the calibration, of which a bank has one or both. */
  private static BankSpec tables(Node bank, Path spec, Map<String, Location> locations) {
    CalibrationSpec calibration = null;
    if (bank.has("calibration")) {
      calibration = calibration(bank.get("calibration"), spec, locations);
      if (!bank.has("file") && !bank.has("files")) {
        return BankSpec.of(calibration);
      }
    }
    String filesKey = bank.onlyOneOf(List.of("file", "files"));
    Node listed = bank.get(filesKey);
    locations.put("file", listed.location());
    locations.put("files", listed.location());
    BankSpec result = null;
    for (Node file : listed.elements()) {
      result = result == null ? BankSpec.of(path(file, spec)) : result.join(path(file, spec));
    }
    if (result == null) {
      throw listed.error(filesKey + " names no file. Give the path of the bank.");
    }
    return calibration == null ? result : result.calibration(calibration);
  }

  private static CalibrationSpec calibration(
      Node node, Path spec, Map<String, Location> locations) {
    if (node.isScalar()) {
      return CalibrationSpec.of(path(node, spec));
    }
    node.allow(Keys.CALIBRATION);
    record(node, "calibration.", locations);
    CalibrationSpec result = CalibrationSpec.of(path(node.get("file"), spec));
    for (Map.Entry<String, Node> entry : node.entries().entrySet()) {
      CalibrationSpec before = result;
      Node value = entry.getValue();
      result =
          value.locate(
              () ->
                  switch (entry.getKey()) {
                    case "format" -> before.format(value.text());
                    case "scale" -> before.scale(value.number());
                    case "model" -> before.model(value.text());
                    case "steps_file" -> before.stepsFile(path(value, spec));
                    default -> before;
                  });
    }
    return result;
  }

  private static List<String> columns(Node node) {
    if (node.isEmpty()) {
      throw node.expected("a column, or a list of columns");
    }
    return node.texts();
  }

  private static IrtSpec irt(Node irt) {
    irt.allow(Keys.IRT);
    if (irt.has("scale") && irt.has("scale_column")) {
      throw irt.get("scale_column")
          .error("scale and scale_column both give the constant D. Remove one of them.");
    }
    double scale = irt.has("scale") ? irt.get("scale").number() : 1;
    if (scale <= 0) {
      throw irt.get("scale").expected("above 0, usually 1 or 1.7");
    }
    boolean testDesign =
        irt.has("format") && irt.get("format").oneOf("testdesign").equals("testdesign");
    IrtSpec result = (testDesign ? IrtSpec.testDesign() : IrtSpec.inferred()).scale(scale);
    if (irt.has("model")) {
      result = result.defaultModel(irt.get("model").text());
    }
    if (irt.has("model_column")) {
      result = result.modelColumn(irt.get("model_column").text());
    }
    if (irt.has("a")) {
      result = result.a(irt.get("a").text());
    }
    if (irt.has("b")) {
      result = result.b(irt.get("b").text());
    }
    if (irt.has("c")) {
      result = result.c(irt.get("c").text());
    }
    if (irt.has("d")) {
      result = result.d(irt.get("d").text());
    }
    if (irt.has("intercept")) {
      result = result.intercept(columns(irt.get("intercept")));
    }
    if (irt.has("offsets")) {
      result = result.offsets(columns(irt.get("offsets")));
    }
    if (irt.has("scale_column")) {
      result = result.scaleColumn(irt.get("scale_column").text());
    }
    if (irt.has("steps")) {
      result = result.steps(irt.get("steps").texts());
    }
    return result;
  }

  private static void record(Node mapping, String prefix, Map<String, Location> locations) {
    for (Map.Entry<String, Node> entry : mapping.entries().entrySet()) {
      locations.put(prefix + entry.getKey(), entry.getValue().location());
    }
  }

  private static Path path(Node node, Path spec) {
    try {
      return spec.resolveSibling(node.text());
    } catch (InvalidPathException e) {
      throw new InputException(
          node.location(),
          Suggestions.quote(node.text()) + " is no path on this system (" + e.getReason() + ").",
          e);
    }
  }
}
