package dev.ata.search.annealing;

/**
 * The lengths that a form may have while the other forms keep theirs. For a module that is what its
 * paths leave it.
 */
final class LengthWindow {
  private final SearchSpace space;
  private final Assignment assignment;
  private int min;
  private int max;

  LengthWindow(SearchState state) {
    space = state.space;
    assignment = state.assignment;
  }

  /** Moves the window to a form. Where its paths disagree, it spans what lies between them. */
  LengthWindow of(int form, boolean onPaths) {
    int least = space.minLength(form);
    int most = space.maxLength(form);
    min = least;
    max = most;
    if (onPaths && least < most) {
      for (int scope : space.jointScopesOf[form]) {
        if (space.forbidsRepeats[scope]) {
          int others = -assignment.length(form);
          for (int other : space.formsOf[scope]) {
            others += assignment.length(other);
          }
          min = Math.max(min, Math.min(most, space.minOfPath[scope] - others));
          max = Math.min(max, Math.max(least, space.maxOfPath[scope] - others));
        }
      }
      int lower = Math.min(min, max);
      max = Math.max(min, max);
      min = lower;
    }
    return this;
  }

  /** By how many items a length is too long; negative if it is too short. */
  int surplus(int length) {
    return Math.max(0, length - max) + Math.min(0, length - min);
  }

  int width() {
    return max - min;
  }
}
