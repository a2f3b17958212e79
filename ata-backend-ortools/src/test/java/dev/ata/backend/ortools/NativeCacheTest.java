package dev.ata.backend.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class NativeCacheTest {
  @TempDir Path temporary;

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs POSIX permissions")
  void unpacksRepairsAndRefusesASharedFolder() throws IOException {
    Path file = temporary.resolve("natives.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (String name : List.of("natives/one.so", "other/two.so")) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(new byte[] {1, 2, 3});
      }
    }
    Path folder = temporary.resolve("ata/1");
    try (ZipFile jar = new ZipFile(file.toFile())) {
      NativeCache.unpack(jar, List.of("natives/"), folder);
      for (byte[] damaged : List.of(new byte[] {1}, new byte[] {1, 0, 3})) {
        Files.write(folder.resolve("one.so"), damaged);
        NativeCache.unpack(jar, List.of("natives/"), folder);
        assertThat(folder.toFile().list()).containsExactly("one.so");
        assertThat(folder.resolve("one.so")).hasBinaryContent(new byte[] {1, 2, 3});
      }

      Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
      assertThatThrownBy(() -> NativeCache.unpack(jar, List.of("natives/"), folder))
          .hasMessageContaining("Other users");
    }
  }

  @Test
  void isWhereEachSystemKeepsCachesAndNeverBelowTheWorkingDirectory() throws IOException {
    String home = temporary.toString();
    var both = Map.of("LOCALAPPDATA", home + "/local", "XDG_CACHE_HOME", home + "/xdg");
    var relative = Map.of("LOCALAPPDATA", "", "XDG_CACHE_HOME", ".");

    assertThat(NativeCache.root(true, both, home)).isEqualTo(temporary.resolve("local/ata"));
    assertThat(NativeCache.root(false, both, home)).isEqualTo(temporary.resolve("xdg/ata"));
    assertThat(NativeCache.root(true, relative, home))
        .isEqualTo(temporary.resolve("AppData/Local/ata"));
    assertThat(NativeCache.root(false, relative, home)).isEqualTo(temporary.resolve(".cache/ata"));
    assertThatThrownBy(() -> NativeCache.root(false, relative, "?"))
        .hasMessageContaining("no home");
  }
}
