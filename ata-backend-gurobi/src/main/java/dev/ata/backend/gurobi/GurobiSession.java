package dev.ata.backend.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBCallback;
import com.gurobi.gurobi.GRBConstr;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBLinExpr;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GRBVar;
import dev.ata.model.Indicator;
import dev.ata.model.LinearProgram;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Every call to Gurobi about a model, and no decision. */
final class GurobiSession implements Session {
  /** Constraints are sent this many at a time, which limits the copy that the heap holds. */
  private static final int BATCH = 4096;

  private final GRBModel model;
  private GRBVar[] variables = {};
  private GRBConstr[] constraints = {};

  GurobiSession(GRBModel model) {
    this.model = model;
  }

  @Override
  public Optional<String> set(Setting setting) {
    return GurobiEnvironment.set(call(model::getEnv), setting);
  }

  @Override
  public void load(Matrix matrix) {
    run(
        () -> {
          variables = model.addVars(matrix.lower, matrix.upper, matrix.costs, matrix.types, null);
          model.set(GRB.IntAttr.ModelSense, matrix.program.sense().sign());
          model.set(GRB.DoubleAttr.ObjCon, matrix.program.objectiveOffset());
          constraints = new GRBConstr[matrix.sides.size()];
          for (int first = 0; first < constraints.length; first += BATCH) {
            int end = Math.min(constraints.length, first + BATCH);
            GRBConstr[] added = add(matrix.program, matrix.sides.subList(first, end));
            System.arraycopy(added, 0, constraints, first, added.length);
          }
          for (Matrix.Side side : matrix.conditionalSides) {
            add(matrix.program.indicators().get(side.source()), side);
          }
          model.update();
        });
  }

  private GRBConstr[] add(LinearProgram program, List<Matrix.Side> sides) throws GRBException {
    GRBLinExpr[] sums = new GRBLinExpr[sides.size()];
    char[] senses = new char[sums.length];
    double[] values = new double[sums.length];
    for (int index = 0; index < sums.length; index++) {
      Matrix.Side side = sides.get(index);
      sums[index] = sum(program, side.source());
      senses[index] = side.sense();
      values[index] = side.value();
    }
    return model.addConstrs(sums, senses, values, null);
  }

  private void add(Indicator indicator, Matrix.Side side) throws GRBException {
    GRBLinExpr sum = new GRBLinExpr();
    for (int term = 0; term < indicator.termCount(); term++) {
      sum.addTerm(indicator.termCoefficient(term), variables[indicator.termVariable(term)]);
    }
    int active = indicator.activeValue() ? 1 : 0;
    model.addGenConstrIndicator(
        variables[indicator.variable()], active, sum, side.sense(), side.value(), "");
  }

  private GRBLinExpr sum(LinearProgram program, int row) {
    GRBLinExpr sum = new GRBLinExpr();
    for (int entry = program.rowStart(row); entry < program.rowEnd(row); entry++) {
      sum.addTerm(program.entryCoefficient(entry), variables[program.entryVariable(entry)]);
    }
    return sum;
  }

  @Override
  public void start(double[] values) {
    run(() -> model.set(GRB.DoubleAttr.Start, variables, values));
  }

  @Override
  public void listen(Listener listener) {
    GRBCallback callback =
        new GRBCallback() {
          @Override
          protected void callback() {
            try {
              if (where == GRB.CB_MESSAGE) {
                listener.message(getStringInfo(GRB.CB_MSG_STRING));
              } else if (where == GRB.CB_MIPSOL) {
                listener.solution(getSolution(variables));
              } else if (where == GRB.CB_MIP) {
                listener.progress(
                    getDoubleInfo(GRB.CB_MIP_OBJBST), getDoubleInfo(GRB.CB_MIP_OBJBND));
              }
            } catch (GRBException e) {
              listener.message("Cannot read Gurobi's progress: " + e.getMessage() + "\n");
            }
            if (listener.mustStop()) {
              abort();
            }
          }
        };
    run(() -> model.setCallback(callback));
  }

  @Override
  public int optimize() {
    run(model::optimize);
    return call(() -> model.get(GRB.IntAttr.Status));
  }

  @Override
  public void terminate() {
    model.terminate();
  }

  @Override
  public Optional<double[]> values() {
    return call(() -> model.get(GRB.IntAttr.SolCount)) == 0
        ? Optional.empty()
        : ifAvailable(() -> model.get(GRB.DoubleAttr.X, variables));
  }

  @Override
  public double bound() {
    return ifAvailable(() -> model.get(GRB.DoubleAttr.ObjBound)).orElse(Double.NaN);
  }

  @Override
  public Optional<double[]> reducedCosts() {
    return ifAvailable(() -> model.get(GRB.DoubleAttr.RC, variables));
  }

  @Override
  public Optional<BitSet> infeasibleSubsystem() {
    return ifAvailable(
        () -> {
          // Bounds are given, so the subsystem is to be minimal with all of them in force.
          int[] always = new int[variables.length];
          Arrays.fill(always, 1);
          model.set(GRB.IntAttr.IISLBForce, variables, always);
          model.set(GRB.IntAttr.IISUBForce, variables, always);
          model.computeIIS();
          BitSet members = new BitSet();
          int[] flags = model.get(GRB.IntAttr.IISConstr, constraints);
          for (int index = 0; index < constraints.length; index++) {
            members.set(index, flags[index] != 0);
          }
          return members;
        });
  }

  @Override
  public void close() {
    model.dispose();
  }

  interface Query<T> {
    T ask() throws GRBException;
  }

  interface Action {
    void run() throws GRBException;
  }

  static <T> T call(Query<T> query) {
    try {
      return query.ask();
    } catch (GRBException e) {
      throw Failures.of(e.getErrorCode(), e);
    }
  }

  static void run(Action action) {
    try {
      action.run();
    } catch (GRBException e) {
      throw Failures.of(e.getErrorCode(), e);
    }
  }

  private static <T> Optional<T> ifAvailable(Query<T> query) {
    try {
      return Optional.of(query.ask());
    } catch (GRBException e) {
      if (e.getErrorCode() == GRB.Error.DATA_NOT_AVAILABLE
          || e.getErrorCode() == GRB.Error.IIS_NOT_INFEASIBLE) {
        return Optional.empty();
      }
      throw Failures.of(e.getErrorCode(), e);
    }
  }
}
