package dev.ata.authoring.starter;

import dev.ata.bank.irt.ParameterNames.Meaning;
import dev.ata.bank.irt.ResponseModel;
import dev.ata.bank.table.Column;
import dev.ata.spec.IrtSpec;
import dev.ata.spec.yaml.YamlText;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Decides which response model the parameter columns of a plain table make, and how they enter it.
 */
final class ModelChoice {
  private final ParameterColumns columns;
  private final Optional<ColumnProfile> models;
  private final Optional<ColumnProfile> a;
  private final Optional<ColumnProfile> b;
  private final Optional<ColumnProfile> intercept;

  private ModelChoice(ParameterColumns columns) {
    this.columns = columns;
    this.models = columns.models();
    this.a = columns.slope();
    this.b = columns.difficulty();
    this.intercept =
        b.isPresent()
            ? Optional.empty()
            : columns
                .intercept()
                .filter(column -> a.isPresent() || !column.means(Meaning.UPPER_ASYMPTOTE));
  }

  /** Empty if the columns make no model, or only one that would misread them. */
  static Optional<Parameters> of(ParameterColumns columns, UnassignedColumns unassigned) {
    Optional<ColumnProfile> pool =
        columns.models().or(() -> unassigned.first(column -> column.key().equals("model")));
    Optional<Parameters> parameters =
        pool.isPresent() && !columns.packed().isEmpty()
            ? Optional.of(Parameters.ofTestDesign(pool.get(), columns.packed()))
            : new ModelChoice(columns).choose();
    parameters.ifPresent(found -> columns.scales().ifPresent(found::scaleBy));
    return parameters;
  }

  private Optional<Parameters> choose() {
    if (!columns.furtherSlopes().isEmpty()) {
      columns
          .furtherSlopes()
          .forEach(
              slope ->
                  columns.reject(slope, "a slope on a further dimension fits none of the models"));
      return Optional.empty();
    }
    NumberedColumns numbered = columns.numbered().orElse(null);
    Optional<ColumnProfile> location = b.or(() -> intercept);
    if (numbered == null) {
      return location.map(unused -> dichotomous());
    }
    boolean namedAsOffsets = List.of("d", "tau", "offset").contains(numbered.prefix());
    if (b.isPresent() && numbered.addTo(b.get()) && (numbered.areCentred() || namedAsOffsets)) {
      return offsets(numbered, b.get());
    }
    boolean areIntercepts =
        Meaning.INTERCEPT.hasKey(numbered.prefix())
            && (!numbered.prefix().equals("d") || columns.hasMirtSlope() || numbered.alwaysFall());
    if (areIntercepts && numbered.alwaysFall() && a.isPresent() && location.isEmpty()) {
      return Optional.of(intercepts(numbered));
    }
    if (areIntercepts || numbered.alwaysFall() || intercept.isPresent()) {
      reject(
          numbered,
          "they could be intercepts or offsets, and are not taken for steps. See irt.intercept and irt.offsets");
    } else if (models.isEmpty() && b.isPresent() && b.get().present() > numbered.present()) {
      reject(
          numbered,
          "most items are dichotomous. To mix models, add a column that names each item's, as irt.model_column");
    } else {
      return Optional.of(steps(numbered));
    }
    // A location beside such columns is no difficulty of a dichotomous item.
    return location
        .filter(
            column ->
                !column
                    .column()
                    .rowsWhere(row -> !column.column().isMissing(row))
                    .intersects(filled(numbered)))
        .map(unused -> dichotomous());
  }

  private static BitSet filled(NumberedColumns numbered) {
    Column second = numbered.columns().get(1).column();
    return second.rowsWhere(row -> !second.isMissing(row));
  }

  private Parameters dichotomous() {
    if (models.isPresent()) {
      return mixed(models.get());
    }
    // Rasch software reports a discrimination too, which is no part of the model.
    boolean rasch = b.isPresent() && b.get().hasWord("rasch");
    Optional<ColumnProfile> slope = rasch ? Optional.empty() : a;
    if (rasch) {
      a.ifPresent(
          column ->
              columns.reject(
                  column,
                  b.orElseThrow().name() + " is named for the Rasch model, which has no slope"));
    }
    Optional<ColumnProfile> c = slope.isPresent() ? columns.lower() : Optional.empty();
    Optional<ColumnProfile> d = c.isPresent() ? columns.upper(intercept) : Optional.empty();
    ResponseModel model = slope.isPresent() ? ResponseModel.TWO_PL : ResponseModel.RASCH;
    if (c.isPresent()) {
      model = d.isPresent() ? ResponseModel.FOUR_PL : ResponseModel.THREE_PL;
    }
    Parameters parameters = Parameters.ofModel(model, "that makes the model " + model.key());
    slope.ifPresent(column -> parameters.add("a", column, IrtSpec::a));
    addLocation(parameters);
    c.ifPresent(column -> parameters.add("c", column, IrtSpec::c));
    d.ifPresent(column -> parameters.add("d", column, IrtSpec::d));
    return parameters;
  }

