package dev.ata.backend.lpsolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ata.model.Model;
import dev.ata.solver.Options;
import dev.ata.solver.Solver;
import dev.ata.solver.SolverException;
import dev.ata.solver.Solvers;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each way of having, or lacking, the native library, in a JVM of its own. */
class NativeHalfTest {
  private static final Path CLASSES = Path.of("target/classes").toAbsolutePath();
  private static final String FILE = "liblpsolve55j.so";
  private static final Path BUILT =
      CLASSES.resolve("dev/ata/backend/lpsolve/Linux-" + System.getProperty("os.arch"));

  @TempDir Path folder;

  @BeforeEach
  void requireLibrary() {
    assumeTrue(Files.exists(BUILT.resolve(FILE)), "The native half was not built.");
  }

  @Test
  void givesTheInstallCommandWithoutALibrary() throws Exception {
    assertThat(run(withoutLibrary(), folder)).contains("apt-get install gcc liblpsolve55-dev");
  }

  @Test
  void usesALibraryOnTheLibraryPath() throws Exception {
    assertThat(run(withoutLibrary(), BUILT)).isEqualTo("3.0");
  }

  @Test
  void passesOverABrokenLibraryOnThePathAndLeavesNoFile() throws Exception {
    // A copy cut off after its header is a library that the system refuses.
    Files.write(folder.resolve(FILE), Arrays.copyOf(Files.readAllBytes(BUILT.resolve(FILE)), 64));
    assertThat(run(CLASSES, folder)).endsWith("3.0");
    assertThat(folder.toFile().list()).containsExactly(FILE);
  }

  @Test
  void takesNoLibraryFromTheWorkingDirectory() throws Exception {
    Files.copy(BUILT.resolve(FILE), folder.resolve(FILE));
    assertThat(run(withoutLibrary(), Path.of("."))).contains("native library is missing");
    assertThat(run(CLASSES, Path.of(":" + BUILT))).contains(FILE + " from the working directory");
  }

  @Test
  void knowsTheOfficialNameOnMacOs() throws Exception {
    assertThat(NativeHalf.isInstalled("Mac OS X", folder.toString())).isFalse();
    Files.createFile(folder.resolve("liblpsolve55j.jnilib"));
    assertThat(NativeHalf.isInstalled("Mac OS X", folder.toString())).isTrue();
    assertThat(NativeHalf.remedy("Mac OS X")).contains("liblpsolve55j.jnilib");
  }

  @Test
  void theBuildPassesWithoutACompiler() throws Exception {
    ProcessBuilder build =
        new ProcessBuilder("/bin/sh", "src/main/c/build.sh", "no-jdk", folder.toString());
    Path tools = Files.createDirectory(folder.resolve("bin"));
    Files.copy(Path.of("/bin/rm"), tools.resolve("rm"), StandardCopyOption.COPY_ATTRIBUTES);
    build.environment().put("PATH", tools.toString());
    assertThat(output(build)).contains("liblpsolve55-dev");
  }

  private Path withoutLibrary() throws Exception {
    Path copy = folder.resolve("classes");
    try (Stream<Path> files = Files.walk(CLASSES)) {
      for (Path file : files.filter(file -> !file.endsWith(FILE)).toList()) {
        Files.copy(file, copy.resolve(CLASSES.relativize(file)));
      }
    }
    return copy;
  }

  private String run(Path classes, Path libraryPath) throws Exception {
    String classPath =
        System.getProperty("java.class.path")
            .replace(CLASSES + File.pathSeparator, classes + File.pathSeparator);
    return output(
        new ProcessBuilder(
                List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-Djava.library.path=" + libraryPath,
                    "-Djava.io.tmpdir=" + folder,
                    "-cp",
                    classPath,
                    User.class.getName()))
            .directory(folder.toFile()));
  }

  private static String output(ProcessBuilder command) throws Exception {
    Process process = command.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  static final class User {
    public static void main(String[] arguments) {
      Solver solver = Solvers.get("lpsolve");
      Model model = Model.named("small");
      var x = model.integer("x", 0, 9);
      model.add("room", x.times(2).leq(7));
      model.maximize(x);
      try {
        System.out.print(solver.solve(model, Options.defaults()).objective().orElseThrow());
      } catch (SolverException e) {
        System.out.print(e.getMessage());
      }
    }
  }
}
