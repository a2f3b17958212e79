package dev.ata.bench.serving;

import static java.util.Objects.requireNonNull;

import dev.ata.adaptive.SimulatedTest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Takes a test over a connection of its own, with the answers of a simulated one. */
final class Examinee {
  private static final String STAGE = "\"itemIdentifiers\":[";

  final SimulatedTest simulated;
  final ClientConnection connection;

  /** The identifiers of the items so far. */
  final List<String> given = new ArrayList<>();

  private final String sessions;
  private final Map<String, Integer> scores = new HashMap<>();
  private String results = "";
  private String state = "";
  private List<String> stage = List.of();

  Examinee(
      SimulatedTest simulated,
      Map<String, String> identifiers,
      ClientConnection connection,
      String sessions) {
    this.simulated = simulated;
    this.connection = connection;
    this.sessions = sessions;
    simulated
        .steps()
        .forEach(step -> scores.put(requireNonNull(identifiers.get(step.item())), step.score()));
  }

  void askToStart() throws IOException {
    connection.post(
        sessions,
        "{\"priorData\":[{\"key\":\"examinee\",\"value\":\"" + simulated.examinee() + "\"}]}");
  }

  void start() throws IOException {
    String reply = connection.reply();
    results = sessions + "/" + ClientConnection.field(reply, "sessionIdentifier") + "/results";
    take(reply);
  }

  /** Reports the current stage. An item that the simulation did not give is answered wrongly. */
  void answer() throws IOException {
    var body =
        new StringJoiner(
            ",",
            "{\"sessionState\":\"" + state + "\",\"assessmentResult\":{\"itemResult\":[",
            "]}}");
    for (String item : stage) {
      body.add(
          "{\"identifier\":\""
              + item
              + "\",\"datestamp\":\"2026-01-01T09:00:00Z\",\"sessionStatus\":\"final\",\"outcomeVariables\":[{\"identifier\":\"SCORE\",\"cardinality\":\"single\",\"baseType\":\"float\",\"value\":[{\"value\":\""
              + scores.getOrDefault(item, 0)
              + "\"}]}]}");
    }
    connection.post(results, body.toString());
    take(connection.reply());
  }

  boolean isOver() {
    return stage.isEmpty();
  }

  private void take(String reply) throws IOException {
    state = ClientConnection.field(reply, "sessionState");
    stage =
        reply.contains(STAGE)
            ? List.of(ClientConnection.between(reply, STAGE, ']').replace("\"", "").split(",", -1))
            : List.of();
    given.addAll(stage);
  }
}
