package dev.ata.server;

import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.time.Duration;

/** Where a {@link CatServer} listens, and whom it lets in. Immutable. */
public final class ServerSettings {
  /** The fewest characters of a secret or a state key. */
  public static final int SHORTEST_SECRET = 16;

  final String clientId;
  final String clientSecret;

  /** What the keys are derived from. */
  final String stateKey;

  final String host;
  final int port;
  final Duration tokenLifetime;

  private ServerSettings(
      String clientId,
      String clientSecret,
      String stateKey,
      String host,
      int port,
      Duration tokenLifetime) {
    this.clientId = clientId;
    this.clientSecret = clientSecret;
    this.stateKey = stateKey;
    this.host = host;
    this.port = port;
    this.tokenLifetime = tokenLifetime;
  }

  /**
   * Port 8080 of 127.0.0.1, tokens that last an hour, and keys derived from the secret.
   *
   * @throws InputException if the id is blank or the secret is short
   */
  public static ServerSettings of(String clientId, String clientSecret) {
    require(
        !clientId.isBlank(),
        "the client id (ATA_CLIENT_ID) is not set. Set it to a name for the delivery platform.");
    requireLong(clientSecret, "the client secret (ATA_CLIENT_SECRET)");
    return new ServerSettings(
        clientId, clientSecret, clientSecret, "127.0.0.1", 8080, Duration.ofHours(1));
  }

  /**
   * Derives the keys of states and tokens from this text, so that they outlast a change of the
   * secret.
   *
   * @throws InputException if it is short
   */
  public ServerSettings withStateKey(String key) {
    requireLong(key, "the state key (ATA_STATE_KEY)");
    return new ServerSettings(clientId, clientSecret, key, host, port, tokenLifetime);
  }

  /** Listens on this address of the machine. */
  public ServerSettings withHost(String address) {
    require(
        !address.isBlank(),
        "the host is empty. Give an address of this machine, such as 127.0.0.1.");
    return new ServerSettings(clientId, clientSecret, stateKey, address, port, tokenLifetime);
  }

  /** Listens on this port; 0 takes any that is free. */
  public ServerSettings withPort(int number) {
    require(0 <= number && number <= 65_535, "the port is " + number + ". Give 0 to 65535.");
    return new ServerSettings(clientId, clientSecret, stateKey, host, number, tokenLifetime);
  }

  /** Lets a token last this long: from a second to a day. */
  public ServerSettings withTokenLifetime(Duration lifetime) {
    require(
        lifetime.toSeconds() >= 1 && lifetime.compareTo(Duration.ofDays(1)) <= 0,
        "the lifetime of a token must be from a second to a day.");
    return new ServerSettings(clientId, clientSecret, stateKey, host, port, lifetime);
  }

  private static void requireLong(String secret, String name) {
    require(
        secret.strip().length() >= SHORTEST_SECRET,
        name
            + (secret.isEmpty() ? " is not set." : " is too short.")
            + " Give at least "
            + SHORTEST_SECRET
            + " random characters, such as those of \"openssl rand -hex 32\".");
  }

  private static void require(boolean holds, String problem) {
    if (!holds) {
      throw new InputException(Location.NONE, problem);
    }
  }
}
