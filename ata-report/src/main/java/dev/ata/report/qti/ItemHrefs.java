package dev.ata.report.qti;

import dev.ata.assembly.UniqueNames;
import dev.ata.bank.BankColumn;
import dev.ata.bank.InputText;
import dev.ata.bank.ItemBank;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.report.wording.Decimals;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says where the file of each item is, as a URI. */
final class ItemHrefs {
  private static final Pattern WEB = Pattern.compile("(?i)https?://");

  /** From the root, the home folder, a drive or a share, or with a scheme. */
  private static final Pattern ABSOLUTE = Pattern.compile("~?/|[A-Za-z][A-Za-z0-9+.-]*:");

  private static final Pattern LIKE_A_URI = Pattern.compile("%\\p{XDigit}{2}|[?#]");
  private static final Pattern INVISIBLE =
      Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

  private final ItemBank bank;
  private final BankColumn column;

  /** For each thing to warn of, the items that have it. */
  private final Map<String, List<Integer>> oddities = new LinkedHashMap<>();

  private ItemHrefs(ItemBank bank, BankColumn column) {
    this.bank = bank;
    this.column = column;
  }

  /** {@code items/ID.xml} for each of these items. */
  static Map<Integer, String> byId(ItemBank bank, Set<Integer> items, Consumer<String> warnings) {
    var hrefs = new ItemHrefs(bank, bank.idColumn());
    List<String> names =
        FileNames.portable()
            .claim("item", IntStream.range(0, bank.size()).mapToObj(bank::id).toList());
    Map<Integer, String> found = new HashMap<>();
    for (int item : items) {
      if (!names.get(item).equals(bank.id(item))) {
        hrefs.note(
            item,
            "cannot name a file of its own on every system, so the tests look for the item under another name. See "
                + QtiTests.MAP_FILE
                + ", or give --href.");
      }
      found.put(item, encode("items/" + names.get(item) + ".xml"));
    }
    hrefs.report(warnings);
    return found;
  }

  /**
   * The files that a column names for these items.
   *
   * @param written the names of the export's own files
   * @throws InputException if there is no such column, or a cell names no file of the item's own
   */
  static Map<Integer, String> fromColumn(
      ItemBank bank,
      String name,
      Set<Integer> items,
      List<String> written,
      Consumer<String> warnings) {
    var hrefs = new ItemHrefs(bank, column(bank, name));
    Set<String> own =
        written.stream().map(file -> UniqueNames.key(encode(file))).collect(Collectors.toSet());
    Map<Integer, String> found = new HashMap<>();
    Map<String, Integer> owners = new HashMap<>();
    Set<String> keys = new HashSet<>();
    for (int item : items) {
      String href = hrefs.read(item);
      String file = URI.create(href).normalize().toString();
      Integer other = owners.putIfAbsent(file, item);
      if (other != null) {
        throw hrefs.refusal(
            item,
            "is also the file of item "
                + InputText.quote(bank.id(other))
                + ". Give each item its own.");
      }
      if (own.contains(UniqueNames.key(file))) {
        throw hrefs.refusal(
            item,
            "is the name of a file that the export writes. Keep the items in a folder, such as items/.");
      }
      if (!keys.add(UniqueNames.key(file))) {
        hrefs.note(
            item,
            "differs only in case from another item's file. On Windows and macOS they are one file.");
      }
      found.put(item, href);
    }
    hrefs.report(warnings);
    return found;
  }

  private static BankColumn column(ItemBank bank, String name) {
    Optional<BankColumn> column = bank.column(name);
    if (column.isEmpty()) {
      List<String> names = bank.columns().stream().map(BankColumn::name).toList();
      throw new InputException(
          Location.NONE,
          "the bank has no column "
              + InputText.quote(name)
              + " for the items' files. "
              + InputText.nearest(name, names)
                  .map(nearest -> "Did you mean " + nearest + "?")
                  .orElse("Give --href the name of a column, or leave it out for items/ID.xml."));
    }
    if (column.get().isList()) {
      throw new InputException(
          Location.NONE,
          "the column "
              + InputText.quote(name)
              + " holds lists. Give --href a column with one file for each item.");
    }
    return column.get();
  }

  private String read(int item) {
    String text = column.text(item).strip();
    if (column.isMissing(item) || text.isEmpty()) {
      throw refusal(item, "names no file. Fill it in.");
    }
    if (INVISIBLE.matcher(text).find()) {
      throw refusal(item, "has a line break or an invisible character. Remove it.");
    }
    if (WEB.matcher(text).lookingAt()) {
      return webAddress(item, text);
    }
    String path = text.replace('\\', '/');
    if (ABSOLUTE.matcher(path).lookingAt()) {
      throw refusal(
          item,
          "is absolute, and would not be found on the platform. Give the path from the tests' folder, such as items/a.xml.");
    }
    List<String> steps = List.of(path.split("/", -1));
    if (List.of("", ".", "..").contains(steps.get(steps.size() - 1))) {
      throw refusal(item, "is a folder. Name the item's file.");
    }
    if (!path.equals(text)) {
      note(item, "has backslashes, which are written as /.");
    }
    if (URI.create(encode(path)).normalize().getRawPath().startsWith("../")) {
      note(
          item,
          "leads out of the tests' folder. A platform that imports a package may not find it.");
    }
    if (LIKE_A_URI.matcher(path).find()) {
      note(
          item,
          "is taken as the name of a file, so its %, ? or # is encoded. If it is encoded already, write the plain name.");
    }
    if (!path.toLowerCase(Locale.ROOT).endsWith(".xml")) {
      note(item, "does not end in .xml, and no ending is added.");
    }
    return encode(path);
  }

  private String webAddress(int item, String text) {
    try {
      var address = new URI(text);
      if (address.getRawAuthority() == null || address.getRawAuthority().contains("@")) {
        throw refusal(item, "needs a host, without a user or a password. Correct the address.");
      }
      note(item, "is a web address, and is kept. Not every platform fetches items.");
      return address.toASCIIString();
    } catch (URISyntaxException e) {
      throw refusal(
          item,
          "is no valid web address: "
              + e.getReason().toLowerCase(Locale.ROOT)
              + ". Correct it, with %20 for a space.");
    }
  }

  /** A relative path as a URI: all but its slashes and the unreserved characters are escaped. */
  static String encode(String path) {
    var uri = new StringBuilder();
    for (byte code : path.getBytes(StandardCharsets.UTF_8)) {
      if (code > 0 && (Character.isLetterOrDigit(code) || "/-._~".indexOf(code) >= 0)) {
        uri.append((char) code);
      } else {
        uri.append('%').append(HexFormat.of().withUpperCase().toHexDigits(code));
      }
    }
    return uri.toString();
  }

  private void note(int item, String oddity) {
    oddities.computeIfAbsent(oddity, unused -> new ArrayList<>()).add(item);
  }

  private void report(Consumer<String> warnings) {
    oddities.forEach(
        (oddity, items) ->
            warnings.accept(
                column
                    .location(items.get(0))
                    .prefix(
                        cell(items.get(0))
                            + oddity
                            + (items.size() > 1
                                ? " The same holds for "
                                    + Decimals.counted(items.size() - 1, "more item")
                                    + "."
                                : ""))));
  }

  private InputException refusal(int item, String fault) {
    return new InputException(column.location(item), cell(item) + fault);
  }

  private String cell(int item) {
    return column.name()
        + " "
        + InputText.quote(column.text(item))
        + (column.equals(bank.idColumn())
            ? " "
            : " of item " + InputText.quote(bank.id(item)) + " ");
  }
}
