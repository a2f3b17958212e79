package dev.ata.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.ata.assembly.Assembly;
import dev.ata.assembly.Capacity;
import dev.ata.assembly.FormsAudit;
import dev.ata.assembly.Repair;
import dev.ata.assembly.RuleAudit;
import dev.ata.report.content.AuditRow;
import dev.ata.report.content.Moments;
import dev.ata.report.content.SharingFigures;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Writes the {@code result.json} of {@code ata capacity}, as docs/output.md describes it. Its size
 * does not depend on the number of forms.
 */
public final class CapacityJson {
  private static final int VERSION = 1;

  private CapacityJson() {}

  /** Writes UTF-8, and leaves the stream open. */
  public static void write(
      Assembly assembly, Capacity capacity, String version, OutputStream stream)
      throws IOException {
    try (JsonGenerator json = JsonFields.generator(stream)) {
      json.writeStartObject();
      json.writeNumberField("version", VERSION);
      json.writeStringField("command", "capacity");
      json.writeStringField("unit", assembly.spec().panels() == 0 ? "forms" : "panels");
      json.writeNumberField("reached", capacity.reached());
      whole(json, "upper_bound", capacity.upperBound());
      json.writeNumberField("ceiling", capacity.ceiling());
      json.writeBooleanField("cut_short", capacity.wasCutShort());
      json.writeStringField("one_more", capacity.oneMore().map(Repair::message).orElse(null));
      json.writeNumberField("seed", assembly.spec().solver().seed());
      JsonFields.number(json, "seconds", capacity.elapsed().toMillis() / 1e3);
      JsonFields.number(json, "time_limit", assembly.spec().solver().timeLimit().toMillis() / 1e3);
      json.writeStringField("ata_version", version);
      JsonFields.inputs(json, assembly, Map.of());
      JsonFields.texts(json, "warnings", assembly.warnings());
      if (capacity.audit().isPresent()) {
        sharing(json, SharingFigures.of(capacity.audit().get()));
        rules(json, capacity.audit().get());
      } else {
        for (String key : List.of("exposure", "overlap", "rules")) {
          json.writeNullField(key);
        }
      }
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void sharing(JsonGenerator json, SharingFigures figures) throws IOException {
    json.writeObjectFieldStart("exposure");
    JsonFields.number(json, "max", figures.largestExposure());
    JsonFields.number(json, "mean", figures.meanExposure());
    json.writeNumberField("unused_items", figures.bankSize() - figures.used());
    json.writeEndObject();
    json.writeObjectFieldStart("overlap");
    whole(json, "max", figures.largestOverlap());
    JsonFields.number(json, "mean", figures.meanOverlap());
    json.writeEndObject();
  }

  private static void rules(JsonGenerator json, FormsAudit audit) throws IOException {
    json.writeArrayFieldStart("rules");
    for (RuleAudit rule : audit.rules()) {
      Moments values = AuditRow.values(rule.readings());
      json.writeStartObject();
      json.writeStringField("name", rule.name());
      json.writeStringField("kind", JsonFields.word(rule.definition().kind()));
      json.writeBooleanField("holds", rule.holds());
      JsonFields.number(json, "lowest", values.lowest());
      JsonFields.number(json, "highest", values.highest());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void whole(JsonGenerator json, String key, OptionalInt value) throws IOException {
    JsonFields.number(json, key, value.isPresent() ? value.getAsInt() : Double.NaN);
  }
}
