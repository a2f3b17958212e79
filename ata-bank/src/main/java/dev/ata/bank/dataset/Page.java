package dev.ata.bank.dataset;

import java.util.ArrayList;
import java.util.List;

/**
 * A page of a sas7bdat file: a header, pointers to subheaders, then rows. Subheaders describe the
 * dataset, and in a compressed one they also hold the rows.
 *
 * @param word the size of an offset or count: 4 or 8 bytes
 */
record Page(Bytes bytes, int word) {
  private static final int HAS_DELETED_ROWS = 0x80;
  private static final int DATA = 0x100;
  private static final int MIXED = 0x200;
  private static final int AMENDMENT = 0x400;
  private static final int INDEX = 0x8000;

  /** A subheader with how it is stored, and whether its pointer allows it to be a row. */
  record Subheader(Bytes bytes, int storage, boolean mayBeRow) {
    static final int PLAIN = 0;
    static final int TRUNCATED = 1;
    static final int COMPRESSED = 4;
    static final int DELETED = 5;
  }

  List<Subheader> subheaders() {
    List<Subheader> subheaders = new ArrayList<>();
    long total = 0;
    for (int i = 0; i < pointerCount(); i++) {
      Bytes pointer = bytes.part(pointerOffset(i), 3L * word);
      long length = pointer.integer(word, word);
      int storage = pointer.uint8(2 * word);
      if (length != 0 && storage != Subheader.TRUNCATED) {
        boolean mayBeRow = pointer.uint8(2 * word + 1) == 1 && (type() & AMENDMENT) == 0;
        subheaders.add(
            new Subheader(bytes.part(pointer.integer(0, word), length), storage, mayBeRow));
        total += length;
      }
    }
    bytes.require(total <= bytes.length(), "the parts of a page overlap");
    return subheaders;
  }

  /** Returns the number of rows after the pointers, deleted ones included. */
  int rowCount() {
    if ((type() & INDEX) != 0 || (type() & (DATA | MIXED)) == 0) {
      return 0;
    }
    int count = bytes.uint16(4 * word + 2) - pointerCount();
    bytes.require(count >= 0, "a page has a negative number of rows");
    return count;
  }

  /** Returns the offset of the first row: a multiple of 8, but not always from Stat/Transfer. */
  int firstRow(boolean alwaysAligned) {
    int end = pointerOffset(pointerCount());
    if (end % 8 == 0) {
      return end;
    }
    long gap = bytes.integer(end, 4);
    return alwaysAligned || gap == 0 || gap == 0x20202020 ? end + 4 : end;
  }

  /** Looks a row up in the bit map that follows the rows and the page's unused bytes. */
  boolean isDeleted(int row, int endOfRows) {
    if ((type() & HAS_DELETED_ROWS) == 0) {
      return false;
    }
    Bytes map = bytes.part(endOfRows + bytes.integer(3 * word, word), row / 8 + 1L);
    return (map.uint8(row / 8) & (0x80 >> (row % 8))) != 0;
  }

  private int type() {
    return bytes.uint16(4 * word);
  }

  private int pointerCount() {
    return (type() & (INDEX | DATA)) != 0 ? 0 : bytes.uint16(4 * word + 4);
  }

  private int pointerOffset(int index) {
    return 4 * word + 8 + index * 3 * word;
  }
}
