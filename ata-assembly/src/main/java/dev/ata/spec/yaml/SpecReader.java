package dev.ata.spec.yaml;

import dev.ata.bank.text.InputFile;
import dev.ata.bank.text.Numbers;
import dev.ata.spec.Group;
import dev.ata.spec.Range;
import dev.ata.spec.Rule;
import dev.ata.spec.SetSize;
import dev.ata.spec.Spec;
import dev.ata.spec.Usage;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads a specification from a YAML file. */
public final class SpecReader {
  private static final int VERSION = 1;

  private SpecReader() {}

  /** As {@link #read(InputFile, Consumer)}, dropping any warning about the file's encoding. */
  public static Spec read(InputFile file) {
    return read(file, file.text());
  }

  /**
   * Reads a specification. Its paths are taken relative to the file; the bank is not opened.
   *
   * @throws InputException with the line and the fix, if the file is no valid specification
   */
  public static Spec read(InputFile file, Consumer<String> warnings) {
    return read(file, file.text(warnings));
  }

  private static Spec read(InputFile file, String text) {
    Node document = Document.parse(file, text);
    Node root = document.under("the specification", document.location());
    return root.locate(() -> spec(root, file.path()));
  }

  private static Spec spec(Node root, Path path) {
    // A later version may have keys that this one lacks, so its number is the better message.
    if (!root.isScalar() && !root.isSequence() && root.has("version")) {
      checkVersion(root.get("version"));
    }
    root.allow(Keys.SPEC);
    Spec.Builder spec = Spec.builder(BankSection.read(root.get("bank"), path));
    for (Map.Entry<String, Node> entry : root.entries().entrySet()) {
      entry.getValue().locate(() -> add(spec, entry.getKey(), entry.getValue()));
    }
    if (root.has("panels") && !root.has("modules") && !root.has("paths")) {
      return root.get("panels").locate(spec::build);
    }
    return spec.build();
  }

  private static void checkVersion(Node version) {
    if (version.wholeNumber() != VERSION) {
      throw version.error(
          "this specification has version "
              + version.text()
              + ", and this release of ata reads version "
              + VERSION
              + ". Correct the number, or use a newer release.");
    }
  }

  private static Spec.Builder add(Spec.Builder spec, String key, Node value) {
    switch (key) {
      case "forms" -> forms(spec, value);
      case "panels" -> spec.panels(value.wholeNumber());
      case "modules" -> {
        for (Node module : some(value, "modules")) {
          spec.module(module.locate(() -> group(module, Keys.MODULE)));
        }
      }
      case "paths" -> {
        for (Node path : some(value, "paths")) {
          path.locate(() -> spec.path(group(path, Keys.PATH), path.get("modules").texts()));
        }
      }
      case "length" -> spec.length(length(value));
      case "usage" -> usage(spec, value);
      case "anchors" -> spec.anchors(value.text(), value.location());
      case "overlap" -> overlap(spec, value);
      case "sets" -> spec.sets(sets(value));
      case "order" -> spec.order(OrderSection.read(value));
      case "rules" -> {
        for (Rule rule : RuleSection.rules(value)) {
          spec.rule(rule);
        }
      }
      case "objective" -> {
        if (!isNone(value)) {
          spec.objective(RuleSection.objective(value));
        }
      }
      case "scoring" -> spec.scoring(ScoringSection.scoring(value));
      case "routing" -> spec.routing(ScoringSection.routing(value));
      case "adaptive" -> spec.adaptive(AdaptiveSection.read(value));
      case "solver" -> spec.solver(SolverSection.read(value));
      default -> {
        // The version and the bank are read before the rest.
      }
    }
    return spec;
  }

  private static boolean isNone(Node value) {
    return value.isEmpty() || (value.isScalar() && value.text().equalsIgnoreCase("none"));
  }

