package dev.ata.server;

import dev.ata.adaptive.Session;
import dev.ata.bank.InputText;
import dev.ata.input.InputException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;

/** The item results of one request, and what they make of a session. */
final class ItemResults {
  /** RFC 3339, and the offsets that PHP writes. */
  private static final DateTimeFormatter DATESTAMP =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
          .appendPattern("[XXX][XX]")
          .toFormatter(Locale.ROOT);

  private final ServedSection section;

  /** By the bank's id. Of several results of an item, the latest counts. */
  private final Map<String, ItemResult> results = new LinkedHashMap<>();

  private Instant latest = Instant.EPOCH;

  /** An item that was skipped has no score. */
  private record ItemResult(OptionalInt score, Instant datestamp) {}

  ItemResults(ServedSection section, JsonValue assessmentResult) {
    this.section = section;
    for (JsonValue entry : assessmentResult.field("itemResult").elements()) {
      String identifier = entry.field("identifier").requiredText();
      var result = new ItemResult(score(identifier, entry), datestamp(entry.field("datestamp")));
      results.merge(
          section.itemOf(identifier),
          result,
          (first, second) -> first.datestamp().isAfter(second.datestamp()) ? first : second);
      latest = result.datestamp().isAfter(latest) ? result.datestamp() : latest;
    }
  }

  /** No examinee is held up by a datestamp: one that cannot be read counts as the earliest. */
  private static Instant datestamp(JsonValue value) {
    if (!value.isText()) {
      return Instant.EPOCH;
    }
    try {
      TemporalAccessor time = DATESTAMP.parse(value.text().orElse(""));
      return LocalDateTime.from(time)
          .toInstant(
              time.isSupported(ChronoField.OFFSET_SECONDS)
                  ? ZoneOffset.from(time)
                  : ZoneOffset.UTC);
    } catch (DateTimeException e) {
      return Instant.EPOCH;
    }
  }

  private static OptionalInt score(String identifier, JsonValue entry) {
    List<String> scores = new ArrayList<>();
    for (JsonValue outcome : entry.field("outcomeVariables").elements()) {
      if (outcome.field("identifier").text().orElse("").equalsIgnoreCase("SCORE")) {
        for (JsonValue value : outcome.field("value").elements()) {
          (value.isText() ? value : value.field("value")).text().ifPresent(scores::add);
        }
      }
    }
    if (scores.isEmpty()) {
      if (!entry.field("sessionStatus").text().orElse("").equalsIgnoreCase("initial")) {
        throw Refusal.invalid(
            "Item "
                + InputText.quote(identifier)
                + " has no outcome SCORE. Give it one, or the sessionStatus initial if it was skipped.");
      }
      return OptionalInt.empty();
    }
    double score = InputText.number(scores.get(0));
    if (scores.size() > 1 || (int) score != score) {
      throw Refusal.invalid(
          "The SCORE of item "
              + InputText.quote(identifier)
              + " is "
              + InputText.quote(String.join(" ", scores))
              + ". Give one whole number of points.");
    }
    return OptionalInt.of((int) score);
  }

  /**
   * The latest datestamp. A reply has this one and not the clock's, so that a repeated request gets
   * the same reply.
   */
  Instant datestamp() {
    return latest;
  }

  /**
   * Takes the new scores of items that are reported again, and then the answers to the current
   * stage, in its order.
   */
  Session applyTo(Session before) {
    List<String> answered = before.answered();
    List<Integer> scores = before.scores();
    List<String> stage = before.nextItems();
    requireGiven(answered, stage);
    Session session = before;
    try {
      for (int position = 0; position < answered.size(); position++) {
        ItemResult again = results.get(answered.get(position));
        if (again != null
            && again.score().isPresent()
            && again.score().getAsInt() != scores.get(position)) {
          session = session.rescore(answered.get(position), again.score().getAsInt());
        }
      }
      for (String item : stage) {
        ItemResult result = results.get(item);
        if (result != null) {
          session = session.answer(item, result.score().orElse(0));
        }
      }
    } catch (InputException e) {
      throw Refusal.invalid("A result is not valid: " + e.problem());
    }
    return session;
  }

  private void requireGiven(List<String> answered, List<String> stage) {
    for (String item : results.keySet()) {
      int position = stage.indexOf(item);
      if (position < 0 && !answered.contains(item)) {
        throw Refusal.invalid(
            "Item "
                + quoted(item)
                + " was not given. "
                + (stage.isEmpty()
                    ? "The test is over."
                    : "The next item of this sessionState is " + quoted(stage.get(0)) + "."));
      }
      if (position > 0 && !results.containsKey(stage.get(position - 1))) {
        throw Refusal.invalid(
            "Item "
                + quoted(stage.get(position - 1))
                + " has no result, but the item after it has. Report it, with the sessionStatus initial if it was skipped.");
      }
    }
  }

  private String quoted(String item) {
    return InputText.quote(section.identifierOf(item));
  }
}
