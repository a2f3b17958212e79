package dev.ata.backend.ortools;

import java.util.List;

/**
 * The files that each engine needs from one platform's jar. Each list has a library after those
 * that it depends on, so the engine's own comes last.
 *
 * @param platform as in the jar's name, such as {@code linux-x86-64}
 */
record NativeFiles(String platform) {
  boolean isWindows() {
    return platform.startsWith("win32");
  }

  boolean isLinux() {
    return platform.startsWith("linux");
  }

  /** The folder in the jar. */
  String folder() {
    return "ortools-" + platform;
  }

  String zlib() {
    return isWindows() ? "zlib1.dll" : file("z", "1");
  }

  List<String> scip() {
    return List.of(zlib(), isWindows() ? "libscip.dll" : file("scip", "10.0"));
  }

  List<String> highs() {
    return List.of(isWindows() ? "highs.dll" : file("highs", "1"));
  }

  /**
   * The system's libraries that must be loaded before HiGHS. On Linux its run path has empty
   * entries, so it would look for them in the working directory first.
   */
  List<String> beforeHighs() {
    return isLinux()
        ? List.of("libpthread.so.0", "libm.so.6", "libgcc_s.so.1", "libstdc++.so.6")
        : List.of();
  }

  /** Not for Windows, where CBC is inside OR-Tools' own library. */
  List<String> cbc() {
    return List.of(
        zlib(),
        file("CoinUtils", "2"),
        file("Osi", "0"),
        file("Clp", "1"),
        file("OsiClp", "1"),
        file("Cgl", "0"),
        file("Cbc", "2"),
        file("CbcSolver", "2"));
  }

  /**
   * What to load for OR-Tools' Java classes, once the whole folder is unpacked. Only on Windows
   * does a library not look beside itself for the others.
   */
  List<String> orTools() {
    return isWindows()
        ? List.of(
            zlib(),
            "bz2.dll",
            "abseil_dll.dll",
            "re2.dll",
            "libutf8_validity.dll",
            "libprotobuf.dll",
            "highs.dll",
            "libscip.dll",
            "ortools.dll",
            jni())
        : List.of(jni());
  }

  String jni() {
    return isWindows() ? "jniortools.dll" : isLinux() ? "libjniortools.so" : "libjniortools.dylib";
  }

  private String file(String name, String version) {
    return "lib" + name + (isLinux() ? ".so." + version : "." + version + ".dylib");
  }
}
