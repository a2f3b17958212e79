package dev.ata.backend.ortools;

import com.sun.jna.Callback;
import dev.ata.solver.SolverException;

/**
 * The part of SCIP 10's C API that is used here, bound by {@link Natives}. Pointers are {@code
 * long}, as every supported platform has 64 bits, and an array of one element receives an output.
 */
final class Scip {
  static final double INFINITY = 1e20;
  static final int OKAY = 1;

  static final int BINARY = 0;
  static final int INTEGER = 1;
  static final int CONTINUOUS = 3;

  static final int STAGE_SOLVING = 9;

  static final int STATUS_OPTIMAL = 1;
  static final int STATUS_INFEASIBLE = 2;
  static final int STATUS_UNBOUNDED = 3;
  static final int STATUS_INFEASIBLE_OR_UNBOUNDED = 4;
  static final int STATUS_INTERRUPT = 10;
  static final int STATUS_TOTAL_NODE_LIMIT = 21;
  static final int STATUS_TIME_LIMIT = 23;
  static final int STATUS_GAP_LIMIT = 25;

  static final long EVENT_LP_SOLVED = 0x3000000;
  static final long EVENT_BEST_SOLUTION = 0x8000000;

  static final int PARAMETER_BOOL = 0;
  static final int PARAMETER_INT = 1;
  static final int PARAMETER_LONG = 2;
  static final int PARAMETER_REAL = 3;
  static final int PARAMETER_CHAR = 4;

  /** An event handler's execution method. */
  public interface EventHandler extends Callback {
    /** Handles an event and returns a SCIP return code. */
    int invoke(long scip, long handler, long event, long data);
  }

  /** A message handler's output method. */
  public interface Printer extends Callback {
    /** Takes a piece of text. */
    void invoke(long handler, long file, String text);
  }

  private Scip() {}

  static native int SCIPmajorVersion();

  static void check(int code) {
    if (code != OKAY) {
      throw new SolverException(
          "SCIP failed with code "
              + code
              + (code == -1 ? ": out of memory" : code == -6 ? ": numerical trouble" : "")
              + ". Try another backend.");
    }
  }

  static double clamp(double value) {
    return Math.max(-INFINITY, Math.min(INFINITY, value));
  }

  static native void SCIPmessageSetErrorPrinting(long printer, long data);

  static native int SCIPcreate(long[] scip);

  static native int SCIPfree(long[] scip);

  static native int SCIPincludeDefaultPlugins(long scip);

  static native void SCIPsetMessagehdlrQuiet(long scip, int quiet);

  static native int SCIPmessagehdlrCreate(
      long[] handler,
      int buffered,
      long file,
      int quiet,
      Printer warning,
      Printer dialog,
      Printer information,
      long free,
      long data);

  static native int SCIPsetMessagehdlr(long scip, long handler);

  static native int SCIPmessagehdlrRelease(long[] handler);

  static native long SCIPgetParam(long scip, String name);

  static native int SCIPparamGetType(long parameter);

  static native int SCIPsetBoolParam(long scip, String name, int value);

  static native int SCIPsetIntParam(long scip, String name, int value);

  static native int SCIPsetLongintParam(long scip, String name, long value);

  static native int SCIPsetRealParam(long scip, String name, double value);

  static native int SCIPsetCharParam(long scip, String name, byte value);

  static native int SCIPsetStringParam(long scip, String name, String value);

  static native int SCIPcreateProbBasic(long scip, String name);

  static native int SCIPsetObjsense(long scip, int sense);

  static native int SCIPaddOrigObjoffset(long scip, double offset);

  static native int SCIPcreateVarBasic(
      long scip, long output, long name, double lower, double upper, double cost, int type);

  static native int SCIPaddVar(long scip, long variable);

  static native int SCIPreleaseVar(long scip, long holder);

  static native int SCIPcreateConsBasicLinear(
      long scip,
      long[] row,
      String name,
      int count,
      long[] variables,
      double[] coefficients,
      double lower,
      double upper);

  static native int SCIPaddCons(long scip, long row);

  static native int SCIPreleaseCons(long scip, long[] row);

  static native int SCIPcreateOrigSol(long scip, long[] solution, long heuristic);

  static native int SCIPcreatePartialSol(long scip, long[] solution, long heuristic);

  static native int SCIPsetSolVal(long scip, long solution, long variable, double value);

  static native int SCIPaddSolFree(long scip, long[] solution, int[] stored);

  static native int SCIPincludeEventhdlrBasic(
      long scip, long[] handler, String name, String description, EventHandler execute, long data);

  static native int SCIPtransformProb(long scip);

  static native int SCIPcatchEvent(long scip, long types, long handler, long data, long position);

  static native long SCIPeventGetType(long event);

  static native int SCIPsolve(long scip);

  static native int SCIPinterruptSolve(long scip);

  static native int SCIPinterruptLP(long scip, int interrupt);

  static native long SCIPgetNBestSolsFound(long scip);

  static native int SCIPgetStage(long scip);

  static native int SCIPgetStatus(long scip);

  static native long SCIPgetBestSol(long scip);

  static native int SCIPgetSolVals(
      long scip, long solution, int count, long[] variables, double[] values);

  static native double SCIPgetSolOrigObj(long scip, long solution);

  static native double SCIPgetDualbound(long scip);
}
