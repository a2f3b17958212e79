package dev.ata.problem.binding;

import dev.ata.bank.items.Bank;
import dev.ata.bank.table.Column;
import dev.ata.input.InputException;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.spec.Level;
import dev.ata.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Makes a {@link Problem} of a specification and its bank. */
public final class Problems {
  private Problems() {}

  /**
   * Reads the bank that a specification names, and binds the two.
   *
   * @param warnings takes a sentence for each thing that is allowed but probably not meant
   * @throws InputException if the bank cannot be read or does not fit the specification
   */
  public static Problem load(Spec spec, Consumer<String> warnings) {
    return bind(spec, Banks.read(spec.bank(), warnings), warnings);
  }

  /** As {@link #load}, with a bank that has been read already. */
  public static Problem bind(Spec spec, Bank bank, Consumer<String> warnings) {
    var context = new Context(spec, bank, warnings);
    var layout = new Layout(spec);
    var names = new Names(layout);
    var measures = new Measures(context);

    // The built-in requirements take their names before a rule can.
    List<Requirement.Bounded> lengths = layout.lengths(measures.countAll(), names);
    Optional<Requirement.SetSizes> sets = SetSizes.bind(context, names);
    var sharing = new Sharing(context, layout, names, sets);
    List<Requirement> builtIn = new ArrayList<>(sharing.requirements());
    sets.ifPresent(builtIn::add);
    int[][] enemies = bank.enemyPairs();
    if (enemies.length > 0) {
      builtIn.add(new Requirement.Enemies(names.claim("enemies"), enemies));
    }

    var rules = new Rules(context, layout, measures, sharing);
    List<Requirement> requirements = new ArrayList<>(lengths);
    Goals goals;
    try {
      requirements.addAll(rules.bind(names));
      goals = new Goals(context, layout, measures, rules.exclusions(), names);
    } catch (InputException later) {
      measures.throwIfRefused();
      throw later;
    }
    measures.throwIfRefused();
    requirements.addAll(goals.requirements());
    requirements.addAll(builtIn);

    List<Column> orderBy = new ArrayList<>();
    for (String column : spec.orderBy()) {
      orderBy.add(context.column(Level.ITEM, column, new Subject("order", spec.orderLocation())));
    }
    return new Problem(
        bank,
        layout.groups(),
        spec.formNames(),
        sharing.anchors(),
        List.copyOf(requirements),
        goals.goals(),
        List.copyOf(orderBy));
  }
}
