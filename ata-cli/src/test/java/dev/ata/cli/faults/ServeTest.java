package dev.ata.cli.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ata.cli.Invocation;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real processes of {@code ata serve}, on the loopback address. */
class ServeTest {
  private static final String SECRET = "the-secret-of-this-test";
  private static final String ROOT = "/ims/cat/v1p0";
  private static final Pattern PORT =
      Pattern.compile("Serving exam at http://127\\.0\\.0\\.1:(\\d+)" + ROOT + "\n");

  /** The bank's ids are numbers, and so no identifiers. */
  private static final String SPEC =
      """
    bank: {file: small.csv, id: ID, irt: {model: rasch, b: B}}
    length: 5
    rules: [{count: all, per: AREA, min: 2}]
    adaptive: {exposure: {max: 0.5}, deadline: 60}
    """;

  private Sandbox sandbox;
  private String authorization = "";

  private record Replica(Process process, int port) {}

  @BeforeEach
  void writeTheExam(@TempDir Path folder) throws IOException {
    sandbox = new Sandbox(folder);
    sandbox.keepsOutput = true;
    sandbox.variables.putAll(Map.of("ATA_CLIENT_ID", "platform", "ATA_CLIENT_SECRET", SECRET));
    Files.writeString(
        folder.resolve("small.csv"),
        IntStream.range(0, 24)
            .mapToObj(item -> item + "," + item % 2 + "," + (item - 12) / 7.0)
            .collect(Collectors.joining("\n", "ID,AREA,B\n", "\n")));
    Files.writeString(folder.resolve("exam.yaml"), SPEC);
  }

  @AfterEach
  void stop() {
    sandbox.close();
  }

  private Replica serve(int port) throws Exception {
    Process process = sandbox.start("serve exam.yaml --port " + port);
    Sandbox.await(() -> PORT.matcher(sandbox.read("output")).find() || !process.isAlive());
    Matcher printed = PORT.matcher(sandbox.read("output"));
    assertThat(printed.find()).as(sandbox.read("errors")).isTrue();
    return new Replica(process, Integer.parseInt(printed.group(1)));
  }

  /** Returns once the server is reading the body. */
  private Socket begin(Replica replica, String path, String body) throws IOException {
    var socket = new Socket("127.0.0.1", replica.port());
    socket.setSoTimeout(60_000);
    socket
        .getOutputStream()
        .write(
            ("POST "
                    + path
                    + " HTTP/1.1\r\nHost: 127.0.0.1\r\nConnection: close\r\nExpect: 100-continue\r\n"
                    + authorization
                    + "Content-Length: "
                    + body.length()
                    + "\r\n\r\n")
                .getBytes(UTF_8));
    String goOn = "HTTP/1.1 100 Continue\r\n\r\n";
    assertThat(new String(socket.getInputStream().readNBytes(goOn.length()), UTF_8))
        .isEqualTo(goOn);
    return socket;
  }

  private static JsonNode finish(Socket socket, String body) throws IOException {
    try (socket) {
      socket.getOutputStream().write(body.getBytes(UTF_8));
      String message = new String(socket.getInputStream().readAllBytes(), UTF_8);
      assertThat(message).startsWith("HTTP/1.1 20");
      return new ObjectMapper().readTree(message.substring(message.indexOf("\r\n\r\n")));
    }
  }

  private JsonNode post(Replica replica, String path, String body) throws IOException {
    return finish(begin(replica, path, body), body);
  }

  /** The columns are examinee, position, item, score, theta and se. */
  private List<String[]> replayedTests() throws IOException {
    Path folder = sandbox.folder;
    assertThat(
            Invocation.ata(
                    "simulate",
                    folder.resolve("exam.yaml"),
                    "--examinees",
                    4,
                    "--out",
                    folder.resolve("drawn"))
                .exit())
        .isZero();
    assertThat(
            Invocation.ata(
                    "simulate",
                    folder.resolve("exam.yaml"),
                    "--responses",
                    folder.resolve("drawn/tests.csv"),
                    "--out",
                    folder.resolve("replay"))
                .exit())
        .isZero();
    List<String[]> rows =
        sandbox.read("replay/tests.csv").lines().skip(1).map(line -> line.split(",", -1)).toList();
    assertThat(rows).hasSize(20);
    return rows;
  }

