package dev.ata.bank.table;

import dev.ata.bank.text.Accents;
import java.util.Arrays;

/**
 * Collects a column's cells as codes of distinct texts. It hashes characters where they lie, so a
 * text that was seen before allocates nothing.
 */
final class ColumnBuilder {
  private static final int GOLDEN_RATIO = 0x9E3779B9;

  private String[] texts = {"", ""};
  private int textCount = 1;

  /** Open addressing: a text's hash in the high half and its code in the low half; 0 is free. */
  private long[] slots = new long[16];

  private int[] codes = new int[16];

  /** Sets a cell. Cells that are never set are blank. */
  void set(int row, char[] characters, int start, int end) {
    if (start == end) {
      return;
    }
    if (row >= codes.length) {
      codes = Arrays.copyOf(codes, row * 2);
    }
    int bits = 0;
    for (int i = start; i < end; i++) {
      bits |= characters[i];
    }
    if (bits < Accents.FIRST_COMBINING) {
      codes[row] = codeOf(characters, start, end);
    } else {
      char[] composed = Accents.compose(new String(characters, start, end - start)).toCharArray();
      codes[row] = codeOf(composed, 0, composed.length);
    }
  }

  boolean isBlank() {
    return textCount == 1;
  }

  String[] texts() {
    return Arrays.copyOf(texts, textCount);
  }

  int[] codes(int rowCount) {
    return Arrays.copyOf(codes, rowCount);
  }

  private int codeOf(char[] characters, int start, int end) {
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = (hash + characters[i]) * GOLDEN_RATIO;
    }
    hash ^= hash >>> 15;
    int mask = slots.length - 1;
    int slot = hash & mask;
    for (long entry = slots[slot]; entry != 0; entry = slots[slot]) {
      if ((int) (entry >>> 32) == hash && matches(texts[(int) entry], characters, start, end)) {
        return (int) entry;
      }
      slot = (slot + 1) & mask;
    }
    if (textCount == texts.length) {
      texts = Arrays.copyOf(texts, textCount * 2);
    }
    int code = textCount++;
    texts[code] = new String(characters, start, end - start);
    slots[slot] = ((long) hash << 32) | code;
    if (textCount * 2 > slots.length) {
      grow();
    }
    return code;
  }

  private void grow() {
    long[] larger = new long[slots.length * 2];
    int mask = larger.length - 1;
    for (long entry : slots) {
      if (entry != 0) {
        int slot = (int) (entry >>> 32) & mask;
        while (larger[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        larger[slot] = entry;
      }
    }
    slots = larger;
  }

  private static boolean matches(String text, char[] characters, int start, int end) {
    if (text.length() != end - start) {
      return false;
    }
    for (int i = start; i < end; i++) {
      if (text.charAt(i - start) != characters[i]) {
        return false;
      }
    }
    return true;
  }
}
