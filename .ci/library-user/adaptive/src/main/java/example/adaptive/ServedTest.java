package example.adaptive;

import dev.ata.adaptive.AdaptiveTest;
import dev.ata.adaptive.Session;
import dev.ata.assembly.Assembly;
import dev.ata.bank.ItemBank;
import dev.ata.server.CatServer;
import dev.ata.server.ServerSettings;
import dev.ata.spec.Adaptive;
import dev.ata.spec.BankSpec;
import dev.ata.spec.BankTable;
import dev.ata.spec.IrtSpec;
import dev.ata.spec.Spec;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Takes an adaptive test on a synthetic bank, then serves it on the loopback address. */
public final class ServedTest {
  public static void main(String[] arguments) throws IOException, InterruptedException {
    var items =
        BankTable.of(
            "items",
            List.of("ID", "B"),
            List.of(List.of("easy", -1), List.of("middle", 0), List.of("hard", 1)));
    BankSpec described = BankSpec.of(items, "ID").irt(IrtSpec.model("rasch").b("B"));
    var assembly =
        Assembly.of(Spec.builder(described).length(2).adaptive(Adaptive.defaults()).build());

    ItemBank bank = assembly.bank();
    double information = bank.response(bank.indexOf("middle")).information(0);
    require(Math.abs(information - 0.25) < 1e-12, "The information is " + information);

    AdaptiveTest test = AdaptiveTest.of(assembly);
    Session session = test.start("always right");
    while (!session.isOver()) {
      session = session.answer(session.nextItem().orElseThrow(), 1);
    }
    require(session.answered().equals(List.of("middle", "hard")), "Given: " + session.answered());

    String secret = UUID.randomUUID().toString();
    ServerSettings settings = ServerSettings.of("platform", secret).withPort(0);
    try (var server = CatServer.start(Map.of("exam", test), settings, System.err::println)) {
      String form = "grant_type=client_credentials&client_id=platform&client_secret=" + secret;
      HttpRequest request =
          HttpRequest.newBuilder(URI.create(server.url() + "/token"))
              .header("Content-Type", "application/x-www-form-urlencoded")
              .timeout(Duration.ofSeconds(60))
              .POST(HttpRequest.BodyPublishers.ofString(form))
              .build();
      HttpClient client = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
      String reply = client.send(request, HttpResponse.BodyHandlers.ofString()).body();
      require(reply.contains("access_token"), "The server gives no token: " + reply);
    }
    System.out.println("The adaptive test is taken and served.");
  }

  private static void require(boolean holds, String problem) {
    if (!holds) {
      throw new AssertionError(problem);
    }
  }
}
