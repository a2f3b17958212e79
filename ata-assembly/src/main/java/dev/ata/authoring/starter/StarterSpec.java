package dev.ata.authoring.starter;

import dev.ata.bank.calibration.CalibrationFormat;
import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import dev.ata.problem.binding.Problems;
import dev.ata.spec.yaml.SpecFile;
import dev.ata.spec.yaml.SpecReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A first specification for a bank, as {@code ata init} writes it: commented, feasible as it is,
 * and meant to be edited. What it guesses may change between releases. Immutable.
 */
public final class StarterSpec {
  private final Path file;
  private final @Nullable String sheet;

  private final @Nullable Path calibration;
  private final @Nullable Path steps;

  private StarterSpec(
      Path file, @Nullable String sheet, @Nullable Path calibration, @Nullable Path steps) {
    this.file = file;
    this.sheet = sheet;
    this.calibration = calibration;
    this.steps = steps;
  }

  /**
   * For the bank in this file, which is not yet read: a table, or a calibration program's output.
   */
  public static StarterSpec of(Path bank) {
    return new StarterSpec(bank, null, null, null);
  }

  /** For this sheet of a workbook. */
  public StarterSpec withSheet(String name) {
    return new StarterSpec(file, name, calibration, steps);
  }

  /**
   * Takes the parameters from a calibration program's output, joined on the column that has its
   * ids.
   */
  public StarterSpec withCalibration(Path output) {
    return new StarterSpec(file, sheet, output, steps);
  }

  /** Takes the thresholds of a Winsteps calibration from this SFILE. */
  public StarterSpec withSteps(Path sfile) {
    return new StarterSpec(file, sheet, calibration, sfile);
  }

  /**
   * Returns a specification to be saved in the working directory.
   *
   * @param guesses is told each guess and its reason
   * @param warnings is told of columns that were passed over, and of oddities in the file
   * @throws InputException if a file cannot be read, or the bank has none of the calibration's ids
   */
  public String text(Consumer<String> guesses, Consumer<String> warnings) {
    Map<Path, String> paths = new HashMap<>();
    inputs().forEach(input -> paths.put(input, input.toString().replace(File.separatorChar, '/')));
    String text = draft(paths).text(guesses, warnings);
    Problems.load(SpecReader.read(InputFile.of("the new specification", text)), warnings);
    return text;
  }

  /**
   * Writes a specification that refers to the bank by a relative path.
   *
   * @param replace whether an existing file may be replaced; an input never is
   * @throws InputException as {@link #text} does, or if {@code out} may not be replaced
   */
  public void write(Path out, boolean replace, Consumer<String> guesses, Consumer<String> warnings)
      throws IOException {
    var target = new SpecFile(out, replace, inputs());
    Map<Path, String> paths = new HashMap<>();
    for (Path input : inputs()) {
      paths.put(input, target.pathTo(input));
    }
    target.write(draft(paths).text(guesses, warnings), warnings);
  }

  private List<Path> inputs() {
    List<Path> inputs = new ArrayList<>(List.of(file));
    Optional.ofNullable(calibration).ifPresent(inputs::add);
    Optional.ofNullable(steps).ifPresent(inputs::add);
    return inputs;
  }

  private Draft draft(Map<Path, String> paths) {
    InputFile bank = InputFile.read(file);
    if (calibration != null) {
      var section = new CalibrationSection(calibration, InputFile.read(calibration), steps);
      return Draft.ofTable(file, bank, sheet, section, paths);
    }
    if (sheet == null && !CalibrationFormat.candidates(bank).isEmpty()) {
      return Draft.ofCalibration(new CalibrationSection(file, bank, steps), paths);
    }
    if (steps != null) {
      throw new InputException(
          bank.location(0),
          "--steps goes with a Winsteps IFILE, and this is none. Give the IFILE with --calibration.");
    }
    return Draft.ofTable(file, bank, sheet, null, paths);
  }
}
