package dev.ata.solver;

import dev.ata.natives.LibraryPath;
import java.io.File;
import java.lang.module.ResolvedModule;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The command that starts a {@link ChildMain} with this JVM's runtime, classes and heap limit. */
final class ChildCommand {
  private static final String SHELL = "/bin/sh";

  /**
   * A terminal signals the whole process group, and it is for the parent to decide what follows.
   * The JVM cannot prevent the core file of a native {@code abort()}.
   */
  private static final String SCRIPT = "trap '' INT TERM HUP; ulimit -c 0; exec \"$@\"";

  private ChildCommand() {}

  static ProcessBuilder of(Class<?> backend, long key) {
    List<String> command = new ArrayList<>();
    if (File.separatorChar == '/' && Files.isExecutable(Path.of(SHELL))) {
      command.addAll(List.of(SHELL, "-c", SCRIPT, "ata-solver"));
    }
    command.addAll(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+ErrorFileToStderr",
            "-XX:-CreateCoredumpOnCrash",
            "-XX:-DumpReplayDataOnError",
            "-XX:-UsePerfData",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "--enable-native-access=ALL-UNNAMED",
            "-Xmx" + Runtime.getRuntime().maxMemory() / 1024 + "k",
            "-Djava.library.path=" + libraryPath(),
            "-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"),
            "-Duser.home=" + System.getProperty("user.home"),
            ChildMain.class.getName(),
            backend.getName(),
            Long.toString(key)));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // These may name agents, debugging ports or another collector, which are the parent's alone.
    for (String name : List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")) {
      builder.environment().remove(name);
    }
    // An engine takes a large model in many small allocations. Huge pages spare it page faults.
    builder.environment().putIfAbsent("GLIBC_TUNABLES", "glibc.malloc.hugetlb=1");
    builder.environment().put("CLASSPATH", classPath(backend));
    for (String name : LibraryPath.VARIABLES) {
      String path = builder.environment().remove(name);
      List<String> folders =
          LibraryPath.entries(path == null ? "" : path.replace(";", File.pathSeparator));
      if (!folders.isEmpty()) {
        builder.environment().put(name, String.join(File.pathSeparator, folders));
      }
    }
    return builder;
  }

  /** Never empty, since Java would take that for the working directory. */
  private static String libraryPath() {
    List<String> folders = LibraryPath.entries(System.getProperty("java.library.path", ""));
    return folders.isEmpty()
        ? System.getProperty("java.home")
        : String.join(File.pathSeparator, folders);
  }

  /** Joins the class path, the module path, and whatever else the backend was loaded from. */
  private static String classPath(Class<?> backend) {
    Set<String> entries = new LinkedHashSet<>();
    for (ClassLoader loader = backend.getClassLoader();
        loader != null;
        loader = loader.getParent()) {
      if (loader instanceof URLClassLoader urls) {
        for (URL url : urls.getURLs()) {
          add(entries, url);
        }
      }
    }
    entries.addAll(LibraryPath.entries(System.getProperty("java.class.path", "")));
    ModuleLayer layer = backend.getModule().getLayer();
    for (ModuleLayer each :
        List.of(layer == null ? ModuleLayer.boot() : layer, ModuleLayer.boot())) {
      for (ResolvedModule module : each.configuration().modules()) {
        module.reference().location().ifPresent(location -> add(entries, location));
      }
    }
    for (Class<?> type : List.of(backend, ChildMain.class)) {
      CodeSource source = type.getProtectionDomain().getCodeSource();
      if (source != null && source.getLocation() != null) {
        add(entries, source.getLocation());
      }
    }
    // An empty entry would stand for the working directory.
    entries.remove("");
    return String.join(File.pathSeparator, entries);
  }

  private static void add(Set<String> entries, URL location) {
    try {
      add(entries, location.toURI());
    } catch (URISyntaxException e) {
      // File.toURL() leaves spaces unescaped.
      entries.add(location.getPath());
    }
  }

  private static void add(Set<String> entries, URI location) {
    if ("file".equals(location.getScheme()) && !location.isOpaque()) {
      entries.add(Path.of(location).toString());
    }
  }
}
