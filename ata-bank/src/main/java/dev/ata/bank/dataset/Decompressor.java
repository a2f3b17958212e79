package dev.ata.bank.dataset;

import java.util.Arrays;

/** Expands one compressed row, which must come to exactly the length of a row. */
final class Decompressor {
  private final Bytes source;
  private final byte[] row;
  private int read;
  private int written;

  private Decompressor(Bytes source, byte[] row) {
    this.source = source;
    this.row = row;
  }

  /** Fills the row by Ross data compression (COMPRESS=BINARY) or run lengths (COMPRESS=CHAR). */
  static void expand(Bytes source, boolean ross, byte[] row) {
    var decompressor = new Decompressor(source, row);
    while (decompressor.read < source.length()) {
      if (ross) {
        decompressor.rossGroup();
      } else {
        decompressor.runLengthCommand();
      }
    }
    source.require(decompressor.written == row.length, "a compressed row is too short");
  }

  private void runLengthCommand() {
    int control = next();
    int low = control & 0xF;
    int command = control >> 4;
    switch (command) {
      case 0, 1 -> copy(next() + 64 + control * 256);
      case 2 -> copy(low + 96);
      case 4 -> repeat(next() + 18 + low * 256, next());
      case 5, 6, 7 -> repeat(next() + 17 + low * 256, "@ \0".charAt(command - 5));
      case 8, 9, 10, 11 -> copy(control - 0x7F);
      case 12 -> repeat(low + 3, next());
      case 13, 14, 15 -> repeat(low + 2, "@ \0".charAt(command - 13));
      default -> throw source.damaged("a compressed row has an unknown command");
    }
  }

  /** Sixteen bits say which of the next sixteen items are commands, and which plain bytes. */
  private void rossGroup() {
    int commands = (next() << 8) | next();
    for (int bit = 0x8000; bit != 0 && read < source.length(); bit >>= 1) {
      if ((commands & bit) == 0) {
        copy(1);
        continue;
      }
      int control = next();
      int low = control & 0xF;
      switch (control >> 4) {
        case 0 -> repeat(low + 3, next());
        case 1 -> repeat(low + 19 + next() * 16, next());
        case 2 -> copyEarlier(low + 3 + next() * 16, next() + 16);
        default -> copyEarlier(low + 3 + next() * 16, control >> 4);
      }
    }
  }

  private int next() {
    return source.uint8(read++);
  }

  private void copy(int count) {
    requireRoom(count);
    for (int i = 0; i < count; i++) {
      row[written++] = (byte) next();
    }
  }

  private void repeat(int count, int value) {
    requireRoom(count);
    Arrays.fill(row, written, written + count, (byte) value);
    written += count;
  }

  private void copyEarlier(int distance, int count) {
    requireRoom(count);
    source.require(distance <= written, "a compressed row refers to bytes before its start");
    for (int i = 0; i < count; i++) {
      row[written + i] = row[written + i - distance];
    }
    written += count;
  }

  private void requireRoom(int count) {
    source.require(count <= row.length - written, "a compressed row is too long");
  }
}
