package dev.ata.report;

import dev.ata.compare.Comparison;
import dev.ata.compare.Instance;
import dev.ata.report.compare.ComparisonCsv;
import dev.ata.report.compare.ComparisonJson;
import dev.ata.report.compare.ComparisonTable;
import dev.ata.report.compare.JunitXml;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** A comparison of backends, as {@code ata compare} prints and writes it. Immutable. */
public final class ComparisonReport {
  /** The last marks a complete set. */
  private static final List<String> NAMES = List.of("compare.csv", "compare.xml", "compare.json");

  private final Comparison comparison;

  private ComparisonReport(Comparison comparison) {
    this.comparison = comparison;
  }

  /** The report of the trials on one instance. */
  public static ComparisonReport of(Comparison comparison) {
    return new ComparisonReport(comparison);
  }

  /**
   * Claims a folder for the {@link #files} of a comparison, which may be yet to start.
   *
   * @throws dev.ata.input.InputException if the folder cannot be used
   */
  public static OutputFolder openFolder(Path folder, Instance instance, Consumer<String> warnings) {
    return OutputFolder.open(folder, NAMES, instance.inputs(), warnings);
  }

  /** The table and the verdict for a terminal, in whole lines. The wording may change. */
  public String text() {
    return ComparisonTable.of(comparison);
  }

  /** {@code compare.csv}, {@code compare.xml} in JUnit's format, and {@code compare.json}. */
  public List<OutputFile> files() {
    return List.of(
        new OutputFile(NAMES.get(0), stream -> ComparisonCsv.write(comparison, stream)),
        new OutputFile(NAMES.get(1), stream -> JunitXml.write(comparison, stream)),
        new OutputFile(
            NAMES.get(2), stream -> ComparisonJson.write(comparison, Report.version(), stream)));
  }
}
