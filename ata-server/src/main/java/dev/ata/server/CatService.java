package dev.ata.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.ata.adaptive.AdaptiveTest;
import dev.ata.adaptive.Session;
import dev.ata.bank.InputText;
import java.io.IOException;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * The six operations of the binding, from a request's JSON to its reply. Safe for any number of
 * threads.
 */
final class CatService {
  private final Map<String, ServedSection> sections = new LinkedHashMap<>();
  private final SessionStates states;
  private final ServerLog log;

  CatService(Map<String, AdaptiveTest> tests, String secret, ServerLog log) {
    tests.forEach(
        (name, test) -> {
          var section = new ServedSection(name, test);
          sections.put(section.identifier, section);
        });
    states = new SessionStates(secret, sections.values());
    this.log = log;
  }

  ServedSection section(String identifier) {
    ServedSection section = sections.get(identifier);
    if (section == null) {
      throw Refusal.unknown(
          "There is no section "
              + InputText.quote(identifier)
              + ". POST to /sections for its identifier.");
    }
    return section;
  }

  /** The configuration is only ever compared with the names of what is served. */
  Reply createSection(JsonValue request) {
    String name =
        Bytes.textOfBase64(request.field("sectionConfiguration").requiredText())
            .orElseThrow(
                () ->
                    Refusal.invalid(
                        "sectionConfiguration is not base64. Give the base64 of a specification's name."))
            .strip();
    ServedSection section =
        sections.values().stream()
            .filter(served -> served.name.equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    Refusal.invalid(
                        "sectionConfiguration names "
                            + InputText.quote(name)
                            + ", which is not served. Give the base64 of "
                            + sections.values().stream()
                                .map(served -> InputText.quote(served.name))
                                .collect(Collectors.joining(" or "))
                            + "."));
    return Reply.of(201, json -> json.writeStringField("sectionIdentifier", section.identifier));
  }

  Reply getSection(ServedSection section) {
    return Reply.of(
        200,
        json -> {
          json.writeObjectFieldStart("section");
          json.writeStringField(
              "sectionConfiguration",
              Base64.getEncoder().encodeToString(section.name.getBytes(UTF_8)));
          json.writeEndObject();
          json.writeObjectFieldStart("items");
          json.writeArrayFieldStart("itemIdentifiers");
          for (String identifier : section.itemIdentifiers()) {
            json.writeString(identifier);
          }
          json.writeEndArray();
          json.writeEndObject();
        });
  }

  Reply createSession(ServedSection section, JsonValue request) {
    String examinee =
        request.field("priorData").elements().stream()
            .filter(entry -> entry.field("key").text().orElse("").equals("examinee"))
            .findFirst()
            .map(entry -> entry.field("value").requiredText())
            .orElseGet(() -> UUID.randomUUID().toString());
    String identifier = states.identifier(section, examinee);
    Session session = section.test.start(examinee);
    if (session.fallbacks() > 0) {
      log.fallback(section);
    }
    return Reply.of(
        201,
        json -> {
          json.writeStringField("sessionIdentifier", identifier);
          writeCourse(json, section, identifier, session);
        });
  }

  Reply submitResults(ServedSection section, String identifier, JsonValue request) {
    Session before = states.read(section, identifier, request.field("sessionState"));
    var results = new ItemResults(section, request.field("assessmentResult").required());
    Session after = results.applyTo(before);
    if (after.fallbacks() > before.fallbacks()) {
      log.fallback(section);
    }
    return Reply.of(
        201,
        json -> {
          json.writeObjectFieldStart("assessmentResult");
          json.writeObjectFieldStart("testResult");
          json.writeStringField("identifier", section.identifier);
          json.writeStringField("datestamp", results.datestamp().toString());
          json.writeArrayFieldStart("outcomeVariables");
          writeOutcome(json, "THETA", after.theta());
          writeOutcome(json, "THETA_SE", after.standardError());
          json.writeEndArray();
          json.writeEndObject();
          json.writeEndObject();
          writeCourse(json, section, identifier, after);
        });
  }

  /** There is nothing to forget. */
  Reply endSession(ServedSection section, String identifier) {
    states.requireKnown(section, identifier);
    return Reply.NO_CONTENT;
  }

  private void writeCourse(
      JsonGenerator json, ServedSection section, String identifier, Session session)
      throws IOException {
    if (!session.isOver()) {
      List<String> stage = session.nextItems();
      json.writeObjectFieldStart("nextItems");
      json.writeArrayFieldStart("itemIdentifiers");
      for (String item : stage) {
        json.writeString(section.identifierOf(item));
      }
      json.writeEndArray();
      json.writeNumberField("stageLength", stage.size());
      json.writeEndObject();
    }
    json.writeStringField("sessionState", states.write(section, identifier, session));
  }

  private static void writeOutcome(JsonGenerator json, String identifier, double value)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("identifier", identifier);
    json.writeStringField("cardinality", "single");
    json.writeStringField("baseType", "float");
    json.writeArrayFieldStart("value");
    json.writeStartObject();
    json.writeStringField("baseType", "float");
    // QTI spells infinity as XML Schema does.
    json.writeStringField("value", Double.toString(value).replace("Infinity", "INF"));
    json.writeEndObject();
    json.writeEndArray();
    json.writeEndObject();
  }
}
