package dev.ata.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ata.adaptive.Session;
import dev.ata.bank.InputText;
import dev.ata.input.InputException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;

/**
 * Makes and checks what stands for a session, of which the server keeps nothing: its identifier and
 * its state. A state holds the section, the identifier, the section's fingerprint and the saved
 * session. Its length depends only on the number of answers.
 */
final class SessionStates {
  private static final String PREFIX = "session-";
  private static final int NAME_BYTES = 12;
  private static final int TAG_BYTES = 6;
  private static final int IDENTIFIER_LENGTH = PREFIX.length() + 2 * (NAME_BYTES + TAG_BYTES);

  private final StateCipher cipher;
  private final DerivedKey identifiers;
  private final Collection<ServedSection> sections;

  SessionStates(String secret, Collection<ServedSection> sections) {
    cipher = new StateCipher(secret);
    identifiers = new DerivedKey(secret, "session");
    this.sections = sections;
  }

  /** It does not show the examinee's name. */
  String identifier(ServedSection section, String examinee) {
    return signed(
        section,
        PREFIX + HexFormat.of().formatHex(identifiers.sign(NAME_BYTES, examinee.getBytes(UTF_8))));
  }

  private String signed(ServedSection section, String stem) {
    return stem
        + HexFormat.of()
            .formatHex(
                identifiers.sign(
                    TAG_BYTES, section.identifier.getBytes(UTF_8), stem.getBytes(UTF_8)));
  }

  /** Refuses an identifier that was not made for this section. */
  void requireKnown(ServedSection section, String identifier) {
    if (identifier.length() != IDENTIFIER_LENGTH
        || !MessageDigest.isEqual(
            signed(section, identifier.substring(0, IDENTIFIER_LENGTH - 2 * TAG_BYTES))
                .getBytes(UTF_8),
            identifier.getBytes(UTF_8))) {
      throw Refusal.unknown(
          "The section has no session "
              + InputText.quote(identifier)
              + ", or it began under another key.");
    }
  }

  String write(ServedSection section, String identifier, Session session) {
    byte[] fingerprint = section.fingerprint();
    byte[] saved = session.save();
    return cipher.encrypt(
        ByteBuffer.allocate(Long.BYTES + IDENTIFIER_LENGTH + fingerprint.length + saved.length)
            .putLong(section.number)
            .put(identifier.getBytes(UTF_8))
            .put(fingerprint)
            .put(saved)
            .array());
  }

  Session read(ServedSection section, String identifier, JsonValue state) {
    ByteBuffer content = state.text().flatMap(cipher::decrypt).orElse(null);
    if (content == null) {
      requireKnown(section, identifier);
      throw Refusal.invalid(
          (state.text().isEmpty()
                  ? "The field sessionState is missing."
                  : "The sessionState was altered, or made under another key.")
              + " Send that of the last reply, as it came.");
    }
    long number = content.getLong();
    if (number != section.number) {
      throw Refusal.invalid(
          "The sessionState is from another section"
              + sections.stream()
                  .filter(other -> other.number == number)
                  .map(other -> ", " + InputText.quote(other.name) + ",")
                  .findFirst()
                  .orElse("")
              + " and not from "
              + InputText.quote(section.name)
              + ".");
    }
    if (!Arrays.equals(take(content, IDENTIFIER_LENGTH), identifier.getBytes(UTF_8))) {
      requireKnown(section, identifier);
      throw Refusal.invalid("The sessionState is from another session.");
    }
    List<String> changes = section.changesSince(content);
    if (!changes.isEmpty()) {
      throw Refusal.invalid(
          "Since this session of "
              + InputText.quote(section.name)
              + " began, "
              + String.join(" and ", changes)
              + (changes.size() == 1 ? " has" : " have")
              + " changed. Serve the section as it was, or start a new session.");
    }
    try {
      return section.test.resume(take(content, content.remaining()));
    } catch (InputException e) {
      throw Refusal.invalid("The sessionState does not fit the section: " + e.problem());
    }
  }

  private static byte[] take(ByteBuffer content, int length) {
    byte[] bytes = new byte[length];
    content.get(bytes);
    return bytes;
  }
}
