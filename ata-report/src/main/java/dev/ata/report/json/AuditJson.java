package dev.ata.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.ata.assembly.Attempt;
import dev.ata.assembly.EntryAudit;
import dev.ata.assembly.FormsAudit;
import dev.ata.assembly.Reading;
import dev.ata.assembly.RuleAudit;
import dev.ata.assembly.RuleDefinition;
import dev.ata.report.content.FormLayout;
import dev.ata.spec.Group;
import dev.ata.spec.Spec;
import java.io.IOException;
import java.util.Optional;

/** Writes the keys of {@code result.json} that say how forms stand against the specification. */
final class AuditJson {
  private final JsonGenerator json;

  AuditJson(JsonGenerator json) {
    this.json = json;
  }

  void closestAttempt(Optional<Attempt> attempt) throws IOException {
    if (attempt.isEmpty()) {
      json.writeNullField("closest_attempt");
      return;
    }
    json.writeObjectFieldStart("closest_attempt");
    json.writeBooleanField("valid", false);
    json.writeStringField("file", ResultJson.ATTEMPT_FILE);
    json.writeArrayFieldStart("broken_rules");
    for (RuleAudit check : attempt.get().audit().rules()) {
      if (check.isBroken()) {
        rule(check);
      }
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  void forms(FormLayout layout, Optional<FormsAudit> audit) throws IOException {
    Spec spec = layout.assembly().spec();
    String aim =
        spec.objective().isPresent() ? JsonFields.word(spec.objective().get().aim()) : null;
    // Groups with objectives of their own all have the aim that counts.
    for (Group group : layout.definitions()) {
      if (group.objective().isPresent()) {
        aim = JsonFields.word(group.objective().get().aim());
      }
    }
    json.writeStringField("aim", aim);
    if (audit.isPresent()) {
      audit(audit.get());
    } else {
      json.writeNullField("penalty");
      json.writeNullField("objective_entries");
      json.writeNullField("rules");
    }
  }

  private void audit(FormsAudit audit) throws IOException {
    JsonFields.number(json, "penalty", audit.penalty());
    json.writeArrayFieldStart("objective_entries");
    for (EntryAudit entry : audit.entries()) {
      entry(entry);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("rules");
    for (RuleAudit check : audit.rules()) {
      rule(check);
    }
    json.writeEndArray();
  }

  private void entry(EntryAudit entry) throws IOException {
    json.writeStartObject();
    json.writeStringField("measure", entry.name());
    JsonFields.number(json, "target", entry.target());
    JsonFields.number(json, "weight", entry.weight());
    json.writeStringField("combine", entry.isSummed() ? "sum" : "worst");
    json.writeArrayFieldStart("values");
    for (Reading reading : entry.readings()) {
      json.writeStartObject();
      formAndValue(reading);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void rule(RuleAudit check) throws IOException {
    RuleDefinition rule = check.definition();
    json.writeStartObject();
    json.writeStringField("name", rule.name());
    json.writeStringField("kind", JsonFields.word(rule.kind()));
    json.writeStringField(
        "measure", rule.measure().isPresent() ? rule.measure().get().label() : null);
    JsonFields.number(json, "soft", rule.softWeight());
    json.writeBooleanField("holds", check.holds());
    json.writeArrayFieldStart("values");
    for (Reading reading : check.readings()) {
      json.writeStartObject();
      formAndValue(reading);
      JsonFields.number(json, "min", reading.min());
      JsonFields.number(json, "max", reading.max());
      json.writeBooleanField("holds", reading.holds());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void formAndValue(Reading reading) throws IOException {
    json.writeStringField("form", reading.form().orElse(null));
    json.writeStringField("scope", reading.scope());
    if (reading.form().isEmpty()) {
      JsonFields.texts(json, "forms", reading.forms());
    }
    JsonFields.number(json, "value", reading.value());
  }
}
