package example.reports;

import dev.ata.assembly.Assembly;
import dev.ata.report.Report;
import dev.ata.spec.BankSpec;
import dev.ata.spec.BankTable;
import dev.ata.spec.Spec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Writes the page of an audit on a synthetic bank, which needs no backend. */
public final class AuditPage {
  public static void main(String[] arguments) throws IOException {
    var items = BankTable.of("items", List.of("ID"), List.of(List.of("first"), List.of("second")));
    var assembly = Assembly.of(Spec.builder(BankSpec.of(items, "ID")).length(1).build());
    Path folder = Path.of(arguments[0]);
    Report.of(assembly.check(Map.of("1", List.of("second")))).writeTo(folder, System.err::println);
    if (!Files.readString(folder.resolve("report.html")).contains("second")) {
      throw new AssertionError("The page does not show the form's item.");
    }
    System.out.println("The page is written.");
  }
}
