package dev.ata.problem.binding;

import dev.ata.bank.items.Bank;
import dev.ata.bank.items.BankReader;
import dev.ata.bank.items.BankSource;
import dev.ata.bank.items.CalibrationSource;
import dev.ata.bank.items.IrtColumns;
import dev.ata.bank.table.MemoryTables;
import dev.ata.bank.table.Table;
import dev.ata.input.InputException;
import dev.ata.spec.BankSpec;
import dev.ata.spec.BankTable;
import dev.ata.spec.CalibrationSpec;
import dev.ata.spec.IrtSpec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;

/** Reads the bank that a specification describes. */
public final class Banks {
  /** By identity, so that no path of a real file can be taken for one of these. */
  private final IdentityHashMap<Path, Table> inMemory = new IdentityHashMap<>();

  private final Consumer<String> warnings;

  private Banks(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** Reads the bank's files and tables, and throws an {@link InputException} for any fault. */
  public static Bank read(BankSpec bank, Consumer<String> warnings) {
    var banks = new Banks(warnings);
    List<Path> files = new ArrayList<>();
    for (BankTable table : bank.itemTables()) {
      files.add(banks.path(table));
    }
    AddedColumns added =
        bank.computedColumns().isEmpty() && bank.historyTables().isEmpty()
            ? null
            : new AddedColumns(bank, warnings);
    var source =
        new BankSource(
            files,
            bank.sheetName().orElse(null),
            bank.idColumn().isEmpty() ? null : bank.idColumn(),
            bank.setColumn().orElse(null),
            bank.setAttributes().isPresent() ? banks.path(bank.setAttributes().get()) : null,
            bank.enemiesColumns(),
            added == null ? bank.fills() : added.otherFills(),
            added == null ? bank.listColumns() : added.otherLists(),
            bank.irtSpec().isPresent() ? columns(bank.irtSpec().get()) : null,
            bank.calibrationSpec().isPresent() ? source(bank.calibrationSpec().get()) : null,
            bank.locations());
    return BankReader.read(source, banks.inMemory, added, warnings);
  }

  private Path path(BankTable table) {
    if (table.file().isPresent()) {
      return table.file().get();
    }
    Path key = Path.of("memory", Integer.toString(inMemory.size()));
    inMemory.put(key, MemoryTables.of(table.name(), table.columns(), table.rows(), warnings));
    return key;
  }

  private static CalibrationSource source(CalibrationSpec calibration) {
    return new CalibrationSource(
        calibration.path(),
        calibration.formatName().orElse(null),
        calibration.scaleConstant(),
        calibration.modelName().orElse(null),
        calibration.stepsPath().orElse(null));
  }

  private static IrtColumns columns(IrtSpec irt) {
    return new IrtColumns(
        irt.modelName().orElse(null),
        irt.modelColumnName().orElse(null),
        irt.slopeColumn().orElse(null),
        irt.difficultyColumn().orElse(null),
        irt.lowerAsymptoteColumn().orElse(null),
        irt.upperAsymptoteColumn().orElse(null),
        irt.stepColumns(),
        irt.interceptColumns(),
        irt.offsetColumns(),
        irt.scaleConstant(),
        irt.scaleColumnName().orElse(null),
        irt.isTestDesign());
  }
}
