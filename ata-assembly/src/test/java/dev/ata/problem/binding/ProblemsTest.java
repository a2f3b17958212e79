package dev.ata.problem.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import dev.ata.problem.FormGroup;
import dev.ata.problem.Forms;
import dev.ata.problem.Goal;
import dev.ata.problem.Limit;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.problem.Requirement.Bounded;
import dev.ata.problem.Requirement.Origin;
import dev.ata.spec.Amount;
import dev.ata.spec.BankSpec;
import dev.ata.spec.Group;
import dev.ata.spec.IrtSpec;
import dev.ata.spec.Level;
import dev.ata.spec.Measure;
import dev.ata.spec.Objective;
import dev.ata.spec.Range;
import dev.ata.spec.Rule;
import dev.ata.spec.SetSize;
import dev.ata.spec.Spec;
import dev.ata.spec.Usage;
import dev.ata.spec.yaml.SpecReader;
import dev.ata.verify.Verifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemsTest {
  @TempDir Path directory;
  private SmallBank bank;

  @BeforeEach
  void writeBank() {
    bank = new SmallBank(directory);
  }

  @Test
  void defaultsAreOneFormOfAnyLengthWithWholeSets() {
    Problem problem = bank.bind();

    assertThat(problem.formNames()).containsExactly("1");
    assertThat(names(problem)).containsExactly("length", "usage", "sets", "enemies");
    assertThat(rule(problem, "length").min()).isEqualTo(Limit.of(1));
    assertThat(rule(problem, "length").max()).isEqualTo(Limit.NO_MAX);
    assertThat(usage(problem)).containsExactly("usage 12345678 0..1");
    assertThat(problem.hasObjective()).isFalse();
    assertThat(bank.warnings()).isEmpty();
  }

  @Test
  void perFollowsListsAndTheRulesCondition() {
    Problem problem =
        bank.bind(
            "rules:",
            "- {name: tag, count: all, per: TAGS, min: 1}",
            "- {count: TIME <= 40, per: TOPIC, max: 12%}");

    assertThat(names(problem))
        .containsSequence(
            "tag [TAGS = a]",
            "tag [TAGS = b]",
            "tag [TAGS = c]",
            "count TIME <= 40 per TOPIC, max 12% [TOPIC = 1]",
            "count TIME <= 40 per TOPIC, max 12% [TOPIC = 2]",
            "usage");
    assertThat(members(rule(problem, "tag [TAGS = a]"))).containsExactly(0, 1, 5);
    assertThat(members(rule(problem, "tag [TAGS = b]"))).containsExactly(0, 2, 6);
    assertThat(((Bounded) problem.requirements().get(4)).max()).isEqualTo(Limit.share(0.12));
  }

  @Test
  void groupsAddToAndOverrideTheTopLevel() {
    Problem problem =
        bank.bind(
            "length: 2",
            "rules: [{name: pace, mean: TIME, max: 50}, {name: r, count: all, per: TOPIC, max: 1}]",
            "objective: {target: [{sum: TIME, value: 60}]}",
            "forms:",
            "- {name: easy, count: 2, rules: [{name: 'r [TOPIC = 2]', count: all, max: 5}]}",
            "- name: hard",
            "  length: {max: 3}",
            "  rules: [{name: pace, mean: TIME, max: 70}]",
            "  objective: {target: [{sum: TIME, value: 90, weight: 2}]}");

    assertThat(problem.formNames()).containsExactly("easy-1", "easy-2", "hard");
    assertThat(problem.groups())
        .containsExactly(new FormGroup("easy", 0, 2), new FormGroup("hard", 2, 1));
    assertThat(
            problem.requirements().stream()
                .filter(Bounded.class::isInstance)
                .map(Bounded.class::cast)
                .map(rule -> rule.name() + " " + rule.scopes() + " " + rule.max().amount()))
        .containsExactly(
            "length [easy-1, easy-2] 2.0",
            "length [hard] 3.0",
            "pace [easy-1, easy-2] 50.0",
            "r [TOPIC = 1] [easy-1, easy-2, hard] 1.0",
            "r [TOPIC = 2] [hard] 1.0",
            "r [TOPIC = 10] [easy-1, easy-2, hard] 1.0",
            "r [TOPIC = 2] [easy-1, easy-2] 5.0",
            "pace [hard] 70.0");
    assertThat(problem.goals()).extracting(Goal::groups).containsExactly(List.of(0), List.of(1));
    assertThat(problem.goals().get(0).entries().get(0).measure())
        .isSameAs(problem.goals().get(1).entries().get(0).measure());
  }

  @Test
  void namesNeverClashWithinAGroup() {
    Problem problem =
        bank.bind(
            "rules:",
            "- {name: anchors, count: all, min: 1}",
            "- {name: usage, count: all, min: 1}",
            "- {exclude: TOPIC == 2}",
            "- {exclude: TOPIC == 2}");

    assertThat(names(problem))
        .doesNotHaveDuplicates()
        .contains("anchors", "usage", "usage (2)", "exclude TOPIC == 2 (2)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mean: TIME, within: 10%                    | 40.5 | 49.5
          sum: TIME, within: 1                       | 89   | 91
          sum: TIME, within: 1, across: forms        | 359  | 361
          count: TOPIC == 1, within: 0.5             | 0.25 | 1.25
          mean: B, where: TIME == 30, within: 10%    | -1.1 | -0.9
          mean: B, where: TIME > 50, within: 0       | 1    | 1
          sum: WORDS, level: set, within: 50%        | 50   | 150
          """)
  void withinIsADistanceFromTheBanksOwnValue(String text, double min, double max) {
    Bounded rule =
        rule(bank.bind("forms: 4", "rules: [{name: r, " + text + "}, exclude: B is missing]"), "r");

    assertThat(rule.min().at(0)).isCloseTo(min, within(1e-12));
    assertThat(rule.max().at(0)).isCloseTo(max, within(1e-12));
  }

  @Test
  void usageOverridesOnlyTheSidesThatItGives() {
    Problem problem =
        bank.bind(
            "forms: 3",
            "anchors: TIME == 10",
            "usage:",
            "- {min: 1, max: 2}",
            "- {where: TOPIC == 1, max: 3}",
            "- {where: TOPIC == 10, min: 0}");

    assertThat(problem.anchors()).containsExactly(0);
    assertThat(usage(problem))
        .containsExactly(
            "usage 34568 0..2",
            "usage min 23478 1.." + Integer.MAX_VALUE,
            "usage where TOPIC == 1 27 0..3",
            "usage where TOPIC == 10 56 0.." + Integer.MAX_VALUE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          forms: 1                    | [2, 3] [2, 3]
          sets: {min: 2}              | [2, 2] [2, 3]
          sets: {max: 2}              | [1, 1] [2, 2]
          sets: {min: 3, max: 9}      | [3, 3] [2, 3]
          sets: {min: LEAST}          | [1, 2] [2, 3]
          sets: {max: LEAST}          | [1, 1] [1, 2]
          """)
  void setSizes(String line, String expected) {
    var sets = (Requirement.SetSizes) named(bank.bind(line), "sets");

    assertThat(Arrays.toString(sets.min()) + " " + Arrays.toString(sets.max())).isEqualTo(expected);
  }

  @Test
  void informationAndScoreComeFromTheResponseModel() {
    Problem problem =
        bank.bind(
            "rules:",
            "- {name: i, information: 0, min: 0}",
            "- {name: s, score: 0, min: 0}",
            "- exclude: B is missing");

    assertThat(rule(problem, "i").measure().value(0)).isEqualTo(0.25);
    assertThat(rule(problem, "s").measure().value(3)).isCloseTo(1 / (1 + Math.E), within(1e-15));
    assertThat(rule(problem, "i").measure().value(7)).isNaN();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rules: [{name: r, sum: B, max: 9}, {exclude: TIME == 80}]",
        "rules: [{name: r, sum: B, max: 9}, {exclude: KIND == \"image\", level: set}]",
        "rules: [{name: r, sum: B, max: 9}]\nusage: [{where: B is missing, max: 0}]",
        "forms: [{name: a, rules: [{name: r, sum: B, max: 9}, exclude: TIME == 80]}, name: b]"
      })
  void anExcludedItemMayLackData(String lines) {
    assertThat(rule(bank.bind(lines), "r").measure().value(7)).isNaN();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rules: [{name: r, sum: B, max: 9}, {exclude: TIME == 80, soft: 1}]",
        "rules: [{name: r, sum: B, max: 9}]\nforms: [{name: a, rules: [exclude: TIME == 80]}, name: b]",
        "rules: [{name: r, sum: B, max: 9}]\nanchors: TIME == 80\nusage: [{where: TIME > 60, max: 0}]"
      })
  void anItemThatSomeFormCouldHaveMayNot(String lines) {
    assertThatThrownBy(() -> bank.bind(lines))
        .hasMessageContaining("bank.csv:9: B is blank for item i8, and rule \"r\" needs it.");
  }

  @Test
  void aNarrowedMeanInTheObjectiveMustHaveAValue() {
    Problem problem = bank.bind("objective: {minimize: [{mean: TIME, where: TOPIC == 2}]}");

    Bounded guard = (Bounded) problem.requirements().get(1);
    assertThat(guard.origin()).isEqualTo(Origin.OBJECTIVE);
    assertThat(guard.min()).isEqualTo(Limit.of(1));
    assertThat(members(guard)).containsExactly(2, 3, 7);
    assertThat(names(bank.bind("objective: {minimize: [mean: TIME]}"))).hasSize(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          rules: [{name: r, sum: TIEM, min: 1}]                   | spec.yaml:2: rule "r":          | TIME
          rules: [{name: r, count: TOPIC ==, min: 1}]             | spec.yaml:2: rule "r":          | TOPIC
          rules: [{name: r, count: KIND == "lba", min: 1}]        | spec.yaml:2: rule "r":          | lab
          rules: [{name: r, count: all, per: TOPC, min: 1}]       | spec.yaml:2: rule "r":          | TOPIC
          order: {by: [SEK]}                                      | spec.yaml:2: order:             | SEQ
          rules: [{name: r, sum: GAPS, min: 1}]                   | bank.csv:3: GAPS is blank       | 1 more item has no number there: i4 (line 5)
          rules: [{sum: GAPS, where: TOPIC == 2, min: 1}]         | bank.csv:5: GAPS is "fast"      | Make it a number
          objective: {maximize: [information: 0]}                 | bank.csv:9: B is blank          | the objective needs it
          objective: {maximize: [{mean: B, where: TIME > 99}]}    | spec.yaml:2: the objective:     | no value
          rules: [{mean: B, where: TIME > 99, within: 1}]         | spec.yaml:2:                    | no mean to stay near
          usage: {min: 2}                                         | min 2 is above max 1            | Give max
          usage: [{min: 1}, {where: TOPIC == 2, max: 0}]          | usage where TOPIC == 2: min 1   | Give min
          usage: [{where: TIME < 20, min: 2, max: 2}, {where: TOPIC == 1, max: 1}] | item i1        | several entries
          sets: {min: 2, max: LEAST}                              | min 2 is above max 1 for set S1 | Change
          sets: {min: KIND}                                       | sets.csv:2: KIND is "lab"       | whole number
          length: 4;rules: [{count: all, min: 50%, max: 1}]       | of 4 items, min is 2            | above the max of 1
          """)
  void refusesWhatDoesNotFitTheBank(String lines, String cause, String detail) {
    assertThatThrownBy(() -> bank.bind(lines.split(";")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(cause, detail);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          length: 30;rules: [{count: TOPIC == 1, equals: 12%}]   | have to be 3.6, and counts are never rounded
          rules: [{count: TOPIC == 1, min: 0.12}]                | write 12%
          forms: 2;rules: [include: TIME == 10]                  | Use "anchors"
          forms: 2;rules: [{include: WORDS == 100, level: set}]  | does not allow that for set S1
          rules: [exclude: TIME > 99]                            | no item in the bank matches
          anchors: TIME == 30                                    | S1. Make each whole set an anchor
          anchors: TIME > 99                                     | no anchors
          forms: 2;overlap: {max: 2}                             | Raise the max of usage
          sets: {min: 3}                                         | no form can use them: S1
          """)
  void warnsOfWhatIsProbablyNotMeant(String lines, String warning) {
    bank.bind(lines.split(";"));

    assertThat(bank.warnings()).anyMatch(text -> text.contains(warning));
  }

  @Test
  void aShareThatIsWholeUpToRoundingGetsNoWarning() {
    bank.bind("length: 100", "rules: [{count: TOPIC == 1, equals: 7%}]");

    assertThat(bank.warnings()).isEmpty();
  }

  @Test
  void javaBuildsTheSameProblemAsYaml() {
    Spec spec =
        Spec.builder(
                BankSpec.of(directory.resolve("bank.csv"), "ID")
                    .set("CASE")
                    .setFile(directory.resolve("sets.csv"))
                    .enemies("ENEMY")
                    .lists("TAGS")
                    .irt(IrtSpec.model("rasch").b("B")))
            .group(Group.named("a").withCount(2).withRules(Rule.together("TOPIC == 10")))
            .length(Range.between(2, 4))
            .usage(Usage.of(Range.atMost(2)))
            .overlap(Range.atMost(1))
            .sets(SetSize.whole().withMinColumn("LEAST"))
            .rule(Measure.count("TOPIC == 1").atLeast(Amount.percent(30)).soft(2))
            .rule(Measure.sum("WORDS").atLevel(Level.SET).atMost(400).acrossForms())
            .rule(Rule.exclude("B is missing"))
            .objective(Objective.target(Measure.information(0).withTarget(1).withWeight(3)))
            .build();
    Problem fromJava = Problems.load(spec, warning -> {});
    Problem fromYaml =
        bank.bind(
            "forms: [{name: a, count: 2, rules: [together: TOPIC == 10]}]",
            "length: {min: 2, max: 4}",
            "usage: {max: 2}",
            "overlap: {max: 1}",
            "sets: {min: LEAST}",
            "rules:",
            "- {count: TOPIC == 1, min: 30%, soft: 2}",
            "- {sum: WORDS, level: set, max: 400, across: forms}",
            "- exclude: B is missing",
            "objective: {target: [{information: 0, value: 1, weight: 3}]}");

    Forms forms = SmallBank.forms("134", "567");
    assertThat(names(fromJava)).isEqualTo(names(fromYaml));
    assertThat(Verifier.audit(fromJava, forms))
        .usingRecursiveComparison()
        .withComparatorForType(Double::compare, Double.class)
        .isEqualTo(Verifier.audit(fromYaml, forms));
  }

  @Test
  void bindsAndAuditsAThousandFormsFromALargeBank() throws IOException {
    var text = new StringBuilder("ID,TOPIC,CASE\n");
    for (int item = 0; item < 200_000; item++) {
      text.append(item).append(',').append(item % 100).append(',').append(item / 4).append('\n');
    }
    Path file = Files.writeString(directory.resolve("large.csv"), text);
    Spec spec =
        Spec.builder(BankSpec.of(file, "ID").set("CASE"))
            .forms(1000)
            .length(100)
            .overlap(Range.atMost(0))
            .rule(Measure.countAll().equalTo(1).per("TOPIC"))
            .rule(Measure.countAll().atMost(4).per("CASE").acrossForms())
            .build();
    int[][] items = new int[1000][];
    Arrays.setAll(items, form -> IntStream.range(100 * form, 100 * form + 100).toArray());

    Problem problem = Problems.load(spec, warning -> {});

    assertThat(problem.requirements()).hasSize(100 + 50_000 + 4);
    assertThat(Verifier.auditOrdered(problem, new Forms(items)).isValid()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "licensure/one-point-bands, 5",
    "licensure/maximin, 5",
    "eatata/diao, 2",
    "eatata/lsa, 8",
    "eatata/vera, 14"
  })
  void bindsTheReferenceCases(String name, int forms) {
    Path spec = Path.of(System.getProperty("ata.root", ".."), "../shared/cases", name + ".yaml");
    assumeTrue(Files.exists(spec), "The reference cases are not beside the project.");
    List<String> warnings = new ArrayList<>();

    Problem problem = Problems.load(SpecReader.read(InputFile.read(spec)), warnings::add);

    assertThat(problem.formCount()).isEqualTo(forms);
    assertThat(problem.goals()).hasSize(1);
    assertThat(warnings).isEmpty();
  }

  private static List<String> names(Problem problem) {
    return problem.requirements().stream().map(Requirement::name).toList();
  }

  private static Requirement named(Problem problem, String name) {
    return problem.requirements().get(names(problem).indexOf(name));
  }

  private static Bounded rule(Problem problem, String name) {
    return (Bounded) named(problem, name);
  }

  private static int[] members(Bounded rule) {
    return IntStream.range(0, rule.measure().size()).map(rule.measure()::member).toArray();
  }

  private static List<String> usage(Problem problem) {
    List<String> entries = new ArrayList<>();
    for (Requirement requirement : problem.requirements()) {
      if (requirement instanceof Requirement.Usage usage) {
        var digits = new StringBuilder();
        Arrays.stream(usage.items()).forEach(item -> digits.append(item + 1));
        entries.add(usage.name() + " " + digits + " " + usage.min() + ".." + usage.max());
      }
    }
    return entries;
  }
}