  @Test
  void aTestOutlastsItsServersAndIsTheSimulatedOne() throws Exception {
    List<String[]> rows = replayedTests();

    List<Replica> replicas = new ArrayList<>(List.of(serve(0)));
    String token =
        post(
                replicas.get(0),
                "/token",
                "grant_type=client_credentials&client_id=platform&client_secret=" + SECRET)
            .get("access_token")
            .asText();
    authorization = "Authorization: Bearer " + token + "\r\n";
    String sessions =
        ROOT
            + "/sections/"
            + post(replicas.get(0), ROOT + "/sections", "{\"sectionConfiguration\":\"ZXhhbQ==\"}")
                .get("sectionIdentifier")
                .asText()
            + "/sessions";
    String results = "";
    JsonNode reply = null;
    for (int step = 0; step < rows.size(); step++) {
      String[] row = rows.get(step);
      if (step == 2) {
        replicas.get(0).process().destroyForcibly().waitFor();
        replicas.set(0, serve(replicas.get(0).port()));
      } else if (step == 7) {
        replicas.add(serve(0));
      }
      Replica replica = replicas.get(step % replicas.size());
      if (row[1].equals("1")) {
        reply =
            post(
                replica,
                sessions,
                "{\"priorData\":[{\"key\":\"examinee\",\"value\":\"" + row[0] + "\"}]}");
        results = sessions + "/" + reply.get("sessionIdentifier").asText() + "/results";
      }
      assertThat(reply.at("/nextItems/itemIdentifiers/0").asText()).isEqualTo("item_" + row[2]);
      String body =
          """
    {"sessionState":%s,"assessmentResult":{"itemResult":[{"identifier":"item_%s",
     "outcomeVariables":[{"identifier":"SCORE","value":[{"value":"%s"}]}]}]}}"""
              .formatted(reply.get("sessionState"), row[2], row[3]);
      Socket inFlight = begin(replica, results, body);
      if (step == rows.size() - 1) {
        replica.process().destroy();
        sandbox.awaitNote(replica.process(), "Stopping when");
        // Longer than a stopping server leaves an idle connection open.
        Thread.sleep(1_300);
      }
      reply = finish(inFlight, body);
      assertThat(
              reply.at("/assessmentResult/testResult/outcomeVariables/0/value/0/value").asDouble())
          .isCloseTo(Double.parseDouble(row[4]), within(1e-4));
      assertThat(reply.has("nextItems")).isEqualTo(!row[1].equals("5"));
    }
    assertThat(sandbox.finish(replicas.get(1).process())).isZero();
    assertThat(sandbox.read("errors") + sandbox.read("output"))
        .doesNotContain(SECRET, token, "item_", "SLF4J", "jetty");
  }

  @Test
  void aLimitOnExposureThatCannotBeKeptIsToldAtTheStart() throws Exception {
    Files.writeString(sandbox.folder.resolve("exam.yaml"), SPEC.replace("max: 0.5", "max: 0.1"));
    serve(0);
    assertThat(sandbox.read("errors")).contains("on exposure is not kept");
  }

  @Test
  void faultsAtTheStartAreNamed() throws Exception {
    Files.writeString(sandbox.folder.resolve("none.yaml"), SPEC.replace("min: 2", "min: 3"));
    assertThat(sandbox.run("serve none.yaml exam.yaml --port 0")).isEqualTo(3);
    assertThat(sandbox.read("errors")).contains("none.yaml: No test meets the specification.");
    try (var busy = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      assertThat(sandbox.run("serve exam.yaml --port " + busy.getLocalPort())).isEqualTo(2);
      assertThat(sandbox.read("errors"))
          .hasLineCount(1)
          .contains("cannot listen on port " + busy.getLocalPort());
    }
    sandbox.variables.put("ATA_CLIENT_SECRET", "brief");
    assertThat(sandbox.run("serve exam.yaml --port 0")).isEqualTo(2);
    assertThat(sandbox.read("errors"))
        .hasLineCount(1)
        .contains("ATA_CLIENT_SECRET", "too short")
        .doesNotContain("brief");
  }

  @Test
  void otherCommandsLoadNothingOfTheServer() throws Exception {
    sandbox.options.add("-Xlog:class+load:file=classes");
    sandbox.succeed("assemble easy.yaml --out out");
    assertThat(sandbox.read("classes").lines())
        .anyMatch(line -> line.contains("dev.ata.cli.Main"))
        .noneMatch(
            line ->
                Stream.of("dev.ata.server", "org.eclipse.jetty", "org.slf4j")
                    .anyMatch(line::contains));
  }
}
