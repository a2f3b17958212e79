package dev.ata.report;

import dev.ata.report.json.ResultJson;
import dev.ata.spec.Spec;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The names in the folder of a search or a simulation. Both write a result and a report, so each
 * must move the other's files aside.
 */
final class RunFiles {
  static final String FORMS = "forms.csv";
  static final String WORKBOOK = "forms.xlsx";
  static final String CHANGES = "changes.csv";
  static final String STAND_INS = "stand-ins.csv";
  static final String TESTS = "tests.csv";
  static final String EXAMINEES = "examinees.csv";
  static final String EXPOSURE = "exposure.csv";
  static final String PAGE = "report.html";
  static final String RESULT = "result.json";

  private static final List<String> OF_SIMULATION = List.of(TESTS, EXAMINEES, EXPOSURE);

  private RunFiles() {}

  static List<String> ofSearch(Path folder, Spec spec) {
    List<String> more = new ArrayList<>();
    if (spec.scoring().isPresent() || spec.routing().isPresent()) {
      more.addAll(EvaluationFiles.names(spec, spec.scoring().isPresent()));
    }
    if (holdsSimulation(folder)) {
      more.addAll(OF_SIMULATION);
    }
    return with(folder, more);
  }

  /** A simulation that finds no valid test writes the files of a search. */
  static List<String> ofSimulation(Path folder) {
    return with(folder, OF_SIMULATION);
  }

  private static List<String> with(Path folder, List<String> more) {
    List<String> names =
        new ArrayList<>(List.of(FORMS, WORKBOOK, CHANGES, STAND_INS, ResultJson.ATTEMPT_FILE));
    names.addAll(more);
    addEarlierEvaluation(folder, names);
    names.addAll(List.of(PAGE, RESULT));
    return names;
  }

  /** Without the others, a file with the name of a simulation's is the user's own. */
  private static boolean holdsSimulation(Path folder) {
    for (String name : OF_SIMULATION) {
      if (!Files.exists(folder.resolve(name))) {
        return false;
      }
    }
    return Files.exists(folder.resolve(RESULT));
  }

  /**
   * The tables of an earlier evaluation must not stay beside a report that they do not belong to.
   */
  static void addEarlierEvaluation(Path folder, List<String> names) {
    if (hasReport(folder)) {
      for (String name : EvaluationFiles.leftIn(folder)) {
        if (!names.contains(name)) {
          names.add(name);
        }
      }
    }
  }

  /** Whether a folder holds the report of a run, an audit or an evaluation. */
  static boolean hasReport(Path folder) {
    return Files.exists(folder.resolve(PAGE)) || Files.exists(folder.resolve(RESULT));
  }
}
