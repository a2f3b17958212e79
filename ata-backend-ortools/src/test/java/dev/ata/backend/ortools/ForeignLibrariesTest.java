package dev.ata.backend.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import dev.ata.model.Model;
import dev.ata.solver.Options;
import dev.ata.solver.SolverException;
import dev.ata.solver.Solvers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Libraries that are not the jar's, which these tests compile. A stray one only leaves a file when
 * loaded.
 */
@EnabledOnOs(value = OS.LINUX, disabledReason = "builds ELF libraries")
class ForeignLibrariesTest {
  private static final String STRAY =
      """
      #include <fcntl.h>
      __attribute__((constructor)) static void mark(void) { creat("loaded", 0600); }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void nothingComesFromTheWorkingDirectory(boolean cached) throws Exception {
    Path work =
        plant(
            "libstdc++.so.6",
            "libpthread.so.0",
            "libgcc_s.so.1",
            "libm.so.6",
            "libjniortools.so",
            "libjnidispatch.so",
            "libhighs.so.1",
            "libscip.so.10.0",
            "libCbc.so.2");
    Path unusable = Files.createFile(folder.resolve("no cache"));
    Path temporary = Files.createDirectory(folder.resolve("temporary"));

    String output =
        run(
            work,
            cached ? Map.of() : Map.of("XDG_CACHE_HOME", unusable.toString()),
            List.of(
                "-Djava.library.path=:.", "-Djna.library.path=.", "-Djava.io.tmpdir=" + temporary),
            "scip",
            "highs",
            "cpsat",
            "cbc");

    assertThat(work.resolve("loaded")).doesNotExist();
    assertThat(output).endsWith("3.0 3.0 3.0 3.0 ");
    assertThat(temporary.toFile().list()).noneMatch(name -> name.contains("ortools"));
  }

  @Test
  void anEmptyEntryInTheLoadersPathIsDroppedForAChildAndRefusedInProcess() throws Exception {
    Path work = plant("libCbc.so.2", "libortools.so.9");

    String output =
        run(
            work,
            Map.of("LD_LIBRARY_PATH", folder.resolve("none") + ":"),
            List.of(),
            "cbc",
            "cpsat");

    assertThat(work.resolve("loaded")).doesNotExist();
    assertThat(output).contains("3.0 ", "working directory", "LD_LIBRARY_PATH");
  }

  @Test
  void anotherCbcIsRefused() throws Exception {
    Path older = compile("older", "const char *Cbc_getVersion(void) { return \"2.10.5\"; }");
    Path silent = compile("silent", "int nothing;");

    assertThatThrownBy(
            () ->
                CbcHooks.requireKnownVersion(
                    NativeLibrary.getInstance(
                        older.toString(), Map.of(Library.OPTION_OPEN_FLAGS, 1))))
        .isInstanceOfSatisfying(
            SolverException.class,
            e -> assertThat(e.kind()).isEqualTo(SolverException.Kind.UNAVAILABLE))
        .hasMessageContainingAll("CBC 2.10.5", "2.10.12", "another backend");
    assertThatThrownBy(
            () -> CbcHooks.requireKnownVersion(NativeLibrary.getInstance(silent.toString())))
        .hasMessageContaining("unknown version");
  }

  private Path plant(String... names) throws Exception {
    Path library = compile("stray", STRAY);
    Path work = Files.createDirectory(folder.resolve("downloads"));
    for (String name : names) {
      Files.copy(library, work.resolve(name));
    }
    return work;
  }

  private Path compile(String name, String code) throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/gcc")), "There is no gcc.");
    Path source = Files.writeString(folder.resolve(name + ".c"), code);
    Path library = folder.resolve(name + ".so");
    output(
        new ProcessBuilder(
            "/usr/bin/gcc", "-shared", "-fPIC", "-o", library.toString(), source.toString()));
    return library;
  }

  private static String run(
      Path work, Map<String, String> environment, List<String> options, String... backends)
      throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(System.getProperty("java.home") + "/bin/java", "-XX:TieredStopAtLevel=1"));
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), User.class.getName()));
    command.addAll(List.of(backends));
    var builder = new ProcessBuilder(command).directory(work.toFile());
    builder.environment().putAll(environment);
    return output(builder);
  }

  private static String output(ProcessBuilder command) throws Exception {
    Process process = command.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  static final class User {
    public static void main(String[] backends) {
      Model model = Model.named("small");
      var x = model.integer("x", 0, 9);
      model.add("room", x.times(2).leq(7));
      model.maximize(x);
      for (String backend : backends) {
        try {
          System.out.print(
              Solvers.get(backend).solve(model, Options.defaults()).objective().orElseThrow()
                  + " ");
        } catch (SolverException e) {
          System.out.print(e.getMessage());
        }
      }
    }
  }
}
