package dev.ata.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** The kinds of field that {@code result.json} has throughout. */
final class JsonFields {
  private JsonFields() {}

  static void texts(JsonGenerator json, String key, List<String> texts) throws IOException {
    json.writeArrayFieldStart(key);
    for (String text : texts) {
      json.writeString(text);
    }
    json.writeEndArray();
  }

  /** The word for a constant of the API, whose names never change. */
  static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  static void number(JsonGenerator json, String key, OptionalDouble value) throws IOException {
    number(json, key, value.orElse(Double.NaN));
  }

  /** A whole number has no decimal point, and what is not finite is {@code null}. */
  static void number(JsonGenerator json, String key, double value) throws IOException {
    if (!Double.isFinite(value)) {
      json.writeNullField(key);
    } else if (Math.abs(value) < 1e15 && value == Math.rint(value)) {
      json.writeNumberField(key, (long) value);
    } else {
      json.writeNumberField(key, value);
    }
  }
}
