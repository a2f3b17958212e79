package dev.ata.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * A key for one purpose, derived by HKDF with SHA-256 (RFC 5869). Safe for any number of threads.
 */
final class DerivedKey {
  private static final String HMAC = "HmacSHA256";
  private static final byte[] SALT = "ata serve".getBytes(UTF_8);

  private final byte[] bytes;
  private final ThreadLocal<Mac> mac;

  @SuppressWarnings("ThreadLocalUsage") // A server has four keys, and its threads end with it.
  DerivedKey(String secret, String purpose) {
    Mac expansion = macOf(macOf(SALT).doFinal(secret.getBytes(UTF_8)));
    expansion.update(purpose.getBytes(UTF_8));
    bytes = expansion.doFinal(new byte[] {1});
    mac = ThreadLocal.withInitial(() -> macOf(bytes));
  }

  private static Mac macOf(byte[] key) {
    try {
      Mac mac = Mac.getInstance(HMAC);
      mac.init(new SecretKeySpec(key, HMAC));
      return mac;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The first bytes of the HMAC of some parts, which no other division of the same bytes has. */
  byte[] sign(int length, byte[]... parts) {
    Mac own = mac.get();
    for (byte[] part : parts) {
      own.update(ByteBuffer.allocate(Integer.BYTES).putInt(part.length).array());
      own.update(part);
    }
    return Arrays.copyOf(own.doFinal(), length);
  }

  SecretKeySpec forAes() {
    return new SecretKeySpec(bytes, "AES");
  }
}
