package dev.ata.report;

import static dev.ata.report.RunFiles.CHANGES;
import static dev.ata.report.RunFiles.FORMS;
import static dev.ata.report.RunFiles.PAGE;
import static dev.ata.report.RunFiles.RESULT;
import static dev.ata.report.RunFiles.STAND_INS;
import static dev.ata.report.RunFiles.WORKBOOK;

import dev.ata.assembly.Assembly;
import dev.ata.assembly.Evaluation;
import dev.ata.assembly.FormsAudit;
import dev.ata.assembly.Result;
import dev.ata.input.SourceFile;
import dev.ata.report.content.ReportContent;
import dev.ata.report.files.FileFaults;
import dev.ata.report.html.ReportHtml;
import dev.ata.report.json.ResultJson;
import dev.ata.report.text.EvaluationText;
import dev.ata.report.text.Verdict;
import dev.ata.report.workbook.FormsWorkbook;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A run's result, or an audit of forms, as the commands print and write it. Immutable.
 *
 * <pre>{@code
 * Result result = Assembly.read(Path.of("spec.yaml")).assemble();
 * Report report = Report.of(result);
 * System.out.print(report.text());
 * report.writeTo(Path.of("out"), System.err::println);
 * }</pre>
 */
public final class Report {

  private final ReportContent content;

  private Report(ReportContent content) {
    this.content = content;
  }

  /** The report of a run, however it ended, as {@code ata assemble} gives it. */
  public static Report of(Result result) {
    return of(result, warning -> {});
  }

  /**
   * As {@link #of(Result)}. If the evaluation of the forms fails, the report stands without it.
   *
   * @param warnings takes those that the report adds to the result's: the evaluation's
   */
  public static Report of(Result result, Consumer<String> warnings) {
    Optional<Evaluation> evaluation = Optional.empty();
    List<String> added;
    try {
      evaluation = result.evaluation();
      added = evaluation.isPresent() ? evaluation.get().warnings() : List.of();
    } catch (RuntimeException | OutOfMemoryError failure) {
      added =
          List.of(
              "the forms could not be evaluated, and their scoring and routing are left out: "
                  + failure);
    }
    added.forEach(warnings);
    return new Report(new ReportContent(version(), result).with(evaluation, added));
  }

  /** The report of an evaluation, as {@code ata evaluate} gives it. */
  public static Report of(Evaluation evaluation) {
    return new Report(
        new ReportContent(version(), evaluation.audit())
            .with(Optional.of(evaluation), evaluation.warnings()));
  }

  /** The report of forms, valid or not, as {@code ata check} gives it. */
  public static Report of(FormsAudit audit) {
    return new Report(new ReportContent(version(), audit));
  }

  /** The version of ata that reports name; {@code unpackaged} for classes outside a jar. */
  public static String version() {
    String version = Report.class.getPackage().getImplementationVersion();
    var module = Report.class.getModule().getDescriptor();
    return version != null
        ? version
        : module == null ? "unpackaged" : module.rawVersion().orElse("unpackaged");
  }

  /**
   * Claims a folder for the {@link #files} of a run that is yet to start, so that a folder which
   * cannot be written costs no search.
   *
   * @throws dev.ata.input.InputException if the folder cannot be used
   */
  public static OutputFolder openRunFolder(
      Path folder, Assembly assembly, Consumer<String> warnings) {
    return openRunFolder(folder, assembly, List.of(), warnings);
  }

  /**
   * As {@link #openRunFolder(Path, Assembly, Consumer)}, for a run that reads more files, such as
   * the forms to revise.
   *
   * @throws dev.ata.input.InputException also if the run would replace or move one of those
   */
  public static OutputFolder openRunFolder(
      Path folder, Assembly assembly, List<Path> otherInputs, Consumer<String> warnings) {
    List<String> names = RunFiles.ofSearch(folder, assembly.spec());
    for (Path input : otherInputs) {
      for (String name : names) {
        FileFaults.requireDistinct(folder.resolve(name), input);
      }
    }
    return OutputFolder.open(folder, names, assembly.inputs(), warnings);
  }

