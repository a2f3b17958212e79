package dev.ata.bank.dataset;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Writes small synthetic SAS files with a number ID and a text NOTE. */
final class SasFiles {
  static final int PAGE = 2048;
  private static final int NOTE = 400;

  enum Compression {
    NONE,
    RLE,
    RDC
  }

  private SasFiles() {}

  /** Four rows with the ids 1 to 4, in four bytes each, of which the second is deleted. */
  static byte[] sas7bdat(
      int word, ByteOrder order, Compression compression, int encoding, byte[] note) {
    ByteBuffer file = ByteBuffer.allocate(3 * PAGE).order(order);
    file.putInt(12, order.equals(ByteOrder.BIG_ENDIAN) ? 0xC2EA8160 : 0x6081EAC2);
    file.put(32, (byte) (word == 8 ? '3' : '"')).put(70, (byte) encoding);
    file.put(37, (byte) (order.equals(ByteOrder.BIG_ENDIAN) ? 0 : 1));
    put(file.putInt(196, PAGE).putInt(200, PAGE), 204, word, 2);
    var meta = new PageWriter(file.slice(PAGE, PAGE).order(order), word);
    ByteBuffer size = meta.add(0xF7F7F7F7, 100 * word + 8);
    put(size, 5 * word, word, 4 + NOTE);
    put(size, 6 * word, word, 4);
    put(size, 7 * word, word, 1);
    put(meta.add(0xF6F6F6F6, 3 * word), word, word, 2);
    String method =
        compression == Compression.RDC
            ? "SASYZCR2"
            : compression == Compression.RLE ? "SASYZCRL" : "        ";
    meta.add(-3, 48).put(word + 12, (method + "ID  NOTE").getBytes(ISO_8859_1));
    ByteBuffer names = meta.add(-1, 2 * word + 28);
    ByteBuffer attributes = meta.add(-4, 4 * word + 28);
    for (int i = 0; i < 2; i++) {
      names
          .putShort(word + 10 + 8 * i, (short) (20 + 4 * i))
          .putShort(word + 12 + 8 * i, (short) 4);
      int at = (word + 8) * (i + 1);
      put(attributes, at, word, 4 * i);
      attributes.putInt(at + word, i == 0 ? 4 : NOTE).put(at + word + 6, (byte) (i + 1));
      meta.add(0xFFFFFBFE, 64);
    }
    ByteBuffer data = file.slice(2 * PAGE, PAGE).order(order);
    var rows = new PageWriter(data, word);
    for (int id = 1; id <= 4; id++) {
      byte[] row = new byte[4 + NOTE];
      Arrays.fill(row, (byte) ' ');
      ByteBuffer.wrap(row).order(order).putInt((int) (Double.doubleToLongBits(id) >> 32)).put(note);
      if (compression == Compression.NONE) {
        data.put(4 * word + 8 + (id - 1) * row.length, row);
      } else {
        byte[] packed = pack(row, 4 + note.length, compression);
        rows.reserve(packed.length, id == 2 ? 5 : 4).put(packed);
      }
    }
    if (compression == Compression.NONE) {
      data.putShort(4 * word, (short) 0x180).putShort(4 * word + 2, (short) 4);
      data.put(4 * word + 8 + 4 * (4 + NOTE), (byte) 0x40);
    }
    return file.array();
  }

  /** Keeps up to 12 bytes as they are, and encodes the blanks after them. */
  private static byte[] pack(byte[] row, int plain, Compression compression) {
    ByteBuffer out = ByteBuffer.allocate(32);
    int blanks = row.length - plain;
    if (compression == Compression.RLE) {
      out.put((byte) (0x7F + plain))
          .put(row, 0, plain)
          .putShort((short) (0x4000 + blanks - 18))
          .put((byte) ' ');
    } else {
      int run = blanks - 5 - 18 - 20 - 19;
      out.putShort((short) (0xF000 >> plain)).put(row, 0, plain);
      out.put(
          new byte[] {
            (byte) (0x10 + run % 16), (byte) (run / 16), ' ', 0x50, 1, 0x20, 2, 4, 0x0F, ' '
          });
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  private static void put(ByteBuffer buffer, int at, int word, long value) {
    if (word == 4) {
      buffer.putInt(at, (int) value);
    } else {
      buffer.putLong(at, value);
    }
  }

  private static final class PageWriter {
    private final ByteBuffer page;
    private final int word;
    private int count;
    private int end = PAGE;

    PageWriter(ByteBuffer page, int word) {
      this.page = page;
      this.word = word;
    }

    ByteBuffer add(int signature, int length) {
      ByteBuffer subheader = reserve(length, 0);
      put(subheader, 0, word, signature);
      return subheader;
    }

    ByteBuffer reserve(int length, int storage) {
      end -= length;
      int pointer = 4 * word + 8 + 3 * word * count++;
      put(page, pointer, word, end);
      put(page, pointer + word, word, length);
      page.put(pointer + 2 * word, (byte) storage)
          .put(pointer + 2 * word + 1, (byte) (storage / 4));
      page.putShort(4 * word + 2, (short) count).putShort(4 * word + 4, (short) count);
      return page.slice(end, length).order(page.order());
    }
  }

  /** A transport file whose members each have these IBM numbers, with the member's name as note. */
  static byte[] transport(boolean v8, long[] numbers, String... members) {
    var out = new ByteArrayOutputStream();
    header(out, v8 ? "LIBV8" : "LIBRARY", "");
    records(out, " ".repeat(160).getBytes(ISO_8859_1));
    for (String member : members) {
      header(out, v8 ? "MEMBV8" : "MEMBER", "000000000000000001600000000140");
      header(out, v8 ? "DSCPTV8" : "DSCRPTR", "");
      records(out, ("SAS     " + member + " ".repeat(80)).getBytes(ISO_8859_1));
      header(out, v8 ? "NAMSTV8" : "NAMESTR", "0000000002");
      ByteBuffer entries = ByteBuffer.allocate(280);
      for (int i = 0; i < 2; i++) {
        entries
            .putShort(140 * i, (short) (i + 1))
            .putShort(140 * i + 4, (short) (8 - 3 * i))
            .putInt(140 * i + 84, 8 * i);
        entries.put(140 * i + 8, (i == 0 ? "ID" : "NOTE").getBytes(ISO_8859_1));
        entries.put(140 * i + 88, (i == 0 ? "ID" : "NOTE_ON_THE_ITEM").getBytes(ISO_8859_1));
      }
      records(out, entries.array());
      if (v8) {
        header(out, "LABELV8", "1");
        records(out, ("\0\1\0\2\0\144ID" + "x".repeat(100)).getBytes(ISO_8859_1));
      }
      header(out, v8 ? "OBSV8" : "OBS", v8 ? Integer.toString(numbers.length) : "");
      ByteBuffer rows = ByteBuffer.allocate(13 * numbers.length);
      for (long number : numbers) {
        rows.putLong(number).put((member + "     ").getBytes(ISO_8859_1), 0, 5);
      }
      records(out, rows.array());
    }
    return out.toByteArray();
  }

  private static void header(ByteArrayOutputStream out, String kind, String counts) {
    records(
        out,
        "HEADER RECORD*******%-8sHEADER RECORD!!!!!!!%s"
            .formatted(kind, counts)
            .getBytes(ISO_8859_1));
  }

  private static void records(ByteArrayOutputStream out, byte[] bytes) {
    out.writeBytes(bytes);
    out.writeBytes(
        " ".repeat(-out.size() % 80 == 0 ? 0 : 80 - out.size() % 80).getBytes(ISO_8859_1));
  }
}
