package dev.ata.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PerformanceProfileTest {
  private static TimedRun run(String problem, String contender, double seconds, boolean solved) {
    return new TimedRun(problem, 1, contender, seconds, solved, List.of());
  }

  @Test
  void profilesCountSharedTasksAndNeverAnUnsolvedRun() {
    List<PerformanceProfile> profiles =
        PerformanceProfile.of(
            List.of(
                run("p", "a", 1, true),
                run("p", "b", 4, true),
                run("q", "a", 2, true),
                run("q", "b", 1, false),
                run("alone", "a", 1, true)));
    assertThat(profiles.get(0).ratios()).containsExactly(1.0, 1.0);
    assertThat(Stream.of(3.9, 4.0, 1e9).map(profiles.get(1)::share)).containsExactly(0.0, 0.5, 0.5);
  }

  @Test
  void aTimeOfZeroIsTheBest() {
    assertThat(PerformanceProfile.of(List.of(run("p", "a", 0, true))).get(0).ratios())
        .containsExactly(1.0);
  }
}