  private static void forms(Spec.Builder spec, Node forms) {
    if (forms.isScalar()) {
      spec.forms(forms.wholeNumber());
      return;
    }
    if (forms.elements().isEmpty()) {
      throw forms.expected("a number, or a list of one or more groups");
    }
    for (Node group : forms.elements()) {
      spec.group(group.locate(() -> group(group, Keys.GROUP)));
    }
  }

  private static List<Node> some(Node list, String things) {
    if (list.isScalar() || list.elements().isEmpty()) {
      throw list.expected("a list of one or more " + things + ", each with a name");
    }
    return list.elements();
  }

  private static Group group(Node node, List<String> keys) {
    node.allow(keys);
    Group group = Group.named(node.get("name").text()).at(node.location());
    if (node.has("count")) {
      group = group.withCount(node.get("count").wholeNumber());
    }
    if (node.has("length")) {
      group = group.withLength(length(node.get("length")));
    }
    if (node.has("rules")) {
      group = group.withRules(RuleSection.rules(node.get("rules")));
    }
    if (node.has("objective")) {
      group = group.withObjective(RuleSection.objective(node.get("objective")));
    }
    return group;
  }

  private static Range length(Node node) {
    return node.isScalar()
        ? Range.exactly(node.wholeNumber()).at(node.location())
        : range(node, "length", Keys.RANGE);
  }

  private static void usage(Spec.Builder spec, Node usage) {
    for (Node entry : usage.isEmpty() ? List.of(usage) : usage.elements()) {
      Range forms = range(entry, "usage", Keys.USAGE);
      spec.usage(
          entry.has("where") ? Usage.where(entry.get("where").text(), forms) : Usage.of(forms));
    }
  }

  private static void overlap(Spec.Builder spec, Node overlap) {
    boolean hasBase = false;
    for (Node entry : overlap.isEmpty() ? List.of(overlap) : overlap.elements()) {
      Range items = range(entry, "overlap", Keys.OVERLAP);
      if (entry.has("between")) {
        List<String> names = entry.get("between").texts();
        if (names.size() != 2) {
          throw entry
              .get("between")
              .error(
                  "between has "
                      + Numbers.counted(names.size(), "name")
                      + ". Give two forms or groups, as in between: [1, 2], and an entry for each such pair.");
        }
        spec.overlapBetween(names.get(0), names.get(1), items);
      } else if (hasBase) {
        throw entry.error(
            "overlap has two entries without \"between\". Merge them, or add \"between\" to one.");
      } else {
        hasBase = true;
        spec.overlap(items);
      }
    }
  }

  private static Range range(Node node, String name, List<String> keys) {
    requireMinOrMax(node, name, keys);
    return node.locate(name + ": ", () -> range(node)).at(node.location());
  }

  private static Range range(Node node) {
    if (!node.has("max")) {
      return Range.atLeast(node.get("min").wholeNumber());
    }
    int max = node.get("max").wholeNumber();
    return node.has("min") ? Range.between(node.get("min").wholeNumber(), max) : Range.atMost(max);
  }

  private static void requireMinOrMax(Node node, String name, List<String> keys) {
    if (node.isScalar()) {
      throw node.expected("a range, as in " + name + ": {max: 2}");
    }
    node.allow(keys);
    if (!node.has("min") && !node.has("max")) {
      throw node.error(name + " has neither min nor max. Give one or both.");
    }
  }

  private static SetSize sets(Node node) {
    requireMinOrMax(node, "sets", Keys.RANGE);
    SetSize size = SetSize.whole().at(node.location());
    if (node.has("min")) {
      Node min = node.get("min");
      size = isColumn(min) ? size.withMinColumn(min.text()) : size.withMin(min.wholeNumber());
    }
    if (node.has("max")) {
      Node max = node.get("max");
      size = isColumn(max) ? size.withMaxColumn(max.text()) : size.withMax(max.wholeNumber());
    }
    return size;
  }

  private static boolean isColumn(Node side) {
    return Double.isNaN(Numbers.parse(side.text().strip()));
  }
}
