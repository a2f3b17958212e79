package dev.ata.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's own logic, with scripts standing in for Maven and Java. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The launcher is a POSIX shell script")
class LauncherTest {
  private static final String SCRIPTS = "ata-cli/src/main/launcher/";

  @TempDir Path folder;
  private Path checkout;
  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void checkOut() throws IOException {
    checkout = folder.resolve("my checkout");
    Files.createDirectories(checkout.resolve(SCRIPTS));
    for (String file :
        List.of(
            "ata",
            "pom.xml",
            SCRIPTS + "build.sh",
            SCRIPTS + "launch.sh",
            SCRIPTS + "class-archive.sh")) {
      Files.copy(
          Fixtures.ROOT.resolve(file), checkout.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
    }
    Files.createDirectories(folder.resolve("a jdk/bin"));
    script("a jdk/bin/java", "printf '%s\\n' \"$@\"; exit 3");
    script(
        "mvn",
        """
        echo built >>../builds; echo Maven speaks; sleep 0.2
        [ ! -e ../broken ] || exit 1
        for word; do case $word in -Data.lib=*) mkdir "${word#*=}" ;; esac; done
        """);
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/ata"));
  }

  @Test
  void passesArgumentsOptionsAndTheExitCodeThrough() throws Exception {
    Invocation run = finish(start("two words", "", "*"));

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .contains("\n-Xmx1g\n-XX:+UseG1GC\n")
        .endsWith("ata.jar\ntwo words\n\n*\n");
    assertThat(run.out()).doesNotContain("Maven speaks", "SerialGC");
  }

  @Test
  void takesTheWorkingDirectoryOutOfSearchPaths() throws Exception {
    script("a jdk/bin/java", "printf '%s|%s' \"$LD_LIBRARY_PATH\" \"${DYLD_LIBRARY_PATH-unset}\"");
    environment.put("LD_LIBRARY_PATH", ":/opt/a $b::.:lib:./:");
    environment.put("DYLD_LIBRARY_PATH", ".");

    assertThat(finish(start()).out()).isEqualTo("/opt/a $b:lib|unset");
  }

  @Test
  void putsDroppedInBackendsOnTheClassPath() throws Exception {
    Files.createDirectory(checkout.resolve("backends"));

    assertThat(finish(start("backends")).out())
        .endsWith("my checkout/backends/*\ndev.ata.cli.Main\nbackends\n");
  }

  @Test
  void buildsOnceForRunsAtOnceAndAgainAfterAChange() throws Exception {
    for (Process process : List.of(start(), start(), start())) {
      assertThat(finish(process).exit()).isEqualTo(3);
    }
    finish(start());
    assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(1);

    Files.setLastModifiedTime(checkout.resolve("target/launcher/current"), FileTime.fromMillis(0));
    finish(start());
    assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(2);
  }

  @Test
  void aFailedBuildShowsMavensOutputAndRunsNothing() throws Exception {
    Files.createFile(folder.resolve("broken"));

    Invocation run = finish(start());

    assertThat(run.exit()).isEqualTo(5);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("Maven speaks", "the build failed");
  }

  private void script(String name, String body) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + body + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private Process start(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("./link"));
    command.addAll(List.of(arguments));
    var builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("PATH", folder + ":" + System.getenv("PATH"));
    builder.environment().put("JAVA_HOME", folder.resolve("a jdk").toString());
    builder.environment().put("ATA_JAVA_OPTS", "-Xmx1g -XX:+UseG1GC");
    builder.environment().putAll(environment);
    return builder.start();
  }

  private static Invocation finish(Process process) throws Exception {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Invocation(process.waitFor(), out, err);
  }
}
