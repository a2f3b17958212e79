package dev.ata.spec.yaml;

import dev.ata.bank.text.InputFile;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * Turns YAML text into {@link Node}s. It works from the parser's events, so that no scalar is given
 * a type and the depth and the size after aliases are known before anything recurses over them.
 */
final class Document {
  private static final int MAX_CHARACTERS = 16 << 20;
  private static final int MAX_DEPTH = 30;
  private static final int MAX_NODES = 2_000_000;
  private static final String MERGE_KEY = "<<";

  private final InputFile file;
  private final Parser parser;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private long nodes;
  private long characters;

  /** Native options may be secret, so no error repeats them. */
  private boolean inOptions;

  /** A node that aliases may repeat, with what each repetition adds to the document. */
  private record Anchored(Node node, long nodes, long characters) {}

  private Document(InputFile file, String text) {
    // With a buffer that holds the whole text, no surrogate pair is split between two reads.
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(MAX_CHARACTERS)
            .setBufferSize(text.length() + 1)
            .build();
    this.file = file;
    this.parser = new ParserImpl(settings, new StreamReader(settings, text));
  }

  static Node parse(InputFile file, String text) {
    if (text.length() > MAX_CHARACTERS) {
      throw new InputException(
          file.location(0), "this is over 16 MiB, too large for a specification. Is it the bank?");
    }
    try {
      return new Document(file, text).root();
    } catch (MarkedYamlEngineException e) {
      throw SyntaxErrors.explain(file, text, e);
    } catch (ReaderException e) {
      throw SyntaxErrors.explain(file, text, e);
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw new InputException(file.location(0), "this is not valid YAML: " + e.getMessage(), e);
    }
  }

  private Node root() {
    Node root = null;
    while (parser.hasNext()) {
      if (parser.next().getEventId() == Event.ID.DocumentStart) {
        Node node = node(0);
        if (root != null && !node.isEmpty()) {
          throw node.error("a second YAML document starts here. Remove the \"---\" above it.");
        }
        root = node.isEmpty() ? root : node;
      }
    }
    if (root == null) {
      throw new InputException(
          file.location(0), "the specification is empty. \"ata init BANK\" writes a first one.");
    }
    return root;
  }

  private Node node(int depth) {
    Event event = parser.next();
    Optional<Mark> mark = event.getStartMark();
    Location location = file.location(mark.isPresent() ? mark.get().getLine() + 1 : 0);
    if (depth > MAX_DEPTH) {
      throw new InputException(
          location, "this is nested over " + MAX_DEPTH + " levels deep. Check the brackets.");
    }
    if (event instanceof AliasEvent alias) {
      return repeat(alias.getAlias().getValue(), location);
    }
    long nodesBefore = nodes;
    long charactersBefore = characters;
    grow(1, event instanceof ScalarEvent scalar ? scalar.getValue().length() : 0, location);
    Node node;
    if (event instanceof ScalarEvent scalar) {
      node = scalar(scalar, location);
    } else if (event.getEventId() == Event.ID.SequenceStart) {
      node = sequence(location, depth);
    } else {
      node = mapping(location, depth);
    }
    if (event instanceof NodeEvent start && start.getAnchor().isPresent()) {
      anchors.put(
          start.getAnchor().get().getValue(),
          new Anchored(node, nodes - nodesBefore, characters - charactersBefore));
    }
    return node;
  }

  private static Node scalar(ScalarEvent scalar, Location location) {
    String tag = scalar.getTag().orElse("");
    if (tag.startsWith("!")) {
      // YAML would drop the "!" of "! (A == 1)" and leave the opposite condition.
      throw new InputException(
          location,
          "YAML reads a value that starts with \"!\" as a tag. In a condition, write \"not\";"
              + " otherwise put the value in single quotes.");
    }
    String text = scalar.getValue();
    boolean nothing =
        scalar.isPlain() && (text.isEmpty() || text.equals("~") || text.equals("null"));
    return Node.scalar(location, nothing ? null : text);
  }

  private Node repeat(String anchor, Location location) {
    Anchored anchored = anchors.get(anchor);
    if (anchored == null && inOptions) {
      throw new InputException(
          location,
          "YAML reads a value that starts with \"*\" as an alias. Put it in single quotes.");
    }
    if (anchored == null) {
      throw new InputException(
          location, "*" + anchor + " repeats nothing. Mark a value above it with &" + anchor + ".");
    }
    grow(anchored.nodes(), anchored.characters(), location);
    return anchored.node();
  }

  private void grow(long moreNodes, long moreCharacters, Location location) {
    nodes += moreNodes;
    characters += moreCharacters;
    if (nodes > MAX_NODES || characters > MAX_CHARACTERS) {
      throw new InputException(
          location,
          "with its aliases written out, the specification has over "
              + MAX_NODES
              + " values or 16 MiB of text. Use fewer aliases.");
    }
  }

  private Node sequence(Location location, int depth) {
    List<Node> elements = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      elements.add(node(depth + 1));
    }
    parser.next();
    return Node.sequence(location, elements);
  }

  private Node mapping(Location location, int depth) {
    Map<String, Node> entries = new LinkedHashMap<>();
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      Node key = node(depth + 1);
      if (!key.isScalar()) {
        throw key.error("a key is missing here. Write \"key: value\".");
      }
      boolean outer = inOptions;
      inOptions |= key.text().equals("options");
      Node earlier = entries.put(key.text(), node(depth + 1).under(key.text(), key.location()));
      inOptions = outer;
      if (earlier != null) {
        throw key.error(
            Suggestions.quote(key.text())
                + " is given twice; the first is on line "
                + earlier.location().line()
                + ". Keep one, or start a new list entry with \"- \".");
      }
    }
    parser.next();
    Node merged = entries.remove(MERGE_KEY);
    if (merged != null) {
      for (Node source : merged.elements()) {
        source.entries().forEach(entries::putIfAbsent);
      }
    }
    return Node.mapping(location, entries);
  }
}
