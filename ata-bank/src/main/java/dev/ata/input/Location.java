package dev.ata.input;

/**
 * A place in a user's file. It prints as {@code spec.yaml:14}.
 *
 * <p>Its components are final: anything that a later release adds is a method.
 *
 * @param file the file's name as messages show it; empty when there is no file
 * @param line counted from 1; 0 stands for the whole file
 */
public record Location(String file, int line) {
  /** The location of things that were built in Java and come from no file. */
  public static final Location NONE = new Location("", 0);

  /** Returns whether this names a file. */
  public boolean isKnown() {
    return !file.isEmpty();
  }

  /** Returns the message with this location in front, or alone if there is no file. */
  public String prefix(String message) {
    return isKnown() ? this + ": " + message : message;
  }

  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file;
  }
}
