package dev.ata.backend.ortools;

import dev.ata.solver.Availability;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/** Checks Microsoft's C++ runtime, which OR-Tools' libraries for Windows need and do not bring. */
final class VisualCppRuntime {
  static final List<String> FILES =
      List.of("MSVCP140.dll", "VCRUNTIME140.dll", "VCRUNTIME140_1.dll");

  /**
   * Code built with release 14.40 or later loads on an older runtime, and crashes at its first
   * lock.
   */
  private static final int OLDEST = 14 << 16 | 40;

  /** Starts the structure {@code VS_FIXEDFILEINFO}, whose third word is the file's version. */
  private static final int SIGNATURE = 0xFEEF04BD;

  private static final String INSTALL =
      "Install the latest Microsoft Visual C++ Redistributable for x64 (vc_redist.x64.exe).";

  private VisualCppRuntime() {}

  static Availability here(boolean takesLocks) {
    String windows = System.getenv("SystemRoot");
    return check(
        Path.of(System.getProperty("java.home"), "bin"),
        Path.of(windows == null ? "C:\\Windows" : windows, "System32"),
        takesLocks);
  }

  /**
   * Looks where Windows does: beside {@code java.exe}, then in the system's folder. A copy anywhere
   * else does not count, since Windows would try the working directory before it.
   *
   * @param takesLocks whether the engine uses the runtime's locks, without which its age does not
   *     matter
   */
  static Availability check(Path java, Path system, boolean takesLocks) {
    for (String name : FILES) {
      if (!Files.isRegularFile(java.resolve(name)) && !Files.isRegularFile(system.resolve(name))) {
        return Availability.unavailable("OR-Tools needs " + name + ", which is missing.", INSTALL);
      }
    }
    boolean isJavas = Files.isRegularFile(java.resolve(FILES.get(0)));
    Path file = (isJavas ? java : system).resolve(FILES.get(0));
    int version = takesLocks ? version(file).orElse(OLDEST) : OLDEST;
    if (version >= OLDEST) {
      return Availability.available();
    }
    return Availability.unavailable(
        "OR-Tools needs version "
            + text(OLDEST)
            + " or later of "
            + file
            + ", which is "
            + text(version)
            + ".",
        isJavas
            ? "Update Java: Windows takes Java's own copy before any that is installed."
            : INSTALL);
  }

  private static String text(int version) {
    return (version >>> 16) + "." + (version & 0xFFFF);
  }

  private static OptionalInt version(Path file) {
    ByteBuffer bytes;
    try {
      bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    } catch (IOException unreadable) {
      return OptionalInt.empty();
    }
    // Resources are near the end, and aligned to four bytes.
    for (int at = (bytes.limit() & ~3) - 12; at >= 0; at -= 4) {
      if (bytes.getInt(at) == SIGNATURE) {
        return OptionalInt.of(bytes.getInt(at + 8));
      }
    }
    return OptionalInt.empty();
  }
}
