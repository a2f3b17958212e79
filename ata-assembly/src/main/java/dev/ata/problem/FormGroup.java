package dev.ata.problem;

/**
 * Forms that the specification describes together.
 *
 * @param name empty for the one group of a specification whose {@code forms} is a number
 * @param firstForm the index of its first form; the rest follow
 */
public record FormGroup(String name, int firstForm, int count) {
  /** The index after that of its last form. */
  public int endForm() {
    return firstForm + count;
  }
}
