package dev.ata.verify;

import static dev.ata.problem.binding.SmallBank.forms;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import dev.ata.problem.binding.SmallBank;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifierTest {
  private SmallBank bank;

  @BeforeEach
  void writeBank(@TempDir Path directory) {
    bank = new SmallBank(directory);
  }

  /** Each row: the specification, valid forms, forms that break just one thing, and its fault. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          length: 2                                          | 14     | 1       | form 1 has 1 item, not 2.
          length: {min: 1, max: 2}                           | 1      | 135     | form 1 has 3 items, above the max of 2.
          length: 2                                          | 14     | 141     | form 1 has item i1 more than once.
          forms: 2                                           | 1 2    | 1 14    | item i1 is on 2 forms (forms 1, 2), above the max of 1.
          usage: [{where: TIME == 40, min: 1}]               | 4      | 1       | item i4 is on 0 forms, below the min of 1.
          forms: 2;anchors: TIME == 40                       | 14 24  | 14 2    | form 2 lacks anchor item i4.
          forms: 2;usage: {max: 2};overlap: {max: 1}         | 14 24  | 35 135  | forms 1, 2 share 2 items (items i3, i5), above the max of 1.
          forms: 2;usage: {max: 2};overlap: {min: 1};anchors: TIME == 40 | 14 14 | 14 24 | forms 1, 2 share 0 items, below the min of 1.
          forms: 1                                           | 1      | 12      | form 1 has items i1, i2, which are enemies.
          forms: 1                                           | 678    | 67      | form 1 has 2 items of set S2, not 3.
          sets: {max: 2}                                     | 6      | 678     | form 1 has 3 items of set S2, above the max of 2.
          forms: 1                                           | 435    | 345     | form 1 has other items between those of set S1.
          rules: [{count: TOPIC == 1, min: 50%}]             | 14     | 135     | form 1: count TOPIC == 1 is 1, below the min of 1.5.
          rules: [{count: TAGS contains "b", max: 1}]        | 235    | 135     | form 1: count TAGS contains "b" is 2, above the max of 1.
          rules: [{count: TOPIC < 3, per: TOPIC, max: 1}]    | 14     | 354     | form 1: count TOPIC < 3 [TOPIC = 2] is 2, above the max of 1.
          rules: [{sum: TIME, equals: 50}]                   | 14     | 24      | form 1: sum TIME is 60, not 50.
          rules: [{mean: TIME, where: TOPIC == 2, min: 36}]  | 1      | 1354    | form 1: mean TIME where TOPIC == 2 is 35, below the min of 36.
          rules: [{information: 0, where: TIME < 50, max: 0.24}] | 2  | 1       | form 1: information at 0 where TIME < 50 is 0.25, above the max of 0.24.
          rules: [{score: 0, where: TIME < 50, min: 0.5}]    | 1      | 678     | form 1: score at 0 where TIME < 50 is 0, below the min of 0.5.
          rules: [{sum: WORDS, level: set, max: 300}]        | 678    | 35678   | form 1: sum WORDS (sets) is 400, above the max of 300.
          forms: 2;usage: {max: 2};rules: [{sum: TIME, across: forms, max: 70}] | 1 4 | 4 4 | forms 1, 2: sum TIME is 80, above the max of 70.
          forms: 2;rules: [{count: TOPIC == 1, across: forms, min: 50%}] | 14 2 | 1 35 | forms 1, 2: count TOPIC == 1 is 1, below the min of 1.5.
          rules: [include: TIME == 40]                       | 4      | 1       | form 1 lacks item i4.
          rules: [exclude: TIME == 40]                       | 1      | 14      | form 1 has excluded item i4.
          rules: [{exclude: WORDS == 100, level: set}]       | 678    | 35      | form 1 has excluded set S1.
          rules: [enemies: TOPIC == 2]                       | 35     | 354     | form 1 has items i3, i4, and may have only one of them.
          rules: [together: TIME == 10 or TIME == 40]        | 2      | 24      | form 1 has item i4 without item i1.
          rules: [{together: all, level: set}]               | 35678  | 678     | form 1 has set S2 without set S1.
          forms: [name: a, {name: b, rules: [exclude: TIME == 40]}] | 4 1 | 1 4 | form b has excluded item i4.
          objective: {minimize: [{mean: TIME, where: TOPIC == 2}]} | 4 | 1      | form 1 has nothing to take the objective's mean over.
          """)
  void catchesEachKindOfBrokenRequirement(String lines, String good, String bad, String fault) {
    Problem problem = bank.bind(lines.split(";"));

    Audit valid = Verifier.auditOrdered(problem, forms(good.split(" ")));
    Audit broken = Verifier.auditOrdered(problem, forms(bad.split(" ")));

    assertThat(faults(valid)).isEmpty();
    assertThat(valid.isValid()).isTrue();
    assertThat(faults(broken)).containsExactly(fault);
    assertThat(broken.isValid()).isFalse();
    assertThat(broken.checks())
        .allMatch(
            check -> check.isBroken() != check.readings().stream().allMatch(Audit.Reading::holds));
  }

  /** The forms have times 50, 20 and 80, and 2, 1 and 2 items. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          objective: {target: [{sum: TIME, value: 60}]}                                       | 40
          objective: {target: [{sum: TIME, value: 60}, {count: all, value: 3, weight: 25}]}   | 50
          objective: {combine: sum, target: [{sum: TIME, value: 60}, {count: all, value: 3}]} | 42
          objective: {maximize: [sum: TIME, {count: all, weight: 15}]}                        | 15
          objective: {combine: sum, maximize: [sum: TIME, {count: all, weight: -15}]}         | 5
          objective: {minimize: [mean: TIME]}                                                 | 40
          objective: {balance: [sum: TIME, count: all]}                                       | 60
          objective: {combine: sum, balance: [sum: TIME, {count: all, weight: -30}]}          | 30
          rules: [{sum: TIME, min: 30, max: 75.5, soft: 2}]                                   | 29
          rules: [{count: all, max: 4, across: forms, soft: 3}];objective: {maximize: [sum: TIME]} | 17
          rules: [{include: TIME == 10, soft: 3}];objective: {minimize: [sum: TIME]}          | 86
          rules: [{count: TOPIC == 1, min: 12%, soft: 100}]                                   | 24
          """)
  void worksOutTheObjective(String lines, double expected) {
    Audit audit =
        Verifier.audit(bank.bind(("forms: 3;" + lines).split(";")), forms("14", "2", "35"));

    assertThat(audit.isValid()).isTrue();
    assertThat(audit.objective().orElseThrow()).isCloseTo(expected, within(1e-12));
  }

  @Test
  void theObjectiveIsTheWorstOfTheGroups() {
    Problem problem =
        bank.bind(
            "objective: {balance: [sum: TIME]}",
            "forms: [{name: a, count: 2}, {name: b, objective: {balance: [sum: TIME]}}]");

    assertThat(Verifier.audit(problem, forms("14", "2", "678")).objective()).hasValue(30);
  }

  @Test
  void anExcludedItemWithoutDataLeavesNoValue() {
    Problem problem =
        bank.bind(
            "rules: [exclude: B is missing, {mean: B, max: 9}]",
            "objective: {maximize: [information: 0]}");

    Audit audit = Verifier.audit(problem, forms("678"));

    assertThat(faults(audit)).contains("form 1 has item i8, for which the bank gives no mean B.");
    assertThat(audit.objective()).isEmpty();
  }

  @Test
  void onlyFloatingPointErrorIsForgiven() {
    Forms forms = forms("14");

    assertThat(Verifier.audit(bank.bind("rules: [{sum: TIME, max: 49.99999999999}]"), forms))
        .matches(Audit::isValid);
    assertThat(Verifier.audit(bank.bind("rules: [{sum: TIME, max: 49.999999}]"), forms))
        .matches(audit -> !audit.isValid());
  }

  @Test
  void orderMattersOnlyToTheOrderedAudit() {
    Audit audit = Verifier.audit(bank.bind(), forms("345"));

    assertThat(audit.isValid()).isTrue();
    assertThat(audit.objective()).isEmpty();
  }

  @Test
  void anEmptyFormIsBroken() {
    assertThat(faults(Verifier.audit(bank.bind(), forms(""))))
        .containsExactly("form 1 has 0 items, below the min of 1.");
  }

  @Test
  void overlapReadsThePairFurthestOutside() {
    Problem problem = bank.bind("forms: 3", "usage: {max: 3}", "overlap: {min: 2, max: 3}");

    Audit.Check overlap = Verifier.audit(problem, forms("1354", "1354", "2")).checks().get(2);

    assertThat(overlap.readings())
        .singleElement()
        .returns("all forms", reading -> reading.scope().name())
        .matches(reading -> reading.equals(new Audit.Reading(reading.scope(), 0, 2, 3, false)));
    assertThat(overlap.faults()).hasSize(3);
  }

  @Test
  void refusesFormsOfAnotherProblem() {
    Problem problem = bank.bind();

    assertThatThrownBy(() -> Verifier.audit(problem, forms("1", "2")))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> Verifier.audit(problem, forms("9")))
        .isInstanceOf(IllegalArgumentException.class);
  }

  private static List<String> faults(Audit audit) {
    return audit.checks().stream().flatMap(check -> check.faults().stream()).toList();
  }
}
