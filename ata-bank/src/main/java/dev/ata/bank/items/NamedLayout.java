package dev.ata.bank.items;

import dev.ata.bank.irt.ResponseModel;
import dev.ata.bank.table.Column;
import dev.ata.bank.table.Table;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Parameters that each have a column of their own, which the specification names. */
final class NamedLayout implements ParameterLayout {
  private final BankSource source;
  private final @Nullable Column modelColumn;
  private final @Nullable Column a;
  private final @Nullable Column b;
  private final @Nullable Column c;
  private final @Nullable Column d;
  private final List<Column> steps;
  private final List<Column> intercepts;
  private final List<Column> offsets;
  private final @Nullable ResponseModel defaultModel;
  private final Map<ResponseModel, ParameterCells> cells = new EnumMap<>(ResponseModel.class);

  NamedLayout(IrtColumns irt, BankSource source, Table items, Consumer<String> warnings) {
    this.source = source;
    this.modelColumn = column(items, irt.modelColumn(), source, "model_column");
    this.a = column(items, irt.a(), source, "a");
    this.b = column(items, irt.b(), source, "b");
    this.c = column(items, irt.c(), source, "c");
    this.d = column(items, irt.d(), source, "d");
    this.steps = columns(items, irt.steps(), source, "steps");
    this.intercepts = columns(items, irt.intercepts(), source, "intercept");
    this.offsets = columns(items, irt.offsets(), source, "offsets");
    this.defaultModel = defaultModel(irt, source);
    for (ResponseModel model : ResponseModel.values()) {
      if (lackingKey(model).isEmpty()) {
        cells.put(model, cellsOf(model));
      } else if (model == defaultModel) {
        throw new InputException(source.location("irt.model"), "the" + needs(model) + ". Add it.");
      }
    }
    warnOfUnused(a, 1, warnings);
    warnOfUnused(b, Double.NaN, warnings);
    warnOfUnused(c, 0, warnings);
    warnOfUnused(d, 1, warnings);
    warnOfUnused(steps.isEmpty() ? null : steps.get(0), Double.NaN, warnings);
    warnOfUnused(offsets.isEmpty() ? null : offsets.get(0), Double.NaN, warnings);
    warnOfUnused(intercepts.isEmpty() ? null : intercepts.get(0), Double.NaN, warnings);
  }

  @Override
  public Reading read(int item, double scale) {
    ResponseModel model = modelOf(item);
    ParameterCells found = model == null ? null : cells.get(model);
    if (found != null) {
      return found.read(item, scale);
    }
    // A model for the whole bank has been checked, so this one is from the column.
    return new Flaw(
        Objects.requireNonNull(modelColumn),
        model == null
            ? "The models are " + Suggestions.list(ResponseModel.keys())
            : "The" + needs(model));
  }

  private @Nullable ResponseModel modelOf(int item) {
    return modelColumn == null || modelColumn.isMissing(item)
        ? defaultModel
        : ResponseModel.named(modelColumn.text(item)).orElse(null);
  }

  private String needs(ResponseModel model) {
    String key = lackingKey(model);
    return " model "
        + model.key()
        + " needs a column under bank.irt."
        + key
        + (key.equals("steps") && !intercepts.isEmpty() ? ", as only grm takes intercepts" : "");
  }

  private String lackingKey(ResponseModel model) {
    if (a == null && model.hasSlope() && model != ResponseModel.ONE_PL) {
      return "a";
    }
    if (model.isPolytomous()) {
      boolean graded = model == ResponseModel.GRADED_RESPONSE && !intercepts.isEmpty();
      return steps.isEmpty() && offsets.isEmpty() && !graded ? "steps" : "";
    }
    if (b == null && intercepts.isEmpty()) {
      return "b";
    }
    if (c == null && model.hasLowerAsymptote()) {
      return "c";
    }
    return d == null && model == ResponseModel.FOUR_PL ? "d" : "";
  }

  private ParameterCells cellsOf(ResponseModel model) {
    List<Column> places = b == null ? List.of() : List.of(b);
    if (model.isPolytomous()) {
      places = offsets.isEmpty() ? steps : offsets;
    }
    return new ParameterCells(
        model,
        model.hasSlope() ? a : null,
        places.isEmpty() ? intercepts : places,
        places.isEmpty(),
        model.isPolytomous() && !offsets.isEmpty() ? b : null,
        model.hasLowerAsymptote() ? c : null,
        model == ResponseModel.FOUR_PL ? d : null);
  }

  /** Warns of the first value in a column that its item's model ignores and does not imply. */
  private void warnOfUnused(@Nullable Column column, double implied, Consumer<String> warnings) {
    for (int item = 0; column != null && item < column.rowCount(); item++) {
      ResponseModel model = modelOf(item);
      ParameterCells used = model == null ? null : cells.get(model);
      if (used == null || used.uses(column)) {
        if (modelColumn == null) {
          return;
        }
      } else if (!column.isMissing(item) && column.number(item) != implied) {
        String ignored =
            column.name()
                + " is "
                + column.describe(item)
                + ", but the model "
                + used.model().key();
        String advice =
            used.model().isPolytomous() && column.equals(b)
                ? "Its steps must be places on the ability scale, not offsets from this value."
                    + " Name offsets under bank.irt.offsets."
                : "Check the model" + atKey() + ".";
        warnings.accept(column.location(item).prefix(ignored + " does not use it. " + advice));
        return;
      }
    }
  }

  private String atKey() {
    return modelColumn == null && source.location("irt.model").isKnown()
        ? " at " + source.location("irt.model")
        : "";
  }

  private static @Nullable Column column(
      Table items, @Nullable String name, BankSource source, String key) {
    return name == null ? null : items.require(name, source.location("irt." + key));
  }

  private static List<Column> columns(
      Table items, List<String> names, BankSource source, String key) {
    List<Column> columns = new ArrayList<>();
    for (String name : names) {
      columns.add(items.require(name, source.location("irt." + key)));
    }
    return columns;
  }

  /** Returns the named model, or without a model column the one that the columns imply. */
  private static @Nullable ResponseModel defaultModel(IrtColumns irt, BankSource source) {
    String name = irt.model();
    if (name != null) {
      ResponseModel model = ResponseModel.named(name).orElse(null);
      if (model == null) {
        throw new InputException(
            source.location("irt.model"),
            "there is no model "
                + Suggestions.quote(name)
                + ". The models are "
                + Suggestions.list(ResponseModel.keys())
                + ".");
      }
      return model;
    }
    if (irt.modelColumn() != null) {
      return null;
    }
    if (!irt.steps().isEmpty() || !irt.offsets().isEmpty()) {
      String key = irt.steps().isEmpty() ? "offsets" : "steps";
      throw new InputException(
          source.location("irt." + key),
          key + " fit several models. Set bank.irt.model to pcm, gpcm or grm.");
    }
    if (irt.intercepts().size() > 1) {
      throw new InputException(
          source.location("irt.intercept"),
          "several intercepts are read only for graded items. If these are, set bank.irt.model to grm.");
    }
    if (irt.d() != null) {
      return ResponseModel.FOUR_PL;
    }
    if (irt.c() != null) {
      return ResponseModel.THREE_PL;
    }
    return irt.a() != null ? ResponseModel.TWO_PL : ResponseModel.RASCH;
  }
}