  private Parameters mixed(ColumnProfile names) {
    Parameters parameters = Parameters.ofModelColumn(names);
    a.ifPresent(column -> parameters.add("a", column, IrtSpec::a));
    addLocation(parameters);
    columns.lower().ifPresent(column -> parameters.add("c", column, IrtSpec::c));
    columns.upper(intercept).ifPresent(column -> parameters.add("d", column, IrtSpec::d));
    return parameters;
  }

  private void addLocation(Parameters parameters) {
    b.ifPresent(column -> parameters.add("b", column, IrtSpec::b));
    if (intercept.isPresent()) {
      ColumnProfile column = intercept.get();
      String name = YamlText.scalar(column.name());
      parameters.add("intercept", column, IrtSpec::intercept);
      parameters.explain(
          "intercept: "
              + column.name()
              + " is taken for an intercept, so b = -"
              + column.name()
              + " / "
              + a.map(ColumnProfile::name).orElse("1")
              + (columns.hasMirtSlope() || !column.means(Meaning.UPPER_ASYMPTOTE)
                  ? ", by the names."
                  : ". "
                      + SpecText.unsettled(
                          "it is a difficulty", "intercept: " + name, "b: " + name)));
    }
  }

  private Parameters steps(NumberedColumns steps) {
    Parameters parameters = polytomous(steps.alwaysRise(), steps.prefix().equals("step"));
    parameters.addAll("steps", steps, IrtSpec::steps);
    if (b.isPresent() && steps.addTo(b.get())) {
      String list = YamlText.list(steps.names());
      parameters.explain(
          "steps: taken as places on the ability scale. "
              + SpecText.unsettled(
                  "they are subtracted from " + b.get().name(),
                  "steps: " + list,
                  "offsets: " + list)
              + (models.isEmpty()
                  ? " Then add \"b: " + YamlText.scalar(b.get().name()) + "\"."
                  : ""));
    }
    return parameters;
  }

  /** Steps tend to rise, so offsets that do are added, which {@code irt.offsets} does not do. */
  private Optional<Parameters> offsets(NumberedColumns offsets, ColumnProfile location) {
    String added =
        "\"steps: [...]\", over columns that hold " + location.name() + " plus each offset";
    if (offsets.tendToRise()) {
      reject(
          offsets,
          "they are like offsets from "
              + location.name()
              + ", and rise, as those do that are added to it. irt.offsets subtracts, so write "
              + added
              + ", or read the program's own output with --calibration");
      return Optional.empty();
    }
    Parameters parameters = polytomous(offsets.alwaysFall(), false);
    if (models.isEmpty()) {
      parameters.add("b", location, IrtSpec::b);
    }
    parameters.addAll("offsets", offsets, IrtSpec::offsets);
    parameters.explain(
        "offsets: step k is taken as "
            + location.name()
            + " minus offset k, because the offsets "
            + (offsets.areCentred() ? "add up to 0 and " : "")
            + "tend to fall. "
            + SpecText.UNSETTLED
            + "if they are added, as in Winsteps, change \"offsets: "
            + YamlText.list(offsets.names())
            + "\" to "
            + added
            + ".");
    return Optional.of(parameters);
  }

  private Parameters intercepts(NumberedColumns intercepts) {
    Parameters parameters;
    if (models.isPresent()) {
      parameters = mixed(models.get());
    } else {
      parameters =
          Parameters.ofModel(
              ResponseModel.GRADED_RESPONSE,
              "a slope with intercepts that always fall makes the model grm");
      parameters.add("a", a.orElseThrow(), IrtSpec::a);
    }
    parameters.addAll("intercept", intercepts, IrtSpec::intercept);
    parameters.explain(
        "intercept: these columns are taken for intercepts, as they always fall. Threshold k is -intercept k / "
            + a.orElseThrow().name()
            + ".");
    return parameters;
  }

  /** Graded thresholds must be in order; the steps of partial credit need not be. */
  private Parameters polytomous(boolean ordered, boolean namedAsSteps) {
    if (models.isPresent()) {
      return mixed(models.get());
    }
    if (a.isEmpty()) {
      return Parameters.ofModel(ResponseModel.PARTIAL_CREDIT, "steps without a slope are pcm");
    }
    boolean graded = ordered && !namedAsSteps;
    Parameters parameters =
        graded
            ? Parameters.ofModel(
                ResponseModel.GRADED_RESPONSE, "thresholds that always rise suggest grm")
            : Parameters.ofModel(
                ResponseModel.GENERALIZED_PARTIAL_CREDIT,
                ordered
                    ? "a slope with columns named as steps suggests gpcm"
                    : "steps that are out of order fit gpcm, and not grm");
    if (ordered) {
      parameters.explain("model: " + SpecText.gradedOrPartialCredit(graded));
    }
    parameters.add("a", a.get(), IrtSpec::a);
    return parameters;
  }

  private void reject(NumberedColumns numbered, String reason) {
    numbered.columns().forEach(column -> columns.reject(column, reason));
  }
}
