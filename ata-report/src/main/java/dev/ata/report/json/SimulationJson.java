package dev.ata.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.ata.adaptive.ItemExposure;
import dev.ata.adaptive.Simulation;
import dev.ata.adaptive.SimulationResult;
import dev.ata.report.content.SimulationSummary;
import dev.ata.spec.SolverSettings;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Writes the {@code result.json} of a simulation, as docs/output.md describes it. Within a version
 * keys may be added, but none may go or change its meaning.
 */
public final class SimulationJson {
  private static final int VERSION = 1;

  private final SimulationResult result;
  private final JsonGenerator json;

  private SimulationJson(SimulationResult result, JsonGenerator json) {
    this.result = result;
    this.json = json;
  }

  /** Writes UTF-8, and leaves the stream open. */
  public static void write(SimulationResult result, String version, OutputStream stream)
      throws IOException {
    try (JsonGenerator json = JsonFields.generator(stream)) {
      new SimulationJson(result, json).all(version);
      json.writeRaw('\n');
    }
  }

  private void all(String version) throws IOException {
    Simulation simulation = result.simulation();
    SolverSettings settings = simulation.assembly().spec().solver();
    json.writeStartObject();
    json.writeNumberField("version", VERSION);
    json.writeStringField("status", result.brokenCount() == 0 ? "valid" : "broken");
    json.writeBooleanField("interrupted", result.wasCancelled());
    precision(result.overall());
    json.writeArrayFieldStart("by_ability");
    for (SimulationResult.Precision band : result.byAbility()) {
      json.writeStartObject();
      number("from", band.from());
      number("to", band.to());
      precision(band);
      json.writeEndObject();
    }
    json.writeEndArray();
    classification();
    exposure();
    json.writeArrayFieldStart("lengths");
    for (Map.Entry<Integer, Integer> length : result.lengths().entrySet()) {
      json.writeStartObject();
      number("length", length.getKey());
      number("examinees", length.getValue());
      json.writeEndObject();
    }
    json.writeEndArray();
    time();
    json.writeNumberField("fallbacks", result.fallbacks());
    audit();
    json.writeStringField("strategy", settings.strategy().toString());
    json.writeNumberField("seed", settings.seed());
    json.writeStringField("ata_version", version);
    json.writeObjectFieldStart("requested");
    number("examinees", simulation.examinees().size());
    number("theta", simulation.theta());
    json.writeStringField("backend", settings.backend().orElse(null));
    number("abs_gap", settings.absGap());
    number("rel_gap", settings.relGap());
    json.writeEndObject();
    JsonFields.inputs(
        json, simulation.assembly(), Map.of("responses", simulation.responses().stream().toList()));
    JsonFields.texts(json, "warnings", result.warnings());
    json.writeEndObject();
  }

  private void precision(SimulationResult.Precision group) throws IOException {
    number("examinees", group.examinees());
    number("mean_theta", group.meanTheta());
    number("bias", group.bias());
    number("rmse", group.rmse());
    number("mean_se", group.meanStandardError());
    number("mean_length", group.meanLength());
  }

  private void classification() throws IOException {
    json.writeArrayFieldStart("classification");
    for (SimulationResult.Decisions cut : result.decisions()) {
      json.writeStartObject();
      number("cut", cut.cut());
      number("pass_rate", cut.passRate());
      number("accuracy", cut.accuracy());
      number("false_pass", cut.falsePass());
      number("false_fail", cut.falseFail());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void exposure() throws IOException {
    ItemExposure exposure = result.exposure();
    json.writeObjectFieldStart("exposure");
    number("limit", exposure.limit());
    number("largest_unforced", exposure.largestUnforced());
    JsonFields.texts(json, "forced_items", exposure.forcedItems());
    JsonFields.texts(json, "overexposed_items", exposure.overexposedItems());
    number("unused_share", exposure.unusedShare());
    number("overlap", exposure.overlap());
    json.writeEndObject();
  }

  private void time() throws IOException {
    SimulationResult.Timing timing = result.timing();
    json.writeObjectFieldStart("time");
    number("threads", timing.threads());
    number("seconds", timing.total().toMillis() / 1e3);
    number("preparation_seconds", timing.preparation().toMillis() / 1e3);
    json.writeObjectFieldStart("per_item_ms");
    number("mean", timing.mean().toNanos() / 1e6);
    number("median", timing.median().toNanos() / 1e6);
    number("p99", timing.percentile99().toNanos() / 1e6);
    number("largest", timing.largest().toNanos() / 1e6);
    json.writeEndObject();
    json.writeEndObject();
  }

  private void audit() throws IOException {
    json.writeObjectFieldStart("audit");
    number("tests", result.examinees());
    number("broken", result.brokenCount());
    JsonFields.texts(json, "faults", SimulationSummary.faults(result));
    json.writeArrayFieldStart("rules");
    for (SimulationResult.RuleSummary rule : result.rules()) {
      json.writeStartObject();
      json.writeStringField("name", rule.name());
      json.writeBooleanField("soft", rule.isSoft());
      number("missed", rule.missed());
      number("lowest", rule.lowest());
      number("highest", rule.highest());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void number(String key, OptionalDouble value) throws IOException {
    JsonFields.number(json, key, value);
  }

  private void number(String key, double value) throws IOException {
    JsonFields.number(json, key, value);
  }
}
