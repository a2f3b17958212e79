package dev.ata.spec.yaml;

import java.util.ArrayList;
import java.util.List;

/** The keys that each mapping of a specification may have. */
final class Keys {
  static final List<String> SPEC =
      List.of(
          "version",
          "bank",
          "forms",
          "panels",
          "modules",
          "paths",
          "length",
          "usage",
          "anchors",
          "overlap",
          "sets",
          "order",
          "rules",
          "objective",
          "scoring",
          "routing",
          "adaptive",
          "solver");
  static final List<String> SCORING = List.of("population", "cuts", "range");
  static final List<String> POPULATION = List.of("mean", "sd");
  static final List<String> ROUTING = List.of("by", "cuts");
  static final List<String> ADAPTIVE =
      List.of("start", "estimator", "refresh", "exposure", "stop", "deadline");
  static final List<String> EXPOSURE = List.of("max");
  static final List<String> STOP = List.of("se", "confidence");
  static final List<String> BANK =
      List.of(
          "file",
          "files",
          "sheet",
          "id",
          "set",
          "set_file",
          "enemies",
          "fill",
          "lists",
          "columns",
          "history",
          "irt",
          "calibration");
  static final List<String> CALIBRATION = List.of("file", "format", "scale", "model", "steps_file");
  static final List<String> IRT =
      List.of(
          "model",
          "model_column",
          "a",
          "b",
          "c",
          "d",
          "intercept",
          "steps",
          "offsets",
          "scale",
          "scale_column",
          "format");
  static final List<String> GROUP = List.of("name", "count", "length", "rules", "objective");
  static final List<String> MODULE = List.of("name", "length", "rules", "objective");
  static final List<String> PATH = List.of("name", "modules", "length", "rules", "objective");
  static final List<String> RANGE = List.of("min", "max");
  static final List<String> USAGE = List.of("min", "max", "where");
  static final List<String> OVERLAP = List.of("min", "max", "between");
  static final List<String> ORDER = List.of("by", "shuffle", "max_run", "anchors");
  static final List<String> SORT_KEY = List.of("column", "descending");
  static final List<String> SOLVER =
      List.of(
          "backend", "strategy", "time_limit", "abs_gap", "rel_gap", "threads", "seed", "options");
  static final List<String> MEASURES = List.of("count", "sum", "mean", "information", "score");
  static final List<String> CONDITION_RULES = List.of("include", "exclude", "enemies", "together");
  static final List<String> RULE_SUBJECTS = join(MEASURES, CONDITION_RULES);
  static final List<String> BOUNDS = List.of("min", "max", "equals", "within");
  static final List<String> RULE =
      join(join(RULE_SUBJECTS, BOUNDS), List.of("name", "where", "level", "per", "across", "soft"));
  static final List<String> AIMS = List.of("target", "maximize", "minimize", "balance");
  static final List<String> OBJECTIVE = join(AIMS, List.of("combine"));
  static final List<String> ENTRY =
      join(MEASURES, List.of("where", "level", "across", "value", "weight"));

  private Keys() {}

  private static List<String> join(List<String> first, List<String> second) {
    List<String> both = new ArrayList<>(first);
    both.addAll(second);
    return List.copyOf(both);
  }
}
