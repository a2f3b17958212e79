package dev.ata.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import dev.ata.assembly.Assembly;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the manual to the product, by the conventions in docs/architecture.md. */
class ManualTest {
  private static final String EXAMPLE = "examples/licensure";
  private static final Pattern COMMAND = Pattern.compile("(?m)^\\./ata ([^#\n]*)(?:# exit (\\d))?");
  private static final Pattern FILE_NAME = Pattern.compile("# (\\S+\\.yaml)\n");

  /** What the pages leave to the reader: imports, a folder, and a backend of their own. */
  private static final String PROGRAM =
      """
      import dev.ata.model.*;
      import dev.ata.model.file.*;
      import dev.ata.solver.*;
      import dev.ata.solver.conformance.*;
      import java.nio.file.*;
      import java.time.*;
      import java.util.*;
      %s
      public class Examples {
        static class MyBackend implements Backend {
          public String id() { return "mine"; }
          public String version() { return "1"; }
          public Set<Feature> features() { return Set.of(); }
          public BackendResult solve(LinearProgram program, Options options) { return null; }
        }

        public static void run(java.io.PrintStream printed, Path folder) throws Exception {
          %s
        }
      }
      """;

  /** By name where ata-model has a type of the same name. */
  private static final String ASSEMBLY_IMPORTS =
      "import dev.ata.adaptive.*; import dev.ata.assembly.*; import dev.ata.authoring.starter.*; import dev.ata.compare.*; import dev.ata.spec.*; import dev.ata.report.*; import dev.ata.spec.Objective;";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/tutorial.md",
        "docs/bank.md",
        "docs/review.md",
        "docs/adaptive.md",
        "docs/qti.md",
        "docs/multistage.md"
      })
  void theCommandsDoWhatThePageSays(String name) throws IOException {
    copyTheExample();
    List<String> outputs = new ArrayList<>();
    Path saved = null;
    for (ManualPage.Block block : new ManualPage(name).blocks()) {
      switch (block.language()) {
        case "sh" ->
            COMMAND
                .matcher(block.text())
                .results()
                .forEach(command -> outputs.add(run(command.group(1), command.group(2))));
        case "text" -> assertShows(outputs.get(outputs.size() - 1), block.text());
        case "yaml" -> {
          Matcher file = FILE_NAME.matcher(block.text());
          if (file.lookingAt()) {
            saved = Files.writeString(folder.resolve(file.group(1)), block.text());
          }
        }
        case "diff" -> edit(saved, block.text());
        default -> throw new AssertionError("A block that is not tested: " + block);
      }
    }
    assertThat(outputs).isNotEmpty();
  }

  @Test
  void everyCompleteSpecificationLoads() throws IOException {
    Path spec = copyTheExample().resolve("shown.yaml");
    List<String> specifications =
        ManualPage.all().stream()
            .flatMap(page -> page.blocks("yaml").stream())
            .filter(text -> text.lines().anyMatch(line -> line.startsWith("bank:")))
            .toList();
    assertThat(specifications).isNotEmpty();
    for (String text : specifications) {
      assertThat(Assembly.read(Files.writeString(spec, text)).warnings()).as(text).isEmpty();
    }
  }

  static Stream<ManualPage> pagesWithJava() throws IOException {
    return ManualPage.all().stream().filter(page -> !page.blocks("java").isEmpty());
  }

  @ParameterizedTest
  @MethodSource("pagesWithJava")
  void theJavaPrintsWhatThePageSays(ManualPage page) throws Exception {
    String code = String.join("", page.blocks("java")).replace("System.out", "printed");
    compile(PROGRAM.formatted(code.contains("Assembly") ? ASSEMBLY_IMPORTS : "", code));

    var printed = new ByteArrayOutputStream();
    try (var loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader
          .loadClass("Examples")
          .getMethod("run", PrintStream.class, Path.class)
          .invoke(null, new PrintStream(printed, true, UTF_8), folder);
    }
    assertThat(printed.toString(UTF_8))
        .isEqualToNormalizingNewlines(String.join("", page.blocks("text")));
  }

  @Test
  void everyLinkLeadsToAFileAndAHeading() throws IOException {
    List<ManualPage> pages = ManualPage.all();
    assertSoftly(
        softly -> {
          for (ManualPage page : pages) {
            for (String link : page.relativeLinks()) {
              String[] parts = link.split("#", 2);
              Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
              softly.assertThat(target).as("%s in %s", link, page.name()).exists();
              if (parts.length == 2 && Files.exists(target)) {
                softly
                    .assertThat(ManualPage.at(target).anchors())
                    .as("%s in %s", link, page.name())
                    .contains(parts[1]);
              }
            }
          }
        });
  }

  @Test
  void theReadmeLinksToEveryPage() throws IOException {
    var readme = new ManualPage("README.md");
    assertThat(readme.relativeLinks().stream().map(link -> Fixtures.ROOT.resolve(link).normalize()))
        .containsAll(
            ManualPage.all().stream()
                .filter(page -> !page.equals(readme))
                .map(ManualPage::file)
                .toList());
  }

  private Path copyTheExample() throws IOException {
    for (String example :
        List.of(
            EXAMPLE,
            "examples/adaptive",
            "examples/calibration",
            "examples/designs",
            "examples/year")) {
      Path copy = Files.createDirectories(folder.resolve(example));
      try (var files =
          Files.newDirectoryStream(
              Fixtures.ROOT.resolve(example),
              "{bank.csv,items.csv,draft.csv,rejected.csv,*.txt,*.yaml}")) {
        for (Path file : files) {
          Files.copy(file, copy.resolve(file.getFileName()));
        }
      }
    }
    return folder.resolve(EXAMPLE);
  }

  /** Runs a command as if the folder were the working directory, and gives all that it printed. */
  private String run(String line, String exit) {
    List<Object> arguments = new ArrayList<>();
    String previous = "";
    for (String word : line.strip().split(" +", -1)) {
      String at = word.startsWith("@") ? "@" : "";
      arguments.add(
          word.contains("/") || previous.equals("--out")
              ? at + folder.resolve(word.substring(at.length()))
              : word);
      previous = word;
    }
    Invocation run = Invocation.ata(arguments.toArray());
    assertThat(run.exit())
        .as("%s: %s", line, run)
        .isEqualTo(exit == null ? 0 : Integer.parseInt(exit));
    return (run.err() + run.out()).replace(folder + File.separator, "");
  }

  private static void assertShows(String output, String shown) {
    List<String> rest = output.lines().toList();
    for (String line : shown.lines().toList()) {
      String pattern = Stream.of(line.split("…", -1)).map(Pattern::quote).collect(joining(".*"));
      rest = rest.stream().dropWhile(printed -> !printed.matches(pattern)).toList();
      assertThat(rest).as("\"%s\" in:%n%s", line, output).isNotEmpty();
      rest = rest.subList(1, rest.size());
    }
  }

  private static void edit(Path file, String diff) throws IOException {
    String text = Files.readString(file);
    assertThat(text).contains(side(diff, "-"));
    Files.writeString(file, text.replace(side(diff, "-"), side(diff, "+")));
  }

  private static String side(String diff, String sign) {
    return diff.lines()
        .filter(line -> line.startsWith(sign))
        .map(line -> line.substring(1))
        .collect(joining("\n"));
  }

  private void compile(String program) throws IOException {
    Path source = Files.writeString(folder.resolve("Examples.java"), program);
    var messages = new ByteArrayOutputStream();
    int exit =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString());
    assertThat(exit).as(messages.toString(UTF_8)).isZero();
  }
}
