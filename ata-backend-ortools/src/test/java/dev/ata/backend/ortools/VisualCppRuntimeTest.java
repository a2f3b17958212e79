package dev.ata.backend.ortools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On synthetic files that have only the version's structure. */
class VisualCppRuntimeTest {
  @TempDir Path java;
  @TempDir Path system;

  private static void install(Path folder, int minor) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(203).order(ByteOrder.LITTLE_ENDIAN);
    bytes
        .putInt(100, 0xFEEF04BD)
        .putInt(104, 0x10000)
        .putShort(108, (short) minor)
        .putShort(110, (short) 14);
    for (String name : VisualCppRuntime.FILES) {
      Files.write(folder.resolve(name), bytes.array());
    }
  }

  private String verdict() {
    return VisualCppRuntime.check(java, system, true).toString();
  }

  @Test
  void namesWhatIsMissingOrTooOldAndTheRemedy() throws IOException {
    assertThat(verdict()).contains("MSVCP140.dll", "missing", "vc_redist.x64.exe");
    install(system, 39);
    assertThat(verdict()).contains(system.toString(), "14.39", "14.40", "vc_redist.x64.exe");
    install(system, 40);
    assertThat(verdict()).isEqualTo("available");
    Files.delete(system.resolve("VCRUNTIME140_1.dll"));
    assertThat(verdict()).contains("VCRUNTIME140_1.dll", "missing");
  }

  @Test
  void javasOwnCopyComesFirst() throws IOException {
    install(system, 44);
    install(java, 36);
    assertThat(verdict()).contains(java.toString(), "14.36", "Update Java");
    assertThat(VisualCppRuntime.check(java, system, false).isAvailable()).isTrue();
    install(system, 20);
    install(java, 44);
    assertThat(verdict()).isEqualTo("available");
  }
}
