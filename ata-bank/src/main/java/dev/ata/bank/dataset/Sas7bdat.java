package dev.ata.bank.dataset;

import dev.ata.bank.dataset.Page.Subheader;
import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.Consumer;

/** A sas7bdat file. The rows that are found must agree with the counts that it declares. */
final class Sas7bdat implements Dataset {
  private static final int SMALLEST_PART = 256;
  private static final long MAX_EXPANDED_BYTES = 4L << 30;

  private final Location location;
  private final Bytes pages;
  private final int word;
  private final int pageSize;
  private final boolean alwaysAligned;
  private final Metadata metadata;
  private final RowDecoder decoder;

  Sas7bdat(InputFile input, Consumer<String> warnings) {
    location = input.location(0);
    boolean little = new Bytes(input.buffer(), location).uint8(37) == 1;
    var file =
        new Bytes(
            input.buffer().order(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN),
            location);
    word = file.uint8(32) == '3' ? 8 : 4;
    int padding = file.uint8(35) == '3' ? 4 : 0;
    long headerSize = file.integer(196 + padding, 4);
    pageSize = (int) file.integer(200 + padding, 4);
    long pageCount = file.integer(204 + padding, little ? 4 : word);
    file.require(
        headerSize >= SMALLEST_PART && pageSize >= SMALLEST_PART && pageCount > 0,
        "its header has impossible sizes");
    file.require(
        pageCount <= (file.length() - headerSize) / pageSize,
        "it ends at byte " + file.length() + ", before the end of page " + pageCount);
    pages = file.part(headerSize, pageCount * pageSize);
    alwaysAligned = !file.latin1(213 + padding + word, 7).equals(".0000M0");
    metadata = new Metadata(file, word);
    boolean inRows = false;
    for (int start = 0; start < pages.length(); start += pageSize) {
      for (Subheader subheader : page(start).subheaders()) {
        if (isRow(subheader, inRows)) {
          inRows = true;
        } else if (subheader.storage() == Subheader.PLAIN) {
          metadata.add(subheader.bytes());
        }
      }
    }
    decoder =
        new RowDecoder(
            little ? RowDecoder.Floats.IEEE_LITTLE_ENDIAN : RowDecoder.Floats.IEEE_BIG_ENDIAN,
            new SasText(file.uint8(70), input.name(), warnings));
    metadata.addVariablesTo(decoder);
    file.require(metadata.rowLength() <= pageSize, "a row is longer than a page");
    if (metadata.rowCount() > MAX_EXPANDED_BYTES / metadata.rowLength()) {
      throw new InputException(
          location,
          "the dataset declares "
              + metadata.rowCount()
              + " observations, which come to more than the limit of 4 GiB. Drop the variables that are not needed, or copy the file again if it is damaged.");
    }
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
    byte[] row = new byte[(int) metadata.rowLength()];
    boolean ross = metadata.usesRossCompression();
    int observation = 0;
    int kept = 0;
    for (int start = 0; start < pages.length(); start += pageSize) {
      Page page = page(start);
      for (Subheader subheader : page.subheaders()) {
        if (!isRow(subheader, observation > 0)) {
          continue;
        }
        Bytes stored = subheader.bytes();
        stored.require(++observation <= metadata.rowCount(), "it has more rows than it declares");
        if (subheader.storage() == Subheader.COMPRESSED) {
          Decompressor.expand(stored, ross, row);
        } else if (subheader.storage() == Subheader.PLAIN) {
          System.arraycopy(stored.part(0, row.length).toArray(), 0, row, 0, row.length);
        } else {
          continue;
        }
        kept++;
        visitor.visit(observation, decoder.cells(row, observation));
      }
      int count = page.rowCount();
      int first = count == 0 ? 0 : page.firstRow(alwaysAligned);
      Bytes rows = page.bytes().part(first, (long) count * row.length);
      for (int i = 0; i < count; i++) {
        observation++;
        if (!page.isDeleted(i, first + rows.length())) {
          kept++;
          visitor.visit(
              observation,
              decoder.cells(rows.part((long) i * row.length, row.length).toArray(), observation));
        }
      }
    }
    long declared = metadata.rowCount() - metadata.deletedCount();
    pages.require(
        kept == declared, "it declares " + declared + " observations, but " + kept + " were found");
  }

  private Page page(int start) {
    return new Page(pages.part(start, pageSize), word);
  }

  /** A row that compression would not shorten is stored plain, and may start like metadata. */
  private boolean isRow(Subheader subheader, boolean inRows) {
    if (subheader.storage() != Subheader.PLAIN) {
      return subheader.storage() == Subheader.COMPRESSED
          || subheader.storage() == Subheader.DELETED;
    }
    return subheader.mayBeRow()
        && (!metadata.hasSignature(subheader.bytes())
            || (inRows && subheader.bytes().length() == metadata.rowLength()));
  }
}
