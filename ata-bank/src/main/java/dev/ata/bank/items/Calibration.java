package dev.ata.bank.items;

import dev.ata.bank.irt.ItemResponse;
import dev.ata.bank.table.Column;
import dev.ata.bank.table.Table;
import dev.ata.bank.text.Numbers;
import dev.ata.input.InputException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A bank's item response parameters, read from their cells when asked for.
 *
 * @param scale the constant D, or NaN if the items differ in it
 * @param scales the column of each item's D, if there is one
 */
record Calibration(ParameterLayout layout, double scale, @Nullable Column scales) {

  static Calibration of(
      IrtColumns irt,
      BankSource source,
      Table items,
      List<Table> files,
      Consumer<String> warnings) {
    requireScale(irt.scale(), source, "irt.scale");
    refuseContradictions(irt, source);
    ParameterLayout layout;
    if (irt.testDesignFormat()) {
      warnOfIgnoredKeys(irt, source, warnings);
      layout = new TestDesignLayout(irt, source, items, files, warnings);
    } else {
      layout = new NamedLayout(irt, source, items, warnings);
      new MappingChecks(irt, source, items, warnings).run();
    }
    String name = irt.scaleColumn();
    if (name == null) {
      return new Calibration(layout, irt.scale(), null);
    }
    Column scales = items.require(name, source.location("irt.scale_column"));
    if (irt.d() != null && scales.equals(items.require(irt.d(), source.location("irt.d")))) {
      throw new InputException(
          source.location("irt.scale_column"),
          "d and scale_column both mean the column "
              + scales.name()
              + ". d is the upper asymptote, and scale_column the constant D. Remove one of them.");
    }
    return new Calibration(layout, commonValue(scales), scales);
  }

  static void requireScale(double scale, BankSource source, String key) {
    if (!isScale(scale)) {
      throw new InputException(
          source.location(key),
          "bank."
              + key
              + " is "
              + Numbers.format(scale)
              + ". It must be above 0, and is usually 1 or 1.7.");
    }
  }

  @Nullable ItemResponse response(int item) {
    return read(item) instanceof Reading.Valid valid ? valid.response() : null;
  }

  Flaw flaw(int item) {
    if (read(item) instanceof Flaw flaw) {
      return flaw;
    }
    throw new IllegalArgumentException("Item " + item + " has valid parameters");
  }

  private Reading read(int item) {
    if (scales == null) {
      return layout.read(item, scale);
    }
    return isScale(scales.number(item))
        ? layout.read(item, scales.number(item))
        : new Flaw(scales, "The constant D must be above 0, and is usually 1 or 1.7");
  }

  private static boolean isScale(double value) {
    return value > 0 && value <= ParameterCells.LARGEST_SLOPE;
  }

  private static double commonValue(Column scales) {
    double common = Double.NaN;
    for (int item = 0; item < scales.rowCount(); item++) {
      double value = scales.number(item);
      if (isScale(value)) {
        if (!Double.isNaN(common) && value != common) {
          return Double.NaN;
        }
        common = value;
      }
    }
    return common;
  }

  private static void refuseContradictions(IrtColumns irt, BankSource source) {
    boolean intercepts = !irt.intercepts().isEmpty();
    boolean offsets = !irt.offsets().isEmpty();
    boolean steps = !irt.steps().isEmpty();
    String key = intercepts ? "intercept" : "offsets";
    String problem;
    if (irt.scaleColumn() != null && irt.scale() != 1) {
      key = "scale_column";
      problem = "scale and scale_column both give the constant D. Remove one of them.";
    } else if (irt.testDesignFormat() && (intercepts || offsets)) {
      problem = "a TestDesign pool has no " + key + ". Remove the key, or the format.";
    } else if (intercepts && irt.b() != null) {
      problem = "b and intercept both give the difficulty. Remove one of them.";
    } else if (offsets && steps) {
      problem = "steps and offsets both give the steps. Remove one of them.";
    } else if (offsets && irt.b() == null) {
      key = "offsets";
      problem =
          "step k is b minus offset k, so offsets need bank.irt.b"
              + (intercepts ? " in place of intercept." : ". Add it.");
    } else if (intercepts && steps && (irt.intercepts().size() > 1 || irt.modelColumn() == null)) {
      problem = "steps and intercept both give the thresholds. Remove one of them.";
    } else {
      return;
    }
    throw new InputException(source.location("irt." + key), problem);
  }

  private static void warnOfIgnoredKeys(
      IrtColumns irt, BankSource source, Consumer<String> warnings) {
    if (irt.model() != null
        || irt.a() != null
        || irt.b() != null
        || irt.c() != null
        || irt.d() != null
        || !irt.steps().isEmpty()) {
      warnings.accept(
          source
              .location("irt.format")
              .prefix(
                  "format: testdesign reads models and parameters from the pool's own columns, so"
                      + " model, a, b, c, d and steps have no effect. Remove them, or the format."));
    }
  }
}
