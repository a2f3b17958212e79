package dev.ata.adaptive;

import dev.ata.assembly.Result;
import dev.ata.assembly.Status;

/** No test meets the specification, or none was found within its time limit. */
public final class NoValidTestException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Result result;

  NoValidTestException(Result result) {
    super(
        result.status() == Status.INFEASIBLE
            ? "No test meets the specification."
            : "No test that meets the specification was found in time.");
    this.result = result;
  }

  /** The run that looked for one test, with its diagnosis or its closest attempt. */
  public Result result() {
    return result;
  }
}
