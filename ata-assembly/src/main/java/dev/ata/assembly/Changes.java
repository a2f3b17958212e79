package dev.ata.assembly;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** How revised forms differ from the earlier ones. Immutable. */
public final class Changes {
  private final List<OfForm> forms;
  private final int bound;
  private final boolean keepsObjective;
  private final FormsAudit before;
  private final BitSet dropped;

  Changes(
      List<OfForm> forms, int bound, boolean keepsObjective, FormsAudit before, BitSet dropped) {
    this.forms = List.copyOf(forms);
    this.bound = bound;
    this.keepsObjective = keepsObjective;
    this.before = before;
    this.dropped = dropped;
  }

  /** The number of items that were added to a form. One that moves to another form counts. */
  public int count() {
    return forms.stream().mapToInt(form -> form.added().size()).sum();
  }

  /** No valid forms whose objective is as good as was asked have fewer changes. */
  public int bound() {
    return bound;
  }

  /** Whether the count is proved to be the least. */
  public boolean isFewest() {
    return count() == bound;
  }

  /**
   * False if no forms were found with the objective that was asked, and the best that was found
   * took its place.
   */
  public boolean keepsObjective() {
    return keepsObjective;
  }

  /** One for each form, changed or not, in the specification's order. */
  public List<OfForm> forms() {
    return forms;
  }

  /** The earlier forms under today's specification, without the items that have left the bank. */
  public FormsAudit before() {
    return before;
  }

  /** The items that were to be on no form. Not to be changed. */
  BitSet dropped() {
    return dropped;
  }

  /** What left one form, and what came. Immutable. */
  public static final class OfForm {
    private final String form;
    private final List<String> removed;
    private final List<String> added;

    OfForm(String form, List<String> earlier, List<String> revised) {
      this.form = form;
      removed = without(earlier, revised);
      added = without(revised, earlier);
    }

    /** Of an id that {@code ids} repeats, only one is taken out. */
    private static List<String> without(List<String> ids, List<String> others) {
      Set<String> unmatched = new HashSet<>(others);
      List<String> rest = new ArrayList<>();
      for (String id : ids) {
        if (!unmatched.remove(id)) {
          rest.add(id);
        }
      }
      return List.copyOf(rest);
    }

    /** The form's name. */
    public String form() {
      return form;
    }

    /** The ids of the items that left, in their earlier order. */
    public List<String> removed() {
      return removed;
    }

    /** The ids of the items that came, in their order on the form. */
    public List<String> added() {
      return added;
    }
  }
}
