package example.forms;

import dev.ata.assembly.*;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.model.*;
import dev.ata.model.file.*;
import dev.ata.solver.*;
import dev.ata.spec.*;
import dev.ata.spec.Objective;
import dev.ata.assembly.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Written against release 0.1.0, on which it printed first-release.txt. Never edit either file. The
 * bank is synthetic, and its best forms are unique. The imports are whole packages, so that a new
 * type whose name clashes with an old one is found too.
 */
public final class FirstRelease {
  private static final BankSpec BANK =
      BankSpec.of(
              BankTable.of(
                  "items",
                  List.of("ID", "TOPIC", "B", "SECONDS"),
                  List.of(
                      List.of("01", "heart", -0.4, 50),
                      List.of("02", "heart", 0.1, 70),
                      List.of("03", "heart", 2.5, 60),
                      List.of("04", "lung", 0.0, 55),
                      List.of("05", "lung", 0.6, 65),
                      List.of("06", "lung", -2.0, 40))),
              "ID")
          .irt(IrtSpec.model("rasch").b("B"));
  private static final SolverSettings EXACT =
      SolverSettings.defaults().withAbsGap(1e-6).withRelGap(0).withTimeLimit(Duration.ofSeconds(30));

  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    Assembly assembly =
        Assembly.of(
            Spec.builder(BANK)
                .forms(2)
                .length(2)
                .rule(Measure.countAll().equalTo(Amount.percent(50)).per("TOPIC").named("topics"))
                .rule(Measure.sum("SECONDS").atMost(130).named("time"))
                .rule(Measure.sum("SECONDS").atLeast(200).acrossForms().named("all time"))
                .objective(Objective.maximize(Measure.information(0)))
                .solver(EXACT)
                .build());
    assemble(assembly, folder);
    assemble(assembly.withSolver(EXACT.withStrategy(Strategy.DIRECT)), folder);
    print(assembly.check(Map.of("1", List.of("01", "04"), "2", List.of("02", "05"))));
    print(assembly.checkIgnoringOrder(Map.of("1", List.of("04", "01"))));
    model(assembly, folder);
    explain(assembly);
    read(folder);
  }

  private static void assemble(Assembly assembly, Path folder) throws IOException {
    List<Progress> seen = new ArrayList<>();
    Result result = assembly.assemble(new Cancellation(), seen::add);
    print(result, result.backend(), result.objective(), result.bound(), result.wasCancelled());
    print(result.forms().stream().map(form -> form.items().toString()).sorted().toList());
    print(result.forms().stream().map(Form::name).toList(), result.warnings(), result.reasons());
    print(result.audit().orElseThrow().isValid(), seen.stream().anyMatch(Progress::hasForms));
    Path file = folder.resolve("forms.csv");
    result.writeForms(file);
    print(Files.readAllLines(file).get(0), assembly.check(file).objective());
  }

  private static void model(Assembly assembly, Path folder) throws IOException {
    LinearProgram program = assembly.model();
    Path file = folder.resolve("model.lp");
    ModelFiles.write(program, file, ModelFiles.Names.ANONYMOUS);
    Model read = ModelFiles.read(file);
    Solution solution = Solvers.get("scip").solve(read.build(), Options.defaults());
    print(program.sense(), solution.termination(), solution.objective());
  }

  private static void explain(Assembly feasible) {
    Assembly tooMany =
        Assembly.of(
            Spec.builder(BANK)
                .forms(2)
                .length(2)
                .rule(Measure.count("TOPIC == \"heart\"").atLeast(2).named("heart"))
                .build());
    Result none = tooMany.assemble();
    print(none, none.hasForms(), none.audit().isPresent(), none.closestAttempt().isPresent());
    print(feasible.diagnose().isPresent());
    Diagnosis diagnosis = tooMany.diagnose().orElseThrow();
    print(diagnosis.conflict().stream().sorted().toList(), diagnosis.isConflictMinimal());
    diagnosis.shortages().forEach(FirstRelease::print);
    for (Repair repair : diagnosis.repairs()) {
      print(repair.kind(), repair.formCount());
      repair.changes().forEach(each -> print(each.rule(), each.edit(), each.from(), each.to()));
      repair.newItems().forEach(each -> print(each.count(), each.rules()));
    }
    Inventory inventory = feasible.inventory();
    inventory.balances().forEach(FirstRelease::print);
    for (Inventory.InformationRange range : inventory.information()) {
      print(range.theta(), range.lowest(), range.typical(), range.highest(), range.group());
    }
    Capacity capacity = tooMany.capacity();
    print(capacity.reached(), capacity.upperBound(), capacity.wasCutShort());
    print(capacity.oneMore().orElseThrow().newItems().get(0).count());
  }

  private static void read(Path folder) throws IOException {
    Files.writeString(folder.resolve("bank.csv"), "ID,P\na,1\nb,2\nc,4\n");
    Path file = folder.resolve("spec.yaml");
    String start = "bank: {file: bank.csv, id: ID}\nlength: 2\n";
    Files.writeString(file, start + "objective: {minimize: [{sum: P}]}\n");
    Spec spec = Assembly.readSpec(file, System.out::println);
    print(Assembly.of(spec).assemble().forms(), Assembly.read(file).warnings());
    try {
      Assembly.read(Files.writeString(file, start + "objective: {minimize: [{sum: Q}]}\n"));
    } catch (InputException e) {
      Location location = e.location();
      print("refused on line", location.line());
    }
  }

  private static void print(Balance balance) {
    print(balance.rule(), balance.isMinimum(), balance.demand(), balance.supply(), balance.isShort());
  }

  private static void print(FormsAudit audit) {
    print(audit.isValid(), audit.objective(), audit.penalty());
    for (RuleAudit rule : audit.rules()) {
      for (Reading each : rule.readings()) {
        print(rule.name(), each.form(), each.value(), each.min(), each.max(), each.holds());
      }
    }
    for (EntryAudit entry : audit.entries()) {
      entry.readings().forEach(each -> print(entry.name(), entry.weight(), each.form(), each.value()));
    }
  }

  private static void print(Object... values) {
    List<String> cells = new ArrayList<>();
    for (Object value : values) {
      Object plain = value instanceof OptionalDouble number ? number.orElse(Double.NaN) : value;
      cells.add(plain instanceof Double ? String.format(Locale.ROOT, "%.4f", plain) : "" + plain);
    }
    System.out.println(String.join(" | ", cells));
  }
}
