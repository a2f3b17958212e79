package dev.ata.search.annealing;

import java.util.Arrays;

/** A growing list of ints, open to the loops that read it. */
final class IntList {
  private static final int[] EMPTY = {};

  int[] values = EMPTY;
  int size;

  static IntList[] array(int length) {
    var lists = new IntList[length];
    Arrays.setAll(lists, index -> new IntList());
    return lists;
  }

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2 + 4);
    }
    values[size++] = value;
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
