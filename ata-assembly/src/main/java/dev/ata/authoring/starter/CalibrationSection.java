package dev.ata.authoring.starter;

import static dev.ata.spec.yaml.YamlText.scalar;

import dev.ata.bank.calibration.CalibrationFile;
import dev.ata.bank.calibration.CalibrationFormat;
import dev.ata.bank.irt.ResponseModel;
import dev.ata.bank.table.Column;
import dev.ata.bank.text.InputFile;
import dev.ata.bank.text.Numbers;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.spec.CalibrationSpec;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A guess at {@code bank.calibration}, both as a value to read the bank with and as the lines to
 * write.
 */
final class CalibrationSection {
  private static final String INDENT = "    ";

  private final Path path;
  private final @Nullable Path steps;
  private final List<CalibrationFormat> formats;
  private final CalibrationFile content;

  /** Null if the file names the model of every item. */
  private final @Nullable ResponseModel model;

  /** Its warnings are left for when the finished specification is loaded. */
  CalibrationSection(Path path, InputFile file, @Nullable Path steps) {
    this.path = path;
    this.steps = steps;
    InputFile stepsFile = steps == null ? null : InputFile.read(steps);
    this.formats = CalibrationFormat.candidates(file);
    if (formats.isEmpty()) {
      throw new InputException(
          file.location(0),
          "this is not recognised as the output of a calibration program. Check that it is the file of item parameters, and whole. A plain table of parameters is joined under bank.files.");
    }
    CalibrationFormat format = formats.get(0);
    boolean open = CalibrationFile.needsModel(file, format);
    CalibrationFile read =
        CalibrationFile.read(
            file,
            format,
            open ? ResponseModel.GENERALIZED_PARTIAL_CREDIT : null,
            stepsFile,
            unused -> {});
    if (open && stepsAlwaysRise(read)) {
      this.model = ResponseModel.GRADED_RESPONSE;
      this.content = CalibrationFile.read(file, format, model, stepsFile, unused -> {});
    } else {
      this.model = open ? ResponseModel.GENERALIZED_PARTIAL_CREDIT : null;
      this.content = read;
    }
  }

  CalibrationFormat format() {
    return content.format();
  }

  CalibrationSpec spec() {
    CalibrationSpec spec = CalibrationSpec.of(path).format(content.format().key());
    spec = model == null ? spec : spec.model(model.key());
    return steps == null ? spec : spec.stepsFile(steps);
  }

  /** The columns that stand beside the parameters in a table of mirt or irtQ. */
  List<Column> attributes() {
    List<Column> columns = content.table().columns();
    return columns.subList(2 + content.parameterColumns().size(), columns.size());
  }

  /** Writes the key, given how the specification spells each path. */
  void write(SpecText yaml, Map<Path, String> paths) {
    CalibrationFormat format = content.format();
    yaml.guess(
        "  ",
        "calibration: "
            + path.getFileName()
            + " is output of "
            + format.displayName()
            + ", by its layout, with "
            + Numbers.counted(content.table().rowCount(), "item")
            + ".");
    content.notes().forEach(note -> yaml.guess("  ", note));
    yaml.line("  calibration:");
    yaml.line(INDENT + "file: " + scalar(Objects.requireNonNull(paths.get(path))));
    for (CalibrationFormat other : formats.subList(1, formats.size())) {
      yaml.guess(
          INDENT,
          "format: the layout fits "
              + other.displayName()
              + " too, which orders its numbers differently. "
              + SpecText.unsettled(
                  "that program wrote it", "format: " + format.key(), "format: " + other.key()));
    }
    yaml.line(INDENT + "format: " + format.key());
    if (steps != null) {
      yaml.line(INDENT + "steps_file: " + scalar(Objects.requireNonNull(paths.get(steps))));
    } else if (format == CalibrationFormat.WINSTEPS) {
      yaml.guess(
          INDENT,
          "steps_file: "
              + SpecText.UNSETTLED
              + "if items have more than two categories, give the SFILE with --steps, or in the line \"steps_file: FILE\".");
      yaml.line(INDENT + "# steps_file: FILE");
    }
    if (model != null) {
      yaml.guess(
          INDENT,
          model == ResponseModel.GRADED_RESPONSE
              ? "model: thresholds that always rise suggest grm. "
                  + SpecText.gradedOrPartialCredit(true)
              : "model: steps that are out of order fit gpcm, and not grm.");
      yaml.line(INDENT + "model: " + model.key());
    }
    if (!content.isScaleSettled()) {
      String taken = Numbers.format(content.scale());
      String other = content.scale() == 1 ? "1.7" : "1";
      yaml.guess(
          INDENT,
          "scale: "
              + SpecText.unsettled(
                  "the run had D = " + other, "scale: " + taken, "scale: " + other));
      yaml.line(INDENT + "scale: " + taken);
    }
  }

  private static boolean stepsAlwaysRise(CalibrationFile read) {
    List<ColumnProfile> columns =
        read.stepColumns().stream()
            .map(name -> new ColumnProfile(read.table().require(name, Location.NONE)))
            .toList();
    return columns.size() < 2 || new NumberedColumns("b", columns).alwaysRise();
  }
}