  /** The verdict and the audit for a terminal, in whole lines. The wording may change. */
  public String text() {
    if (content.evaluation().isEmpty()) {
      return Verdict.of(content);
    }
    String evaluation = EvaluationText.of(content.evaluation().get(), content.showsScores());
    return content.result().isPresent() ? Verdict.of(content) + "\n" + evaluation : evaluation;
  }

  /**
   * The files that the command would write, none of them made until it is asked for. An audit has
   * {@code report.html}. A run also has {@code result.json}, and {@code forms.csv} and {@code
   * forms.xlsx} if there are forms, or {@code closest-attempt.csv} if there is one. A revision adds
   * {@code changes.csv}, and a result with stand-ins {@code stand-ins.csv}. An evaluation, or a run
   * with scoring, adds {@code scores.csv}, {@code classification.csv} and {@code precision.csv};
   * with routing, either adds {@code routing.csv}.
   */
  public List<OutputFile> files() {
    List<OutputFile> files = new ArrayList<>();
    Result result = content.result().orElse(null);
    if (result != null && content.audit().isPresent()) {
      FormsAudit audit = content.audit().get();
      files.add(
          new OutputFile(
              result.hasForms() ? FORMS : ResultJson.ATTEMPT_FILE, audit.table()::writeCsv));
      if (result.hasForms()) {
        files.add(OutputFile.dispensable(WORKBOOK, stream -> FormsWorkbook.write(content, stream)));
      }
      if (result.changes().isPresent()) {
        files.add(new OutputFile(CHANGES, stream -> ReviewFiles.writeChanges(result, stream)));
      }
      if (result.standIns().isPresent()) {
        files.add(new OutputFile(STAND_INS, stream -> ReviewFiles.writeStandIns(result, stream)));
      }
    }
    if (content.evaluation().isPresent()) {
      files.addAll(EvaluationFiles.of(content.evaluation().get(), content.showsScores()));
    }
    files.add(new OutputFile(PAGE, stream -> ReportHtml.write(content, stream), result != null));
    if (result != null) {
      files.add(new OutputFile(RESULT, stream -> ResultJson.write(content, stream)));
    }
    return List.copyOf(files);
  }

  /**
   * Writes the {@link #files} into a folder, with the care that {@link OutputFolder} takes.
   *
   * @throws dev.ata.input.InputException if the folder cannot be used, or an audit would replace a
   *     run's report
   */
  public OutputFolder.Published writeTo(Path folder, Consumer<String> warnings) {
    if (content.result().isPresent()) {
      List<Path> revised =
          content.result().get().revision().stream()
              .flatMap(input -> input.files().stream())
              .map(SourceFile::path)
              .toList();
      try (OutputFolder output = openRunFolder(folder, content.assembly(), revised, warnings)) {
        return output.publish(files());
      }
    }
    List<SourceFile> inputs = new ArrayList<>(content.assembly().inputs());
    content.audit().flatMap(FormsAudit::source).ifPresent(inputs::add);
    boolean isEvaluation = content.evaluation().isPresent();
    List<String> names =
        new ArrayList<>(
            isEvaluation ? EvaluationFiles.names(content.assembly().spec(), true) : List.of());
    RunFiles.addEarlierEvaluation(folder, names);
    names.add(PAGE);
    try (OutputFolder output = OutputFolder.open(folder, names, inputs, warnings)) {
      if (Files.exists(folder.resolve(RESULT), LinkOption.NOFOLLOW_LINKS)) {
        throw FileFaults.refusal(
            folder,
            "this folder holds a run of assemble, capacity or simulate, whose report would be lost. Choose another --out, such as "
                + folder.resolve(isEvaluation ? "evaluation" : "check")
                + ".");
      }
      return output.publish(files());
    }
  }
}
