package dev.ata.server;

import java.util.Optional;
import java.util.stream.Stream;

/** What a token allows. */
enum OauthScope {
  API("api"),
  CONFIGURE("configure"),
  DELIVER("deliver");

  private static final String PREFIX = "https://purl.imsglobal.org/cat/v1p0/scope/";

  private final String word;

  OauthScope(String word) {
    this.word = word;
  }

  /** By its URI, or the last word of that. */
  static Optional<OauthScope> named(String name) {
    return Stream.of(values())
        .filter(scope -> name.equals(scope.word) || name.equals(scope.uri()))
        .findFirst();
  }

  String uri() {
    return PREFIX + word;
  }

  /** Its place in a token. */
  int bit() {
    return switch (this) {
      case API -> 1;
      case CONFIGURE -> 2;
      case DELIVER -> 4;
    };
  }
}
