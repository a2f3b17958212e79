package dev.ata.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Compares what the program writes with a file that an earlier release wrote. */
final class StoredFiles {
  private StoredFiles() {}

  /** Asserts that the current file has every column, or every key and type, of the frozen one. */
  static void assertKeepsLayout(Path frozen, Path current) throws IOException {
    assertThat(current).exists();
    String name = frozen.getFileName().toString();
    switch (name.substring(name.lastIndexOf('.'))) {
      case ".csv" -> assertThat(columns(current)).as(name).startsWith(columns(frozen));
      case ".json" -> {
        var mapper = new ObjectMapper();
        JsonNode then = mapper.readTree(frozen.toFile());
        JsonNode now = mapper.readTree(current.toFile());
        assertThat(now.path("status")).as(name).isEqualTo(then.path("status"));
        assertThat(shape("", now)).as(name).containsAll(shape("", then));
      }
      case ".xml" -> assertThat(xmlNames(current)).as(name).containsAll(xmlNames(frozen));
      default -> throw new AssertionError("No comparison for " + frozen);
    }
  }

  private static String[] columns(Path table) throws IOException {
    return Files.readAllLines(table).get(0).split(",", -1);
  }

  /** Returns the path and type of every value. The elements of an array share one path. */
  private static Set<String> shape(String path, JsonNode node) {
    Set<String> shape = new TreeSet<>(Set.of(path + ": " + node.getNodeType()));
    if (node.isArray()) {
      node.forEach(element -> shape.addAll(shape(path + "[]", element)));
    }
    for (var entry : node.properties()) {
      shape.addAll(shape(path + "." + entry.getKey(), entry.getValue()));
    }
    return shape;
  }

  /** Returns the names of the elements and attributes. */
  private static List<String> xmlNames(Path file) throws IOException {
    return Pattern.compile("<\\w+|\\w+=\"")
        .matcher(Files.readString(file))
        .results()
        .map(MatchResult::group)
        .toList();
  }
}
