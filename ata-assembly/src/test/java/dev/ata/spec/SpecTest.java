package dev.ata.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ata.input.InputException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class SpecTest {
  private final Spec.Builder builder = Spec.builder(BankSpec.of(Path.of("bank.csv"), "ID"));

  @Test
  void hasTheDocumentedDefaults() {
    Spec spec = builder.build();

    assertThat(spec.formNames()).containsExactly("1");
    assertThat(spec.sets().isWhole()).isTrue();
    assertThat(spec.solver().backend()).isEmpty();
    assertThat(spec.solver().strategy()).isEqualTo(Strategy.AUTO);
    assertThat(spec.solver().timeLimit()).isEqualTo(Duration.ofSeconds(60));
    assertThat(List.of(spec.solver().absGap(), spec.solver().relGap())).containsOnly(1e-4);
    assertThat(spec.solver().seed()).isEqualTo(1);
  }

  @Test
  void aBuiltSpecificationDoesNotFollowItsBuilder() {
    Spec spec = builder.rule(Rule.exclude("A == 1")).build();

    builder.rule(Rule.exclude("A == 2")).usage(Usage.of(Range.atMost(2)));

    assertThat(spec.rules()).hasSize(1);
    assertThat(spec.usage()).isEmpty();
  }

  @Test
  void anotherNumberOfFormsKeepsAcrossWhileItsFormsExist() {
    Spec spec = builder.forms(3).rule(Measure.sum("A").atMost(4).across("1", "2")).build();

    assertThat(spec.withFormCount(2).rules().get(0).acrossNames()).containsExactly("1", "2");
    assertThatThrownBy(() -> spec.withFormCount(1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("\"2\", which is no form");
  }

  @Test
  void addsUpEntriesAcrossTheSameNamesInAnyOrder() {
    Objective.Entry entry = Measure.sum("A").withTarget(1);

    assertThat(Objective.target(entry.across("a", "b"), entry.across("b", "a")).summed().isSummed())
        .isTrue();
    assertThatThrownBy(() -> Objective.target(entry.acrossForms(), entry).summed())
        .hasMessageContaining("cannot be added up");
  }

  @Test
  void refusesWhatOnlyJavaCanWrite() {
    assertThatThrownBy(() -> Measure.information(Double.NaN)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> Measure.sum("A").atMost(Double.POSITIVE_INFINITY))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> Range.atLeast(-1)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> builder.forms(2).group(Group.named("a")).build())
        .hasMessageContaining("both as a number and as groups");
  }
}
