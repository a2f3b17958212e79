package dev.ata.problem;

import dev.ata.spec.Amount;
import java.util.List;

/**
 * Bounds that keep a sum near a scope's part of the bank's total, and so move with the number of
 * forms.
 */
public record FairShare(double total, Amount distance) {
  /** The lower and the upper bound on the first of these scopes, all of which have one size. */
  public List<Limit> limits(Scopes scopes, Layout layout) {
    return Limit.around(total * scopes.get(0).size() / layout.formCount(), distance);
  }
}
