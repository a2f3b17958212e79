package dev.ata.bank.dataset;

import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells the data files of statistical programs apart by their content. */
public final class Datasets {
  private static final String SAS_MARK = "\0".repeat(12) + "\u00c2\u00ea\u0081";

  private static final String TRANSPORT_MARK = "HEADER RECORD*******LIB";

  private Datasets() {}

  /** Returns whether the file is a statistical program's, be it one that is read or not. */
  public static boolean recognizes(InputFile file) {
    String head = file.head();
    return head.startsWith(SAS_MARK)
        || head.startsWith(TRANSPORT_MARK)
        || OtherFormats.refusal(file) != null;
  }

  /**
   * Opens a SAS dataset, or returns null if the file is no statistical program's.
   *
   * @param member the dataset to take from a transport file
   * @throws InputException if the file is damaged, or in a format that is not read
   */
  public static @Nullable Dataset open(
      InputFile file, @Nullable String member, Consumer<String> warnings) {
    String head = file.head();
    if (head.startsWith(SAS_MARK + "c")) {
      throw new InputException(
          file.location(0),
          "this is a SAS catalog, which holds no table. Name the .sas7bdat file.");
    }
    if (head.startsWith(SAS_MARK)) {
      return new Sas7bdat(file, warnings);
    }
    if (head.startsWith(TRANSPORT_MARK)) {
      return TransportFile.open(file, member, warnings);
    }
    String refusal = OtherFormats.refusal(file);
    if (refusal != null) {
      throw new InputException(file.location(0), refusal);
    }
    return null;
  }
}
