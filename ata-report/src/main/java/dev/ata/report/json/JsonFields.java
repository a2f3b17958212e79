package dev.ata.report.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.ata.assembly.Assembly;
import dev.ata.input.SourceFile;
import dev.ata.spec.BankTable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The kinds of field that {@code result.json} has throughout. */
final class JsonFields {
  private JsonFields() {}

  /** Indents, and leaves the stream open. */
  static JsonGenerator generator(OutputStream stream) throws IOException {
    var indenter = new DefaultIndenter("  ", "\n");
    var separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    return new JsonFactory()
        .createGenerator(stream)
        .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
        .setPrettyPrinter(
            new DefaultPrettyPrinter(separators)
                .withObjectIndenter(indenter)
                .withArrayIndenter(indenter));
  }

  /** The files that were read: those of the specification, and any others by their roles. */
  static void inputs(JsonGenerator json, Assembly assembly, Map<String, List<SourceFile>> others)
      throws IOException {
    json.writeArrayFieldStart("inputs");
    if (assembly.specFile().isPresent()) {
      input(json, "spec", assembly.specFile().get());
    }
    for (SourceFile file : assembly.bankFiles()) {
      input(json, isHistory(assembly, file) ? "history" : "bank", file);
    }
    for (Map.Entry<String, List<SourceFile>> role : others.entrySet()) {
      for (SourceFile file : role.getValue()) {
        input(json, role.getKey(), file);
      }
    }
    json.writeEndArray();
  }

  private static boolean isHistory(Assembly assembly, SourceFile file) {
    for (BankTable table : assembly.spec().bank().historyTables().values()) {
      if (table.file().equals(Optional.of(file.path()))) {
        return true;
      }
    }
    return false;
  }

  private static void input(JsonGenerator json, String role, SourceFile file) throws IOException {
    json.writeStartObject();
    json.writeStringField("role", role);
    json.writeStringField("file", file.name());
    json.writeStringField("sha256", file.sha256());
    json.writeEndObject();
  }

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
