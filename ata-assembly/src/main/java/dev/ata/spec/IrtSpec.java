package dev.ata.spec;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Names the columns of a bank's item response parameters. Immutable: each key gives a changed copy.
 */
public final class IrtSpec {
  private final boolean testDesignFormat;
  private @Nullable String model;
  private @Nullable String modelColumn;
  private @Nullable String slope;
  private @Nullable String difficulty;
  private @Nullable String lowerAsymptote;
  private @Nullable String upperAsymptote;
  private List<String> steps = List.of();
  private List<String> intercepts = List.of();
  private List<String> offsets = List.of();
  private @Nullable String scaleColumn;
  private double scale = 1;

  private IrtSpec(boolean testDesignFormat) {
    this.testDesignFormat = testDesignFormat;
  }

  /** One of {@code rasch}, {@code 1pl} to {@code 4pl}, {@code pcm}, {@code gpcm}, {@code grm}. */
  public static IrtSpec model(String name) {
    return new IrtSpec(false).defaultModel(name);
  }

  /** Rasch, 2PL, 3PL or 4PL, as the last of the columns b, a, c and d that is named implies. */
  public static IrtSpec inferred() {
    return new IrtSpec(false);
  }

  /** A bank in which a column names each item's model. */
  public static IrtSpec mixed(String modelColumn) {
    return new IrtSpec(false).modelColumn(modelColumn);
  }

  /** The {@code MODEL, PAR1...} layout of the R package TestDesign. */
  public static IrtSpec testDesign() {
    return new IrtSpec(true);
  }

  /** The model of the items for which no column names one. */
  public IrtSpec defaultModel(String name) {
    IrtSpec copy = copy();
    copy.model = name;
    return copy;
  }

  /** The column that names each item's model. */
  public IrtSpec modelColumn(String column) {
    IrtSpec copy = copy();
    copy.modelColumn = column;
    return copy;
  }

  /** The column of slopes. */
  public IrtSpec a(String column) {
    IrtSpec copy = copy();
    copy.slope = column;
    return copy;
  }

  /** The column of difficulties. */
  public IrtSpec b(String column) {
    IrtSpec copy = copy();
    copy.difficulty = column;
    return copy;
  }

  /** The column of lower asymptotes. */
  public IrtSpec c(String column) {
    IrtSpec copy = copy();
    copy.lowerAsymptote = column;
    return copy;
  }

  /** The column of upper asymptotes. */
  public IrtSpec d(String column) {
    IrtSpec copy = copy();
    copy.upperAsymptote = column;
    return copy;
  }

  /** The columns of steps or thresholds, in order. */
  public IrtSpec steps(List<String> columns) {
    IrtSpec copy = copy();
    copy.steps = List.copyOf(columns);
    return copy;
  }

  /** The constant D that multiplies every slope; 1 unless given. */
  public IrtSpec scale(double value) {
    IrtSpec copy = copy();
    copy.scale = Checks.scale(value);
    return copy;
  }

  /** The column of each item's constant D, in place of {@link #scale}. */
  public IrtSpec scaleColumn(String column) {
    IrtSpec copy = copy();
    copy.scaleColumn = column;
    return copy;
  }

  /** The column of intercepts, in place of {@link #b}: the difficulty is -intercept / a. */
  public IrtSpec intercept(String column) {
    return intercept(List.of(column));
  }

  /**
   * The columns of a graded item's intercepts in order, in place of {@link #steps}. A dichotomous
   * item has its one intercept in the first.
   */
  public IrtSpec intercept(List<String> columns) {
    IrtSpec copy = copy();
    copy.intercepts = List.copyOf(columns);
    return copy;
  }

  /** The columns of offsets in order, in place of {@link #steps}: step k is b minus offset k. */
  public IrtSpec offsets(List<String> columns) {
    IrtSpec copy = copy();
    copy.offsets = List.copyOf(columns);
    return copy;
  }

  /** The model of the items for which no column names one, if given. */
  public Optional<String> modelName() {
    return Optional.ofNullable(model);
  }

  /** The column of models, if given. */
  public Optional<String> modelColumnName() {
    return Optional.ofNullable(modelColumn);
  }

  /** The column of slopes, if given. */
  public Optional<String> slopeColumn() {
    return Optional.ofNullable(slope);
  }

  /** The column of difficulties, if given. */
  public Optional<String> difficultyColumn() {
    return Optional.ofNullable(difficulty);
  }

  /** The column of lower asymptotes, if given. */
  public Optional<String> lowerAsymptoteColumn() {
    return Optional.ofNullable(lowerAsymptote);
  }

  /** The column of upper asymptotes, if given. */
  public Optional<String> upperAsymptoteColumn() {
    return Optional.ofNullable(upperAsymptote);
  }

  /** The columns of steps or thresholds, in order. */
  public List<String> stepColumns() {
    return steps;
  }

  /** The columns of intercepts, in order. */
  public List<String> interceptColumns() {
    return intercepts;
  }

  /** The columns of offsets, in order. */
  public List<String> offsetColumns() {
    return offsets;
  }

  /** The column of each item's constant D, if given. */
  public Optional<String> scaleColumnName() {
    return Optional.ofNullable(scaleColumn);
  }

  /** The constant D, unless a column gives it. */
  public double scaleConstant() {
    return scale;
  }

  /** Whether this began as {@link #testDesign}. */
  public boolean isTestDesign() {
    return testDesignFormat;
  }

  private IrtSpec copy() {
    var copy = new IrtSpec(testDesignFormat);
    copy.model = model;
    copy.modelColumn = modelColumn;
    copy.slope = slope;
    copy.difficulty = difficulty;
    copy.lowerAsymptote = lowerAsymptote;
    copy.upperAsymptote = upperAsymptote;
    copy.steps = steps;
    copy.intercepts = intercepts;
    copy.offsets = offsets;
    copy.scaleColumn = scaleColumn;
    copy.scale = scale;
    return copy;
  }
}
