package dev.ata.bank.items;

import dev.ata.bank.table.Column;
import dev.ata.bank.text.InputFile;
import java.util.List;

/** Columns that are worked out from those of a bank's files, before its curves are read. */
public interface BankExtension {
  /**
   * Returns the new columns, given the bank so far: its blanks are filled, and it has no curves.
   */
  List<Column> columns(Bank bank);

  /** Returns the files that {@link #columns} has read. */
  List<InputFile> inputs();
}
