package dev.ata.bank.items;

import dev.ata.bank.table.Column;
import dev.ata.bank.text.Suggestions;
import java.util.function.Consumer;

/** Resolves one column's references to ids, and warns once if one had to be read as a number. */
final class Respellings {
  private final IdIndex ids;
  private final Consumer<String> warnings;
  private boolean warned;

  Respellings(IdIndex ids, Consumer<String> warnings) {
    this.ids = ids;
    this.warnings = warnings;
  }

  /** Returns the row of the id that a cell refers to, or -1. */
  int find(String id, Column from, int row) {
    int found = ids.respelled(id);
    if (found >= 0 && !warned && !ids.column().text(found).equals(id)) {
      warned = true;
      warnings.accept(
          from.location(row)
              .prefix(
                  from.name()
                      + " has "
                      + Suggestions.quote(id)
                      + ", which is taken for the id "
                      + Suggestions.quote(ids.column().text(found))
                      + ", and likewise for others. Store ids as text to keep their spelling."));
    }
    return found;
  }
}
