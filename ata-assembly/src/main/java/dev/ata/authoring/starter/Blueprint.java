package dev.ata.authoring.starter;

import static dev.ata.spec.yaml.YamlText.scalar;

import dev.ata.bank.items.Bank;
import dev.ata.bank.table.Column;
import dev.ata.bank.text.Numbers;
import dev.ata.input.Location;
import dev.ata.problem.condition.Quoting;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Writes what follows the {@code bank} key: the forms, the rules and the objective. */
final class Blueprint {
  private final Bank bank;
  private final Page page;
  private final Optional<Profile> proportions;
  private final BitSet usable = new BitSet();

  /** The proportions correct make the objective, and are given only for a bank without IRT. */
  Blueprint(Bank bank, Optional<Profile> proportions, Page page) {
    this.bank = bank;
    this.page = page;
    this.proportions = proportions;
    IntStream.range(0, bank.size()).filter(this::hasData).forEach(usable::set);
  }

  /**
   * Writes the keys.
   *
   * @param parameters the columns that the objective reads
   * @param enemyGroups the columns in which a shared label makes enemies
   * @param attributes the columns to offer rules on
   */
  void write(List<Profile> parameters, List<String> enemyGroups, List<Profile> attributes) {
    List<int[]> enemies = new ArrayList<>(List.of(bank.enemyPairs()));
    enemyGroups.forEach(name -> enemies.addAll(column(name).rowsByValue().values()));
    Witness witness = Witness.draw(bank, usable, enemies);
    forms(witness);

    page.line("\nrules:");
    exclusions(parameters);
    for (String name : enemyGroups) {
      page.guess("  ", "enemies: items that share a label in " + name + ", by its name.");
      String labelled = scalar(Quoting.column(name) + " is present");
      page.line("  - {enemies: " + labelled + ", per: " + scalar(name) + "}");
    }
    var samples = new SampleRules(witness);
    List<String> rules =
        attributes.stream()
            .flatMap(profile -> samples.of(column(profile.name())).stream())
            .toList();
    if (!rules.isEmpty()) {
      page.comment("  ", "Samples to edit. With the forms and length above, all can hold at once.");
      rules.forEach(rule -> page.line("  # - " + rule));
    }
    page.line("");
    objective();
  }

  private boolean hasData(int item) {
    return bank.hasIrt()
        ? bank.response(item) != null
        : proportions.isEmpty() || !Double.isNaN(proportions.get().column().number(item));
  }

  private Column column(String name) {
    return bank.items().require(name, Location.NONE);
  }

  private void forms(Witness witness) {
    page.line("");
    page.guess(
        "",
        "forms and length: "
            + Numbers.counted(witness.forms().size(), "form")
            + " of "
            + Numbers.counted(witness.length(), "item")
            + " can be drawn from these "
            + bank.size()
            + (bank.setCount() > 0 && !witness.splitsSets() ? " with whole sets" : "")
            + ". Put in your own numbers.");
    page.line("forms: " + witness.forms().size());
    page.line("length: " + witness.length());
    if (witness.splitsSets()) {
      page.guess(
          "", "sets: each has enemies or an excluded item in it, so a form may take a part.");
      page.line("sets: {min: 1}");
    }
  }

  /** Excludes by blank column where that is exact, which stays right as the bank grows. */
  private void exclusions(List<Profile> parameters) {
    var left = (BitSet) usable.clone();
    left.flip(0, bank.size());
    if (left.isEmpty()) {
      return;
    }
    page.guess(
        "  ",
        "exclude: "
            + Numbers.counted(left.cardinality(), "item")
            + " with blank or invalid statistics, such as "
            + bank.id(left.nextSetBit(0))
            + (bank.setCount() > 0 ? ". A set that is taken whole is lost with such an item" : "")
            + ". If a blank stands for a value, give it under bank.fill and remove the rule.");
    for (Profile parameter : parameters) {
      BitSet blank = parameter.column().rowsWhere(parameter.column()::isMissing);
      if (blank.intersects(left) && !blank.intersects(usable)) {
        exclude(Quoting.column(parameter.name()) + " is missing");
        left.andNot(blank);
      }
    }
    if (!left.isEmpty()) {
      List<String> ids = left.stream().mapToObj(item -> Quoting.text(bank.id(item))).toList();
      exclude(Quoting.column(bank.idColumn().name()) + " in [" + String.join(", ", ids) + "]");
    }
  }

  private void exclude(String condition) {
    page.line("  - {exclude: " + scalar(condition) + "}");
  }

  private void objective() {
    if (bank.hasIrt()) {
      page.guess("", "objective: the most information at ability 0. Put your cut score there.");
      page.line("objective:\n  maximize:\n    - {information: 0}\n");
      page.comment("", "The search stops this close to the best that is possible.");
      page.line("solver: {rel_gap: 1%}");
    } else if (proportions.isPresent()) {
      String name = proportions.get().name();
      page.guess(
          "",
          "objective: no IRT parameters were found, so the forms are made equally hard by "
              + name
              + ", which looks like a proportion correct.");
      page.line("objective:\n  balance:\n    - {mean: " + scalar(name) + "}\n");
      page.comment("", "The search stops this close to the best that is possible.");
      page.line("solver: {abs_gap: 0.005}");
    } else {
      page.guess(
          "",
          "objective: none, as no IRT parameters or p-values were found. Any forms that meet the"
              + " rules will do.");
    }
  }
}
