package dev.ata.cli.compare;

import dev.ata.report.OutputFile;
import dev.ata.compare.Comparison;
import java.util.List;

/** The files of a comparison. */
public final class ComparisonFiles {
  /** The last marks a complete set. */
  public static final List<String> NAMES = List.of("compare.csv", "compare.xml", "compare.json");

  private ComparisonFiles() {}

  /**
   * Returns them all.
   *
   * @param version the version of ata
   */
  public static List<OutputFile> of(Comparison comparison, String version) {
    return List.of(
        new OutputFile(NAMES.get(0), stream -> ComparisonCsv.write(comparison, stream)),
        new OutputFile(NAMES.get(1), stream -> JunitXml.write(comparison, stream)),
        new OutputFile(NAMES.get(2), stream -> ComparisonJson.write(comparison, version, stream)));
  }
}
