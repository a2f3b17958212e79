package dev.ata.spec;

import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Item parameters as a calibration program wrote them. Immutable: each key gives a changed copy.
 *
 * <pre>{@code
 * BankSpec.of(Path.of("items.xlsx"), "ID").calibration(CalibrationSpec.of(Path.of("run-prm.txt")));
 * }</pre>
 */
public final class CalibrationSpec {
  private static final List<String> FORMATS =
      List.of("flexmirt", "irtpro", "bilog", "parscale", "winsteps", "mirt", "irtq", "sas");

  private Path file;
  private @Nullable String format;
  private @Nullable String model;
  private @Nullable Path stepsFile;
  private OptionalDouble scale = OptionalDouble.empty();

  private CalibrationSpec(Path file) {
    this.file = file;
  }

  /** A file whose format is recognised from its content. */
  public static CalibrationSpec of(Path file) {
    return new CalibrationSpec(file);
  }

  /**
   * One of {@code flexmirt}, {@code irtpro}, {@code bilog}, {@code parscale}, {@code winsteps},
   * {@code mirt}, {@code irtq} and {@code sas}.
   */
  public CalibrationSpec format(String name) {
    CalibrationSpec copy = copy();
    copy.format = oneOf(name, "format", FORMATS);
    return copy;
  }

  /** The constant D, in place of the one that the format usually has. */
  public CalibrationSpec scale(double value) {
    CalibrationSpec copy = copy();
    copy.scale = OptionalDouble.of(Checks.scale(value));
    return copy;
  }

  /** The model of polytomous items where the file does not say: {@code grm} or {@code gpcm}. */
  public CalibrationSpec model(String name) {
    CalibrationSpec copy = copy();
    copy.model = oneOf(name, "model", List.of("grm", "gpcm"));
    return copy;
  }

  /** Winsteps' SFILE, which has the thresholds of polytomous items. */
  public CalibrationSpec stepsFile(Path path) {
    CalibrationSpec copy = copy();
    copy.stepsFile = path;
    return copy;
  }

  /** The file of item parameters. */
  public Path path() {
    return file;
  }

  /** The format in lower case, if given. */
  public Optional<String> formatName() {
    return Optional.ofNullable(format);
  }

  /** The constant D, if given. */
  public OptionalDouble scaleConstant() {
    return scale;
  }

  /** The model of polytomous items in lower case, if given. */
  public Optional<String> modelName() {
    return Optional.ofNullable(model);
  }

  /** The file of thresholds, if given. */
  public Optional<Path> stepsPath() {
    return Optional.ofNullable(stepsFile);
  }

  CalibrationSpec withFile(Path path) {
    CalibrationSpec copy = copy();
    copy.file = path;
    return copy;
  }

  private static String oneOf(String name, String key, List<String> known) {
    String word = name.strip().toLowerCase(Locale.ROOT);
    if (!known.contains(word)) {
      throw new InputException(
          Location.NONE,
          key
              + " is "
              + Suggestions.quote(name)
              + ". It must be one of "
              + String.join(", ", known)
              + ".");
    }
    return word;
  }

  private CalibrationSpec copy() {
    var copy = new CalibrationSpec(file);
    copy.format = format;
    copy.model = model;
    copy.stepsFile = stepsFile;
    copy.scale = scale;
    return copy;
  }
}
