package dev.ata.bank.items;

import dev.ata.bank.irt.ItemResponse;
import dev.ata.bank.table.Table;
import dev.ata.bank.text.Numbers;
import dev.ata.input.InputException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A bank's item response parameters, read from their cells when asked for. */
record Calibration(ParameterLayout layout, double scale) {
  static Calibration of(
      IrtColumns irt,
      BankSource source,
      Table items,
      List<Table> files,
      Consumer<String> warnings) {
    if (!(irt.scale() > 0 && irt.scale() <= ParameterCells.LARGEST_SLOPE)) {
      throw new InputException(
          source.location("irt.scale"),
          "bank.irt.scale is "
              + Numbers.format(irt.scale())
              + ". It must be above 0, and is usually 1 or 1.7.");
    }
    if (irt.testDesignFormat()) {
      warnOfIgnoredKeys(irt, source, warnings);
    }
    return new Calibration(
        irt.testDesignFormat()
            ? new TestDesignLayout(irt, source, items, files)
            : new NamedLayout(irt, source, items, warnings),
        irt.scale());
  }

  @Nullable ItemResponse response(int item) {
    return layout.read(item, scale) instanceof Reading.Valid valid ? valid.response() : null;
  }

  Flaw flaw(int item) {
    if (layout.read(item, scale) instanceof Flaw flaw) {
      return flaw;
    }
    throw new IllegalArgumentException("Item " + item + " has valid parameters");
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
