package dev.ata.bank.table;

import dev.ata.bank.dataset.Dataset;
import dev.ata.bank.dataset.Datasets;
import dev.ata.bank.text.InputFile;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a SAS dataset as a table whose lines are the numbers of the observations. */
final class DatasetReader {
  private DatasetReader() {}

  /** Returns null if the file is no statistical program's. */
  static @Nullable Table read(InputFile file, @Nullable String member, Consumer<String> warnings) {
    Dataset dataset = Datasets.open(file, member, warnings);
    if (dataset == null) {
      return null;
    }
    var builder = new TableBuilder(dataset.location(), dataset.names());
    dataset.read(
        (observation, cells) -> {
          for (int column = 0; column < cells.length; column++) {
            builder.cell(column, cells[column].toCharArray(), 0, cells[column].length());
          }
          builder.endRow(observation);
        });
    return builder.build(false, warnings);
  }
}
