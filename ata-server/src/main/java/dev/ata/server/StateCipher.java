package dev.ata.server;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.InvalidAlgorithmParameterException;
import java.util.Arrays;
import java.util.Optional;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * Encrypts and authenticates with AES-GCM. The nonce is an HMAC of the content, so the same content
 * always gives the same text, and different contents do not share a nonce.
 */
final class StateCipher {
  private static final int NONCE_BYTES = 12;
  private static final int TAG_BYTES = 16;

  private final SecretKeySpec key;
  private final DerivedKey nonces;

  /** Making one takes longer than encrypting a state. */
  private static final ThreadLocal<@Nullable Cipher> CIPHERS = new ThreadLocal<>();

  StateCipher(String secret) {
    key = new DerivedKey(secret, "state").forAes();
    nonces = new DerivedKey(secret, "nonce");
  }

  String encrypt(byte[] content) {
    byte[] nonce = nonces.sign(NONCE_BYTES, content);
    byte[] message = Arrays.copyOf(nonce, NONCE_BYTES + content.length + TAG_BYTES);
    try {
      cipher(Cipher.ENCRYPT_MODE, nonce).doFinal(content, 0, content.length, message, NONCE_BYTES);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
    return Bytes.encode(message);
  }

  /** Empty unless the text is as this key made it. */
  Optional<ByteBuffer> decrypt(String text) {
    byte[] message = Bytes.decode(text);
    if (message.length < NONCE_BYTES + TAG_BYTES) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          ByteBuffer.wrap(
              cipher(Cipher.DECRYPT_MODE, message)
                  .doFinal(message, NONCE_BYTES, message.length - NONCE_BYTES)));
    } catch (AEADBadTagException e) {
      return Optional.empty();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  private Cipher cipher(int mode, byte[] startsWithNonce) throws GeneralSecurityException {
    var parameters = new GCMParameterSpec(Byte.SIZE * TAG_BYTES, startsWithNonce, 0, NONCE_BYTES);
    Cipher cipher = CIPHERS.get();
    if (cipher != null) {
      try {
        cipher.init(mode, key, parameters);
        return cipher;
      } catch (InvalidAlgorithmParameterException repeated) {
        // The JDK's refuses the nonce that it has just used. Here that means the same content,
        // which is safe.
      }
    }
    cipher = Cipher.getInstance("AES/GCM/NoPadding");
    cipher.init(mode, key, parameters);
    CIPHERS.set(cipher);
    return cipher;
  }
}
