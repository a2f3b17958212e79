package dev.ata.bank.calibration;

import dev.ata.bank.irt.ResponseModel;
import dev.ata.bank.table.Table;
import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The item parameters in a calibration program's output, on the ability scale. Immutable. */
public final class CalibrationFile {
  /** The name of the column of ids. */
  public static final String ID = "ID";

  /** The name of the column that has each item's {@link ResponseModel#key}. */
  public static final String MODEL = "MODEL";

  private final CalibrationFormat format;
  private final Table table;
  private final List<String> parameterColumns;
  private final int deletedCount;
  private final List<String> notes;

  private CalibrationFile(CalibrationFormat format, ItemCollector items) {
    this.format = format;
    this.table = items.table();
    this.parameterColumns = items.parameterColumns();
    this.deletedCount = items.deletedCount();
    List<String> all = new ArrayList<>();
    all.add(items.describeModels());
    all.add(describeScale(format));
    all.addAll(items.notes());
    this.notes = List.copyOf(all);
  }

  /**
   * Reads a file.
   *
   * @param format null to recognise it from the content
   * @param polytomousModel graded or generalised partial credit, for a file that does not say
   * @param stepsFile Winsteps' SFILE
   * @throws InputException if the file is damaged, ambiguous or has a model that is not supported
   */
  public static CalibrationFile read(
      InputFile file,
      @Nullable CalibrationFormat format,
      @Nullable ResponseModel polytomousModel,
      @Nullable InputFile stepsFile,
      Consumer<String> warnings) {
    CalibrationFormat known = format == null ? recognized(file) : format;
    if (stepsFile != null && known != CalibrationFormat.WINSTEPS) {
      throw new InputException(
          stepsFile.location(0),
          "steps_file is for Winsteps' SFILE, but "
              + file.name()
              + " is read as "
              + known.displayName()
              + " output. Remove steps_file.");
    }
    try {
      var items = new ItemCollector(file, polytomousModel, warnings);
      parse(known, file, stepsFile, items);
      items.warnOfUnusedModel();
      return new CalibrationFile(known, items);
    } catch (OutOfMemoryError e) {
      throw new InputException(
          file.location(0), "the calibration does not fit in memory. Give Java more with -Xmx.", e);
    }
  }

  /**
   * Returns whether the file has items that could be graded or partial credit, so that {@link
   * #read} needs to be told. Faults in the file are left for {@code read} to report.
   */
  public static boolean needsModel(InputFile file, CalibrationFormat format) {
    if (format != CalibrationFormat.MIRT) {
      return false;
    }
    try {
      var items = new ItemCollector(file, ResponseModel.GRADED_RESPONSE, warning -> {});
      parse(format, file, null, items);
      return items.usedStatedModel();
    } catch (InputException | OutOfMemoryError e) {
      return false;
    }
  }

  /** Returns the format, as given or recognised. */
  public CalibrationFormat format() {
    return format;
  }

  /**
   * Returns a row for each item, located at its line: {@link #ID}, {@link #MODEL}, the {@link
   * #parameterColumns}, then any attributes that stood beside a table of mirt or irtQ. No attribute
   * has a name that a parameter could have, in any letter case.
   */
  public Table table() {
    return table;
  }

  /** Returns those of {@code a}, {@code b}, {@code c}, {@code d}, {@code b1}... that are used. */
  public List<String> parameterColumns() {
    return parameterColumns;
  }

  /** Returns the columns of steps or thresholds in order; none if all items are dichotomous. */
  public List<String> stepColumns() {
    int first = parameterColumns.indexOf("b1");
    return first < 0 ? List.of() : parameterColumns.subList(first, parameterColumns.size());
  }

  /** Returns the format's constant D. */
  public double scale() {
    return format.defaultScale();
  }

  /** Returns false if the program's runs use either 1 or 1.7, and its files do not say which. */
  public boolean isScaleSettled() {
    return format != CalibrationFormat.BILOG
        && format != CalibrationFormat.PARSCALE
        && format != CalibrationFormat.IRTQ;
  }

  /** Returns the number of rows that have no measure, and so are no items. */
  public int deletedCount() {
    return deletedCount;
  }

  /** Returns sentences on which models and which D were taken, and on what the file leaves open. */
  public List<String> notes() {
    return notes;
  }

  private static void parse(
      CalibrationFormat format,
      InputFile file,
      @Nullable InputFile stepsFile,
      ItemCollector items) {
    switch (format) {
      case FLEXMIRT, IRTPRO -> new PrmReader(format, file, items).read();
      case BILOG -> BilogReader.read(new Lines(file, items::warn), items);
      case PARSCALE -> new ParscaleReader(new Lines(file, items::warn), items).read();
      case WINSTEPS -> new WinstepsReader(file, items).read(stepsFile);
      case MIRT -> new MirtReader(new ParameterTable(file, "a1", items), items).read();
      case IRTQ -> IrtqReader.read(new ParameterTable(file, "cats", items), items);
      case SAS -> SasIrtReader.read(new ParameterTable(file, "Estimate", items), items);
    }
  }

  private static CalibrationFormat recognized(InputFile file) {
    List<CalibrationFormat> candidates = FormatRecognizer.candidates(file);
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    throw new InputException(
        file.location(0),
        candidates.isEmpty()
            ? "this is not recognised as the output of a calibration program. If it is, set bank.calibration.format to one of "
                + String.join(", ", CalibrationFormat.keys())
                + ". A plain table belongs under bank.file and bank.irt."
            : "this could be output of "
                + candidates.get(0).displayName()
                + " or of "
                + candidates.get(1).displayName()
                + ", which order their numbers differently. Set bank.calibration.format to "
                + candidates.get(0).key()
                + " or "
                + candidates.get(1).key()
                + ".");
  }

  private static String describeScale(CalibrationFormat format) {
    return switch (format) {
      case FLEXMIRT, IRTPRO, MIRT ->
          "D is 1, as " + format.displayName() + " always uses the logistic metric.";
      case BILOG ->
          "D is taken as 1.7, BILOG-MG's default. The file does not say: if the run asked for LOGISTIC, set scale to 1.";
      case PARSCALE ->
          "D is taken as 1.7, which is usual for PARSCALE. The file does not say: if the run had SCALE=1, set scale to 1.";
      case IRTQ ->
          "D is taken as 1, irtQ's default. The table does not say: if the run had another D, such as 1.7, set scale to it.";
      case WINSTEPS ->
          "D is 1, and measures are taken as logits. The file does not say whether the run rescaled them (USCALE, UMEAN) or gave probits; if so, write it again in logits.";
      case SAS ->
          "D is 1, for the logit link. The table does not name its link: a run with LINK=PROBIT is a normal ogive, which these curves do not match.";
    };
  }
}
