package dev.ata.bank.dataset;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the subheaders that describe a sas7bdat file. Some may follow the rows. */
final class Metadata {
  private static final int ROW_SIZE = 0xF7F7F7F7;
  private static final int COLUMN_SIZE = 0xF6F6F6F6;
  private static final int COUNTS = 0xFFFFFC00;
  private static final int FORMAT = 0xFFFFFBFE;
  private static final int NAMES = -1;
  private static final int LIST = -2;
  private static final int TEXT = -3;
  private static final int ATTRIBUTES = -4;

  private final Bytes file;
  private final int word;
  private final List<Bytes> texts = new ArrayList<>();
  private final List<Bytes> names = new ArrayList<>();
  private final List<Bytes> attributes = new ArrayList<>();
  private final List<Bytes> formats = new ArrayList<>();
  private @Nullable Bytes rowSize;
  private long columnCount;

  Metadata(Bytes file, int word) {
    this.file = file;
    this.word = word;
  }

  /** Returns whether a subheader starts with one of the signatures of metadata. */
  boolean hasSignature(Bytes subheader) {
    return switch (signature(subheader)) {
      case ROW_SIZE, COLUMN_SIZE, COUNTS, FORMAT, NAMES, LIST, TEXT, ATTRIBUTES -> true;
      default -> false;
    };
  }

  void add(Bytes subheader) {
    switch (signature(subheader)) {
      case ROW_SIZE -> rowSize = rowSize == null ? subheader : rowSize;
      case COLUMN_SIZE -> columnCount = subheader.integer(word, word);
      // A text block's own length field is passed over, since ReadStat writes past it.
      case TEXT -> texts.add(subheader.part(word, (long) subheader.length() - word));
      case NAMES -> addEntries(subheader, 8, names);
      case ATTRIBUTES -> addEntries(subheader, word + 8, attributes);
      case FORMAT -> formats.add(subheader.part(3L * word + 22, 6));
      default -> {}
    }
  }

  long rowLength() {
    return rowSizeField(5);
  }

  /** Returns the number of rows, deleted ones included. */
  long rowCount() {
    return rowSizeField(6);
  }

  long deletedCount() {
    return rowSizeField(7);
  }

  boolean usesRossCompression() {
    Bytes first = texts.get(0);
    return first.latin1(0, Math.min(first.length(), 44)).contains("SASYZCR2");
  }

  void addVariablesTo(RowDecoder decoder) {
    file.require(
        names.size() == columnCount
            && attributes.size() == columnCount
            && formats.size() == columnCount,
        "it declares " + columnCount + " variables, but describes another number");
    for (int i = 0; i < names.size(); i++) {
      Bytes entry = attributes.get(i);
      Bytes format = formats.get(i);
      int formatLength = Math.min(format.uint16(4), 64);
      decoder.add(
          text(names.get(i)),
          entry.uint8(word + 6),
          formatLength == 0 ? "" : text(format).latin1(0, formatLength),
          entry.integer(0, word),
          entry.integer(word, 4));
    }
    decoder.requireFit(file, rowLength());
  }

  private long rowSizeField(int index) {
    if (rowSize == null) {
      throw file.damaged("the description of its rows is missing");
    }
    return rowSize.integer(index * word, word);
  }

  /** Follows a reference: the number of a text block, an offset and a length. */
  private Bytes text(Bytes reference) {
    reference.require(reference.uint16(0) < texts.size(), "a block of names is missing");
    return texts.get(reference.uint16(0)).part(reference.uint16(2), reference.uint16(4));
  }

  private void addEntries(Bytes subheader, int size, List<Bytes> entries) {
    int count = (subheader.length() - 2 * word - 12) / size;
    for (int i = 0; i < count; i++) {
      entries.add(subheader.part(word + 8 + (long) i * size, size));
    }
  }

  private int signature(Bytes subheader) {
    if (subheader.length() < word) {
      return 0;
    }
    long whole = subheader.integer(0, word);
    for (int half : new int[] {(int) whole, (int) (whole >> 32)}) {
      if (half == ROW_SIZE || half == COLUMN_SIZE) {
        return half;
      }
    }
    return whole == (int) whole ? (int) whole : 0;
  }
}
