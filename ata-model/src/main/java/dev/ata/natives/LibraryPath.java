package dev.ata.natives;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Keeps the working directory out of the search for libraries, since it often holds files from
 * elsewhere. A search path names it with a dot, or by accident with an empty entry.
 */
public final class LibraryPath {
  /** The variables that steer the system's loader on Linux and macOS. */
  public static final List<String> VARIABLES =
      List.of("LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH", "DYLD_FALLBACK_LIBRARY_PATH");

  /** The GNU loader also looks in these folders below each one that it searches. */
  private static final List<String> SUBFOLDERS =
      List.of(
          "glibc-hwcaps", "tls", "x86_64", "haswell", "avx512_1", "xeon_phi", "aarch64", "atomics");

  private LibraryPath() {}

  /** Returns the entries of a search path, but for those that stand for the working directory. */
  public static List<String> entries(String path) {
    List<String> entries = new ArrayList<>();
    for (String entry : path.split(File.pathSeparator, -1)) {
      if (!isWorkingDirectory(entry)) {
        entries.add(entry);
      }
    }
    return entries;
  }

  /**
   * Refuses to go on if the system could take a library from the working directory. A running
   * process cannot change where its loader looks.
   *
   * @param names how the libraries start, in lower case and without "lib", that will be sought by
   *     name
   * @throws UnsatisfiedLinkError naming the file and the remedy
   */
  public static void refuseStrays(String... names) {
    for (String variable : VARIABLES) {
      String path = System.getenv(variable);
      // The loader takes a variable that is wholly empty as unset, and a semicolon as a colon.
      if (path != null
          && !path.isEmpty()
          && namesWorkingDirectory(path.replace(";", File.pathSeparator))) {
        for (String file : list(new File("."))) {
          if (isLibrary(file, "") || SUBFOLDERS.contains(file)) {
            throw refusal(file, "Take the empty entry or the dot out of " + variable);
          }
        }
      }
    }
    if (names.length > 0) {
      refuseNamed(
          new File("."),
          System.getProperty("os.name"),
          System.getProperty("java.library.path", ""),
          names);
    }
  }

  /** Windows and macOS look in the working directory unasked, for what a library depends on. */
  static void refuseNamed(File directory, String system, String javaPath, String... names) {
    if (system.equals("Linux") && !namesWorkingDirectory(javaPath)) {
      return;
    }
    for (String file : list(directory)) {
      for (String name : names) {
        if (isLibrary(file, name)) {
          throw refusal(file, "Move it away");
        }
      }
    }
  }

  private static UnsatisfiedLinkError refusal(String file, String remedy) {
    return new UnsatisfiedLinkError(
        "The system could load "
            + file
            + " from the working directory. "
            + remedy
            + ", or run in another folder");
  }

  private static boolean isLibrary(String file, String start) {
    String name = file.toLowerCase(Locale.ROOT);
    return (name.startsWith(start) || name.startsWith("lib" + start))
        && (name.endsWith(".so")
            || name.contains(".so.")
            || name.endsWith(".dylib")
            || name.endsWith(".jnilib")
            || name.endsWith(".dll"));
  }

  private static List<String> list(File directory) {
    String[] files = directory.list();
    return files == null ? List.of() : List.of(files);
  }

  private static boolean namesWorkingDirectory(String path) {
    return entries(path).size() < path.split(File.pathSeparator, -1).length;
  }

  private static boolean isWorkingDirectory(String entry) {
    String path = entry.replace('\\', '/');
    for (String step : path.split("/", -1)) {
      if (!step.isEmpty() && !step.equals(".")) {
        return false;
      }
    }
    return !path.startsWith("/");
  }
}
