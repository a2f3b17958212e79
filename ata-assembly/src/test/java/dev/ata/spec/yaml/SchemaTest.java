package dev.ata.spec.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.ata.bank.irt.ResponseModel;
import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Holds the JSON Schema to the parser. */
class SchemaTest {
  private static final Path ROOT = Path.of(System.getProperty("ata.root"));

  private static JsonNode tree;
  private static Schema schema;

  @BeforeAll
  static void load() throws IOException {
    String text = Files.readString(ROOT.resolve("schema/ata-spec.schema.json"));
    tree = new ObjectMapper().readTree(text);
    schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(text, InputFormat.JSON);
  }

  @Test
  void describesExactlyTheKeysOfTheParser() {
    assertKeys(tree, Keys.SPEC);
    Map.ofEntries(
            Map.entry("bank", Keys.BANK),
            Map.entry("irt", Keys.IRT),
            Map.entry("group", Keys.GROUP),
            Map.entry("module", Keys.MODULE),
            Map.entry("path", Keys.PATH),
            Map.entry("range", Keys.RANGE),
            Map.entry("sets", Keys.RANGE),
            Map.entry("usage", Keys.USAGE),
            Map.entry("overlap", Keys.OVERLAP),
            Map.entry("order", Keys.ORDER),
            Map.entry("scoring", Keys.SCORING),
            Map.entry("routing", Keys.ROUTING),
            Map.entry("adaptive", Keys.ADAPTIVE),
            Map.entry("exposure", Keys.EXPOSURE),
            Map.entry("stop", Keys.STOP),
            Map.entry("sortKey", Keys.SORT_KEY),
            Map.entry("solver", Keys.SOLVER),
            Map.entry("rule", Keys.RULE),
            Map.entry("objective", Keys.OBJECTIVE),
            Map.entry("entry", Keys.ENTRY))
        .forEach((name, keys) -> assertKeys(tree.at("/definitions/" + name), keys));
    assertThat(tree.at("/definitions/irt/properties/model/enum"))
        .map(JsonNode::asText)
        .isEqualTo(ResponseModel.keys());
  }

  private static void assertKeys(JsonNode mapping, List<String> keys) {
    JsonNode properties = mapping.path("properties");
    assertThat(properties.fieldNames()).toIterable().containsExactlyInAnyOrderElementsOf(keys);
    assertThat(properties).allMatch(property -> property.hasNonNull("description"));
    assertThat(mapping.path("additionalProperties").asText()).isEqualTo("false");
  }

