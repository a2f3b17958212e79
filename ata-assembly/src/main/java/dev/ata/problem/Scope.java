package dev.ata.problem;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A named set of forms on which a measure is taken: one form, or several together. An item on two
 * of them counts twice. Scopes with the same forms are equal, whatever their names.
 */
public final class Scope {
  private final String name;
  private final int[] forms;
  private final Kind kind;

  private enum Kind {
    FORM,
    PATH,
    ACROSS
  }

  private Scope(String name, int[] forms, Kind kind) {
    this.name = name;
    this.forms = forms;
    this.kind = kind;
  }

  static Scope ofForm(String name, int form) {
    return new Scope(name, new int[] {form}, Kind.FORM);
  }

  static Scope ofPath(String name, int[] forms) {
    int[] members = forms.clone();
    Arrays.sort(members);
    return new Scope(name, members, Kind.PATH);
  }

  /** At least one form, taken together. */
  public static Scope of(String name, BitSet forms) {
    int[] members = new int[forms.cardinality()];
    for (int k = 0, form = -1; k < members.length; k++) {
      form = forms.nextSetBit(form + 1);
      members[k] = form;
    }
    return new Scope(name, members, Kind.ACROSS);
  }

  public String name() {
    return name;
  }

  /** Whether it is a form's own scope, which has that form's name. */
  public boolean isForm() {
    return kind == Kind.FORM;
  }

  /** Whether it is a path of one panel, which has that path's name. */
  public boolean isPath() {
    return kind == Kind.PATH;
  }

  /** The number of forms. */
  public int size() {
    return forms.length;
  }

  /** Ascending. Not to be changed. */
  public int[] forms() {
    return forms;
  }

  public boolean contains(int form) {
    return Arrays.binarySearch(forms, form) >= 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Scope scope && Arrays.equals(forms, scope.forms);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(forms);
  }

  @Override
  public String toString() {
    return name;
  }
}
