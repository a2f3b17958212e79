package dev.ata.backend.ortools;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import dev.ata.natives.LibraryPath;
import dev.ata.solver.Availability;
import dev.ata.solver.SolverException;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Loads OR-Tools' native libraries, from the {@link NativeCache} if possible and else from a
 * temporary folder. Each is named by its whole path. OR-Tools' own loader is not used, since it
 * first tries Java's library path, which can hold the working directory.
 */
final class Natives {
  /** The release in this module's POM. {@link Scip}'s constants belong to the SCIP inside it. */
  static final String VERSION = "9.15.6755";

  private static final int SCIP_MAJOR_VERSION = 10;

  private static final NativeFiles FILES = new NativeFiles(Platform.RESOURCE_PREFIX);
  private static final @Nullable URL RESOURCE =
      Natives.class.getClassLoader().getResource(FILES.folder() + "/" + FILES.jni());
  private static final Availability AVAILABILITY = check(true);

  /** JNA closes a library that nothing refers to. */
  private static final List<NativeLibrary> OPEN = new ArrayList<>();

  private static volatile boolean scipLoaded;
  private static boolean orToolsLoaded;
  private static boolean highsLoaded;
  private static @Nullable NativeLibrary cbc;
  private static @Nullable Path temporary;

  private Natives() {}

  static Availability availability() {
    return AVAILABILITY;
  }

  /** SCIP's library takes no locks from the C++ runtime, so on Windows an older one will do. */
  static Availability scipAvailability() {
    return AVAILABILITY.isAvailable() ? AVAILABILITY : check(false);
  }

  private static Availability check(boolean takesLocks) {
    if (RESOURCE == null) {
      return Availability.unavailable(
          "OR-Tools' native libraries for " + FILES.platform() + " are not on the class path.",
          "Add com.google.ortools:"
              + FILES.folder()
              + ":"
              + VERSION
              + " if it exists, or use another backend.");
    }
    return FILES.isWindows() ? VisualCppRuntime.here(takesLocks) : Availability.available();
  }

  static Availability cbcAvailability() {
    return FILES.isWindows()
        ? Availability.unavailable(
            "OR-Tools for Windows has no CBC library of its own.", "Use another backend.")
        : availability();
  }

  /** Binds {@link Highs}, without the rest of OR-Tools. */
  static synchronized void loadHighs() {
    if (!highsLoaded) {
      load(FILES.highs(), false);
      Native.register(Highs.class, lastOpened());
      highsLoaded = true;
    }
  }

  /** Binds {@link Cbc}, without the rest of OR-Tools. */
  static synchronized NativeLibrary loadCbc() {
    if (cbc == null) {
      load(FILES.cbc(), false);
      CbcHooks.requireKnownVersion(lastOpened());
      Native.register(Cbc.class, lastOpened());
      cbc = lastOpened();
    }
    return cbc;
  }

  /** Binds {@link Scip} and {@link SoPlex}, without the rest of OR-Tools. */
  static void loadScip() {
    if (!scipLoaded) {
      bindScip();
    }
  }

  /** Loads the library behind OR-Tools' Java classes. */
  static synchronized void loadOrTools() {
    if (!orToolsLoaded) {
      load(FILES.orTools(), true);
      orToolsLoaded = true;
    }
  }

  private static synchronized void bindScip() {
    if (scipLoaded) {
      return;
    }
    load(FILES.scip(), false);
    Native.register(Scip.class, lastOpened());
    if (Scip.SCIPmajorVersion() != SCIP_MAJOR_VERSION) {
      throw otherVersion(
          "SCIP", Integer.toString(Scip.SCIPmajorVersion()), Integer.toString(SCIP_MAJOR_VERSION));
    }
    Native.register(SoPlex.class, lastOpened());
    Scip.SCIPmessageSetErrorPrinting(0, 0);
    scipLoaded = true;
  }

  static SolverException otherVersion(String engine, String found, String known) {
    return new SolverException(
        SolverException.Kind.UNAVAILABLE,
        "The library is "
            + engine
            + " "
            + found
            + ", and the backend works only with "
            + known
            + ". Use OR-Tools "
            + VERSION
            + ", or another backend.",
        null);
  }

  private static NativeLibrary lastOpened() {
    return OPEN.get(OPEN.size() - 1);
  }

  /**
   * Unpacks and loads libraries: for JNA, or else for Java's own interface, with the whole folder.
   */
  private static void load(List<String> files, boolean forJava) {
    List<String> prefixes = new ArrayList<>();
    for (String file : forJava ? List.of("") : files) {
      prefixes.add(FILES.folder() + "/" + file);
    }
    try {
      LibraryPath.refuseStrays();
      if (files.equals(FILES.highs())) {
        for (String name : FILES.beforeHighs()) {
          SystemLibraries.load(name);
        }
      }
      URL resource = Objects.requireNonNull(RESOURCE);
      if (resource.openConnection() instanceof JarURLConnection connection) {
        try (ZipFile jar = jarOf(connection)) {
          unpackAndOpen(jar, prefixes, files, forJava);
        }
      } else {
        open(Path.of(resource.toURI()).resolveSibling(""), files, forJava);
      }
    } catch (IOException | URISyntaxException | UnsatisfiedLinkError e) {
      throw new SolverException(
          SolverException.Kind.UNAVAILABLE,
          "OR-Tools' native libraries cannot be loaded. "
              + (e instanceof UnsatisfiedLinkError ? e.getMessage() : e)
              + "."
              + (AVAILABILITY.isAvailable() ? "" : " " + AVAILABILITY),
          e);
    }
  }

  /** A plain file is quicker to open directly. Only its connection can open a jar within a jar. */
  private static ZipFile jarOf(JarURLConnection connection) throws IOException, URISyntaxException {
    URL jar = connection.getJarFileURL();
    if (jar.getProtocol().equals("file")
        && !jar.getPath().contains(" ")
        && connection.getEntryName().startsWith(FILES.folder())) {
      return new ZipFile(Path.of(jar.toURI()).toFile());
    }
    connection.setUseCaches(false);
    return connection.getJarFile();
  }

  private static void unpackAndOpen(
      ZipFile jar, List<String> prefixes, List<String> files, boolean forJava) throws IOException {
    if (temporary == null) {
      try {
        Path folder =
            NativeCache.root(FILES.isWindows(), System.getenv(), System.getProperty("user.home"))
                .resolve(FILES.folder() + "-" + VERSION);
        NativeCache.unpack(jar, prefixes, folder);
        open(folder, files, forJava);
        return;
      } catch (IOException | InvalidPathException | UnsatisfiedLinkError unusable) {
        // The cache may be read-only or shared, or on a disk from which no code runs.
        temporary = Files.createTempDirectory("ata-ortools-").toAbsolutePath();
        temporary.toFile().deleteOnExit();
      }
    }
    NativeCache.unpackUntilExit(jar, prefixes, temporary);
    open(temporary, files, forJava);
  }

  /** Dependencies are loaded first, so that no search path can put others in their place. */
  private static void open(Path folder, List<String> files, boolean forJava) {
    for (String file : files) {
      String path = folder.resolve(file).toString();
      if (forJava) {
        System.load(path);
      } else if (FILES.isWindows() || !file.equals(FILES.zlib())) {
        // Elsewhere Java has usually loaded a zlib already, and any will do.
        OPEN.add(NativeLibrary.getInstance(path));
      }
    }
  }
}
