package dev.ata.report;

import dev.ata.assembly.Assembly;
import dev.ata.assembly.Evaluation;
import dev.ata.assembly.FormsAudit;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.input.SourceFile;
import dev.ata.report.content.FormLayout;
import dev.ata.report.qti.AssessmentTest;
import dev.ata.report.qti.QtiTests;
import dev.ata.report.qti.QtiXml;
import dev.ata.report.text.Verdict;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Forms as QTI tests for a delivery platform, as {@code ata export} writes them. Immutable.
 *
 * <pre>{@code
 * FormsAudit audit = assembly.checkAndOrder(Path.of("forms.csv"), System.err::println);
 * QtiExport.of(audit, QtiExport.Version.QTI_2_1).writeTo(Path.of("qti"), System.err::println);
 * }</pre>
 */
public final class QtiExport {
  /** The versions of QTI that can be written. */
  public enum Version {
    QTI_2_1,
    QTI_3_0
  }

  private final FormsAudit audit;
  private final Version version;
  private final Optional<String> hrefColumn;

  private QtiExport(FormsAudit audit, Version version, Optional<String> hrefColumn) {
    this.audit = audit;
    this.version = version;
    this.hrefColumn = hrefColumn;
  }

  /**
   * The export of these forms, with their items in the order that they have.
   *
   * @throws InputException if they break the specification in that order, even if the audit ignored
   *     it
   */
  public static QtiExport of(FormsAudit audit, Version version) {
    Assembly assembly = audit.assembly();
    Map<String, List<String>> forms = new HashMap<>();
    for (String name : assembly.spec().formNames()) {
      forms.put(
          name,
          Arrays.stream(audit.table().items(forms.size())).mapToObj(assembly.bank()::id).toList());
    }
    FormsAudit ordered = assembly.check(forms);
    if (!ordered.isValid()) {
      throw new InputException(
          new Location(audit.source().map(SourceFile::name).orElse(""), 0),
          "forms that break the specification are not exported. "
              + Verdict.checked(new FormLayout(assembly), ordered).strip());
    }
    return new QtiExport(audit, version, Optional.empty());
  }

  /** Takes each item's file from this column of the bank, in place of {@code items/ID.xml}. */
  public QtiExport withHrefColumn(String column) {
    return new QtiExport(audit, version, Optional.of(column));
  }

  /**
   * A test for each form, booklet, or module of a panel; {@code routing.csv} if there is routing;
   * and last {@code identifiers.csv}.
   *
   * @param warnings takes a sentence for each kind of odd file name, and for each path that no
   *     score reaches
   * @throws InputException if the column of files is missing, or has no usable file for an item on
   *     the forms
   */
  public List<OutputFile> files(Consumer<String> warnings) {
    var tests = new QtiTests(audit, hrefColumn, warnings);
    List<OutputFile> files = new ArrayList<>();
    for (AssessmentTest test : tests.tests()) {
      files.add(
          new OutputFile(
              test.fileName(), stream -> QtiXml.write(test, version == Version.QTI_3_0, stream)));
    }
    if (audit.assembly().spec().routing().isPresent()) {
      Evaluation evaluation = audit.evaluate();
      evaluation.warnings().forEach(warnings);
      files.addAll(EvaluationFiles.of(evaluation, /* scores= */ false));
    }
    files.add(new OutputFile(QtiTests.MAP_FILE, tests::writeMap));
    return List.copyOf(files);
  }

  /**
   * Writes the {@link #files} into a folder, with the care that {@link OutputFolder} takes. No test
   * of an earlier export stays beside them.
   *
   * @throws InputException also if the folder cannot be used, or a file that no export wrote is in
   *     the way
   */
  public OutputFolder.Published writeTo(Path folder, Consumer<String> warnings) {
    List<OutputFile> files = files(warnings);
    List<SourceFile> inputs = new ArrayList<>(audit.assembly().inputs());
    audit.source().ifPresent(inputs::add);
    List<String> names =
        EarlierExport.namesToReplace(folder, files.stream().map(OutputFile::name).toList(), inputs);
    try (OutputFolder output = OutputFolder.open(folder, names, inputs, warnings)) {
      return output.publish(files);
    }
  }
}
