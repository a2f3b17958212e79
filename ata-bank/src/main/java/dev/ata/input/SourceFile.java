package dev.ata.input;

import java.nio.file.Path;

/**
 * A file that was read, as it was at that moment.
 *
 * <p>Do not implement it: later releases may add methods.
 */
public interface SourceFile {
  /** Returns the path that was read. */
  Path path();

  /** Returns the name for messages: the path, relative if it is under the working directory. */
  String name();

  /** Returns the SHA-256 of the bytes that were read, in lower-case hexadecimal. */
  String sha256();
}
