package dev.ata.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.ata.diagnosis.Diagnosis;
import dev.ata.diagnosis.Repair;
import dev.ata.problem.supply.Balance;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * Writes the keys of {@code result.json} that explain an infeasible run. Its words are spelled out
 * here, so that renaming a constant cannot change the format.
 */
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
    json.writeBooleanField("conflict_minimal", diagnosis.minimal());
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
    json.writeBooleanField("diagnosis_cut_short", diagnosis.cutShort());
  }

  private static void shortage(JsonGenerator json, Balance shortage) throws IOException {
    json.writeStartObject();
    json.writeStringField("rule", shortage.rule());
    json.writeStringField("bound", shortage.side() == Balance.Side.MIN ? "min" : "max");
    json.writeStringField(
        "unit",
        switch (shortage.unit()) {
          case MATCHES -> "matches";
          case OTHER_ITEMS -> "other_items";
          case PLACES -> "places";
          case SHARED_ITEMS -> "shared_items";
          case VALUE, NONE -> "value";
        });
    JsonFields.number(json, "demand", shortage.demand());
    JsonFields.number(json, "supply", shortage.supply());
    json.writeStringField("message", shortage.sentence());
    json.writeEndObject();
  }

  private static void repair(JsonGenerator json, Repair repair) throws IOException {
    json.writeStartObject();
    json.writeStringField(
        "kind",
        switch (repair.kind()) {
          case CHANGE_RULES -> "change_rules";
          case FEWER_FORMS -> "fewer_forms";
          case WRITE_ITEMS -> "write_items";
        });
    json.writeStringField("message", repair.summary());
    JsonFields.texts(json, "forms", repair.repaired().formNames());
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
      JsonFields.texts(json, "rules", items.counted());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void change(JsonGenerator json, Repair.Change change) throws IOException {
    json.writeStartObject();
    json.writeStringField("rule", change.rule());
    json.writeStringField(
        "change",
        switch (change.key()) {
          case MIN -> "min";
          case MAX -> "max";
          case EQUALS -> "equals";
          case REMOVE -> "remove";
        });
    JsonFields.number(json, "from", change.from());
    JsonFields.number(json, "to", change.to());
    json.writeBooleanField("share", change.isShare());
    json.writeEndObject();
  }
}