  @Test
  void acceptsEveryExample() throws IOException {
    try (var files = Files.walk(ROOT.resolve("examples"))) {
      List<Path> specs = files.filter(file -> file.toString().endsWith(".yaml")).toList();
      assertThat(specs).hasSizeGreaterThanOrEqualTo(20);
      for (Path spec : specs) {
        // The validator's own reader takes an alias for text.
        Object resolved =
            new Load(LoadSettings.builder().build()).loadFromString(Files.readString(spec));
        assertThat(
                schema.validate(new ObjectMapper().writeValueAsString(resolved), InputFormat.JSON))
            .as("%s", spec)
            .isEmpty();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "version: 1",
        "length: 5\nadaptive:",
        "length: {min: 2, max: 5}\nadaptive: {start: 1, estimator: ml, refresh: [3], exposure: {max: 25%}, stop: {se: 0.3}, deadline: 0.5}",
        "bank: {files: [a.csv, b.csv], id: NO, sheet: 2024, fill: {A: 0}, lists: B}",
        "forms: {name: only, length: {max: 4}}",
        "panels: 2\nmodules: [{name: 1, length: 2}, {name: b}]\npaths: [{name: p, modules: [1, b], length: 4}, {name: q, modules: b}]",
        "usage: [{max: 2}, {where: A > 1, min: 1}]",
        "sets: {min: LEAST, max: 4}",
        "forms: 3\noverlap: [{max: 0}, {between: [1, 2], min: 2, max: 2}]",
        "order: {by: A}",
        "scoring:",
        "scoring: {population: {mean: 1, sd: 2}, cuts: [0, 1], range: [-5, 5]}",
        "order: {by: [A, {column: B, descending: true}], shuffle: true, max_run: {C: 2}, anchors: same}",
        "rules:",
        "rules: {together: A == 1, per: B}",
        "rules: [{mean: A, within: 2.5 %}]",
        "objective: none",
        "forms: 3\nrules: [{count: all, across: [1, 3], max: 4}, {sum: A, across: 2, max: 4}]",
        "objective: {maximize: [{sum: A, across: forms}, {sum: B, across: [1]}]}",
        "objective: {minimize: {sum: A, weight: -1}}",
        "solver: {rel_gap: 1%, seed: -3, options: {scip: {presolving/maxrounds: 0}}}"
      })
  void bothAccept(String line) {
    assertThat(SpecReader.read(InputFile.of("spec.yaml", spec(line)))).isNotNull();
    assertThat(schema.validate(spec(line), InputFormat.YAML)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "version: 2",
        "length: 5\nadaptive: {refresh: 2}",
        "length: 5\nadaptive: {exposure: {max: 25}}",
        "length: {min: 2, max: 5}\nadaptive: {stop: {}}",
        "lenght: 3",
        "bank: {id: ID}",
        "bank: {file: a.csv, files: [b.csv], id: ID}",
        "bank: {file: a.csv, id: ID, irt: {b: B, scale: 0}}",
        "forms: 0",
        "scoring: {range: [1]}",
        "scoring: {population: {sd: 0}}",
        "routing: {by: chance}",
        "forms: []",
        "forms: [{count: 2}]",
        "panels: 2",
        "modules: [{name: a}]",
        "paths: [{name: p, modules: a}]",
        "modules: [{name: a, count: 2}]\npaths: [{name: p, modules: a}]",
        "modules: [{name: a}]\npaths: [{name: p}]",
        "modules: [{name: a}]\npaths: [{name: p, modules: []}]",
        "forms: 2\nmodules: [{name: a}]\npaths: [{name: p, modules: a}]",
        "length: 2.5",
        "length: {}",
        "usage: 3",
        "overlap: {max: -1}",
        "overlap: [{between: [1], max: 1}]",
        "forms: 3\noverlap: [{between: [1, 2, 3], max: 1}]",
        "forms: 2\noverlap: [{between: [1, 2]}]",
        "rules: [{count: all}]",
        "rules: [{count: all, sum: A, min: 1}]",
        "rules: [{count: all, min: 1, equals: 2}]",
        "rules: [{count: all, min: many}]",
        "rules: [{count: all, min: 1, level: form}]",
        "rules: [{exclude: A == 1, max: 0}]",
        "objective: {target: [{information: 0}]}",
        "objective: {maximize: [{information: 0, value: 3}]}",
        "objective: {maximize: [{sum: A}], minimize: [{sum: B}]}",
        "rules: [{count: all, min: 1, across: []}]",
        "rules: [{count: all, min: 1, across: [1, 1]}]",
        "rules: [{count: all, min: 1, across: {forms: 1}}]",
        "rules: [{include: A == 1, across: [1]}]",
        "objective: {balance: [{sum: A, across: forms}]}",
        "objective: {balance: {sum: A, across: [1]}}",
        "solver: {strategy: fast}",
        "solver: {threads: 0}",
        "solver: {options: {gap: 1}}"
      })
  void bothRefuse(String line) {
    assertThatThrownBy(() -> SpecReader.read(InputFile.of("spec.yaml", spec(line))))
        .isInstanceOf(InputException.class);
    assertThat(schema.validate(spec(line), InputFormat.YAML)).isNotEmpty();
  }

  private static String spec(String line) {
    return (line.startsWith("bank:") ? "" : "bank: {file: bank.csv, id: ID}\n") + line + "\n";
  }
}
