package dev.ata.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ata.input.InputException;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TokensTest {
  private static final String GRANT = "grant_type=client_credentials";

  @Test
  void nobodyGetsInWithoutAValidToken() throws IOException {
    try (var platform = new Platform()) {
      String section = platform.section("exam");
      String session = platform.start("exam", "Ada").path();
      String valid = platform.authorization;
      for (String wrong :
          List.of(
              "",
              "Bearer",
              "Bearer x",
              valid + "A",
              valid.substring(0, valid.length() - 1),
              Platform.basic("platform:" + Platform.SECRET))) {
        platform.authorization = wrong;
        for (String request :
            List.of(
                "POST " + Routes.ROOT + "/sections",
                "GET " + section,
                "DELETE " + section,
                "POST " + section + "/sessions",
                "POST " + session + "/results",
                "DELETE " + session,
                "GET " + Routes.ROOT + "/sections/x")) {
          String[] words = request.split(" ", -1);
          platform.send(words[0], words[1], "").isRefusal(401, "unauthorisedrequest", "token");
        }
      }
      assertThat(platform.send("GET", "/health", "").text("status")).isEqualTo("ok");
      for (int at = "Bearer ".length(); at < valid.length(); at++) {
        platform.authorization =
            valid.substring(0, at)
                + (valid.charAt(at) == 'A' ? 'B' : 'A')
                + valid.substring(at + 1);
        platform.send("GET", section, "").isRefusal(401, "unauthorisedrequest", "not valid");
      }
      platform.authorization = valid;
      platform.now.updateAndGet(now -> now.plusSeconds(3599));
      assertThat(platform.send("GET", section, "").status()).isEqualTo(200);
      platform.now.updateAndGet(now -> now.plusSeconds(1));
      platform.send("GET", section, "").isRefusal(401, "unauthorisedrequest", "expired");
    }
  }

  @Test
  void aGrantNeedsBothCredentials() throws IOException {
    try (var platform = new Platform()) {
      String encoded = URLEncoder.encode(Platform.SECRET, UTF_8);
      for (String wrong :
          List.of(
              platform.authorization,
              "",
              "Basic ?",
              Platform.basic("platform"),
              Platform.basic("platform:%"),
              Platform.basic("other:" + Platform.SECRET),
              Platform.basic("platform:" + Platform.SECRET + "0"))) {
        platform.authorization = wrong;
        Platform.Answer refused = platform.send("POST", "/token", GRANT);
        refused.isRefusal(401, "unauthorisedrequest", "secret");
        assertThat(refused.json().get("error").asText()).isEqualTo("invalid_client");
      }
      platform.authorization = "";
      assertThat(
              platform
                  .send("POST", "/token", GRANT + "&client_id=platform&client_secret=" + encoded)
                  .text("expires_in"))
          .isEqualTo("3600");
      platform.authorization = Platform.basic("platform:" + encoded);
      assertThat(platform.send("POST", Routes.ROOT + "/token", GRANT).text("token_type"))
          .isEqualTo("Bearer");
      assertThat(
              platform.send("POST", "/token", "grant_type=password").json().get("error").asText())
          .isEqualTo("unsupported_grant_type");
      assertThat(
              platform.send("POST", "/token", GRANT + "&scope=admin").json().get("error").asText())
          .isEqualTo("invalid_scope");
    }
  }

  @Test
  void aTokenAllowsOnlyItsScopes() throws IOException {
    try (var platform = new Platform()) {
      String section = platform.section("exam");
      for (var scopes :
          Map.of(
                  OauthScope.DELIVER.uri(),
                  List.of(403, 201),
                  "configure",
                  List.of(200, 403),
                  "deliver+configure+deliver",
                  List.of(200, 201))
              .entrySet()) {
        platform.authorization = Platform.basic("platform:" + Platform.SECRET);
        platform.authorization =
            "bearer "
                + platform
                    .send("POST", "/token", GRANT + "&scope=" + scopes.getKey())
                    .text("access_token");
        assertThat(
                List.of(
                    platform.send("GET", section, "").status(),
                    platform.send("POST", section + "/sessions", "{}").status()))
            .isEqualTo(scopes.getValue());
      }
    }
  }

  @Test
  void aStateKeyLetsTheSecretChangeDuringATest() throws IOException {
    var tests = Map.of("exam", Platform.STOPPING);
    ServerSettings rotated =
        ServerSettings.of("platform", "another secret of the tests").withPort(0);
    try (var before = new Platform();
        var kept = new Platform(tests, rotated.withStateKey(Platform.SECRET), RequestLimits.USUAL);
        var lost = new Platform(tests, rotated, RequestLimits.USUAL)) {
      Platform.Sitting sitting = before.start("exam", "Ada");
      String result = Platform.scored(sitting.item(), 1);
      lost.reportFirst(sitting, result).isRefusal(404, "unknownobject", "another key");
      lost.authorization = before.authorization;
      lost.reportFirst(sitting, result).isRefusal(401, "unauthorisedrequest", "not valid");
      kept.authorization = before.authorization;
      assertThat(kept.reportFirst(sitting, result)).isEqualTo(before.reportFirst(sitting, result));
      kept.authorization = Platform.basic("platform:" + Platform.SECRET);
      kept.send("POST", "/token", GRANT).isRefusal(401, "unauthorisedrequest", "secret");
    }
  }

  @Test
  void shortSecretsAreRefusedAndNotShown() {
    assertThatThrownBy(() -> ServerSettings.of("platform", "123456789012345"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("ATA_CLIENT_SECRET")
        .hasMessageNotContaining("12345");
    assertThatThrownBy(() -> Platform.SETTINGS.withStateKey(""))
        .hasMessageContaining("ATA_STATE_KEY");
    assertThatThrownBy(() -> ServerSettings.of(" ", Platform.SECRET))
        .hasMessageContaining("ATA_CLIENT_ID");
  }

  @Test
  void theLogQuotesNoFailureAndDoesNotRepeatItself() {
    List<String> lines = new ArrayList<>();
    var log = new ServerLog(lines::add);
    var failure = new IllegalStateException(Platform.SECRET);
    log.failure(failure);
    log.failure(failure);
    assertThat(lines)
        .singleElement()
        .asString()
        .contains("IllegalStateException", "TokensTest")
        .doesNotContain(Platform.SECRET);
  }
}
