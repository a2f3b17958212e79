package dev.ata.input;

/**
 * A fault in what the user supplied. Its message is meant to be shown as it is, without a stack
 * trace: the place, the cause, then the fix.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String file;
  private final int line;
  private final String problem;

  /** Creates an exception whose message reads {@code spec.yaml:14: message}. */
  public InputException(Location location, String message) {
    super(location.prefix(message));
    this.file = location.file();
    this.line = location.line();
    this.problem = message;
  }

  /** Creates an exception that also records the failure behind it. */
  public InputException(Location location, String message, Throwable cause) {
    this(location, message);
    initCause(cause);
  }

  /** Returns where the fault is. */
  public Location location() {
    return new Location(file, line);
  }

  /** Returns the message without the location. */
  public String problem() {
    return problem;
  }
}
