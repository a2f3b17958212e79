package dev.ata.report;

import dev.ata.bank.InputText;
import dev.ata.input.SourceFile;
import dev.ata.report.files.FileFaults;
import dev.ata.report.files.FileStart;
import dev.ata.report.qti.QtiTests;
import dev.ata.report.qti.QtiXml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Tells the files of an earlier QTI export from the user's own, by how they start. */
final class EarlierExport {
  private static final String ROUTING = EvaluationFiles.ROUTING.fileName();

  private EarlierExport() {}

  /**
   * The names of an earlier export's files that have no successor, and then the new names.
   *
   * @throws dev.ata.input.InputException if a new file would replace one that no export wrote
   */
  static List<String> namesToReplace(Path folder, List<String> arriving, List<SourceFile> inputs) {
    if (!Files.isDirectory(folder)) {
      return arriving;
    }
    for (String name : arriving) {
      Path file = folder.resolve(name);
      FileFaults.requireReplaceable(file, inputs);
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !isExported(folder, name)) {
        throw FileFaults.refusal(
            file,
            "this file is not from an earlier export, and would be lost. Choose another --out, such as "
                + folder.resolve("qti")
                + ".");
      }
    }
    try (Stream<Path> present = Files.list(folder)) {
      /* Where case is ignored, an earlier file may be listed under another spelling. */
      Set<Path> replaced = new HashSet<>();
      for (String name : arriving) {
        if (Files.exists(folder.resolve(name))) {
          replaced.add(folder.resolve(name).toRealPath(LinkOption.NOFOLLOW_LINKS).getFileName());
        }
      }
      Stream<String> stale =
          present
              .map(Path::getFileName)
              .filter(name -> !replaced.contains(name))
              .map(Path::toString)
              .filter(name -> isExported(folder, name))
              .sorted();
      return Stream.concat(stale, arriving.stream()).toList();
    } catch (IOException e) {
      throw FileFaults.refusal(
          folder,
          "cannot look for an earlier export: " + InputText.cause(e) + ". Choose another --out.");
    }
  }

  private static boolean isExported(Path folder, String name) {
    if (name.equals(ROUTING)) {
      /* Beside a report, the table is that of a run or an evaluation. */
      return !RunFiles.hasReport(folder)
          && isExported(folder, QtiTests.MAP_FILE)
          && EvaluationFiles.leftIn(folder).contains(ROUTING);
    }
    if (name.equals(QtiTests.MAP_FILE)) {
      return FileStart.matches(folder.resolve(name), QtiTests.MAP_HEADER + "\n");
    }
    /* An export's names are ASCII, and others may be no path under this locale. */
    return name.toLowerCase(Locale.ROOT).endsWith(".xml")
        && name.chars().allMatch(character -> character < 0x80)
        && FileStart.matches(folder.resolve(name), QtiXml.START);
  }
}
