package dev.ata.authoring.testdesign;

import dev.ata.bank.items.Bank;
import dev.ata.bank.items.BankReader;
import dev.ata.bank.items.BankSource;
import dev.ata.bank.items.IrtColumns;
import dev.ata.bank.table.Table;
import dev.ata.bank.table.TableReader;
import dev.ata.bank.text.InputFile;
import dev.ata.input.Location;
import dev.ata.spec.yaml.SpecFile;
import dev.ata.spec.yaml.YamlText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The files of a problem for the R package TestDesign, which can be written as a specification.
 * Their conditions are parsed, never run. Immutable.
 */
public final class TestDesignImport {
  private final Path pool;
  private final Path itemAttributes;
  private final @Nullable Path stimulusAttributes;
  private final Path constraints;

  private TestDesignImport(
      Path pool, Path itemAttributes, @Nullable Path stimulusAttributes, Path constraints) {
    this.pool = pool;
    this.itemAttributes = itemAttributes;
    this.stimulusAttributes = stimulusAttributes;
    this.constraints = constraints;
  }

  /**
   * Takes the files of item parameters, item attributes and constraints, which are not yet read.
   */
  public static TestDesignImport of(Path pool, Path itemAttributes, Path constraints) {
    return new TestDesignImport(pool, itemAttributes, null, constraints);
  }

  /** Adds the stimulus attributes, which are needed if a constraint is about stimuli. */
  public TestDesignImport withStimuli(Path attributes) {
    return new TestDesignImport(pool, itemAttributes, attributes, constraints);
  }

  /**
   * Writes a specification for one form with the most information, summed over the abilities. It
   * refers to the data files by relative paths. Nothing is written unless it loads.
   *
   * @param abilities at least one, all finite
   * @param replace whether an existing file may be replaced; an input never is
   * @param warnings told once of each known difference from TestDesign
   * @throws dev.ata.input.InputException naming the file, the row and the fix, for what cannot be
   *     imported
   * @throws IOException if the specification cannot be written
   */
  public void write(Path spec, List<Double> abilities, boolean replace, Consumer<String> warnings)
      throws IOException {
    if (abilities.isEmpty() || !abilities.stream().allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("Give at least one ability, all finite: " + abilities);
    }
    Set<String> told = new HashSet<>();
    Consumer<String> once =
        warning -> {
          if (told.add(warning)) {
            warnings.accept(warning);
          }
        };
    List<Path> inputs = new ArrayList<>(List.of(pool, itemAttributes, constraints));
    if (stimulusAttributes != null) {
      inputs.add(stimulusAttributes);
    }
    var target = new SpecFile(spec, replace, inputs);
    target.write(draft(target, abilities, once).toString(), once);
  }

  private Draft draft(SpecFile target, List<Double> abilities, Consumer<String> warnings)
      throws IOException {
    InputFile rowFile = InputFile.read(constraints);
    List<Row> rows = Row.readAll(TableReader.read(rowFile, "CONDITION", warnings), warnings);
    var rules = new Constraints(rows, rowFile.location(0));
    Row setBased = rules.setBasedBy().orElse(null);
    if (setBased != null && stimulusAttributes == null) {
      throw setBased.error("this row is about stimuli. Give their file with --stimuli.");
    }
    if (setBased == null && stimulusAttributes != null) {
      warnings.accept(
          rowFile
              .location(0)
              .prefix("no enabled row is about stimuli, so their file and STID have no effect."));
    }
    Path setFile = setBased == null ? null : stimulusAttributes;
    Table itemTable = attributes(itemAttributes, "ID", "INDEX", warnings);
    Table setTable = setFile == null ? null : attributes(setFile, "STID", "STINDEX", warnings);
    Bank bank = bank(itemTable, setFile, warnings);
    if (setBased != null && bank.setCount() == 0) {
      throw setBased.error("no item has a stimulus. Fill in STID, or turn the row off.");
    }
    if (setBased != null) {
      Differences.inStimulusOrder(bank, warnings);
    }

    var draft = new Draft(warnings);
    draft.comment(
        "Imported from the TestDesign constraints in " + target.pathTo(constraints) + ".");
    draft.section("The data stay in their own files. Paths are relative to this one.");
    draft.open("bank");
    draft.line(
        "files: " + YamlText.list(List.of(target.pathTo(pool), target.pathTo(itemAttributes))));
    draft.line("id: ID");
    if (setFile != null) {
      draft.line("set: STID");
      draft.line("set_file: " + YamlText.scalar(target.pathTo(setFile)));
    }
    draft.line("irt: {format: testdesign}");
    rules.write(
        draft,
        DataFrame.ofItems(itemTable, bank),
        setTable == null ? null : DataFrame.ofStimuli(setTable, bank));
    writeObjective(draft, abilities);
    return draft;
  }

  private static Table attributes(Path path, String id, String index, Consumer<String> warnings) {
    InputFile file = InputFile.read(path);
    Table table = TableReader.read(file, id, warnings);
    table.require(id, file.location(0));
    Differences.inAttributes(file, table, index, warnings);
    return table;
  }

  private Bank bank(Table itemTable, @Nullable Path setFile, Consumer<String> warnings) {
    if (setFile != null) {
      itemTable.require("STID", itemTable.columns().get(0).headerLocation());
    }
    var source =
        new BankSource(
            List.of(pool, itemAttributes),
            null,
            "ID",
            setFile == null ? null : "STID",
            setFile,
            List.of(),
            Map.of(),
            List.of(),
            new IrtColumns(null, null, null, null, null, null, List.of(), 1, true),
            null,
            Map.of("irt", new Location(pool.toString(), 0)));
    return BankReader.read(source, warnings);
  }

  private static void writeObjective(Draft draft, List<Double> abilities) {
    draft.section("TestDesign's MAXINFO: the information, added up over the abilities.");
    draft.open("objective");
    draft.line("combine: sum");
    draft.open("maximize");
    for (double ability : abilities) {
      draft.line("- {information: " + Vector.spell(ability) + "}");
    }
    draft.section("Search to the optimum. A wider gap is quicker, above all for several forms.");
    draft.line("solver: {abs_gap: 0.000001, rel_gap: 0}");
  }
}
