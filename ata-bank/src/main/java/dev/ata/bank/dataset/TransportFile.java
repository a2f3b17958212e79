package dev.ata.bank.dataset;

import dev.ata.bank.text.InputFile;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One member of a SAS transport file of version 5 or 8, which is made of 80-byte records. */
final class TransportFile implements Dataset {
  private static final int RECORD = 80;
  private static final String HEADER = "HEADER RECORD*******";

  private final Location location;
  private final Consumer<String> warnings;
  private final RowDecoder decoder;
  private final Bytes rows;

  /** The number of observations, or 0 if the file does not say. */
  private final long declared;

  private TransportFile(Bytes member, Location location, Consumer<String> warnings) {
    this.location = location;
    this.warnings = warnings;
    decoder = new RowDecoder(RowDecoder.Floats.IBM, new SasText(0, location.file(), warnings));
    boolean longNames = isHeader(member, 0, "MEMBV8");
    long size = number(member, 74, 4);
    member.require(
        (size == 140 || size == 136) && isHeader(member, 4 * RECORD, "NAM"),
        "the list of variables is missing");
    long count = number(member, 4 * RECORD + 48, 10);
    Bytes entries = member.part(5L * RECORD, count * size);
    for (int i = 0; i < count; i++) {
      Bytes entry = entries.part(i * size, size);
      Bytes name = longNames && entry.uint8(88) > ' ' ? entry.part(88, 32) : entry.part(8, 8);
      decoder.add(
          name, entry.uint16(0), entry.latin1(56, 8), entry.integer(84, 4), entry.uint16(4));
    }
    decoder.requireFit(entries, decoder.usedBytes());
    int at = 5 * RECORD + (entries.length() + RECORD - 1) / RECORD * RECORD;
    if (isHeader(member, at, "LABELV")) {
      while (at < member.length() && !isHeader(member, at, "OBS")) {
        at += RECORD;
      }
    }
    member.require(isHeader(member, at, "OBS"), "the start of the observations is missing");
    declared = longNames ? number(member, at + 48, 15) : 0;
    rows = member.part((long) at + RECORD, (long) member.length() - at - RECORD);
  }

  /** Opens the only member, or else the named one. */
  static TransportFile open(InputFile input, @Nullable String wanted, Consumer<String> warnings) {
    var file = new Bytes(input.buffer(), input.location(0));
    file.require(
        file.length() % RECORD == 0,
        "it ends at byte " + file.length() + ", within a record of 80 bytes");
    file.require(isHeader(file, 3 * RECORD, "MEMB"), "it holds no dataset");
    List<String> names = new ArrayList<>();
    Bytes chosen = null;
    String chosenName = "";
    int start = 3 * RECORD;
    for (int end = start + RECORD; end <= file.length(); end += RECORD) {
      if (end == file.length() || isHeader(file, end, "MEMB")) {
        Bytes member = file.part(start, (long) end - start);
        String name = member.latin1(2 * RECORD + 8, isHeader(member, 0, "MEMBV8") ? 32 : 8).trim();
        names.add(name);
        if (name.equalsIgnoreCase(wanted) || (names.size() == 1 && end == file.length())) {
          chosen = member;
          chosenName = name;
        }
        start = end;
      }
    }
    if (chosen == null) {
      throw new InputException(
          input.location(0),
          (wanted == null ? "" : "there is no dataset " + Suggestions.quote(wanted) + "; ")
              + "the file holds the datasets "
              + Suggestions.list(names)
              + ". For a bank, choose one with bank.sheet. Otherwise write it to a file of its own.");
    }
    if (names.size() == 1 && wanted != null && !wanted.equalsIgnoreCase(chosenName)) {
      warnings.accept(
          input
              .location(0)
              .prefix(
                  "there is no dataset "
                      + Suggestions.quote(wanted)
                      + ", so the only one, "
                      + Suggestions.quote(chosenName)
                      + ", was read."));
    }
    String place = names.size() == 1 ? input.name() : input.name() + "[" + chosenName + "]";
    return new TransportFile(chosen, new Location(place, 0), warnings);
  }

  @Override
  public Location location() {
    return location;
  }

  @Override
  public List<String> names() {
    return decoder.names();
  }

  @Override
  public void read(RowVisitor visitor) {
    long length = decoder.usedBytes();
    // Fewer than 80 blanks pad the last record. The rows are the fewest that hold all else.
    int used = rows.length();
    while (used > 0 && rows.length() - used < RECORD - 1 && rows.uint8(used - 1) == ' ') {
      used--;
    }
    long count = (used + length - 1) / length;
    if (count * length > rows.length()) {
      throw rows.part(rows.length(), 0).damaged("observation " + count + " is incomplete");
    }
    rows.require(
        declared == 0 || (declared >= count && declared <= rows.length() / length),
        "it declares " + declared + " observations, but " + count + " were found");
    if (declared == 0
        && count > 0
        && (count * length == rows.length() || startsWithBlanks(count, length))) {
      warnings.accept(
          location.prefix(
              "read "
                  + count
                  + " observations. This transport file does not record their number, and would look the same if it were cut short. Check the number."));
    }
    for (int observation = 1; observation <= count; observation++) {
      visitor.visit(
          observation,
          decoder.cells(rows.part((observation - 1) * length, length).toArray(), observation));
    }
  }

  /** Returns whether some row starts like the padding, which could then be the rest of a row. */
  private boolean startsWithBlanks(long count, long length) {
    int padding = (int) (rows.length() - count * length);
    String blanks = " ".repeat(padding);
    for (int i = 0; i < count && padding < length; i++) {
      if (rows.latin1((int) (i * length), padding).equals(blanks)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isHeader(Bytes bytes, int at, String kind) {
    return at + RECORD <= bytes.length()
        && bytes.uint8(at) == 'H'
        && bytes.latin1(at, RECORD).startsWith(HEADER + kind);
  }

  private static long number(Bytes bytes, int at, int width) {
    String digits = bytes.latin1(at, width).trim();
    bytes.require(digits.matches("[0-9]*"), "a count is not a number");
    return digits.isEmpty() ? 0 : Long.parseLong(digits);
  }
}
