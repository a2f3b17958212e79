package dev.ata.report;

import java.io.IOException;
import java.io.OutputStream;

/**
 * A file that a run writes: its name in the output folder, and how to produce it.
 *
 * @param isDispensable whether the other files are still wanted if this one cannot be produced
 */
public record OutputFile(String name, Content content, boolean isDispensable) {
  public OutputFile(String name, Content content) {
    this(name, content, false);
  }

  static OutputFile dispensable(String name, Content content) {
    return new OutputFile(name, content, true);
  }

  /** Produces a file's bytes. */
  public interface Content {
    /** Writes and flushes all of them, and leaves the stream open. */
    void writeTo(OutputStream stream) throws IOException;
  }
}
