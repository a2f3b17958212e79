package dev.ata.report.compare;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.ata.compare.Contradiction;
import dev.ata.compare.Trial;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Locale;
import java.util.OptionalDouble;

/** Writes {@code compare.json}. Within a version keys may be added, but none may go or change. */
public final class ComparisonJson {
  private static final int VERSION = 1;

  private final ComparedInput.Solved comparison;
  private final JsonGenerator json;

  private ComparisonJson(ComparedInput.Solved comparison, JsonGenerator json) {
    this.comparison = comparison;
    this.json = json;
  }

  public static void write(ComparedInputs inputs, String version, OutputStream stream)
      throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(stream)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
      json.writeStartObject();
      json.writeNumberField("version", VERSION);
      json.writeStringField("ata_version", version);
      if (inputs.isSeveral()) {
        json.writeBooleanField("interrupted", inputs.wasCancelled());
        json.writeArrayFieldStart("inputs");
        for (ComparedInput input : inputs.all()) {
          json.writeStartObject();
          fields(input, json);
          json.writeEndObject();
        }
        json.writeEndArray();
      } else {
        fields(inputs.all().get(0), json);
      }
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void fields(ComparedInput input, JsonGenerator json) throws IOException {
    json.writeStringField("input", input.name());
    if (input instanceof ComparedInput.Solved solved) {
      new ComparisonJson(solved, json).body();
    } else if (input instanceof ComparedInput.Refused refused) {
      json.writeStringField("error", refused.message());
    }
  }

  private void body() throws IOException {
    ComparedInput.Shape shape = comparison.shape();
    json.writeBooleanField("interrupted", comparison.wasCancelled());
    json.writeObjectFieldStart("model");
    json.writeStringField("sense", shape.sense().name().toLowerCase(Locale.ROOT));
    json.writeNumberField("variables", shape.variables());
    json.writeNumberField("integers", shape.integers());
    json.writeNumberField("rows", shape.rows());
    json.writeNumberField("non_zeros", shape.nonZeros());
    json.writeEndObject();
    json.writeObjectFieldStart("requested");
    number("time_limit", seconds(comparison.settings().timeLimit()));
    json.writeNumberField("abs_gap", comparison.settings().absGap());
    json.writeNumberField("rel_gap", comparison.settings().relGap());
    json.writeEndObject();
    json.writeArrayFieldStart("runs");
    for (Trial trial : comparison.trials()) {
      run(trial);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("contradictions");
    for (Contradiction contradiction : comparison.contradictions()) {
      json.writeStartObject();
      json.writeStringField("kind", contradiction.kind().toString());
      side("claimant", contradiction.claimant());
      side("witness", contradiction.counterexample());
      json.writeStringField("message", contradiction.message());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void run(Trial trial) throws IOException {
    boolean ran = trial.status() != Trial.Status.SKIPPED;
    json.writeStartObject();
    json.writeStringField("backend", trial.backend());
    json.writeStringField("version", trial.version());
    json.writeNumberField("seed", trial.seed());
    json.writeStringField("status", trial.status().toString());
    number("objective", trial.objective());
    number("bound", trial.bound());
    number("abs_gap", trial.absGap());
    number("rel_gap", trial.relGap());
    number("build_seconds", ran ? seconds(comparison.buildTime()) : OptionalDouble.empty());
    number("solve_seconds", ran ? seconds(trial.solveTime()) : OptionalDouble.empty());
    json.writeStringField("detail", trial.detail().isEmpty() ? null : trial.detail());
    json.writeArrayFieldStart("warnings");
    for (String warning : trial.warnings()) {
      json.writeString(warning);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void side(String key, Trial trial) throws IOException {
    json.writeObjectFieldStart(key);
    json.writeStringField("backend", trial.backend());
    json.writeNumberField("seed", trial.seed());
    json.writeEndObject();
  }

  private void number(String key, OptionalDouble value) throws IOException {
    if (Double.isFinite(value.orElse(Double.NaN))) {
      json.writeNumberField(key, value.getAsDouble());
    } else {
      json.writeNullField(key);
    }
  }

  private static OptionalDouble seconds(Duration time) {
    return OptionalDouble.of(time.toMillis() / 1e3);
  }
}
