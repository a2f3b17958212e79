package dev.ata.backend.gurobi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ata.solver.Backend;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallationTest {
  private static final ClassLoader WITH_JAR = InstallationTest.class.getClassLoader();
  private static final ClassLoader WITHOUT_JAR = ClassLoader.getPlatformClassLoader();

  @TempDir Path folder;

  private Installation with(ClassLoader classPath, Map<String, String> environment) {
    return new Installation(environment, classPath, List.of(folder.toFile()));
  }

  @Test
  void saysWhatIsMissing() {
    assertThat(with(WITHOUT_JAR, Map.of()).availability(false).remedy()).contains("GUROBI_HOME");
    assertThat(with(WITHOUT_JAR, Map.of("GUROBI_HOME", "nowhere")).availability(false).reason())
        .contains("nowhere", "lib/gurobi.jar");
    assertThat(with(WITH_JAR, Map.of()).availability(false).remedy()).contains("GRB_LICENSE_FILE");
    assertThat(with(WITH_JAR, Map.of("GRB_LICENSE_FILE", "gone.lic")).availability(false).reason())
        .contains("gone.lic");
  }

  @Test
  void leavesALicenceFileForGurobiToJudge() throws IOException {
    Files.createFile(folder.resolve("gurobi.lic"));
    assertThat(with(WITH_JAR, Map.of()).availability(false).isAvailable()).isTrue();
  }

  @Test
  void readsTheVersionFromTheJar() {
    assertThat(with(WITH_JAR, Map.of()).version()).startsWith("12.");
    assertThat(with(WITHOUT_JAR, Map.of()).version()).isEqualTo("-");
  }

  @Test
  void needsNoLicenceFileIfTheOptionsNameALicence() {
    assertThat(with(WITH_JAR, Map.of()).availability(true).isAvailable()).isTrue();
    assertThat(with(WITHOUT_JAR, Map.of()).availability(true).isAvailable()).isFalse();
    // Neither leasing nor asking loads Gurobi.
    Backend leased = new GurobiBackend().lease(Map.of("wls_access_id", "synthetic"));
    assertThat(leased.availability().isAvailable()).isTrue();
  }

  @Test
  void refusesToLetTheJarUnpackIntoTheWorkingDirectory() throws IOException {
    String unusable = Files.createFile(folder.resolve("file")).toString();
    with(WITH_JAR, Map.of()).requireRoom(List.of(unusable, folder.toString()));
    assertThatThrownBy(() -> with(WITH_JAR, Map.of()).requireRoom(List.of(unusable)))
        .hasMessageContaining("GRB_JAR_LIBRARY_DIR");
  }
}
