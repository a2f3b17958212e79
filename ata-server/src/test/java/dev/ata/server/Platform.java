package dev.ata.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ata.adaptive.AdaptiveTest;
import dev.ata.assembly.Assembly;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;

/**
 * A delivery platform: the client of one server that a test has started on the loopback address.
 */
final class Platform implements AutoCloseable {
  static final String SECRET = "a secret+of/the%tests:0123456789";
  static final ServerSettings SETTINGS = ServerSettings.of("platform", SECRET).withPort(0);
  static final Path EXAMPLES = Path.of(System.getProperty("ata.root"), "examples/adaptive");
  static final AdaptiveTest STOPPING =
      AdaptiveTest.of(Assembly.read(EXAMPLES.resolve("stopping.yaml")));
  static final ObjectMapper JSON = new ObjectMapper();

  final CatServer server;
  final List<String> logged = new CopyOnWriteArrayList<>();
  final AtomicReference<Instant> now = new AtomicReference<>(Instant.now());
  String authorization;

  record Answer(int status, String body) {
    JsonNode json() {
      try {
        return JSON.readTree(body);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    String text(String field) {
      assertThat(status).as(body).isBetween(200, 201);
      return json().get(field).asText();
    }

    String state() {
      return text("sessionState");
    }

    List<String> items() {
      assertThat(status).as(body).isEqualTo(201);
      return json().at("/nextItems/itemIdentifiers").valueStream().map(JsonNode::asText).toList();
    }

    double outcome(int index, String identifier) {
      JsonNode outcome = json().at("/assessmentResult/testResult/outcomeVariables/" + index);
      assertThat(outcome.path("identifier").asText()).as(body).isEqualTo(identifier);
      assertThat(outcome.at("/value/0/baseType").asText()).isEqualTo("float");
      return Double.parseDouble(outcome.at("/value/0/value").textValue());
    }

    void isRefusal(int expected, String code, String... words) {
      assertThat(status).as(body).isEqualTo(expected);
      assertThat(
              json().at("/imsx_codeMinor/imsx_codeMinorField/0/imsx_codeMinorFieldValue").asText())
          .isEqualTo(code);
      assertThat(json().get("imsx_severity").asText()).isEqualTo("error");
      assertThat(json().get("imsx_description").asText()).contains(words);
    }

    void isInvalid(String... words) {
      isRefusal(400, "invaliddata", words);
    }
  }

  /** A session's path, and the reply that began it. */
  record Sitting(String path, Answer first) {
    String item() {
      return first.items().get(0);
    }
  }

  Platform(Map<String, AdaptiveTest> tests, ServerSettings settings, RequestLimits limits)
      throws IOException {
    server = CatServer.start(tests, settings, logged::add, limits, now::get);
    authorization = basic("platform:" + settings.clientSecret);
    authorization =
        "Bearer " + send("POST", "/token", "grant_type=client_credentials").text("access_token");
  }

  Platform(Map<String, AdaptiveTest> tests) throws IOException {
    this(tests, SETTINGS, RequestLimits.USUAL);
  }

  Platform() throws IOException {
    this(Map.of("exam", STOPPING));
  }

  static String base64(String text) {
    return Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
  }

  static String basic(String credentials) {
    return "Basic " + base64(credentials);
  }

  Socket connect() throws IOException {
    var socket = new Socket("127.0.0.1", server.address().getPort());
    socket.setSoTimeout(30_000);
    return socket;
  }

  String head(String method, String path, String length) {
    return method
        + " "
        + path
        + " HTTP/1.1\r\nHost: 127.0.0.1\r\nConnection: close\r\n"
        + (authorization.isEmpty() ? "" : "Authorization: " + authorization + "\r\n")
        + length
        + "\r\n\r\n";
  }

  static void write(Socket socket, String text) throws IOException {
    socket.getOutputStream().write(text.getBytes(UTF_8));
  }

  static Answer read(Socket socket) throws IOException {
    String message = new String(socket.getInputStream().readAllBytes(), UTF_8);
    return new Answer(
        Integer.parseInt(message.substring(9, 12)),
        message.substring(message.indexOf("\r\n\r\n") + 4));
  }

  Answer sendRaw(String message) throws IOException {
    try (Socket socket = connect()) {
      write(socket, message);
      return read(socket);
    }
  }

  Answer send(String method, String path, String body) throws IOException {
    return sendRaw(head(method, path, "Content-Length: " + body.getBytes(UTF_8).length) + body);
  }

  /** Returns its path. */
  String section(String name) throws IOException {
    return Routes.ROOT
        + "/sections/"
        + send(
                "POST",
                Routes.ROOT + "/sections",
                "{\"sectionConfiguration\":\"" + base64(name) + "\"}")
            .text("sectionIdentifier");
  }

  Sitting start(String name, String examinee) throws IOException {
    String sessions = section(name) + "/sessions";
    Answer first =
        send(
            "POST",
            sessions,
            "{\"priorData\":[{\"key\":\"examinee\",\"value\":\"" + examinee + "\"}]}");
    return new Sitting(sessions + "/" + first.text("sessionIdentifier"), first);
  }

  static String scored(String item, Object score) {
    return """
    {"identifier":"%s","datestamp":"2026-03-01T10:00:00Z","sessionStatus":"final","outcomeVariables":[
     {"identifier":"SCORE","cardinality":"single","baseType":"float","value":[{"value":"%s"}]}]}"""
        .formatted(item, score);
  }

  static String unscored(String item, String status) {
    return "{\"identifier\":\"" + item + "\",\"sessionStatus\":\"" + status + "\"}";
  }

  static String results(String state, String... results) {
    return "{\"assessmentResult\":{\"itemResult\":["
        + String.join(",", results)
        + "]},\"sessionState\":\""
        + state
        + "\"}";
  }

  Answer report(String session, String state, String... results) throws IOException {
    return send("POST", session + "/results", results(state, results));
  }

  Answer reportFirst(Sitting sitting, String... results) throws IOException {
    return report(sitting.path(), sitting.first().state(), results);
  }

  /** Nothing that a client sends is a reason to log. */
  @Override
  public void close() {
    server.close();
    assertThat(logged)
        .allMatch(line -> line.contains("too many wait") || line.contains("adaptive.deadline"));
  }
}
