package dev.ata.bank.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** A workbook unpacked within a limit. The parser gets a copy of just what was measured. */
final class Archive {
  private static final long ALWAYS_ALLOWED = 16 << 20;
  private static final long MAX_RATIO = 200;

  private final Set<String> names = new HashSet<>();
  private final MergedRanges merged = new MergedRanges();
  private final ByteArrayOutputStream copy = new ByteArrayOutputStream();

  Archive(InputFile file) throws IOException {
    long packed = file.open().available();
    long room = Math.min(InputFile.MAX_BYTES, ALWAYS_ALLOWED + MAX_RATIO * packed);
    // Java's ZipInputStream refuses the 64-bit sizes that streaming writers put after small parts.
    var channel = new SeekableInMemoryByteChannel(file.open().readAllBytes());
    try (ZipFile zip =
            ZipFile.builder().setSeekableByteChannel(channel).setCharset(ISO_8859_1).get();
        var stored = new ZipOutputStream(copy)) {
      stored.setLevel(Deflater.NO_COMPRESSION);
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        byte[] bytes;
        try (InputStream part = zip.getInputStream(entry)) {
          bytes = part.readNBytes((int) room + 1);
        }
        room -= bytes.length;
        if (room < 0) {
          throw new InputException(
              file.location(0),
              "the workbook unpacks to more than 1 GiB or 200 times its size. Save it as CSV.");
        }
        var checksum = new CRC32();
        checksum.update(bytes);
        if (checksum.getValue() != entry.getCrc()) {
          throw new IOException("A part is damaged");
        }
        String name = entry.getName().replace('\\', '/');
        names.add(name);
        merged.scan(name, bytes);
        stored.putNextEntry(new ZipEntry(name));
        stored.write(ParserGaps.bridge(name, bytes));
      }
    }
  }

  boolean has(String name) {
    return names.contains(name);
  }

  MergedRanges merged() {
    return merged;
  }

  InputStream open() {
    return new ByteArrayInputStream(copy.toByteArray());
  }
}
