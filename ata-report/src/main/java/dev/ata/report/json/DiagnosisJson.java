package dev.ata.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.ata.assembly.Balance;
import dev.ata.assembly.Diagnosis;
import dev.ata.assembly.Repair;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Writes the keys of {@code result.json} that explain an infeasible run. */
final class DiagnosisJson {
  private DiagnosisJson() {}

  static void write(JsonGenerator json, Optional<Diagnosis> found) throws IOException {
    if (found.isEmpty()) {
      for (String key :
          List.of("conflict", "conflict_minimal", "shortages", "repairs", "diagnosis_cut_short")) {
        json.writeNullField(key);
      }
      return;
    }
    Diagnosis diagnosis = found.get();
    JsonFields.texts(json, "conflict", diagnosis.conflict());
    json.writeBooleanField("conflict_minimal", diagnosis.isConflictMinimal());
    json.writeArrayFieldStart("shortages");
    for (Balance shortage : diagnosis.shortages()) {
      shortage(json, shortage);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("repairs");
    for (Repair repair : diagnosis.repairs()) {
      repair(json, repair);
    }
    json.writeEndArray();
    json.writeBooleanField("diagnosis_cut_short", diagnosis.wasCutShort());
  }

  private static void shortage(JsonGenerator json, Balance shortage) throws IOException {
    json.writeStartObject();
    json.writeStringField("rule", shortage.rule());
    json.writeStringField("bound", shortage.isMinimum() ? "min" : "max");
    json.writeStringField("unit", JsonFields.word(shortage.unit()));
    JsonFields.number(json, "demand", shortage.demand());
    JsonFields.number(json, "supply", shortage.supply());
    json.writeStringField("message", shortage.message());
    json.writeEndObject();
  }

  private static void repair(JsonGenerator json, Repair repair) throws IOException {
    json.writeStartObject();
    json.writeStringField("kind", JsonFields.word(repair.kind()));
    json.writeStringField("message", repair.message());
    JsonFields.texts(json, "forms", repair.formNames());
    json.writeArrayFieldStart("changes");
    for (Repair.Change change : repair.changes()) {
      change(json, change);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("new_items");
    for (Repair.NewItems items : repair.newItems()) {
      json.writeStartObject();
      json.writeNumberField("count", items.count());
      json.writeStringField("like", items.like());
      JsonFields.texts(json, "rules", items.rules());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void change(JsonGenerator json, Repair.Change change) throws IOException {
    json.writeStartObject();
    json.writeStringField("rule", change.rule());
    if (!change.groups().isEmpty()) {
      JsonFields.texts(json, "groups", change.groups());
    }
    json.writeStringField("change", JsonFields.word(change.edit()));
    JsonFields.number(json, "from", change.from());
    JsonFields.number(json, "to", change.to());
    json.writeBooleanField("share", change.isShare());
    json.writeEndObject();
  }
}
