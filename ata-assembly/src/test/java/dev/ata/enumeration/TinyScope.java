package dev.ata.enumeration;

import java.util.List;

/**
 * The key {@code across} as YAML, with the forms that it names.
 *
 * @param named empty unless forms or groups are named
 */
record TinyScope(String yaml, List<Integer> named) {
  static final TinyScope EACH_FORM = new TinyScope("", List.of());
  static final TinyScope ALL_FORMS = new TinyScope(", across: forms", List.of());

  boolean isAcross() {
    return !yaml.isEmpty();
  }

  /** The forms covered, given those of the rule's or the objective's owners. */
  List<Integer> forms(List<Integer> own) {
    return named.isEmpty() ? own : named;
  }

  /** The number of forms that one value is taken on. */
  int size(int ownForms) {
    if (!named.isEmpty()) {
      return named.size();
    }
    return isAcross() ? ownForms : 1;
  }
}
