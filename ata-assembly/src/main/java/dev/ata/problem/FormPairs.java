package dev.ata.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Some unordered pairs of forms. They keep their definition, so that they can be had again for
 * another number of forms. Immutable.
 */
public final class FormPairs {
  private final List<String> names;
  private final List<FormPairs> exceptions;
  private final BitSet first;
  private final BitSet second;

  private FormPairs(Layout layout, List<String> names, List<FormPairs> exceptions) {
    this.names = names;
    this.exceptions = List.copyOf(exceptions);
    first = forms(layout, names.isEmpty() ? names : List.of(names.get(0)));
    second = forms(layout, names.isEmpty() ? names : List.of(names.get(1)));
  }

  private static BitSet forms(Layout layout, List<String> names) {
    return layout.across(names, layout.allGroups()).forms();
  }

  /** Every pair but those of the exceptions. */
  public static FormPairs allBut(Layout layout, List<FormPairs> exceptions) {
    return new FormPairs(layout, List.of(), exceptions);
  }

  /** The pairs that have one form from each of two names of forms or groups. */
  public static FormPairs between(Layout layout, List<String> names) {
    return new FormPairs(layout, names, List.of());
  }

  /** The forms that make one of the pairs with this one. The caller may change the result. */
  public BitSet partners(int form) {
    var partners = new BitSet();
    if (first.get(form)) {
      partners.or(second);
    }
    if (second.get(form)) {
      partners.or(first);
    }
    for (FormPairs exception : exceptions) {
      if (exception.mayHave(form)) {
        partners.andNot(exception.partners(form));
      }
    }
    partners.clear(form);
    return partners;
  }

  /** False only if the form is in none of the pairs. Far quicker than {@link #partners}. */
  public boolean mayHave(int form) {
    return first.get(form) || second.get(form);
  }

  public boolean isEmpty() {
    for (int form = first.nextSetBit(0); form >= 0; form = first.nextSetBit(form + 1)) {
      if (!partners(form).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Whether they are every pair by definition, whatever the number of forms. */
  public boolean isAll() {
    return names.isEmpty() && exceptions.isEmpty();
  }

  FormPairs in(Layout layout) {
    List<FormPairs> moved = new ArrayList<>();
    for (FormPairs exception : exceptions) {
      moved.add(exception.in(layout));
    }
    return new FormPairs(layout, names, moved);
  }
}
