package dev.ata.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.ata.assembly.Changes;
import dev.ata.assembly.GroupResult;
import dev.ata.assembly.Result;
import dev.ata.assembly.RevisionInput;
import dev.ata.input.SourceFile;
import dev.ata.report.content.FormLayout;
import dev.ata.report.content.ReportContent;
import dev.ata.spec.SolverSettings;
import dev.ata.spec.Spec;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Writes {@code result.json}, as docs/output.md describes it. Within a version keys may be added,
 * but none may go or change its meaning.
 */
public final class ResultJson {
  /** The file with the items of the closest attempt, which this one names. */
  public static final String ATTEMPT_FILE = "closest-attempt.csv";

  private static final int VERSION = 1;

  private final ReportContent report;
  private final SolverSettings settings;
  private final JsonGenerator json;

  private ResultJson(ReportContent report, JsonGenerator json) {
    this.report = report;
    this.settings = report.assembly().spec().solver();
    this.json = json;
  }

  /** Writes UTF-8, and leaves the stream open. */
  public static void write(ReportContent report, OutputStream stream) throws IOException {
    try (JsonGenerator json = JsonFields.generator(stream)) {
      new ResultJson(report, json).result();
      json.writeRaw('\n');
    }
  }

  private void result() throws IOException {
    Result result = report.result().orElseThrow();
    json.writeStartObject();
    json.writeNumberField("version", VERSION);
    json.writeStringField("status", result.status().toString());
    number("objective", result.objective());
    number("bound", result.bound());
    number("abs_gap", result.absGap());
    number("rel_gap", result.relGap());
    Changes changes = result.changes().orElse(null);
    number("changes", changes == null ? Double.NaN : changes.count());
    number("changes_bound", changes == null ? Double.NaN : changes.bound());
    json.writeArrayFieldStart("groups");
    for (GroupResult group : result.groups()) {
      json.writeStartObject();
      json.writeStringField("name", group.name());
      number("objective", group.objective());
      number("bound", group.bound());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeStringField("backend", result.backend());
    json.writeStringField("strategy", settings.strategy().toString());
    json.writeNumberField("seed", settings.seed());
    json.writeNumberField("threads", result.threads());
    number("seconds", result.elapsed().toMillis() / 1e3);
    json.writeBooleanField("interrupted", result.wasCancelled());
    json.writeStringField("ata_version", report.version());
    requested();
    revisionAndInputs(result.revision().orElse(null));
    JsonFields.texts(json, "forms", report.layout().formNames());
    paths();
    JsonFields.texts(json, "warnings", report.warnings());
    JsonFields.texts(json, "reasons", result.reasons());
    DiagnosisJson.write(json, result.diagnosis());
    json.writeFieldName("evaluation");
    if (report.evaluation().isPresent()) {
      new EvaluationJson(json, report.evaluation().get()).write();
    } else {
      json.writeNull();
    }
    var audits = new AuditJson(json);
    audits.closestAttempt(result.closestAttempt());
    audits.forms(report.layout(), result.audit());
    json.writeEndObject();
  }

  private void revisionAndInputs(@Nullable RevisionInput revision) throws IOException {
    Map<String, List<SourceFile>> files = new LinkedHashMap<>();
    if (revision == null) {
      json.writeNullField("revision");
    } else {
      json.writeObjectFieldStart("revision");
      JsonFields.texts(json, "drop", revision.dropped());
      JsonFields.texts(json, "keep", revision.kept());
      number("tolerance", revision.tolerance());
      json.writeEndObject();
      files.put("forms", revision.formsFile().stream().toList());
      files.put("drop", revision.dropFiles());
      files.put("keep", revision.keepFiles());
    }
    JsonFields.inputs(json, report.assembly(), files);
  }

  private void paths() throws IOException {
    Spec spec = report.assembly().spec();
    json.writeNumberField("panels", spec.panels());
    json.writeArrayFieldStart("paths");
    FormLayout paths = report.layout().paths().orElse(null);
    for (int place = 0; paths != null && place < paths.formCount(); place++) {
      json.writeStartObject();
      json.writeStringField("name", spec.paths().get(place / spec.panels()).name());
      json.writeNumberField("panel", place % spec.panels() + 1);
      json.writeStringField("scope", paths.formNames().get(place));
      JsonFields.texts(json, "forms", paths.modulesOf(place));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void requested() throws IOException {
    json.writeObjectFieldStart("requested");
    number("time_limit", settings.timeLimit().toMillis() / 1e3);
    number("abs_gap", settings.absGap());
    number("rel_gap", settings.relGap());
    json.writeEndObject();
  }

  private void number(String key, OptionalDouble value) throws IOException {
    JsonFields.number(json, key, value);
  }

  private void number(String key, double value) throws IOException {
    JsonFields.number(json, key, value);
  }
}
