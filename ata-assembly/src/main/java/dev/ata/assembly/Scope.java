package dev.ata.assembly;

import java.util.List;
import java.util.Optional;

/** A named set of forms, on which a rule or an entry of the objective is taken. Immutable. */
public final class Scope {
  private final String name;
  private final List<String> forms;
  private final Optional<String> form;

  /** The scope of one form on its own. */
  Scope(String form) {
    this.name = form;
    this.forms = List.of(form);
    this.form = Optional.of(form);
  }

  /** The scope of forms that are taken together. */
  Scope(String name, List<String> forms) {
    this.name = name;
    this.forms = List.copyOf(forms);
    this.form = Optional.empty();
  }

  /** The form's name, or one such as {@code all forms} or {@code easy + hard}. */
  public String name() {
    return name;
  }

  /** The names of its forms. */
  public List<String> forms() {
    return forms;
  }

  /** The form's name if this is one form on its own; empty for forms taken together. */
  public Optional<String> form() {
    return form;
  }

  @Override
  public String toString() {
    return name;
  }
}
