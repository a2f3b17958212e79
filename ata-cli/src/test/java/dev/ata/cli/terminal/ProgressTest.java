package dev.ata.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ata.assembly.Samples;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @Test
  void aLogGetsNewsOnceASecondAndOtherwiseAHeartbeat() {
    var progress = new ProgressLine(terminal(false));
    for (int tenth = 1; tenth <= 400; tenth++) {
      if (tenth > 1 && tenth <= 10) {
        progress.progress(Samples.progress(20 - tenth, 2.5));
      }
      progress.tick(Duration.ofMillis(100L * tenth));
    }

    assertThat(err.toString(UTF_8).lines())
        .containsExactly(
            "0.1 s  no forms yet",
            "1.1 s  best 10  bound 2.5  gap 7.5",
            "31.1 s  best 10  bound 2.5  gap 7.5");
  }

  @Test
  void aScreenGetsOneLineThatTicksAndMakesWayForMessages() {
    Terminal terminal = terminal(true);
    var progress = new ProgressLine(terminal);
    progress.progress(Samples.progress(0.012345, 0));
    progress.tick(Duration.ofMillis(100));
    terminal.warn("odd\033[2Jtext");
    progress.tick(Duration.ofMillis(200));
    progress.close();

    assertThat(err.toString(UTF_8).replace("\r\033[K", "|"))
        .isEqualTo(
            "|0.1 s  best 0.01235  bound 0  gap 0.01235|warning: odd [2Jtext\n"
                + "|0.2 s  best 0.01235  bound 0  gap 0.01235|");
  }

  private Terminal terminal(boolean live) {
    return new Terminal(
        new PrintStream(OutputStream.nullOutputStream()), new PrintStream(err, true, UTF_8), live);
  }
}
