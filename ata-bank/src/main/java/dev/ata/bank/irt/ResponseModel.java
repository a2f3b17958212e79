package dev.ata.bank.irt;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The item response models, by the names that specifications use. */
public enum ResponseModel {
  /** A difficulty, with slope 1. */
  RASCH("rasch"),
  /** A difficulty, with slope 1 unless the bank gives another. */
  ONE_PL("1pl"),
  /** A slope and a difficulty. */
  TWO_PL("2pl"),
  /** A slope, a difficulty and a lower asymptote. */
  THREE_PL("3pl"),
  /** A slope, a difficulty, and lower and upper asymptotes. */
  FOUR_PL("4pl"),
  /** Masters's partial credit model: steps, with slope 1. */
  PARTIAL_CREDIT("pcm"),
  /** Muraki's generalised partial credit model: a slope and steps. */
  GENERALIZED_PARTIAL_CREDIT("gpcm"),
  /** Samejima's graded response model: a slope and ordered thresholds. */
  GRADED_RESPONSE("grm");

  private final String key;

  ResponseModel(String key) {
    this.key = key;
  }

  /** Returns the model's name in a specification, such as {@code 3pl}. */
  public String key() {
    return key;
  }

  /** Returns whether items of this model have steps in place of one difficulty. */
  public boolean isPolytomous() {
    return this == PARTIAL_CREDIT || this == GENERALIZED_PARTIAL_CREDIT || this == GRADED_RESPONSE;
  }

  /** Returns whether items of this model may have a slope other than 1. */
  public boolean hasSlope() {
    return this != RASCH && this != PARTIAL_CREDIT;
  }

  /** Returns whether items of this model have a guessing parameter. */
  public boolean hasLowerAsymptote() {
    return this == THREE_PL || this == FOUR_PL;
  }

  /** Returns the names of all models. */
  public static List<String> keys() {
    List<String> keys = new ArrayList<>();
    for (ResponseModel model : values()) {
      keys.add(model.key);
    }
    return List.copyOf(keys);
  }

  /** Finds a model by its name in any case, or by a usual variant such as {@code GPC}. */
  public static Optional<ResponseModel> named(String name) {
    return switch (name.strip().toLowerCase(Locale.ROOT)) {
      case "rasch" -> Optional.of(RASCH);
      case "1pl", "1plm" -> Optional.of(ONE_PL);
      case "2pl", "2plm" -> Optional.of(TWO_PL);
      case "3pl", "3plm" -> Optional.of(THREE_PL);
      case "4pl", "4plm" -> Optional.of(FOUR_PL);
      case "pcm", "pc" -> Optional.of(PARTIAL_CREDIT);
      case "gpcm", "gpc" -> Optional.of(GENERALIZED_PARTIAL_CREDIT);
      case "grm", "gr", "graded" -> Optional.of(GRADED_RESPONSE);
      default -> Optional.empty();
    };
  }
}
