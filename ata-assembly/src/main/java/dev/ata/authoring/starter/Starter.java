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

/** A first specification for a bank: commented, feasible as it is, and meant to be edited. */
public final class Starter {
  private final Path file;
  private final @Nullable String sheet;
  private final Consumer<String> guesses;
  private final Consumer<String> warnings;

  /**
   * Prepares to read a bank.
   *
   * @param sheet the sheet to take from a workbook
   * @param guesses is told each guess and its reason
   * @param warnings is told of columns that were passed over, and of oddities in the file
   */
  public Starter(
      Path file, @Nullable String sheet, Consumer<String> guesses, Consumer<String> warnings) {
    this.file = file;
    this.sheet = sheet;
    this.guesses = guesses;
    this.warnings = warnings;
  }

  /**
   * Returns a specification to be saved in the working directory.
   *
   * @throws InputException if the bank cannot be read or has no ids
   */
  public String text() {
    String text = draft(file.toString().replace(File.separatorChar, '/'));
    Problems.load(SpecReader.read(InputFile.of("the new specification", text)), warnings);
    return text;
  }

  /**
   * Writes a specification that refers to the bank by a relative path.
   *
   * @throws InputException as {@link #text} does, or if {@code out} may not be replaced
   */
  public void write(Path out, boolean replace) throws IOException {
    var target = new SpecFile(out, replace, List.of(file));
    target.write(draft(target.pathTo(file)), warnings);
  }

  private String draft(String path) {
    Table table = TableReader.read(InputFile.read(file), sheet, null, Starter::later);
    var survey = new Survey(table);
    var page = new Page();
    page.comment("", "Written by \"ata init\". It runs as it is: ata assemble THIS_FILE --out DIR");
    page.comment("", "Check each guess, then put in your own blueprint.");
    page.line("\nbank:");
    page.comment("  ", "The path is relative to this file.");
    page.line("  file: " + scalar(path));

    if (sheet != null) {
      page.line("  sheet: " + scalar(sheet));
    }
    var roles = new Roles(survey, page);
    BankSpec spec = BankSpec.of(file, roles.id(table.columns().get(0).headerLocation()));
    spec = sheet == null ? spec : spec.sheet(sheet);
    spec = roles.set().map(spec::set).orElse(spec);
    var enemies = new EnemyColumns(survey, Banks.read(spec, Starter::later));
    spec = enemies.writeKey(roles).map(spec::enemies).orElse(spec);
    spec = spec.lists(roles.lists(enemies.groups()).toArray(String[]::new));

    var statistics = new Statistics(survey);
    Optional<Parameters> irt = statistics.parameters();
    Optional<Bank> calibrated =
        irt.isEmpty() ? Optional.empty() : calibrated(spec, irt.get(), survey);
    Optional<Profile> proportions = Optional.empty();
    List<Profile> needed = new ArrayList<>();
    if (irt.isPresent() && calibrated.isPresent()) {
      irt.get().write(page);
      needed.addAll(irt.get().columns());
      needed.forEach(survey::take);
    } else {
      proportions = statistics.proportionCorrect();
      proportions.ifPresent(needed::add);
    }
    survey.writeDoubts(page);
    Bank bank = calibrated.isPresent() ? calibrated.get() : Banks.read(spec, Starter::later);
    List<String> enemyGroups = enemies.groups().stream().map(Profile::name).toList();
    new Blueprint(bank, proportions, page).write(needed, enemyGroups, survey.all(column -> true));

    page.guesses().forEach(guesses);
    survey.doubts().forEach(warnings);
    return page.text();
  }

  /** Reads the bank with the guessed parameters, unless they fit no item. */
  private static Optional<Bank> calibrated(BankSpec spec, Parameters irt, Survey survey) {
    String fault;
    try {
      Bank bank = Banks.read(spec.irt(irt.spec()), Starter::later);
      if (IntStream.range(0, bank.size()).anyMatch(item -> bank.response(item) != null)) {
        return Optional.of(bank);
      }
      fault = bank.responseProblem(0, "its model").problem();
    } catch (InputException e) {
      fault = e.problem();
    }
    survey.doubt("The columns " + irt.names() + " fit no item as IRT parameters: " + fault);
    return Optional.empty();
  }

  /** Drops a warning. The finished specification is loaded once more, which gives it again. */
  private static void later(String unusedWarning) {}
}
