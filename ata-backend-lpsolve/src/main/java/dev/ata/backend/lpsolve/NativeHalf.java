package dev.ata.backend.lpsolve;

import dev.ata.natives.LibraryLoader;
import dev.ata.natives.LibraryPath;
import dev.ata.solver.Availability;
import dev.ata.solver.Backend;
import dev.ata.solver.SolverException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds and loads the native half of lpsolve55j: the user's own, or else the one in this jar. */
final class NativeHalf {
  private static final String SYSTEM = System.getProperty("os.name");
  private static final String FILE = System.mapLibraryName("lpsolve55j");
  private static final String BUNDLED = SYSTEM + "-" + System.getProperty("os.arch") + "/" + FILE;

  private static @Nullable Backend engine;

  private NativeHalf() {}

  static synchronized Availability availability() {
    return engine != null || isInstalled() || NativeHalf.class.getResource(BUNDLED) != null
        ? Availability.available()
        : Availability.unavailable("Its native library is missing.", remedy(SYSTEM));
  }

  static String remedy(String system) {
    return system.equals("Linux")
        ? "Install gcc and lp_solve's headers (Debian: sudo apt-get install gcc liblpsolve55-dev),"
            + " then build ata again."
        : "Install lp_solve 5.5 and its Java wrapper from https://sourceforge.net/projects/lpsolve,"
            + " with "
            + fileNames(system).get(0)
            + (system.startsWith("Windows") ? " on the PATH." : " in ~/Library/Java/Extensions.");
  }

  static synchronized Backend engine() {
    if (engine == null) {
      engine = load();
    }
    return engine;
  }

  private static Backend load() {
    try {
      if (isInstalled()) {
        LibraryPath.refuseStrays("lpsolve55");
      } else {
        LibraryPath.refuseStrays();
      }
    } catch (UnsatisfiedLinkError e) {
      throw new SolverException("Backend lpsolve is not loaded. " + e.getMessage() + ".", e);
    }
    Throwable failure = null;
    if (isInstalled()) {
      try {
        return new Engine();
      } catch (LinkageError e) {
        failure = e;
      }
    }
    if (NativeHalf.class.getResource(BUNDLED) != null) {
      // Some systems run no code from their temporary folder.
      for (String folder : List.of("java.io.tmpdir", "user.home")) {
        try {
          return loadBundled(Path.of(System.getProperty(folder)));
        } catch (IOException | ReflectiveOperationException | LinkageError e) {
          failure = failure != null ? failure : e.getCause() != null ? e.getCause() : e;
        }
      }
    }
    String message = "Backend lpsolve cannot load " + FILE;
    throw failure == null
        ? new SolverException(message + ". " + remedy(SYSTEM))
        : new SolverException(message + ": " + failure + ". " + remedy(SYSTEM), failure);
  }

  /** The names under which Java finds the wrapper on a system, the official one first. */
  private static List<String> fileNames(String system) {
    if (system.startsWith("Mac")) {
      return List.of("liblpsolve55j.jnilib", "liblpsolve55j.dylib");
    }
    return List.of(system.startsWith("Windows") ? "lpsolve55j.dll" : "liblpsolve55j.so");
  }

  private static boolean isInstalled() {
    return isInstalled(SYSTEM, System.getProperty("java.library.path", ""));
  }

  static boolean isInstalled(String system, String libraryPath) {
    for (String folder : LibraryPath.entries(libraryPath)) {
      for (String name : fileNames(system)) {
        if (new File(folder, name).isFile()) {
          return true;
        }
      }
    }
    return false;
  }

  private static Backend loadBundled(Path folder) throws IOException, ReflectiveOperationException {
    Path copy = Files.createTempFile(folder, "ata-", FILE);
    try {
      try (InputStream in = NativeHalf.class.getResourceAsStream(BUNDLED);
          OutputStream out = Files.newOutputStream(copy)) {
        in.transferTo(out);
      }
      var loader =
          new LibraryLoader(
              NativeHalf.class.getClassLoader(),
              List.of("lpsolve", NativeHalf.class.getPackageName()),
              List.of(copy.toFile()));
      return (Backend) LibraryLoader.instantiate(Engine.class.getName(), loader);
    } finally {
      Files.deleteIfExists(copy);
    }
  }
}
