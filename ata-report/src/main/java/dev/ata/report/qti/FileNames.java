package dev.ata.report.qti;

import dev.ata.assembly.UniqueNames;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** The rules for the names of the files that an export writes or refers to. */
final class FileNames {
  /** Leaves room for an ending and a folder. */
  private static final int MOST_FILE_NAME_BYTES = 120;

  private static final Pattern PLAIN_FILE = Pattern.compile("\\w[\\w .-]*");
  private static final Pattern NOT_IN_FILE = Pattern.compile("[<>:\"/\\\\|?*\\p{C}]|^[. ]");

  /** Windows' devices, whatever their ending, and the manifest of a content package. */
  private static final Pattern RESERVED_FILE =
      Pattern.compile(
          "(?is)(con|conin\\$|conout\\$|prn|aux|nul|(com|lpt)[0-9¹²³]) *(\\..*)?|imsmanifest");

  private FileNames() {}

  /** Names, without their ending, that files can have on every common system. */
  static UniqueNames portable() {
    return UniqueNames.allowedBy(FileNames::isFileName);
  }

  /** As {@link #portable}, in plain ASCII, which Java can write under every locale. */
  static UniqueNames plain() {
    return UniqueNames.allowedBy(name -> PLAIN_FILE.matcher(name).matches() && isFileName(name));
  }

  private static boolean isFileName(String name) {
    return !NOT_IN_FILE.matcher(name).find()
        && !RESERVED_FILE.matcher(name).matches()
        && name.getBytes(StandardCharsets.UTF_8).length <= MOST_FILE_NAME_BYTES;
  }
}
