package dev.ata.backend.ortools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds our lists against what the libraries of every platform say that they need. */
class NativeFilesTest {
  /** Every process has these. */
  private static final String C_LIBRARY = "libc\\.so\\.6|ld-linux-.*";

  private static final String LINUX =
      C_LIBRARY + "|lib(dl|rt|m|pthread|gcc_s|stdc\\+\\+)\\.so\\.\\d";
  private static final String MAC = "/usr/lib/.*|/System/Library/.*";
  private static final String WINDOWS =
      "(KERNEL32|ADVAPI32|dbghelp|bcrypt|api-ms-win-crt-.*)\\.dll|"
          + String.join("|", VisualCppRuntime.FILES);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "linux-x86-64",
        "linux-aarch64",
        "darwin-x86-64",
        "darwin-aarch64",
        "win32-x86-64"
      })
  void listsAreWholeAndInOrder(String platform) throws IOException {
    var files = new NativeFiles(platform);
    Map<String, LibraryHeader> headers = read(files);
    String system = files.isWindows() ? WINDOWS : files.isLinux() ? LINUX : MAC;

    headers.forEach(
        (name, header) -> {
          assertThat(header.needed())
              .as(name)
              .isNotEmpty()
              .allMatch(needed -> headers.containsKey(needed) || needed.matches(system));
          if (!files.isWindows()) {
            checkRunPath(files, name, header, headers);
          }
        });
    assertThat(headers).containsKeys(files.orTools().toArray(String[]::new));
    for (List<String> list :
        List.of(files.scip(), files.highs(), files.isWindows() ? files.orTools() : files.cbc())) {
      Set<String> used = new HashSet<>(Set.of(list.get(list.size() - 1)));
      assertThat(headers.keySet()).containsAll(list);
      for (int index = 0; index < list.size(); index++) {
        List<String> fromJar =
            headers.get(list.get(index)).needed().stream().filter(headers::containsKey).toList();
        assertThat(fromJar).as(list.get(index)).isSubsetOf(list.subList(0, index));
        used.addAll(fromJar);
      }
      assertThat(list).containsExactlyInAnyOrderElementsOf(used);
    }
  }

  @Test
  void scipAloneTakesNoLocksOnWindows() throws IOException {
    for (String name : List.of("libscip.dll", "highs.dll", "ortools.dll")) {
      try (InputStream in = getClass().getResourceAsStream("/ortools-win32-x86-64/" + name)) {
        boolean locks =
            new String(in.readAllBytes(), StandardCharsets.ISO_8859_1).contains("_Mtx_lock");
        assertThat(locks).as(name).isNotEqualTo(name.equals("libscip.dll"));
      }
    }
  }

  private static void checkRunPath(
      NativeFiles files, String name, LibraryHeader header, Map<String, LibraryHeader> headers) {
    if (files.isLinux() && files.highs().contains(name)) {
      assertThat(header.needed())
          .filteredOn(needed -> !needed.matches(C_LIBRARY))
          .containsExactlyInAnyOrderElementsOf(files.beforeHighs());
      return;
    }
    assertThat(header.runPath()).as(name).isSubsetOf("$ORIGIN", "@loader_path");
    if (files.isLinux() && name.equals(files.jni())) {
      // The loader goes breadth first, so HiGHS finds these loaded.
      assertThat(header.needed()).containsAll(files.beforeHighs());
    }
    if (header.runPath().isEmpty()) {
      // It cannot look beside itself, so what it needs from the jar must be loaded by then.
      assertThat(header.needed())
          .as(name)
          .filteredOn(headers::containsKey)
          .isSubsetOf(headers.get(files.jni()).needed());
    }
  }

  private static Map<String, LibraryHeader> read(NativeFiles files) throws IOException {
    URL resource =
        NativeFilesTest.class.getClassLoader().getResource(files.folder() + "/" + files.jni());
    assertThat(resource).as(files.folder()).isNotNull();
    var connection = (JarURLConnection) resource.openConnection();
    connection.setUseCaches(false);
    Map<String, LibraryHeader> headers = new TreeMap<>();
    try (ZipFile jar = connection.getJarFile()) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (!entry.isDirectory() && entry.getName().startsWith(files.folder() + "/")) {
          try (InputStream in = jar.getInputStream(entry)) {
            headers.put(
                entry.getName().substring(files.folder().length() + 1),
                LibraryHeader.read(in.readAllBytes()));
          }
        }
      }
    }
    return headers;
  }
}
