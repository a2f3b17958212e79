package dev.ata.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ata.bank.InputText;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Grants bearer tokens for client credentials (RFC 6749, 4.4), and checks them. A token is its
 * expiry and its scopes, with an HMAC.
 */
final class Tokens {
  private static final int CLAIM_BYTES = Long.BYTES + 1;
  private static final int TAG_BYTES = 32;

  private final DerivedKey key;
  private final byte[] idDigest;
  private final byte[] secretDigest;
  private final Duration lifetime;
  private final InstantSource clock;

  Tokens(ServerSettings settings, InstantSource clock) {
    key = new DerivedKey(settings.stateKey, "token");
    idDigest = Bytes.sha256(settings.clientId);
    secretDigest = Bytes.sha256(settings.clientSecret);
    lifetime = settings.tokenLifetime;
    this.clock = clock;
  }

  Reply grant(@Nullable String authorization, byte[] body) {
    Map<String, String> form = formOf(body);
    if (!credentials("Basic", authorization)
        .map(this::isBasicClient)
        .orElseGet(
            () ->
                isClient(
                    form.getOrDefault("client_id", ""), form.getOrDefault("client_secret", "")))) {
      throw new Refusal(401, "The client id or the secret is missing or wrong.")
          .withOauthError("invalid_client")
          .withHeader("WWW-Authenticate", "Basic realm=\"ata\"");
    }
    if (!"client_credentials".equals(form.get("grant_type"))) {
      throw Refusal.invalid("Send the form field grant_type=client_credentials.")
          .withOauthError(
              form.containsKey("grant_type") ? "unsupported_grant_type" : "invalid_request");
    }
    List<OauthScope> scopes = scopesOf(form.getOrDefault("scope", ""));
    byte[] claims =
        ByteBuffer.allocate(CLAIM_BYTES)
            .putLong(clock.millis() + lifetime.toMillis())
            .put((byte) scopes.stream().mapToInt(OauthScope::bit).sum())
            .array();
    return Reply.of(
        200,
        json -> {
          json.writeStringField("access_token", Bytes.encode(signed(claims)));
          json.writeStringField("token_type", "Bearer");
          json.writeNumberField("expires_in", lifetime.toSeconds());
          json.writeStringField(
              "scope", scopes.stream().map(OauthScope::uri).collect(Collectors.joining(" ")));
        });
  }

  /** Refuses a request unless its token is valid and allows this. */
  void require(OauthScope scope, @Nullable String authorization) {
    byte[] token =
        Bytes.decode(
            credentials("Bearer", authorization)
                .orElseThrow(
                    () ->
                        new Refusal(
                                401,
                                "There is no token. Get one from POST /token, and send it as \"Authorization: Bearer TOKEN\".")
                            .withHeader("WWW-Authenticate", "Bearer realm=\"ata\"")));
    if (!MessageDigest.isEqual(signed(Arrays.copyOf(token, CLAIM_BYTES)), token)) {
      throw invalidToken("is not valid");
    }
    ByteBuffer claims = ByteBuffer.wrap(token);
    if (claims.getLong() <= clock.millis()) {
      throw invalidToken("has expired");
    }
    if ((claims.get() & (OauthScope.API.bit() | scope.bit())) == 0) {
      throw new Refusal(403, "The token lacks the scope " + scope.uri() + ".")
          .withHeader("WWW-Authenticate", "Bearer error=\"insufficient_scope\"");
    }
  }

  private static Refusal invalidToken(String fault) {
    return new Refusal(401, "The token " + fault + ". Get a new one from POST /token.")
        .withHeader("WWW-Authenticate", "Bearer error=\"invalid_token\"");
  }

  private byte[] signed(byte[] claims) {
    return ByteBuffer.allocate(CLAIM_BYTES + TAG_BYTES)
        .put(claims)
        .put(key.sign(TAG_BYTES, idDigest, claims))
        .array();
  }

  private static Optional<String> credentials(String scheme, @Nullable String authorization) {
    return authorization != null
            && authorization.regionMatches(true, 0, scheme + " ", 0, scheme.length() + 1)
        ? Optional.of(authorization.substring(scheme.length()).strip())
        : Optional.empty();
  }

  /** The RFC has both parts URL-encoded, and many clients send them as they are. */
  private boolean isBasicClient(String base64) {
    String[] parts = Bytes.textOfBase64(base64).orElse("").split(":", 2);
    return parts.length == 2
        && (isClient(parts[0], parts[1]) || isClient(urlDecoded(parts[0]), urlDecoded(parts[1])));
  }

  /** Digests are compared, so that the time tells neither a length nor which part was wrong. */
  private boolean isClient(String id, String secret) {
    boolean isId = MessageDigest.isEqual(idDigest, Bytes.sha256(id));
    boolean isSecret = MessageDigest.isEqual(secretDigest, Bytes.sha256(secret));
    return isId && isSecret;
  }

  private static List<OauthScope> scopesOf(String names) {
    return names.isBlank()
        ? List.of(OauthScope.API)
        : Stream.of(names.strip().split(" +", -1))
            .map(
                name ->
                    OauthScope.named(name)
                        .orElseThrow(
                            () ->
                                Refusal.invalid(
                                        "There is no scope "
                                            + InputText.quote(name)
                                            + ". Ask for api, configure or deliver.")
                                    .withOauthError("invalid_scope")))
            .distinct()
            .toList();
  }

  private static Map<String, String> formOf(byte[] body) {
    Map<String, String> form = new HashMap<>();
    for (String field : new String(body, UTF_8).strip().split("&", -1)) {
      String[] parts = field.split("=", 2);
      if (parts.length == 2) {
        form.put(urlDecoded(parts[0]), urlDecoded(parts[1]));
      }
    }
    return form;
  }

  private static String urlDecoded(String text) {
    try {
      return URLDecoder.decode(text, UTF_8);
    } catch (IllegalArgumentException e) {
      return text;
    }
  }
}
