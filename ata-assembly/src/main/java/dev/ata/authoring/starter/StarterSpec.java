package dev.ata.authoring.starter;

import static dev.ata.spec.yaml.YamlText.scalar;

import dev.ata.bank.items.Bank;
import dev.ata.bank.table.Table;
import dev.ata.bank.table.TableReader;
import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import dev.ata.problem.binding.Banks;
import dev.ata.problem.binding.Problems;
import dev.ata.spec.BankSpec;
import dev.ata.spec.yaml.SpecFile;
import dev.ata.spec.yaml.SpecReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A first specification for a bank, as {@code ata init} writes it: commented, feasible as it is,
 * and meant to be edited. What it guesses may change between releases. Immutable.
 */
public final class StarterSpec {
  private final Path file;
  private final @Nullable String sheet;

  private StarterSpec(Path file, @Nullable String sheet) {
    this.file = file;
    this.sheet = sheet;
  }

  /** For the bank in this file, which is not yet read. */
  public static StarterSpec of(Path bank) {
    return new StarterSpec(bank, null);
  }

  /** For this sheet of a workbook. */
  public StarterSpec withSheet(String name) {
    return new StarterSpec(file, name);
  }

  /**
   * Returns a specification to be saved in the working directory.
   *
   * @param guesses is told each guess and its reason
   * @param warnings is told of columns that were passed over, and of oddities in the file
   * @throws InputException if the bank cannot be read or has no ids
   */
  public String text(Consumer<String> guesses, Consumer<String> warnings) {
    String text = draft(file.toString().replace(File.separatorChar, '/'), guesses, warnings);
    Problems.load(SpecReader.read(InputFile.of("the new specification", text)), warnings);
    return text;
  }

  /**
   * Writes a specification that refers to the bank by a relative path.
   *
   * @param replace whether an existing file may be replaced; the bank never is
   * @throws InputException as {@link #text} does, or if {@code out} may not be replaced
   */
  public void write(Path out, boolean replace, Consumer<String> guesses, Consumer<String> warnings)
      throws IOException {
    var target = new SpecFile(out, replace, List.of(file));
    target.write(draft(target.pathTo(file), guesses, warnings), warnings);
  }

  private String draft(String path, Consumer<String> guesses, Consumer<String> warnings) {
    Table table = TableReader.read(InputFile.read(file), sheet, null, StarterSpec::later);
    var unassigned = new UnassignedColumns(table);
    var yaml = new SpecText();
    yaml.comment("", "Written by \"ata init\". It runs as it is: ata assemble THIS_FILE --out DIR");
    yaml.comment("", "Check each guess, then put in your own blueprint.");
    yaml.line("\nbank:");
    yaml.comment("  ", "The path is relative to this file.");
    yaml.line("  file: " + scalar(path));

    if (sheet != null) {
      yaml.line("  sheet: " + scalar(sheet));
    }
    var roles = new ColumnRoles(unassigned, yaml);
    BankSpec spec = BankSpec.of(file, roles.id(table.columns().get(0).headerLocation()));
    spec = sheet == null ? spec : spec.sheet(sheet);
    spec = roles.set().map(spec::set).orElse(spec);
    var enemies = new EnemyColumns(unassigned, Banks.read(spec, StarterSpec::later));
    spec = enemies.writeKey(roles).map(spec::enemies).orElse(spec);
    spec = spec.lists(roles.lists(enemies.groups()).toArray(String[]::new));

    var statistics = new Statistics(unassigned);
    Optional<Parameters> irt = statistics.parameters();
    Optional<Bank> calibrated =
        irt.isEmpty() ? Optional.empty() : calibrated(spec, irt.get(), unassigned);
    Optional<ColumnProfile> proportions = Optional.empty();
    List<ColumnProfile> needed = new ArrayList<>();
    if (irt.isPresent() && calibrated.isPresent()) {
      irt.get().write(yaml);
      needed.addAll(irt.get().columns());
      needed.forEach(unassigned::take);
    } else {
      proportions = statistics.proportionCorrect();
      proportions.ifPresent(needed::add);
    }
    unassigned.writeDoubts(yaml);
    Bank bank = calibrated.isPresent() ? calibrated.get() : Banks.read(spec, StarterSpec::later);
    List<String> enemyGroups = enemies.groups().stream().map(ColumnProfile::name).toList();
    new FormsSection(bank, proportions, yaml)
        .write(needed, enemyGroups, unassigned.all(column -> true));

    yaml.guesses().forEach(guesses);
    unassigned.doubts().forEach(warnings);
    return yaml.text();
  }

  /** Reads the bank with the guessed parameters, unless they fit no item. */
  private static Optional<Bank> calibrated(
      BankSpec spec, Parameters irt, UnassignedColumns unassigned) {
    String fault;
    try {
      Bank bank = Banks.read(spec.irt(irt.spec()), StarterSpec::later);
      if (IntStream.range(0, bank.size()).anyMatch(item -> bank.response(item) != null)) {
        return Optional.of(bank);
      }
      fault = bank.responseProblem(0, "its model").problem();
    } catch (InputException e) {
      fault = e.problem();
    }
    unassigned.doubt("The columns " + irt.names() + " fit no item as IRT parameters: " + fault);
    return Optional.empty();
  }

  /** Drops a warning. The finished specification is loaded once more, which gives it again. */
  private static void later(String unusedWarning) {}
}
