package dev.ata.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.ata.assembly.Evaluation;
import dev.ata.assembly.RoutingRule;
import dev.ata.assembly.ScoreTable;
import dev.ata.assembly.TestEvaluation;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the value of the key {@code evaluation} of {@code result.json}. */
final class EvaluationJson {
  private final JsonGenerator json;
  private final Evaluation evaluation;

  EvaluationJson(JsonGenerator json, Evaluation evaluation) {
    this.json = json;
    this.evaluation = evaluation;
  }

  void write() throws IOException {
    json.writeStartObject();
    json.writeObjectFieldStart("population");
    JsonFields.number(json, "mean", evaluation.scoring().mean());
    JsonFields.number(json, "sd", evaluation.scoring().sd());
    json.writeEndObject();
    json.writeArrayFieldStart("tests");
    for (TestEvaluation test : evaluation.tests()) {
      json.writeStartObject();
      json.writeStringField("name", test.name());
      JsonFields.number(json, "marginal_reliability", test.marginalReliability());
      cuts(test);
      paths(test);
      routing(test);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void cuts(TestEvaluation test) throws IOException {
    json.writeArrayFieldStart("cuts");
    for (TestEvaluation.Classification atCut : test.classifications()) {
      json.writeStartObject();
      rawCut(evaluation.isMultistage() ? null : test.scoreTables().get(0), atCut.cut());
      JsonFields.number(json, "chance_at_cut", atCut.chanceAtCut());
      JsonFields.number(json, "pass_rate", atCut.passRate());
      JsonFields.number(json, "accuracy", atCut.accuracy());
      JsonFields.number(json, "consistency", atCut.consistency());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void rawCut(@Nullable ScoreTable table, double cut) throws IOException {
    JsonFields.number(json, "cut", cut);
    JsonFields.number(json, "raw_cut", table == null ? Double.NaN : table.expectedScore(cut));
    JsonFields.number(json, "passing_score", table == null ? Double.NaN : table.passingScore(cut));
  }

  private void paths(TestEvaluation test) throws IOException {
    json.writeArrayFieldStart("paths");
    for (ScoreTable path : evaluation.isMultistage() ? test.scoreTables() : List.<ScoreTable>of()) {
      json.writeStartObject();
      json.writeStringField("name", path.name());
      json.writeBooleanField("reached", path.isReached());
      JsonFields.number(json, "share", path.share());
      json.writeArrayFieldStart("cuts");
      for (double cut : evaluation.scoring().cuts()) {
        json.writeStartObject();
        rawCut(path, cut);
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void routing(TestEvaluation test) throws IOException {
    json.writeArrayFieldStart("routing");
    for (RoutingRule rule : test.routing()) {
      json.writeStartObject();
      JsonFields.texts(json, "route", rule.route());
      json.writeNumberField("min_score", rule.minScore());
      json.writeNumberField("max_score", rule.maxScore());
      json.writeStringField("next", rule.next());
      JsonFields.number(json, "lower_cut", rule.lowerCut());
      JsonFields.number(json, "upper_cut", rule.upperCut());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
