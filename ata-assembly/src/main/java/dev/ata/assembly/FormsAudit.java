package dev.ata.assembly;

import dev.ata.input.SourceFile;
import dev.ata.problem.Forms;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** How forms stand against a specification, worked out from the item data. Immutable. */
public final class FormsAudit {
  private final Assembly assembly;
  private final Forms forms;
  private final Optional<SourceFile> source;
  private final List<RuleAudit> rules;
  private final List<EntryAudit> entries;
  private final OptionalDouble objective;
  private final double penalty;
  private final List<String> warnings;
  private @Nullable Evaluation evaluation;

  FormsAudit(
      Assembly assembly,
      Forms forms,
      List<RuleAudit> rules,
      List<EntryAudit> entries,
      OptionalDouble objective,
      double penalty,
      Optional<SourceFile> source,
      List<String> warnings) {
    this.assembly = assembly;
    this.forms = forms;
    this.source = source;
    this.rules = List.copyOf(rules);
    this.entries = List.copyOf(entries);
    this.objective = objective;
    this.penalty = penalty;
    this.warnings = List.copyOf(warnings);
  }

  /** Whether every hard rule holds. */
  public boolean isValid() {
    return brokenCount() == 0;
  }

  /** How many of the {@link #rules} are hard and not met. */
  public int brokenCount() {
    int broken = 0;
    for (RuleAudit rule : rules) {
      broken += rule.isBroken() ? 1 : 0;
    }
    return broken;
  }

  /** The specification and the bank that the forms were held against. */
  public Assembly assembly() {
    return assembly;
  }

  /** The forms that were audited, valid or not. */
  public FormsTable table() {
    return new FormsTable(assembly.problem(), forms);
  }

  List<Form> namedForms() {
    return NamedForms.of(assembly.problem(), forms);
  }

  /** The file that the forms were read from, if they were. */
  public Optional<SourceFile> source() {
    return source;
  }

  /** Every rule; one with {@code per} is here once for each value. */
  public List<RuleAudit> rules() {
    return rules;
  }

  /** The entries of the objective. */
  public List<EntryAudit> entries() {
    return entries;
  }

  /** Empty if there is no objective, or these forms give it no value. */
  public OptionalDouble objective() {
    return objective;
  }

  /** The part of the objective that missed soft rules cost. */
  public double penalty() {
    return penalty;
  }

  /** What was odd in a file of forms. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Works out how these forms, valid or not, measure and classify under the specification's scoring
   * and routing. The work is done once.
   *
   * @throws dev.ata.input.InputException if an item on them has no valid parameters, or all tests
   *     are empty
   */
  public synchronized Evaluation evaluate() {
    if (evaluation == null) {
      evaluation = new Evaluator(this, forms).evaluate();
    }
    return evaluation;
  }
}
