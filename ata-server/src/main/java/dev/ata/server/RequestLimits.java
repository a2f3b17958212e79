package dev.ata.server;

import java.time.Duration;

/**
 * What the server takes at most. docs/serve.md states the usual values.
 *
 * @param bodyBytes of one request
 * @param bufferedBytes of all bodies that are being read or wait, beyond the size of an ordinary
 *     one
 * @param arrival the time for a request's headers to arrive, and again for its body
 * @param waiting the requests that wait for the engine
 * @param patience the time that one of them waits
 */
record RequestLimits(
    int bodyBytes, int bufferedBytes, Duration arrival, int waiting, Duration patience) {
  static final RequestLimits USUAL =
      new RequestLimits(
          4 << 20,
          (int) Math.min(256 << 20, Runtime.getRuntime().maxMemory() / 4),
          Duration.ofSeconds(10),
          4096,
          Duration.ofSeconds(20));

  static final int HEADER_BYTES = 16 << 10;
  static final int TOKEN_REQUEST_BYTES = 4 << 10;
  static final int ORDINARY_BODY_BYTES = 16 << 10;
  static final int DISCARDED_BYTES = 64 << 20;
  static final int JSON_DEPTH = 32;
  static final int JSON_TOKENS = 500_000;
  static final int CONNECTIONS = 10_000;

  /**
   * Longer than the minute for which proxies tend to keep a connection, so that it is they who
   * close it.
   */
  static final Duration IDLE = Duration.ofSeconds(75);
}
