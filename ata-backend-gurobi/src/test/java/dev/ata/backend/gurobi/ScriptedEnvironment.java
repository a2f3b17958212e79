package dev.ata.backend.gurobi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;

/** Stands in for an environment, and records what happens to it. It contacts nothing. */
final class ScriptedEnvironment implements Environment {
  final List<String> events = new CopyOnWriteArrayList<>();
  Runnable whileStarting = () -> {};
  private final Supplier<ScriptedSession> sessions;

  ScriptedEnvironment(Supplier<ScriptedSession> sessions) {
    this.sessions = sessions;
  }

  boolean isReleased() {
    return events.contains("close");
  }

  @Override
  public Optional<String> set(Setting setting) {
    events.add(setting.name() + "=" + setting.value());
    return Optional.empty();
  }

  @Override
  public void start() {
    events.add("start");
    whileStarting.run();
  }

  @Override
  public Session newSession() {
    assertThat(events).contains("start").doesNotContain("close");
    return sessions.get();
  }

  @Override
  public void close() {
    assertThat(events).doesNotContain("close");
    events.add("close");
  }
}
