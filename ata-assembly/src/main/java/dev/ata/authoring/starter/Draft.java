package dev.ata.authoring.starter;

import static dev.ata.spec.yaml.YamlText.scalar;

import dev.ata.bank.items.Bank;
import dev.ata.bank.table.Column;
import dev.ata.bank.table.Table;
import dev.ata.bank.table.TableReader;
import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import dev.ata.problem.binding.Banks;
import dev.ata.spec.BankSpec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One specification in the making: gives the columns their roles, and writes the keys in order. */
final class Draft {
  private final SpecText yaml = new SpecText();
  private final Map<Path, String> paths;
  private final UnassignedColumns unassigned;
  private final ColumnRoles roles;
  private final ParameterColumns parameters;

  private Draft(List<Column> columns, Map<Path, String> paths) {
    this.paths = paths;
    this.unassigned = new UnassignedColumns(columns);
    this.roles = new ColumnRoles(unassigned, yaml);
    this.parameters = new ParameterColumns(unassigned);
    yaml.comment("", "Written by \"ata init\". It runs as it is: ata assemble THIS_FILE --out DIR");
    yaml.comment("", "Check each guess, then put in your own blueprint.");
    yaml.line("\nbank:");
    yaml.comment("  ", "Paths are relative to this file.");
  }

  /** For a calibration that is the whole bank. The map has each path as it is to be written. */
  static Draft ofCalibration(CalibrationSection calibration, Map<Path, String> paths) {
    var draft = new Draft(calibration.attributes(), paths);
    draft.complete(BankSpec.of(calibration.spec()), calibration);
    return draft;
  }

  /** For a table of items, whose parameters are its own or else a calibration's. */
  static Draft ofTable(
      Path path,
      InputFile file,
      @Nullable String sheet,
      @Nullable CalibrationSection calibration,
      Map<Path, String> paths) {
    Table table = TableReader.read(file, sheet, null, Draft::later);
    var draft = new Draft(table.columns(), paths);
    draft.yaml.line("  file: " + scalar(Objects.requireNonNull(paths.get(path))));
    BankSpec spec = BankSpec.of(path);
    if (sheet != null) {
      draft.yaml.line("  sheet: " + scalar(sheet));
      spec = spec.sheet(sheet);
    }
    if (calibration == null) {
      spec = draft.roles.id().map(spec::id).orElse(spec);
    } else {
      Bank calibrated = Banks.read(BankSpec.of(calibration.spec()), Draft::later);
      spec =
          spec.id(
                  draft.roles.idMatching(
                      calibrated,
                      calibration.format().nameWidth(),
                      table.columns().get(0).headerLocation()))
              .calibration(calibration.spec());
    }
    draft.complete(spec, calibration);
    return draft;
  }

  /** Returns the text, and tells the guesses and doubts that its comments hold. */
  String text(Consumer<String> guesses, Consumer<String> warnings) {
    yaml.guesses().forEach(guesses);
    unassigned.doubts().forEach(warnings);
    return yaml.text();
  }

  private void complete(BankSpec items, @Nullable CalibrationSection calibration) {
    BankSpec spec = roles.set().map(items::set).orElse(items);
    var enemies = new EnemyColumns(unassigned, Banks.read(spec, Draft::later));
    spec = spec.enemies(enemies.writeKey(yaml));
    spec = spec.lists(roles.lists(enemies.groups()).toArray(String[]::new));

    List<ColumnProfile> needed = new ArrayList<>();
    Optional<Bank> calibrated = Optional.empty();
    if (calibration != null) {
      calibration.write(yaml, paths);
    } else {
      Optional<Parameters> irt = ModelChoice.of(parameters, unassigned);
      calibrated = irt.isEmpty() ? Optional.empty() : calibrated(spec, irt.get());
      if (calibrated.isPresent()) {
        irt.orElseThrow().write(yaml);
        needed.addAll(irt.orElseThrow().columns());
      }
    }
    Bank bank = calibrated.isPresent() ? calibrated.get() : Banks.read(spec, Draft::later);
    if (calibration != null && !hasResponse(bank)) {
      throw bank.responseProblem(0, "the objective");
    }
    Optional<ColumnProfile> proportions =
        bank.hasIrt() ? Optional.empty() : parameters.proportionCorrect();
    proportions.ifPresent(needed::add);
    List<ColumnProfile> attributes =
        unassigned.all(column -> !bank.hasIrt() || !needed.contains(column));
    needed.forEach(unassigned::take);
    parameters.nameUnused(
        calibration != null
            ? "the parameters come from the calibration"
            : bank.hasIrt()
                ? "the model that was taken has no place for such values. Check bank.irt"
                : "no model could be made of the columns. If they are parameters, add bank.irt");
    unassigned.writeDoubts(yaml);
    List<String> enemyGroups = enemies.groups().stream().map(ColumnProfile::name).toList();
    new FormsSection(bank, proportions, yaml).write(needed, enemyGroups, attributes);
  }

  /** Reads the bank with the guessed parameters, unless they fit no item. */
  private Optional<Bank> calibrated(BankSpec spec, Parameters irt) {
    String fault;
    try {
      Bank bank = Banks.read(spec.irt(irt.spec()), Draft::later);
      if (hasResponse(bank)) {
        return Optional.of(bank);
      }
      fault = bank.responseProblem(0, "its model").problem();
    } catch (InputException e) {
      fault = e.problem();
    }
    unassigned.doubt("The columns " + irt.names() + " fit no item as IRT parameters: " + fault);
    return Optional.empty();
  }

  private static boolean hasResponse(Bank bank) {
    return IntStream.range(0, bank.size()).anyMatch(item -> bank.response(item) != null);
  }

  /** Drops a warning. The finished specification is loaded once more, which gives it again. */
  private static void later(String unusedWarning) {}
}
