package dev.ata.server;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the operation that a method and a path ask for, and checks the token for it before any body
 * is read.
 */
final class Routes {
  static final String ROOT = "/ims/cat/v1p0";

  private static final Reply HEALTHY = Reply.of(200, json -> json.writeStringField("status", "ok"));

  private final CatService service;
  private final Tokens tokens;
  private final int bodyBytes;

  /**
   * What to do with a request's body.
   *
   * @param isQueued whether it waits for a worker; the others are quick, and are answered even when
   *     all workers are busy
   */
  record Operation(int bodyBytes, boolean isQueued, Function<byte[], Reply> action) {}

  Routes(CatService service, Tokens tokens, RequestLimits limits) {
    this.service = service;
    this.tokens = tokens;
    bodyBytes = limits.bodyBytes();
  }

  Operation find(String method, String path, @Nullable String authorization) {
    String below = path.startsWith(ROOT + "/") ? path.substring(ROOT.length()) : path;
    if (below.equals("/health")) {
      allow(method, "GET", "HEAD");
      return quick(body -> HEALTHY);
    }
    if (below.equals("/token")) {
      allow(method, "POST");
      return quick(body -> tokens.grant(authorization, body));
    }
    String[] parts =
        (below.endsWith("/") ? below.substring(0, below.length() - 1) : below).split("/", -1);
    if (below.equals(path)
        || parts.length < 2
        || parts.length > 6
        || !parts[1].equals("sections")
        || (parts.length > 3 && !parts[3].equals("sessions"))
        || (parts.length > 5 && !parts[5].equals("results"))) {
      throw Refusal.unknown(
          "There is nothing at this path. The service is under " + ROOT + "/sections.");
    }
    tokens.require(parts.length > 3 ? OauthScope.DELIVER : OauthScope.CONFIGURE, authorization);
    if (parts.length == 2) {
      return post(method, service::createSection);
    }
    ServedSection section = service.section(parts[2]);
    return switch (parts.length) {
      case 3 -> {
        allow(method, "GET", "DELETE");
        yield method.equals("GET")
            ? new Operation(bodyBytes, true, body -> service.getSection(section))
            : quick(body -> Reply.NO_CONTENT);
      }
      case 4 -> post(method, request -> service.createSession(section, request));
      case 5 -> {
        allow(method, "DELETE");
        yield quick(body -> service.endSession(section, parts[4]));
      }
      default -> post(method, request -> service.submitResults(section, parts[4], request));
    };
  }

  private static Operation quick(Function<byte[], Reply> action) {
    return new Operation(RequestLimits.TOKEN_REQUEST_BYTES, false, action);
  }

  private Operation post(String method, Function<JsonValue, Reply> action) {
    allow(method, "POST");
    return new Operation(bodyBytes, true, body -> action.apply(JsonValue.parse(body)));
  }

  private static void allow(String method, String... allowed) {
    if (!List.of(allowed).contains(method)) {
      throw new Refusal(405, "This path takes " + String.join(" or ", allowed) + ".")
          .withHeader("Allow", String.join(", ", allowed));
    }
  }
}
