package dev.ata.natives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibraryPathTest {
  @TempDir Path folder;

  @Test
  void dropsOnlyWhatStandsForTheWorkingDirectory() {
    String path =
        String.join(
            File.pathSeparator, "", "/opt/lib", ".", "lib", "./", "..", "/", "././/", ".\\", "");
    assertThat(LibraryPath.entries(path)).containsExactly("/opt/lib", "lib", "..", "/");
  }

  @ParameterizedTest
  @CsvSource({
    "Windows 11, /opt, GUROBI120.DLL",
    "Mac OS X, /opt, libgurobi120.dylib",
    "Linux, ., libGurobiJni120.so",
    "Linux, '', libgurobi.so.12"
  })
  void refusesALibraryThatWouldBeFoundByName(String system, String javaPath, String stray)
      throws IOException {
    Files.createFile(folder.resolve("gurobi.lic"));
    Files.createFile(folder.resolve("other.dll"));
    LibraryPath.refuseNamed(folder.toFile(), system, javaPath, "gurobi");
    Files.createFile(folder.resolve(stray));
    LibraryPath.refuseNamed(folder.toFile(), "Linux", "/opt", "gurobi");

    assertThatThrownBy(() -> LibraryPath.refuseNamed(folder.toFile(), system, javaPath, "gurobi"))
        .hasMessageContainingAll(stray, "working directory");
  }
}
