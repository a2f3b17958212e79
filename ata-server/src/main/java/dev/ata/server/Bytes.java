package dev.ata.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.Optional;

/** Digests, and bytes as text. */
final class Bytes {
  private Bytes() {}

  static byte[] sha256(String text) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  /** In base64 for URLs, without padding. */
  static String encode(byte[] bytes) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }

  /**
   * No bytes unless {@link #encode} gives exactly this text, so that every change to it is noticed.
   */
  static byte[] decode(String text) {
    try {
      byte[] bytes = Base64.getUrlDecoder().decode(text);
      return MessageDigest.isEqual(encode(bytes).getBytes(UTF_8), text.getBytes(UTF_8))
          ? bytes
          : new byte[0];
    } catch (IllegalArgumentException e) {
      return new byte[0];
    }
  }

  /** The UTF-8 text in any kind of base64; empty if it is none. */
  static Optional<String> textOfBase64(String base64) {
    try {
      return Optional.of(
          new String(
              Base64.getDecoder()
                  .decode(base64.replace('-', '+').replace('_', '/').replaceAll("\\s", "")),
              UTF_8));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
