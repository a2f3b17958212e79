package dev.ata.report;

import dev.ata.compare.Comparison;
import dev.ata.compare.Instance;
import dev.ata.input.SourceFile;
import dev.ata.report.compare.ComparedInput;
import dev.ata.report.compare.ComparedInputs;
import dev.ata.report.compare.ComparisonCsv;
import dev.ata.report.compare.ComparisonJson;
import dev.ata.report.compare.ComparisonPage;
import dev.ata.report.compare.ComparisonTable;
import dev.ata.report.compare.JunitXml;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A comparison of backends on one input or several, as {@code ata compare} prints and writes it.
 * Immutable.
 */
public final class ComparisonReport {
  /** The last marks a complete set. */
  private static final List<String> NAMES =
      List.of("compare.csv", "compare.xml", "compare.html", "compare.json");

  private final ComparedInputs inputs;

  private ComparisonReport(ComparedInputs inputs) {
    this.inputs = inputs;
  }

  /** The report of the trials on one instance. */
  public static ComparisonReport of(Comparison comparison) {
    return new ComparisonReport(
        new ComparedInputs(
            List.of(ComparedInput.Solved.of(comparison)), false, comparison.wasCancelled()));
  }

  /** Starts a report of several inputs, whose table and files name each. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Claims a folder for the {@link #files} of a comparison, which may be yet to start.
   *
   * @throws dev.ata.input.InputException if the folder cannot be used
   */
  public static OutputFolder openFolder(Path folder, Instance instance, Consumer<String> warnings) {
    return openFolderFor(folder, instance.inputs(), warnings);
  }

  /** As {@link #openFolder}, given the files that no report may replace. */
  public static OutputFolder openFolderFor(
      Path folder, List<? extends SourceFile> inputs, Consumer<String> warnings) {
    return OutputFolder.open(folder, NAMES, inputs, warnings);
  }

  /** The table and the verdict for a terminal, in whole lines. The wording may change. */
  public String text() {
    return ComparisonTable.of(inputs);
  }

  /**
   * {@code compare.csv}, {@code compare.xml} in JUnit's format, {@code compare.json} and {@code
   * compare.html}.
   */
  public List<OutputFile> files() {
    return List.of(
        new OutputFile("compare.csv", stream -> ComparisonCsv.write(inputs, stream)),
        new OutputFile("compare.xml", stream -> JunitXml.write(inputs, stream)),
        new OutputFile(
            "compare.json", stream -> ComparisonJson.write(inputs, Report.version(), stream)),
        OutputFile.dispensable(
            "compare.html", stream -> ComparisonPage.write(inputs, Report.version(), stream)));
  }

  /** Collects inputs in order. It keeps none of their models, so any number fit in memory. */
  public static final class Builder {
    private final List<ComparedInput> inputs = new ArrayList<>();
    private boolean wasCancelled;

    private Builder() {}

    /** Adds the trials on an instance, whose name should be its own. */
    public Builder add(Comparison comparison) {
      inputs.add(ComparedInput.Solved.of(comparison));
      wasCancelled |= comparison.wasCancelled();
      return this;
    }

    /** Adds an input that could not be compared, with the reason. */
    public Builder addError(String name, String message) {
      inputs.add(new ComparedInput.Refused(name, message));
      return this;
    }

    /** Says that the work was stopped, so that inputs may be missing. */
    public Builder cancelled() {
      wasCancelled = true;
      return this;
    }

    /** The report of what was added. */
    public ComparisonReport build() {
      return new ComparisonReport(new ComparedInputs(List.copyOf(inputs), true, wasCancelled));
    }
  }
}
