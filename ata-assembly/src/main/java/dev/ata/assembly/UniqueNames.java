package dev.ata.assembly;

import dev.ata.bank.ItemBank;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/**
 * Hands out names that follow a rule, and that differ from each other in more than case: the
 * identifiers under which QTI files and the adaptive service know a bank's items. Not safe for
 * several threads.
 */
public final class UniqueNames {
  /** Readers of QTI 2.1 need not take a longer identifier. */
  private static final int LONGEST_IDENTIFIER = 32;

  private static final Pattern IDENTIFIER =
      Pattern.compile("[A-Za-z_][A-Za-z0-9_-]{0," + (LONGEST_IDENTIFIER - 1) + "}");
  private static final Pattern NOT_IN_IDENTIFIER = Pattern.compile("[^A-Za-z0-9_-]+");

  private final Predicate<String> isAllowed;
  private final Set<String> taken = new HashSet<>();

  private UniqueNames(Predicate<String> isAllowed) {
    this.isAllowed = isAllowed;
  }

  /** Names that every reader of QTI takes, and that are NCNames. */
  public static UniqueNames identifiers() {
    return new UniqueNames(IDENTIFIER.asMatchPredicate());
  }

  /**
   * Names that pass a test, which must allow every name of {@link #identifiers} that has an
   * underscore.
   */
  public static UniqueNames allowedBy(Predicate<String> isAllowed) {
    return new UniqueNames(isAllowed);
  }

  /** What two names share if some file system takes them for the same. */
  public static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC)
        .toUpperCase(Locale.ROOT)
        .toLowerCase(Locale.ROOT);
  }

  /**
   * A name for each item, in the bank's order. Items choose first, so that theirs depend on the
   * bank alone.
   */
  public List<String> claimItems(ItemBank bank) {
    return claim("item", IntStream.range(0, bank.size()).mapToObj(bank::id).toList());
  }

  /**
   * A name for each id. Every id that will do as it is gets its own before any is made up from
   * {@code kind}, a word such as "item", and the id.
   */
  public List<String> claim(String kind, List<String> ids) {
    List<String> names = new ArrayList<>(ids);
    List<Integer> refused = new ArrayList<>();
    for (int index = 0; index < ids.size(); index++) {
      if (!take(ids.get(index))) {
        refused.add(index);
      }
    }
    for (int index : refused) {
      names.set(index, makeUp(kind, ids.get(index)));
    }
    return names;
  }

  /**
   * A checksum stands for what is lost of an id, so that the name does not depend on its
   * neighbours.
   */
  private String makeUp(String kind, String id) {
    String name = kind + "_" + id;
    String stem = NOT_IN_IDENTIFIER.matcher(name).replaceAll("_");
    if (stem.equals(name) && take(name)) {
      return name;
    }
    var checksum = new CRC32();
    checksum.update(id.getBytes(StandardCharsets.UTF_8));
    for (int number = (int) checksum.getValue(); ; number++) {
      String suffix = "_" + HexFormat.of().toHexDigits(number);
      name =
          stem.substring(0, Math.min(stem.length(), LONGEST_IDENTIFIER - suffix.length())) + suffix;
      if (take(name)) {
        return name;
      }
    }
  }

  private boolean take(String name) {
    return isAllowed.test(name) && taken.add(key(name));
  }
}
