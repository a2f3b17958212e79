package dev.ata.backend.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBModel;
import java.util.Optional;

/** Every call to Gurobi about an environment, and no decision. */
final class GurobiEnvironment implements Environment {
  private final GRBEnv environment;

  GurobiEnvironment() {
    environment = GurobiSession.call(() -> new GRBEnv(true));
  }

  /** Gurobi's setter for text reads numbers by the system's locale: 1.0E-8 is 1 in a German one. */
  static Optional<String> set(GRBEnv target, Setting setting) {
    try {
      if (setting.value() instanceof Integer whole) {
        target.set(GRB.IntParam.valueOf(setting.name()), whole);
      } else if (setting.value() instanceof Double number) {
        target.set(GRB.DoubleParam.valueOf(setting.name()), number);
      } else {
        target.set(setting.name(), (String) setting.value());
      }
      return Optional.empty();
    } catch (GRBException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public Optional<String> set(Setting setting) {
    return set(environment, setting);
  }

  @Override
  public void start() {
    GurobiSession.run(environment::start);
  }

  @Override
  public Session newSession() {
    return GurobiSession.call(() -> new GurobiSession(new GRBModel(environment)));
  }

  @Override
  public void close() {
    GurobiSession.run(environment::dispose);
  }
}
