package dev.ata.backend.gurobi;

import dev.ata.natives.LibraryLoader;
import dev.ata.natives.LibraryPath;
import dev.ata.solver.Availability;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Looks for Gurobi's jar and a licence file, without loading either. */
final class Installation {
  static final String GET_JAR =
      "Set GUROBI_HOME to an installation of Gurobi 12, or add the jar com.gurobi:gurobi to backends/ or the class path.";
  static final String GET_LICENCE =
      "Get a licence from Gurobi, then put gurobi.lic in your home folder or set GRB_LICENSE_FILE to it."
          + " A specification can also name a server or an account in its options.";

  private static final String MARKER = "com/gurobi/gurobi/GRBEnv.class";

  /** A native library belongs to one class loader for good, so there can be only one. */
  private static @Nullable ClassLoader homeLoader;

  private final String home;
  private final String licenceFile;
  private final ClassLoader classPath;
  private final List<File> licenceFolders;

  Installation(Map<String, String> environment, ClassLoader classPath, List<File> licenceFolders) {
    this.home = environment.getOrDefault("GUROBI_HOME", "");
    this.licenceFile = environment.getOrDefault("GRB_LICENSE_FILE", "");
    this.classPath = classPath;
    this.licenceFolders = licenceFolders;
  }

  static Installation here() {
    List<File> folders = new ArrayList<>();
    folders.add(new File("."));
    folders.add(new File(System.getenv().getOrDefault("HOME", ".")));
    folders.add(new File(System.getProperty("user.home")));
    // Gurobi also reads a shared folder, whose name may end in its version.
    for (String shared : List.of("/opt", "/Library", "C:\\")) {
      folders.addAll(named(new File(shared), ""));
    }
    return new Installation(System.getenv(), Installation.class.getClassLoader(), folders);
  }

  /**
   * A licence is taken on trust: only Gurobi can tell whether it is valid.
   *
   * @param hasLicence whether the options name one, so that no file is needed
   */
  Availability availability(boolean hasLicence) {
    if (!isOnClassPath() && jarInHome() == null) {
      return Availability.unavailable(
          home.isEmpty()
              ? "Gurobi's jar is missing."
              : "GUROBI_HOME is " + home + ", which has no lib/gurobi.jar.",
          GET_JAR);
    }
    if (hasLicence) {
      return Availability.available();
    }
    if (!licenceFile.isEmpty()) {
      return new File(licenceFile).exists()
          ? Availability.available()
          : Availability.unavailable(
              "GRB_LICENSE_FILE is " + licenceFile + ", which does not exist.", GET_LICENCE);
    }
    for (File folder : licenceFolders) {
      if (new File(folder, "gurobi.lic").isFile()) {
        return Availability.available();
      }
    }
    return Availability.unavailable("Gurobi has no licence file.", GET_LICENCE);
  }

  /** Returns the version that the jar states, or a dash. */
  String version() {
    File jar = isOnClassPath() ? null : jarInHome();
    try (URLClassLoader files =
            new URLClassLoader(
                jar == null ? new URL[0] : new URL[] {jar.toURI().toURL()}, classPath);
        InputStream in = files.getResourceAsStream("gurobi_version.properties")) {
      Properties properties = new Properties();
      if (in != null) {
        properties.load(in);
      }
      return properties.getProperty("version", "-");
    } catch (IOException e) {
      return "-";
    }
  }

  /**
   * Throws {@link UnsatisfiedLinkError} if Gurobi's libraries could come from the working
   * directory.
   */
  void refuseWorkingDirectory() {
    LibraryPath.refuseStrays("gurobi");
    if (isOnClassPath() && System.getenv("GRB_JAR_LIBRARY_DIR") == null) {
      requireRoom(List.of(System.getProperty("java.io.tmpdir"), System.getProperty("user.home")));
    }
  }

  /**
   * A jar with libraries in it unpacks them below the first of these folders that will do, or else
   * below the working directory, where it trusts any that it finds.
   */
  void requireRoom(List<String> folders) {
    String release = "v" + version();
    if (classPath.getResource("native/" + release + "/") == null) {
      return;
    }
    for (String folder : folders) {
      File room = new File(folder, ".gurobi/" + release);
      if (room.mkdirs() || room.exists()) {
        return;
      }
    }
    throw new UnsatisfiedLinkError(
        "Gurobi would load its libraries from the working directory, since it can write neither to the temporary folder nor to yours. Set GRB_JAR_LIBRARY_DIR to a folder for them");
  }

  /** Returns a class loader in which this package can see Gurobi. */
  ClassLoader loader() throws IOException {
    File jar = isOnClassPath() ? null : jarInHome();
    if (jar == null) {
      return classPath;
    }
    synchronized (Installation.class) {
      if (homeLoader == null) {
        homeLoader =
            new LibraryLoader(
                classPath,
                List.of(Installation.class.getPackageName()),
                List.of(new File(home, "lib"), new File(home, "bin")),
                jar.toURI().toURL());
      }
      return homeLoader;
    }
  }

  private boolean isOnClassPath() {
    return classPath.getResource(MARKER) != null;
  }

  private @Nullable File jarInHome() {
    if (home.isEmpty()) {
      return null;
    }
    for (File folder : List.of(new File(home, "lib"), new File(home))) {
      // In this order gurobi.jar, or else the highest version, comes last.
      File found = null;
      for (File jar : named(folder, ".jar")) {
        if (!jar.getName().contains("javadoc") && !jar.getName().contains("sources")) {
          found = jar;
        }
      }
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Lists what in a folder starts with "gurobi" and has an ending, in order. */
  private static List<File> named(File folder, String ending) {
    List<File> files = new ArrayList<>();
    String[] names = folder.list();
    if (names != null) {
      Arrays.sort(names);
      for (String name : names) {
        if (name.startsWith("gurobi") && name.endsWith(ending)) {
          files.add(new File(folder, name));
        }
      }
    }
    return files;
  }
}
