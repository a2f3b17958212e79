package dev.ata.evaluation;

import dev.ata.assembly.Assembly;
import dev.ata.assembly.Evaluation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Specifications whose forms are given by a column of the bank. */
final class Panels {
  private Panels() {}

  /**
   * Evaluates the forms of a bank that has the columns {@code item} and {@code form}, so that it is
   * its own table of forms.
   */
  static Evaluation evaluate(Path folder, String bank, String irt, String design)
      throws IOException {
    Path table = Files.writeString(folder.resolve("bank.csv"), bank);
    Path spec =
        Files.writeString(
            folder.resolve("spec.yaml"),
            "bank: {file: bank.csv, id: item, irt: {" + irt + "}}\n" + design);
    return Assembly.read(spec).check(table).evaluate();
  }

  /**
   * The keys {@code modules} and {@code paths}. Each path is named by its modules, between hyphens.
   */
  static String design(String modules, String paths) {
    var yaml = new StringBuilder("modules:\n");
    for (String module : modules.split(" ", -1)) {
      yaml.append("  - {name: " + module + "}\n");
    }
    yaml.append("paths:\n");
    for (String path : paths.split(" ", -1)) {
      yaml.append("  - {name: " + path + ", modules: [" + path.replace("-", ", ") + "]}\n");
    }
    return yaml.toString();
  }
}
