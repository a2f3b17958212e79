package dev.ata.bank.dataset;

import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** A part of a binary file. Reading outside it is reported as damage, with the place. */
final class Bytes {
  private final ByteBuffer file;
  private final Location location;
  private final int start;
  private final int length;

  Bytes(ByteBuffer file, Location location) {
    this(file, location, 0, file.limit());
  }

  private Bytes(ByteBuffer file, Location location, int start, int length) {
    this.file = file;
    this.location = location;
    this.start = start;
    this.length = length;
  }

  int length() {
    return length;
  }

  Bytes part(long offset, long count) {
    return new Bytes(file, location, index(offset, count), (int) count);
  }

  int uint8(int offset) {
    return file.get(index(offset, 1)) & 0xFF;
  }

  int uint16(int offset) {
    return file.getShort(index(offset, 2)) & 0xFFFF;
  }

  /** Reads a signed integer of 4 or 8 bytes. */
  long integer(int offset, int size) {
    return size == 4 ? file.getInt(index(offset, 4)) : file.getLong(index(offset, 8));
  }

  /** Returns some bytes as text, one character for each. */
  String latin1(int offset, int count) {
    return new String(part(offset, count).toArray(), StandardCharsets.ISO_8859_1);
  }

  byte[] toArray() {
    byte[] bytes = new byte[length];
    file.get(start, bytes);
    return bytes;
  }

  void require(boolean sound, String cause) {
    if (!sound) {
      throw damaged(cause);
    }
  }

  InputException damaged(String cause) {
    return new InputException(
        location,
        "the SAS file is damaged or cut short"
            + (start == 0 ? "" : " near byte " + start)
            + ": "
            + cause
            + ". Copy it again in binary mode, or write it again in SAS.");
  }

  private int index(long offset, long count) {
    if (offset < 0 || count < 0 || count > length || offset > length - count) {
      throw damaged(
          "a part of " + length + " bytes lacks the " + count + " expected at offset " + offset);
    }
    return start + (int) offset;
  }
}
