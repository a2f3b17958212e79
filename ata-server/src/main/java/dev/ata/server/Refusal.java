package dev.ata.server;

import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Why a request is not served. The message goes to the client, and never into a log. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;
  private final @Nullable String oauthError;
  private final transient Map<String, String> headers;

  Refusal(int status, String message) {
    this(status, message, null, Map.of());
  }

  private Refusal(
      int status, String message, @Nullable String oauthError, Map<String, String> headers) {
    super(message, null, false, false);
    this.status = status;
    this.oauthError = oauthError;
    this.headers = headers;
  }

  static Refusal invalid(String message) {
    return new Refusal(400, message);
  }

  static Refusal unknown(String message) {
    return new Refusal(404, message);
  }

  static Refusal busy(String cause) {
    return new Refusal(429, cause + " Send the request again.").withHeader("Retry-After", "1");
  }

  static Refusal late(String part, Duration limit) {
    return new Refusal(
        408,
        "The "
            + part
            + " took more than "
            + limit.toSeconds()
            + " s to arrive. Send the request again.");
  }

  /** With the one header that its status calls for. */
  Refusal withHeader(String name, String value) {
    return new Refusal(status, String.valueOf(getMessage()), oauthError, Map.of(name, value));
  }

  /** With the field {@code error}, which clients of OAuth read. */
  Refusal withOauthError(String code) {
    return new Refusal(status, String.valueOf(getMessage()), code, headers);
  }

  /** In the binding's error format. */
  Reply reply() {
    return Reply.of(
            status,
            json -> {
              if (oauthError != null) {
                json.writeStringField("error", oauthError);
              }
              json.writeStringField("imsx_codeMajor", status == 405 ? "unsupported" : "failure");
              json.writeStringField("imsx_severity", "error");
              json.writeStringField("imsx_description", getMessage());
              json.writeObjectFieldStart("imsx_codeMinor");
              json.writeArrayFieldStart("imsx_codeMinorField");
              json.writeStartObject();
              json.writeStringField("imsx_codeMinorFieldName", "ata");
              json.writeStringField("imsx_codeMinorFieldValue", codeMinor());
              json.writeEndObject();
              json.writeEndArray();
              json.writeEndObject();
            })
        .withHeaders(headers);
  }

  private String codeMinor() {
    return switch (status) {
      case 401 -> "unauthorisedrequest";
      case 403 -> "forbidden";
      case 404 -> "unknownobject";
      case 429, 503 -> "server_busy";
      case 500 -> "internal_server_error";
      default -> "invaliddata";
    };
  }
}
