package dev.ata.backend.gurobi;

import dev.ata.solver.SolverException;
import dev.ata.solver.SolverException.Kind;

/** Gurobi's error codes, as messages that say what to do. */
final class Failures {
  private static final int OUT_OF_MEMORY = 10001;
  private static final int NO_LICENSE = 10009;
  private static final int SIZE_LIMIT_EXCEEDED = 10010;
  private static final int NETWORK = 10022;
  private static final int JOB_REJECTED = 10023;
  private static final int CLOUD = 10028;
  private static final int SECURITY = 10032;

  private Failures() {}

  static SolverException of(int code, Exception cause) {
    String said =
        "Gurobi says: " + String.valueOf(cause.getMessage()).strip() + " (" + code + "). ";
    return switch (code) {
      case NO_LICENSE ->
          new SolverException(
              Kind.UNAVAILABLE,
              "Backend gurobi has no valid licence. " + said + Installation.GET_LICENCE,
              cause);
      case SIZE_LIMIT_EXCEEDED ->
          new SolverException(
              Kind.UNAVAILABLE,
              "Backend gurobi has a licence for smaller models only. "
                  + said
                  + "Use a full licence, or another backend.",
              cause);
      case NETWORK, JOB_REJECTED, CLOUD, SECURITY ->
          new SolverException(
              Kind.UNAVAILABLE,
              "Backend gurobi cannot use its server. "
                  + said
                  + "Check the server and the account, in the options or in gurobi.lic.",
              cause);
      case OUT_OF_MEMORY ->
          new SolverException("Backend gurobi failed. " + said + "Use fewer threads.", cause);
      default ->
          new SolverException("Backend gurobi failed. " + said + "Try another backend.", cause);
    };
  }
}
