package dev.ata.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ata.input.InputException;
import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class LimitsTest {
  private static final String SECTIONS = Routes.ROOT + "/sections";
  private static final String SECTION = "{\"sectionConfiguration\":\"ZXhhbQ==\"}";

  private static Platform limited(Duration arrival) throws IOException {
    return new Platform(
        Map.of("exam", Platform.STOPPING),
        Platform.SETTINGS,
        new RequestLimits(100_000, 60_000, arrival, 100, Duration.ofSeconds(20)));
  }

  @Test
  void malformedRequestsAreRefused() throws IOException {
    try (var platform = new Platform()) {
      for (int end = 1; end < SECTION.length(); end++) {
        platform.send("POST", SECTIONS, SECTION.substring(0, end)).isInvalid("not valid JSON");
      }
      for (String body :
          List.of("{\"a\":1,\"a\":2}", "{\"a\":[1,", "{\"a\":NaN}", "\0\0\0{x", "<a/>")) {
        platform.send("POST", SECTIONS, body).isInvalid("not valid JSON");
      }
      platform.send("POST", SECTIONS, SECTION + SECTION).isInvalid("goes on");
      platform.send("POST", SECTIONS, "[1]").isInvalid("must be a JSON object");
      platform
          .send("POST", SECTIONS, "{\"sectionConfiguration\":{}}")
          .isInvalid("must be a string");
      for (String body :
          List.of("[".repeat(100_000), "[" + "1,".repeat(500_000) + "1]", "1".repeat(2000))) {
        platform.send("POST", SECTIONS, body).isInvalid("limits of JSON");
      }
      platform.sendRaw("no HTTP at all\r\n\r\n").isInvalid("cannot be served");
      platform
          .sendRaw(platform.head("POST", SECTIONS, "Transfer-Encoding: chunked") + "zz\r\n")
          .isRefusal(400, "invaliddata", " ");
      platform
          .sendRaw(platform.head("GET", "/health", "Long: " + "x".repeat(17_000)))
          .isRefusal(431, "invaliddata", "16384");
    }
  }

  @Test
  void largeBodiesAreRefusedAndGiveTheirRoomBack() throws IOException {
    try (var platform = limited(Duration.ofSeconds(20))) {
      platform
          .sendRaw(platform.head("POST", SECTIONS, "Content-Length: 100001"))
          .isRefusal(413, "invaliddata", "100000 bytes");
      platform
          .sendRaw(
              platform.head("POST", "/token", "Transfer-Encoding: chunked")
                  + "2000\r\n"
                  + " ".repeat(0x2000))
          .isRefusal(413, "invaliddata", "4096 bytes");
      // This client reads nothing until it has sent more than the sockets' buffers hold.
      platform
          .send("POST", SECTIONS, " ".repeat(20 << 20))
          .isRefusal(413, "invaliddata", "100000 bytes");
      platform
          .send("POST", SECTIONS, SECTION + " ".repeat(90_000))
          .isRefusal(429, "server_busy", "large requests");
      for (int times = 0; times < 3; times++) {
        assertThat(platform.send("POST", SECTIONS, SECTION + " ".repeat(55_000)).status())
            .isEqualTo(201);
      }
    }
  }

  @Test
  void slowClientsAreRefusedWhileOthersGoOn() throws Exception {
    List<Socket> slow = new ArrayList<>();
    try (var platform = limited(Duration.ofSeconds(1))) {
      // There are more of them than the server has threads.
      for (int client = 0; client < 80; client++) {
        slow.add(platform.connect());
        Platform.write(
            slow.get(client),
            client % 2 == 0
                ? "POST /token HTTP/1.1\r\nSlow: "
                : platform.head("POST", SECTIONS, "Content-Length: 90000") + "{");
      }
      assertThat(platform.start("exam", "Ada").first().items()).hasSize(1);
      for (int client = 0; client < slow.size(); client++) {
        Platform.read(slow.get(client))
            .isRefusal(408, "invaliddata", client % 2 == 0 ? "headers" : "body");
      }
      try (Socket trickling = platform.connect()) {
        Platform.write(trickling, "GET /health HTTP/1.1\r\nSlow: ");
        while (trickling.getInputStream().available() == 0) {
          Platform.write(trickling, "x");
          Thread.sleep(50);
        }
        assertThat(new String(trickling.getInputStream().readNBytes(12), UTF_8))
            .isEqualTo("HTTP/1.1 408");
      }
    } finally {
      for (Socket socket : slow) {
        socket.close();
      }
    }
  }

  @Test
  void aConnectionAtRestIsNotSlow() throws Exception {
    try (var platform = limited(Duration.ofMillis(300));
        Socket socket = platform.connect()) {
      String head = platform.head("POST", SECTIONS, "Content-Length: " + SECTION.length());
      Platform.write(socket, head.replace("Connection: close\r\n", "") + SECTION);
      Thread.sleep(600);
      Platform.write(socket, head + SECTION);
      assertThat(Platform.read(socket).body()).contains("HTTP/1.1 201");
    }
  }

  @Test
  void requestsWaitOnlySoManyAndSoLong() throws Exception {
    var refusals = new LinkedBlockingQueue<String>();
    Consumer<Refusal> refused = refusal -> refusals.add(refusal.getMessage());
    var busy = new CompletableFuture<Boolean>();
    var free = new CompletableFuture<Boolean>();
    try (var workers =
        new Workers(
            1,
            new RequestLimits(1, 1, Duration.ZERO, 1, Duration.ofMillis(300)),
            new ServerLog(line -> {}))) {
      workers.submit(
          () -> {
            busy.complete(true);
            free.join();
          },
          refusal -> busy.completeExceptionally(refusal));
      busy.join();
      workers.submit(() -> refusals.add("ran"), refused);
      workers.submit(() -> refusals.add("ran"), refused);
      assertThat(refusals.poll()).contains("waiting already");
      Thread.sleep(350);
      free.complete(true);
      assertThat(refusals.take()).contains("waited more than");
      workers.submit(() -> refusals.add("ran"), refused);
      assertThat(refusals.take()).isEqualTo("ran");
    }
  }

  @Test
  void aBusyPortIsBadInput() throws IOException {
    try (var platform = new Platform()) {
      ServerSettings same = Platform.SETTINGS.withPort(platform.server.address().getPort());
      assertThatThrownBy(() -> CatServer.requireFreeAddress(same))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("cannot listen on port " + same.port);
      assertThatThrownBy(() -> CatServer.start(Map.of(), same, line -> {}))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("Choose another port");
    }
  }
}
