package dev.ata.assembly;

import dev.ata.bank.text.Suggestions;
import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.Formulation;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.model.LinearProgram;
import dev.ata.model.file.ModelFiles;
import dev.ata.problem.Problem;
import dev.ata.problem.order.Ordering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;

/**
 * The whole model of a specification, for any solver, with the way back from its variables to items
 * and forms. The variables and rows may change between releases, so a solution must come from a
 * model of the same release, specification and bank. Immutable.
 */
public final class AssemblyModel {
  /** Ten times the loosest default integrality tolerance of the common solvers. */
  private static final double INTEGRALITY = 1e-4;

  private final Assembly assembly;
  private final CompiledProblem compiled;
  private final Formulation whole;

  /** For each variable, {@code form * units + unit} if it selects items, and otherwise -1. */
  private final int[] selections;

  AssemblyModel(Assembly assembly, CompiledProblem compiled) {
    Formulation.requireWholeFits(
        compiled,
        "Give Java more with -Xmx (for the command, as in ATA_JAVA_OPTS=-Xmx8g), or ask for fewer forms.");
    this.assembly = assembly;
    this.compiled = compiled;
    whole = Formulation.whole(compiled);
    selections = new int[program().variableCount()];
    Arrays.fill(selections, -1);
    int units = compiled.units().count();
    for (int selection = 0; selection < compiled.formCount() * units; selection++) {
      int variable = whole.variable(selection / units, selection % units);
      if (variable >= 0) {
        selections[variable] = selection;
      }
    }
  }

  /** The model, which {@link ModelFiles} writes. */
  public LinearProgram program() {
    return whole.program();
  }

  /** False if any valid forms will do. The program's objective then means nothing. */
  public boolean hasObjective() {
    return compiled.hasCost();
  }

  /**
   * The index of the binary variable that puts an item on a form. Items that must go together, such
   * as those of a set, share one.
   *
   * @return empty if the model has none, because the form cannot have the item
   * @throws InputException if the name is not a form's, or the id is not an item's
   */
  public OptionalInt variable(String form, String item) {
    Problem problem = compiled.problem();
    int variable =
        whole.variable(
            NamedForms.form(problem, form),
            compiled.units().ofItem(NamedForms.item(problem.bank(), form, item)));
    return variable < 0 ? OptionalInt.empty() : OptionalInt.of(variable);
  }

  /**
   * What a variable puts on which form if it is 1.
   *
   * @return empty for an auxiliary variable, such as a deviation from a target
   */
  public Optional<Selection> selection(int variable) {
    int selection = selections[variable];
    if (selection < 0) {
      return Optional.empty();
    }
    int units = compiled.units().count();
    List<String> ids = new ArrayList<>();
    for (int item : compiled.units().items(new int[] {selection % units})) {
      ids.add(compiled.problem().bank().id(item));
    }
    return Optional.of(new Selection(compiled.problem().formNames().get(selection / units), ids));
  }

  /**
   * Turns a solution into forms, puts their items in order, and audits them against the
   * specification. The values of auxiliary variables play no part.
   *
   * @param values one for each variable, by index
   * @throws InputException if their number is wrong, or one that selects items is neither 0 nor 1
   */
  public AuditedForms forms(double[] values) {
    if (values.length != selections.length) {
      throw new InputException(
          Location.NONE,
          "the solution has "
              + values.length
              + " values, but the model has "
              + selections.length
              + " variables. Give a solution of this model.");
    }
    for (int variable = 0; variable < values.length; variable++) {
      double value = values[variable];
      if (selections[variable] >= 0
          && !(Math.min(Math.abs(value), Math.abs(value - 1)) <= INTEGRALITY)) {
        throw new InputException(
            Location.NONE,
            program().variableName(variable)
                + " is "
                + value
                + ", but must be 0 or 1. Give a solution of the integer model, not of a relaxation.");
      }
    }
    Problem problem = compiled.problem();
    List<Form> forms =
        NamedForms.of(
            problem,
            Ordering.arrange(
                problem, compiled.forms(whole.assembly(values)), assembly.spec().solver().seed()));
    Map<String, List<String>> byName = new HashMap<>();
    for (Form form : forms) {
      byName.put(form.name(), form.items());
    }
    return new AuditedForms(forms, assembly.check(byName));
  }

  /**
   * As {@link #forms(double[])}, for the solution that another solver found for a written file.
   *
   * @param values by the names in that file; a variable that is left out is 0
   * @param names how the file was written
   * @throws InputException also if a name is not in such a file
   */
  public AuditedForms forms(Map<String, ? extends Number> values, ModelFiles.Names names) {
    List<String> written = ModelFiles.variableNames(program(), names);
    Set<String> unknown = new TreeSet<>(values.keySet());
    double[] byIndex = new double[written.size()];
    for (int variable = 0; variable < byIndex.length; variable++) {
      Number value = values.get(written.get(variable));
      byIndex[variable] = value == null ? 0 : value.doubleValue();
      unknown.remove(written.get(variable));
    }
    for (String name : unknown) {
      if (!name.startsWith("ata#")) {
        throw new InputException(
            Location.NONE,
            "the model has no variable "
                + Suggestions.quote(name)
                + " when it is written with "
                + names
                + " names. Give a solution of this model, and say how its file was written.");
      }
    }
    return forms(byIndex);
  }

  /** Items that one variable puts on one form. Immutable. */
  public static final class Selection {
    private final String form;
    private final List<String> items;

    private Selection(String form, List<String> items) {
      this.form = form;
      this.items = List.copyOf(items);
    }

    /** The name of the form. */
    public String form() {
      return form;
    }

    /** The ids of the items, in the order of the bank. */
    public List<String> items() {
      return items;
    }
  }
}
