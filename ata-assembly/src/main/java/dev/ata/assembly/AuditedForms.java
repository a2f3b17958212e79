package dev.ata.assembly;

import java.util.List;

/**
 * The forms in another solver's solution. They are valid only if their audit says so. Immutable.
 */
public final class AuditedForms {
  private final List<Form> forms;
  private final FormsAudit audit;

  AuditedForms(List<Form> forms, FormsAudit audit) {
    this.forms = List.copyOf(forms);
    this.audit = audit;
  }

  /** The forms, in the specification's order. */
  public List<Form> forms() {
    return forms;
  }

  /** How they stand against the specification. */
  public FormsAudit audit() {
    return audit;
  }
}
