package dev.ata.authoring.starter;

import static dev.ata.spec.yaml.YamlText.scalar;

import dev.ata.bank.irt.ResponseModel;
import dev.ata.spec.IrtSpec;
import dev.ata.spec.yaml.YamlText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** A guess at {@code bank.irt}, both as a value to try on the bank and as the lines to write. */
final class Parameters {
  private final String reason;
  private final List<String> lines = new ArrayList<>();
  private final List<ColumnProfile> columns = new ArrayList<>();
  private final List<String> explanations = new ArrayList<>();
  private IrtSpec spec;

  private Parameters(IrtSpec spec, String reason) {
    this.spec = spec;
    this.reason = reason;
  }

  static Parameters ofModel(ResponseModel model, String reason) {
    var parameters = new Parameters(IrtSpec.inferred().defaultModel(model.key()), reason);
    parameters.lines.add("model: " + model.key());
    return parameters;
  }

  static Parameters ofModelColumn(ColumnProfile models) {
    var parameters = new Parameters(IrtSpec.inferred(), models.name() + " names each item's model");
    parameters.add("model_column", models, IrtSpec::modelColumn);
    return parameters;
  }

  static Parameters ofTestDesign(ColumnProfile models, List<ColumnProfile> values) {
    var parameters =
        new Parameters(IrtSpec.testDesign(), "the columns are laid out as in a TestDesign pool");
    parameters.lines.add("format: testdesign");
    parameters.add("model_column", models, IrtSpec::modelColumn);
    parameters.columns.addAll(values);
    return parameters;
  }

  void add(String key, ColumnProfile column, BiFunction<IrtSpec, String, IrtSpec> setter) {
    spec = setter.apply(spec, column.name());
    lines.add(key + ": " + scalar(column.name()));
    columns.add(column);
  }

  void addAll(
      String key, NumberedColumns numbered, BiFunction<IrtSpec, List<String>, IrtSpec> setter) {
    spec = setter.apply(spec, numbered.names());
    lines.add(key + ": " + YamlText.list(numbered.names()));
    columns.addAll(numbered.columns());
  }

  void scaleBy(ColumnProfile constants) {
    add("scale_column", constants, IrtSpec::scaleColumn);
    explain(
        "scale_column: "
            + constants.name()
            + " gives each item's constant D, by its name, and as it holds only 1 or 1.7.");
  }

  /** Adds sentences on a choice that was made. */
  void explain(String sentences) {
    explanations.add(sentences);
  }

  IrtSpec spec() {
    return spec;
  }

  List<ColumnProfile> columns() {
    return List.copyOf(columns);
  }

  String names() {
    return String.join(", ", columns.stream().map(ColumnProfile::name).toList());
  }

  void write(SpecText yaml) {
    yaml.guess("  ", "irt: read from " + names() + ", by name and range; " + reason + ".");
    explanations.forEach(sentences -> yaml.guess("  ", sentences));
    yaml.line("  irt:");
    lines.forEach(line -> yaml.line("    " + line));
    if (spec.scaleColumnName().isEmpty()) {
      yaml.guess(
          "    ",
          "scale: D is taken as 1, the logistic metric. "
              + SpecText.unsettled(
                  "the parameters are in the normal metric", "scale: 1", "scale: 1.7"));
      yaml.line("    scale: 1");
    }
  }
}
