package dev.ata.backend.gurobi;

import com.gurobi.gurobi.GRB;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Stands in for Gurobi: it records what it is told, and answers from a script. */
final class ScriptedSession implements Session {
  final Map<String, Object> parameters = new LinkedHashMap<>();
  final Deque<Integer> statuses = new ArrayDeque<>();
  Runnable whileSolving = () -> {};
  double[] values;
  double[] reducedCosts;
  double bound = Double.NaN;
  BitSet subsystem;
  Matrix matrix;
  double[] start;
  Listener listener;
  volatile boolean terminated;
  boolean closed;

  @Override
  public Optional<String> set(Setting setting) {
    if (setting.name().contains("_") || setting.name().equals("WorkerPassword")) {
      return Optional.of("Cannot take " + setting.value());
    }
    // Like the typed setters, these refuse a parameter of another type.
    if (setting.value() instanceof Integer) {
      parameters.put(GRB.IntParam.valueOf(setting.name()).name(), setting.value());
    } else if (setting.value() instanceof Double) {
      parameters.put(GRB.DoubleParam.valueOf(setting.name()).name(), setting.value());
    } else {
      parameters.put(GRB.StringParam.valueOf(setting.name()).name(), setting.value());
    }
    return Optional.empty();
  }

  @Override
  public void load(Matrix loaded) {
    matrix = loaded;
    closed = false;
  }

  @Override
  public void start(double[] point) {
    start = point;
  }

  @Override
  public void listen(Listener given) {
    listener = given;
  }

  @Override
  public int optimize() {
    whileSolving.run();
    return statuses.remove();
  }

  @Override
  public void terminate() {
    terminated = true;
  }

  @Override
  public Optional<double[]> values() {
    return Optional.ofNullable(values);
  }

  @Override
  public double bound() {
    return bound;
  }

  @Override
  public Optional<double[]> reducedCosts() {
    return Optional.ofNullable(reducedCosts);
  }

  @Override
  public Optional<BitSet> infeasibleSubsystem() {
    return Optional.ofNullable(subsystem);
  }

  @Override
  public void close() {
    closed = true;
  }
}
