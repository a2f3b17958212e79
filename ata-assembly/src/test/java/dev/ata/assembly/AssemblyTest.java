package dev.ata.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ata.input.InputException;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Solvers;
import dev.ata.spec.BankSpec;
import dev.ata.spec.BankTable;
import dev.ata.spec.IrtSpec;
import dev.ata.spec.Measure;
import dev.ata.spec.Objective;
import dev.ata.spec.Spec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssemblyTest {
  private static final List<String> COLUMNS = List.of("ID", "B", "CASE", "ENEMY");
  private static final List<List<?>> ROWS =
      List.of(
          Arrays.asList("007", 0.0, "c", null),
          Arrays.asList("=b", 1e-9, "c", null),
          Arrays.asList("c,\"d\"", 1.5f, null, List.of("007", 12)),
          Arrays.asList(12.0, -3, Double.NaN, List.of()));

  @TempDir Path folder;

  private static Spec.Builder on(List<? extends List<?>> rows) {
    return Spec.builder(
        BankSpec.of(BankTable.of("items", COLUMNS, rows), "ID")
            .set("CASE")
            .enemies("ENEMY")
            .irt(IrtSpec.inferred().b("B")));
  }

  @Test
  void assemblesFromMemoryOnAGivenSolverAndReadsItsOwnForms() throws IOException {
    Assembly assembly =
        Assembly.of(
            on(ROWS).length(2).objective(Objective.maximize(Measure.information(0))).build());
    List<Progress> seen = new ArrayList<>();

    Result result = assembly.assemble(Solvers.get("cbc"), new Cancellation(), seen::add);
    Path file = Files.writeString(folder.resolve("forms.csv"), "earlier");
    result.writeForms(file);

    assertThat(result.backend()).isEqualTo("cbc");
    assertThat(result.forms()).containsExactly(new Form("1", List.of("007", "=b")));
    assertThat(result.objective().orElseThrow()).isCloseTo(0.5, within(1e-12));
    assertThat(result.absGap().orElseThrow()).isLessThanOrEqualTo(1e-4);
    assertThat(seen).anyMatch(Progress::hasForms);
    FormsAudit checked = assembly.check(file);
    assertThat(checked.source().orElseThrow().path()).isEqualTo(file);
    assertThat(checked)
        .usingRecursiveComparison()
        .ignoringFields("source")
        .withEqualsForType(Double::equals, Double.class)
        .isEqualTo(result.audit().orElseThrow());
    assertThat(folder.toFile().list()).containsExactly("forms.csv");
  }

  @Test
  void rowsInMemoryGetTheChecksOfAFile() {
    assertThatThrownBy(() -> Assembly.of(on(List.of(ROWS.get(0), ROWS.get(0))).build()))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("items:2: ")
        .hasMessageContaining("007");
    Spec blank =
        on(List.of(Arrays.asList("a", Double.NaN, null, null)))
            .rule(Measure.sum("B").atMost(1))
            .build();
    assertThatThrownBy(() -> Assembly.of(blank)).hasMessageStartingWith("items:1: B is");
    assertThatThrownBy(() -> Assembly.of(on(List.of()).build())).hasMessageContaining("no items");
    assertThatThrownBy(() -> on(List.of(List.of("a"))))
        .hasMessageStartingWith("items:1: the number of cells is 1");
    assertThatThrownBy(() -> on(List.of(List.of("a", 0, "", List.of("x;y")))))
        .hasMessageContaining("lists are split");
    for (List<String> columns : List.of(List.of("ID", "ID"), List.of("", ""))) {
      BankSpec bank = BankSpec.of(BankTable.of("items", columns, List.of(List.of("a", "b"))), "ID");
      assertThatThrownBy(() -> Assembly.of(Spec.builder(bank).build()))
          .isInstanceOf(InputException.class);
    }
  }

  @Test
  void checksFormsByName() {
    Assembly assembly = Assembly.of(on(ROWS).build());
    Map<String, List<String>> split = Map.of("1", List.of("007", "12", "=b"));

    assertThat(assembly.check(split).rules())
        .filteredOn(rule -> !rule.holds())
        .extracting(RuleAudit::name)
        .containsExactly("sets");
    assertThat(assembly.checkIgnoringOrder(split).isValid()).isTrue();
    assertThat(assembly.check(Map.of("1", List.of("c,\"d\"", "12"))).rules())
        .filteredOn(rule -> !rule.holds())
        .extracting(RuleAudit::name)
        .containsExactly("enemies");
    assertThat(assembly.check(Map.of()).isValid()).isFalse();
    assertThatThrownBy(() -> assembly.check(Map.of("2", List.of())))
        .hasMessageContaining("there is no form");
    assertThatThrownBy(() -> assembly.check(Map.of("1", List.of("7"))))
        .hasMessageContaining("the bank has no item");
  }

  @Test
  void anInfeasibleRunHasReasonsAndNoForms() {
    Result result = Assembly.of(on(ROWS).length(4).build()).assemble();

    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.reasons()).isNotEmpty();
    assertThat(result.forms()).isEmpty();
    assertThatThrownBy(() -> result.writeForms(folder.resolve("forms.csv")))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void neverWritesOverItsInput() throws IOException {
    Path bank = Files.writeString(folder.resolve("bank.csv"), "ID,B\na,0\n");
    Path spec = Files.writeString(folder.resolve("spec.yaml"), "bank: {file: bank.csv, id: ID}");
    Result result = Assembly.read(spec).assemble();

    assertThatThrownBy(() -> result.writeForms(bank)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> result.writeForms(spec)).isInstanceOf(InputException.class);
    assertThat(bank).hasContent("ID,B\na,0\n");
  }

  @Test
  void yamlWithoutAModelTakesItFromTheColumns() throws IOException {
    Files.writeString(folder.resolve("bank.csv"), "ID,A,B\na,2,0\n");
    Path spec =
        Files.writeString(
            folder.resolve("spec.yaml"),
            "bank: {file: bank.csv, id: ID, irt: {a: A, b: B}}\nobjective: {maximize: {information: 0}}");

    FormsAudit audit = Assembly.read(spec).check(Map.of("1", List.of("a")));

    assertThat(audit.entries().get(0).readings().get(0).value().orElseThrow())
        .isCloseTo(1, within(1e-12));
  }
}
