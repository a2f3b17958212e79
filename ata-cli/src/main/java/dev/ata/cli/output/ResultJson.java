package dev.ata.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.ata.bank.text.InputFile;
import dev.ata.cli.report.Report;
import dev.ata.search.Outcome;
import java.io.IOException;
import java.io.OutputStream;
import java.util.OptionalDouble;

/**
 * Writes {@code result.json}, as docs/output.md describes it. Within a version keys may be added,
 * but none may go or change its meaning.
 */
final class ResultJson {
  private static final int VERSION = 1;

  private final Report report;
  private final Report.Assembled run;
  private final JsonGenerator json;

  private ResultJson(Report report, Report.Assembled run, JsonGenerator json) {
    this.report = report;
    this.run = run;
    this.json = json;
  }

  /** Writes UTF-8, and leaves the stream open. */
  static void write(Report report, Report.Assembled run, OutputStream stream) throws IOException {
    var indenter = new DefaultIndenter("  ", "\n");
    var separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    try (JsonGenerator json = new JsonFactory().createGenerator(stream)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators)
              .withObjectIndenter(indenter)
              .withArrayIndenter(indenter));
      new ResultJson(report, run, json).result();
      json.writeRaw('\n');
    }
  }

  private void result() throws IOException {
    Outcome outcome = run.outcome();
    json.writeStartObject();
    json.writeNumberField("version", VERSION);
    json.writeStringField("status", outcome.status().toString());
    number("objective", outcome.objective());
    number("bound", outcome.bound());
    number("abs_gap", outcome.absGap());
    number("rel_gap", outcome.relGap());
    json.writeStringField("backend", outcome.backend());
    json.writeStringField("strategy", run.settings().strategy().toString());
    json.writeNumberField("seed", run.settings().seed());
    json.writeNumberField("threads", outcome.threads());
    number("seconds", outcome.elapsed().toMillis() / 1e3);
    json.writeBooleanField("interrupted", outcome.cancelled());
    json.writeStringField("ata_version", report.version());
    requested();
    inputs();
    JsonFields.texts(json, "forms", report.problem().formNames());
    JsonFields.texts(json, "warnings", report.warnings());
    JsonFields.texts(json, "reasons", outcome.reasons());
    DiagnosisJson.write(json, run.diagnosis());
    var audits = new AuditJson(report.problem(), json);
    audits.closestAttempt(run.attempt());
    audits.forms(outcome.audit());
    json.writeEndObject();
  }

  private void requested() throws IOException {
    json.writeObjectFieldStart("requested");
    number("time_limit", run.settings().timeLimit().toMillis() / 1e3);
    number("abs_gap", run.settings().absGap());
    number("rel_gap", run.settings().relGap());
    json.writeEndObject();
  }

  private void inputs() throws IOException {
    json.writeArrayFieldStart("inputs");
    input("spec", report.specFile());
    for (InputFile file : report.problem().bank().inputs()) {
      input("bank", file);
    }
    json.writeEndArray();
  }

  private void input(String role, InputFile file) throws IOException {
    json.writeStartObject();
    json.writeStringField("role", role);
    json.writeStringField("file", file.name());
    json.writeStringField("sha256", file.sha256());
    json.writeEndObject();
  }

  private void number(String key, OptionalDouble value) throws IOException {
    number(key, value.orElse(Double.NaN));
  }

  private void number(String key, double value) throws IOException {
    JsonFields.number(json, key, value);
  }
}
