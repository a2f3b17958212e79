package dev.ata.enumeration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ata.assembly.Assembly;
import dev.ata.assembly.Result;
import dev.ata.assembly.Status;
import dev.ata.spec.BankSpec;
import dev.ata.spec.BankTable;
import dev.ata.spec.SolverSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the public API against enumeration, under each case's own solver key. */
class PublicApiTest {
  @TempDir Path directory;

  @Test
  void filesAndMemoryGiveOneModelAndTheOptimum() throws IOException {
    for (long seed : TinyCase.seeds(1, 48)) {
      TinyCase tiny = TinyCase.of(seed);
      if (!tiny.isFeasible()) {
        continue;
      }
      tiny.load(directory);
      Assembly read = Assembly.read(directory.resolve("spec.yaml"));
      Assembly held = Assembly.of(read.spec().withBank(inMemory(read.spec().bank())));
      assertThat(read.spec().solver())
          .as("%s", tiny)
          .usingRecursiveComparison()
          .isEqualTo(tiny.solver.settings);
      assertThat(held.model().toAlgebra()).as("%s", tiny).isEqualTo(read.model().toAlgebra());

      Result result = held.assemble();
      assertThat(result.status()).as("%s", tiny).isEqualTo(Status.OPTIMAL);
      int[] masks =
          result.forms().stream()
              .mapToInt(
                  form -> form.items().stream().mapToInt(id -> 1 << Integer.parseInt(id)).sum())
              .toArray();
      double cost = tiny.oracle.cost(masks);
      double gap =
          Math.max(tiny.solver.settings.absGap(), tiny.solver.settings.relGap() * Math.abs(cost));
      assertThat(cost).as("%s", tiny).isFinite().isCloseTo(tiny.optimum, within(1.01 * gap));
      SolverSettings settings = tiny.solver.settings;
      double[] ranking = tiny.oracle.ranking(masks);
      assertThat(tiny.betterThan(ranking, 1.01 * settings.absGap(), 1.01 * settings.relGap()))
          .as("better than %s in %s", Arrays.toString(ranking), tiny)
          .isEmpty();
    }
  }

  private static BankSpec inMemory(BankSpec files) throws IOException {
    BankSpec bank = BankSpec.of(inMemory(files.itemTables().get(0)));
    bank = files.idColumn().isEmpty() ? bank : bank.id(files.idColumn());
    for (BankTable table : files.itemTables().subList(1, files.itemTables().size())) {
      bank = bank.join(inMemory(table));
    }
    if (files.setColumn().isPresent()) {
      bank =
          bank.set(files.setColumn().get()).setTable(inMemory(files.setAttributes().orElseThrow()));
    }
    bank = files.irtSpec().map(bank::irt).orElse(bank);
    bank = files.calibrationSpec().map(bank::calibration).orElse(bank);
    for (Map.Entry<String, BankTable> history : files.historyTables().entrySet()) {
      bank = bank.history(history.getKey(), inMemory(history.getValue()));
    }
    for (Map.Entry<String, String> column : files.computedColumns().entrySet()) {
      bank = bank.column(column.getKey(), column.getValue());
    }
    return bank.enemies(files.enemiesColumns())
        .lists("TAGS")
        .fill("FILLED", files.fills().get("FILLED"));
  }

  private static BankTable inMemory(BankTable file) throws IOException {
    Path path = file.file().orElseThrow();
    Path text = path.endsWith("bank.xlsx") ? path.resolveSibling("bank.csv") : path;
    List<List<String>> rows =
        Files.readAllLines(text).stream().map(line -> List.of(line.split(",", -1))).toList();
    return BankTable.of("rows", rows.get(0), rows.subList(1, rows.size()));
  }
}
