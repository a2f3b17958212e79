package dev.ata.backend.ortools;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * What a 64-bit library in the ELF, Mach-O or PE format says that it needs.
 *
 * @param needed the libraries that it depends on
 * @param runPath the folders in which it looks for them
 */
record LibraryHeader(List<String> needed, List<String> runPath) {
  static LibraryHeader read(byte[] library) {
    ByteBuffer bytes = ByteBuffer.wrap(library).order(ByteOrder.LITTLE_ENDIAN);
    var header = new LibraryHeader(new ArrayList<>(), new ArrayList<>());
    if (bytes.getInt(0) == 0x464C457F) {
      header.readElf(bytes);
    } else if (bytes.getInt(0) == 0xFEEDFACF) {
      header.readMachO(bytes);
    } else if (bytes.getShort(0) == 0x5A4D) {
      header.readPe(bytes);
    } else {
      throw new IllegalArgumentException("Not a library");
    }
    return header;
  }

  private void readElf(ByteBuffer bytes) {
    TreeMap<Integer, Integer> offsets = new TreeMap<>();
    int dynamic = 0;
    for (int index = 0; index < bytes.getShort(56); index++) {
      int segment = bytes.getInt(32) + index * bytes.getShort(54);
      if (bytes.getInt(segment) == 1) { // PT_LOAD
        offsets.put(bytes.getInt(segment + 16), bytes.getInt(segment + 8));
      } else if (bytes.getInt(segment) == 2) { // PT_DYNAMIC
        dynamic = bytes.getInt(segment + 8);
      }
    }
    int strings = 0;
    for (int at = dynamic; bytes.getLong(at) != 0; at += 16) {
      if (bytes.getLong(at) == 5) { // DT_STRTAB
        strings = offset(offsets, bytes.getInt(at + 8));
      }
    }
    for (int at = dynamic; bytes.getLong(at) != 0; at += 16) {
      long tag = bytes.getLong(at);
      if (tag == 1) { // DT_NEEDED
        needed.add(text(bytes, strings + bytes.getInt(at + 8)));
      } else if (tag == 15 || tag == 29) { // DT_RPATH, DT_RUNPATH
        runPath.addAll(List.of(text(bytes, strings + bytes.getInt(at + 8)).split(":", -1)));
      }
    }
  }

  private void readMachO(ByteBuffer bytes) {
    int at = 32;
    for (int index = 0; index < bytes.getInt(16); index++) {
      switch (bytes.getInt(at)) {
        // LC_LOAD_DYLIB, and its lazy, weak, re-exported and upward kinds
        case 0xC, 0x20, 0x80000018, 0x8000001F, 0x80000023 ->
            needed.add(text(bytes, at + bytes.getInt(at + 8)).replace("@rpath/", ""));
        // LC_RPATH
        case 0x8000001C -> runPath.add(text(bytes, at + bytes.getInt(at + 8)));
        default -> {}
      }
      at += bytes.getInt(at + 4);
    }
  }

  private void readPe(ByteBuffer bytes) {
    int file = bytes.getInt(0x3C) + 4;
    int optional = file + 20;
    TreeMap<Integer, Integer> offsets = new TreeMap<>();
    for (int index = 0; index < bytes.getShort(file + 2); index++) {
      int section = optional + bytes.getShort(file + 16) + 40 * index;
      offsets.put(bytes.getInt(section + 12), bytes.getInt(section + 20));
    }
    // The tables of imports and of delayed imports: their number, an entry's size, its name's
    // place.
    for (int[] table : new int[][] {{1, 20, 12}, {13, 32, 4}}) {
      int address = bytes.getInt(optional + 112 + 8 * table[0]);
      if (address != 0) {
        for (int at = offset(offsets, address) + table[2]; bytes.getInt(at) != 0; at += table[1]) {
          needed.add(text(bytes, offset(offsets, bytes.getInt(at))));
        }
      }
    }
  }

  private static int offset(NavigableMap<Integer, Integer> offsets, int address) {
    Map.Entry<Integer, Integer> part = offsets.floorEntry(address);
    return part.getValue() + address - part.getKey();
  }

  private static String text(ByteBuffer bytes, int start) {
    int end = start;
    while (bytes.get(end) != 0) {
      end++;
    }
    return new String(bytes.array(), start, end - start, StandardCharsets.US_ASCII);
  }
}
