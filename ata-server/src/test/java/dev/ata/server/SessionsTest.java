package dev.ata.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ata.adaptive.AdaptiveTest;
import dev.ata.adaptive.Session;
import dev.ata.assembly.Assembly;
import dev.ata.assembly.UniqueNames;
import dev.ata.bank.ItemBank;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionsTest {
  @TempDir Path folder;

  private AdaptiveTest small(String bank, String rest, long seed) throws IOException {
    Files.writeString(folder.resolve("bank.csv"), bank);
    Assembly assembly =
        Assembly.read(
            Files.writeString(
                folder.resolve("spec.yaml"),
                "bank: {file: bank.csv, id: ID, irt: {model: rasch, b: B}}\n" + rest));
    return AdaptiveTest.of(assembly.withSolver(assembly.spec().solver().withSeed(seed)));
  }

  @Test
  void twoReplicasTakeTurnsAndRepeatEachOthersReplies() throws IOException {
    try (var one = new Platform();
        var other = new Platform()) {
      other.authorization = one.authorization;
      Platform.Sitting sitting = one.start("exam", "Ada");
      assertThat(other.start("exam", "Ada")).isEqualTo(sitting);
      Platform.Answer reply = sitting.first();
      Session session = Platform.STOPPING.start("Ada");
      ItemBank bank = Platform.STOPPING.assembly().bank();
      for (int position = 0; !session.isOver(); position++) {
        String item = session.nextItem().orElseThrow();
        assertThat(reply.items()).containsExactly(item);
        assertThat(reply.json().at("/nextItems/stageLength").asInt()).isOne();
        int score =
            position % 3 == 0 && bank.response(bank.indexOf(item)).maxScore() == 1
                ? 0
                : bank.response(bank.indexOf(item)).maxScore();
        String state = reply.state();
        reply =
            (position % 2 == 0 ? one : other)
                .report(sitting.path(), state, Platform.scored(item, score));
        assertThat(one.report(sitting.path(), state, Platform.scored(item, score)))
            .isEqualTo(reply);
        session = session.answer(item, score);
        assertThat(reply.outcome(0, "THETA")).isEqualTo(session.theta());
        assertThat(reply.outcome(1, "THETA_SE")).isEqualTo(session.standardError());
      }
      assertThat(session.scores()).anyMatch(score -> score > 1);
      assertThat(reply.json().has("nextItems")).isFalse();
      assertThat(one.report(sitting.path(), reply.state()).outcome(0, "THETA"))
          .isEqualTo(session.theta());
    }
  }

  @Test
  void aStateShowsNothingAndNoChangeToItPasses() throws IOException {
    try (var platform = new Platform()) {
      Platform.Sitting sitting = platform.start("exam", "Ada");
      byte[] wrong =
          Bytes.decode(platform.reportFirst(sitting, Platform.scored(sitting.item(), 0)).state());
      byte[] right =
          Bytes.decode(platform.reportFirst(sitting, Platform.scored(sitting.item(), 1)).state());
      assertThat(wrong).hasSameSizeAs(right).hasSizeGreaterThan(100);
      assertThat(IntStream.range(0, wrong.length).filter(at -> wrong[at] == right[at]).count())
          .isLessThan(wrong.length / 10);
      String state = sitting.first().state();
      var cipher = new StateCipher(Platform.SECRET);
      assertThat(cipher.decrypt(state)).isPresent();
      assertThat(cipher.encrypt(right)).isEqualTo(cipher.encrypt(right));
      for (int at = 0; at < state.length(); at++) {
        assertThat(
                cipher.decrypt(
                    state.substring(0, at)
                        + (state.charAt(at) == 'A' ? 'B' : 'A')
                        + state.substring(at + 1)))
            .isEmpty();
        assertThat(cipher.decrypt(state.substring(0, at))).isEmpty();
      }
      assertThat(cipher.decrypt(state)).isPresent();
      for (String altered :
          List.of(
              state.substring(1),
              state + "=",
              "not base64!",
              platform.authorization.substring(7))) {
        platform.report(sitting.path(), altered).isInvalid("altered");
      }
      platform.report(sitting.path(), "").isInvalid("sessionState is missing");
    }
  }

  @Test
  void aStateFromElsewhereIsRefusedByName() throws IOException {
    try (var platform =
        new Platform(Map.of("exam", Platform.STOPPING, "retake", Platform.STOPPING))) {
      Platform.Sitting sitting = platform.start("exam", "Ada");
      String state = sitting.first().state();
      platform
          .report(platform.start("retake", "Ada").path(), state)
          .isInvalid("another section, \"exam\"", "\"retake\"");
      platform.report(platform.start("exam", "Bo").path(), state).isInvalid("another session");
      platform
          .report(platform.section("exam") + "/sessions/s1", state)
          .isRefusal(404, "unknownobject", "no session \"s1\"");
    }
  }

  @Test
  void aStateFromBeforeAChangeIsRefusedByName() throws IOException {
    String bank = "ID,B\na,0\nb,1\nc,-1\n";
    String spec = "length: 2\nadaptive: {}\n";
    Platform.Sitting sitting;
    try (var platform = new Platform(Map.of("exam", small(bank, spec, 1)))) {
      sitting = platform.start("exam", "Ada");
    }
    var changes =
        Map.of(
            "the bank has",
            small(bank.replace("b,1", "b,1.1"), spec, 1),
            "the specification has",
            small(bank, spec + "scoring: {cuts: [0]}\n", 1),
            "the seed has",
            small(bank, spec, 2));
    for (var change : changes.entrySet()) {
      try (var platform = new Platform(Map.of("exam", change.getValue()))) {
        platform
            .reportFirst(sitting, Platform.scored("a", 1))
            .isInvalid("\"exam\" began, " + change.getKey() + " changed");
      }
    }
    try (var platform =
        new Platform(Map.of("other", Platform.STOPPING, "exam", small(bank, spec, 1)))) {
      assertThat(platform.reportFirst(sitting, Platform.scored("a", 1)).items())
          .containsExactly("b");
    }
  }

  @Test
  void itemsMayBeSkippedOrReportedAgain() throws IOException {
    try (var platform = new Platform()) {
      Platform.Sitting sitting = platform.start("exam", "Ada");
      String item = sitting.item();
      Platform.Answer wrong = platform.reportFirst(sitting, Platform.scored(item, 0));
      Platform.Answer right = platform.reportFirst(sitting, Platform.scored(item, "1.0"));
      assertThat(platform.reportFirst(sitting, Platform.unscored(item, "initial")).state())
          .isEqualTo(wrong.state());
      assertThat(platform.reportFirst(sitting).state()).isEqualTo(sitting.first().state());
      assertThat(platform.report(sitting.path(), right.state(), Platform.scored(item, 1)))
          .isEqualTo(right);
      assertThat(
              platform
                  .report(sitting.path(), right.state(), Platform.unscored(item, "initial"))
                  .state())
          .isEqualTo(right.state());
      assertThat(
              platform
                  .reportFirst(
                      sitting,
                      Platform.scored(item, 1).replace("10:00", "11:00"),
                      Platform.scored(item, 0))
                  .state())
          .isEqualTo(right.state());

      Platform.Answer corrected =
          platform.report(sitting.path(), wrong.state(), Platform.scored(item, 1));
      assertThat(corrected.items()).isEqualTo(wrong.items());
      assertThat(corrected.outcome(0, "THETA"))
          .isEqualTo(right.outcome(0, "THETA"))
          .isGreaterThan(wrong.outcome(0, "THETA"));
      platform.report(sitting.path(), wrong.state(), Platform.scored(item, 9)).isInvalid("is 9");
    }
  }

  @Test
  void aResultThatCannotBeMeantIsRefused() throws IOException {
    try (var platform = new Platform()) {
      Platform.Sitting sitting = platform.start("exam", "Ada");
      for (String score : List.of("0.5", "-1", "9", "NaN", "1e99", "true", "1,0")) {
        platform
            .reportFirst(sitting, Platform.scored(sitting.item(), score))
            .isInvalid(sitting.item(), score);
      }
      for (String status : List.of("final", "pendingResponseProcessing", "")) {
        platform
            .reportFirst(sitting, Platform.unscored(sitting.item(), status))
            .isInvalid("no outcome SCORE");
      }
      platform.reportFirst(sitting, Platform.scored("nothing", 1)).isInvalid("no item \"nothing\"");
      String next =
          platform.reportFirst(sitting, Platform.scored(sitting.item(), 1)).items().get(0);
      platform
          .reportFirst(sitting, Platform.scored(sitting.item(), 1), Platform.scored(next, 1))
          .isInvalid(next + "\" was not given");
      platform
          .send(
              "POST",
              sitting.path() + "/results",
              "{\"sessionState\":\"" + sitting.first().state() + "\"}")
          .isInvalid("assessmentResult is missing");
    }
  }

  @Test
  void whatTaoSendsIsRead() throws IOException {
    try (var platform = new Platform()) {
      String section =
          platform
              .send(
                  "POST",
                  Routes.ROOT + "/sections",
                  "{\"sectionConfiguration\":\"ZXhhbQo=\",\"qtiMetadata\":\"\",\"qtiUsagedata\":\"\"}")
              .text("sectionIdentifier");
      Set<String> sessions = new HashSet<>();
      for (String body :
          List.of(
              "",
              "{}",
              "[]",
              "{\"priorData\":null}",
              "{\"priorData\":[{\"key\":\"initialEstimatedAbility\",\"value\":\"0.0\"}]}")) {
        sessions.add(
            platform
                .send("POST", Routes.ROOT + "/sections/" + section + "/sessions", body)
                .text("sessionIdentifier"));
      }
      assertThat(sessions).hasSize(5).allMatch(identifier -> identifier.matches("[a-z][\\w-]*"));
      Platform.Sitting sitting = platform.start("exam", "Ada");
      assertThat(
              platform.send(
                  "POST",
                  sitting.path() + "/results",
                  """
    {"assessmentResult":{"context":{"sourcedId":null},"testResult":null,"itemResult":[{"identifier":"%s",
     "datestamp":"2026-03-01T12:00:00+0200","sessionStatus":"FINAL","responseVariables":null,"outcomeVariables":[
     {"identifier":"SCORE","cardinality":0,"baseType":"FLOAT","value":[{"value":1,"baseType":"FLOAT"}]}]}]},"sessionState":"%s"}
    """
                      .formatted(sitting.item(), sitting.first().state())))
          .isEqualTo(platform.reportFirst(sitting, Platform.scored(sitting.item(), 1)));
    }
  }

  @Test
  void aLinearFormOfHostileIdsIsOneStage() throws IOException {
    AdaptiveTest test =
        small(
            "ID,B\n42,0\nitem_42,1\n\"</a>&\"\"\\\\\",-1\n../../x y,2\n=1+1 é😀,0.5\n",
            "length: 5\nadaptive: {refresh: never}\n",
            1);
    try (var platform = new Platform(Map.of("<é> 1", test))) {
      Platform.Sitting sitting = platform.start("<é> 1", "Ada");
      List<String> form = sitting.first().items();
      assertThat(form)
          .containsExactlyInAnyOrderElementsOf(
              UniqueNames.identifiers().claimItems(test.assembly().bank()))
          .doesNotHaveDuplicates()
          .allMatch(identifier -> identifier.matches("[a-z][\\w-]*"));
      assertThat(sitting.first().json().at("/nextItems/stageLength").asInt()).isEqualTo(5);
      assertThat(
              platform
                  .send("GET", platform.section("<é> 1"), "")
                  .json()
                  .at("/items/itemIdentifiers")
                  .valueStream()
                  .map(JsonNode::asText))
          .containsExactlyInAnyOrderElementsOf(form);
      String[] backwards =
          IntStream.range(0, 5)
              .mapToObj(at -> Platform.scored(form.get(4 - at), 1))
              .toArray(String[]::new);
      Platform.Answer whole = platform.reportFirst(sitting, backwards);
      assertThat(whole.items()).isEmpty();
      Platform.Answer part = platform.reportFirst(sitting, backwards[3], backwards[4]);
      assertThat(part.items()).isEqualTo(form.subList(2, 5));
      assertThat(platform.report(sitting.path(), part.state(), backwards)).isEqualTo(whole);
      platform.reportFirst(sitting, backwards[3]).isInvalid(form.get(0) + "\" has no result");
      platform.reportFirst(sitting, Platform.scored("\\\"}\\r\\n<b>\\ud800", 1)).isInvalid("<b>");
    }
  }

  @Test
  void pathsAndMethodsAreAnsweredInTheBindingsTerms() throws IOException {
    try (var platform = new Platform()) {
      Platform.Sitting sitting = platform.start("exam", "Ada");
      String section = platform.section("exam");
      assertThat(
              platform.send("GET", section, "").json().at("/section/sectionConfiguration").asText())
          .isEqualTo(Platform.base64("exam"));
      assertThat(
              List.of(
                  platform.send("DELETE", sitting.path(), ""),
                  platform.send("DELETE", section, "")))
          .containsOnly(new Platform.Answer(204, ""));
      platform
          .send("DELETE", section + "/sessions/x", "")
          .isRefusal(404, "unknownobject", "no session");
      platform
          .send("GET", Routes.ROOT + "/sections/x", "")
          .isRefusal(404, "unknownobject", "no section");
      for (String path :
          List.of(
              "/", "/sections", Routes.ROOT, section + "/items", sitting.path() + "/results/1")) {
        platform.send("GET", path, "").isRefusal(404, "unknownobject", "nothing at");
      }
      platform.send("PUT", section, "").isRefusal(405, "invaliddata", "GET or DELETE");
      String file = Platform.base64(Platform.EXAMPLES.resolve("stopping.yaml").toString());
      platform
          .send("POST", Routes.ROOT + "/sections", "{\"sectionConfiguration\":\"" + file + "\"}")
          .isInvalid("not served", "\"exam\"");
      platform
          .send("POST", Routes.ROOT + "/sections", "{\"sectionConfiguration\":\"?\"}")
          .isInvalid("not base64");
    }
  }
}
