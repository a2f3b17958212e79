package dev.ata.server;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A part of a request's body, read leniently: null is absent, a number is its text, and one value
 * is a list of one.
 *
 * @param name the field that it is in, for messages
 * @param content a map, a list, a string or null
 */
record JsonValue(String name, @Nullable Object content) {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(RequestLimits.JSON_DEPTH)
                  .maxTokenCount(RequestLimits.JSON_TOKENS)
                  .maxNameLength(1000)
                  .maxNumberLength(1000)
                  .build())
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .build();

  /** Reads an object. An empty body is an empty one. */
  static JsonValue parse(byte[] body) {
    try (JsonParser parser = JSON.createParser(body)) {
      var root = new JsonValue("The body", parser.nextToken() == null ? null : read(parser));
      if (parser.nextToken() != null) {
        throw Refusal.invalid("The body goes on after its JSON value. Send one object.");
      }
      root.requireObject();
      return root;
    } catch (StreamConstraintsException e) {
      throw Refusal.invalid(
          "The body is past the limits of JSON: "
              + RequestLimits.JSON_DEPTH
              + " levels, "
              + RequestLimits.JSON_TOKENS
              + " tokens, and 1000 characters in a name or a number.");
    } catch (IOException e) {
      JsonLocation at = e instanceof JsonProcessingException json ? json.getLocation() : null;
      throw Refusal.invalid(
          "The body is not valid JSON, or has a field twice"
              + (at == null
                  ? "."
                  : ", at line " + at.getLineNr() + ", column " + at.getColumnNr() + "."));
    }
  }

  private static @Nullable Object read(JsonParser parser) throws IOException {
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      Map<String, @Nullable Object> fields = new HashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String field = parser.currentName();
        parser.nextToken();
        fields.put(field, read(parser));
      }
      return fields;
    }
    if (parser.hasToken(JsonToken.START_ARRAY)) {
      List<Object> elements = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        Object element = read(parser);
        if (element != null) {
          elements.add(element);
        }
      }
      return elements;
    }
    return parser.hasToken(JsonToken.VALUE_NULL) ? null : parser.getText();
  }

  /** PHP writes an empty object as an empty list. */
  private void requireObject() {
    if (content != null && !(content instanceof Map) && !List.of().equals(content)) {
      throw Refusal.invalid(name + " must be a JSON object.");
    }
  }

  JsonValue field(String field) {
    requireObject();
    return new JsonValue(field, content instanceof Map<?, ?> fields ? fields.get(field) : null);
  }

  JsonValue required() {
    if (content == null) {
      throw missing();
    }
    return this;
  }

  List<JsonValue> elements() {
    if (!(content instanceof List<?> list)) {
      return content == null ? List.of() : List.of(this);
    }
    List<JsonValue> elements = new ArrayList<>(list.size());
    for (Object element : list) {
      elements.add(new JsonValue(name, element));
    }
    return elements;
  }

  boolean isText() {
    return content instanceof String;
  }

  /** Empty if it is absent or has no characters. */
  Optional<String> text() {
    if (content != null && !isText()) {
      throw Refusal.invalid(name + " must be a string.");
    }
    return content instanceof String text && !text.isEmpty() ? Optional.of(text) : Optional.empty();
  }

  String requiredText() {
    return text().orElseThrow(this::missing);
  }

  private Refusal missing() {
    return Refusal.invalid("The field " + name + " is missing.");
  }
}
