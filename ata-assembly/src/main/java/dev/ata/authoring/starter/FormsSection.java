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
final class FormsSection {
  private final Bank bank;
  private final SpecText yaml;
  private final Optional<ColumnProfile> proportions;
  private final BitSet usable = new BitSet();

  /** The proportions correct make the objective, and are given only for a bank without IRT. */
  FormsSection(Bank bank, Optional<ColumnProfile> proportions, SpecText yaml) {
    this.bank = bank;
    this.yaml = yaml;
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
  void write(
      List<ColumnProfile> parameters, List<String> enemyGroups, List<ColumnProfile> attributes) {
    List<int[]> enemies = new ArrayList<>(List.of(bank.enemyPairs()));
    enemyGroups.forEach(name -> enemies.addAll(column(name).rowsByValue().values()));
    SampleForms drawn = SampleForms.draw(bank, usable, enemies);
    forms(drawn);

    yaml.line("\nrules:");
    exclusions(parameters);
    for (String name : enemyGroups) {
      yaml.guess("  ", "enemies: items that share a label in " + name + ", by its name.");
      String labelled = scalar(Quoting.column(name) + " is present");
      yaml.line("  - {enemies: " + labelled + ", per: " + scalar(name) + "}");
    }
    var samples = new SampleRules(drawn);
    List<String> rules =
        attributes.stream()
            .flatMap(profile -> samples.of(column(profile.name())).stream())
            .toList();
    if (!rules.isEmpty()) {
      yaml.comment("  ", "Samples to edit. With the forms and length above, all can hold at once.");
      rules.forEach(rule -> yaml.line("  # - " + rule));
    }
    yaml.line("");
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

  private void forms(SampleForms drawn) {
    yaml.line("");
    yaml.guess(
        "",
        "forms and length: "
            + Numbers.counted(drawn.forms().size(), "form")
            + " of "
            + Numbers.counted(drawn.length(), "item")
            + " can be drawn from these "
            + bank.size()
            + (bank.setCount() > 0 && !drawn.splitsSets() ? " with whole sets" : "")
            + ". Put in your own numbers.");
    yaml.line("forms: " + drawn.forms().size());
    yaml.line("length: " + drawn.length());
    if (drawn.splitsSets()) {
      yaml.guess(
          "", "sets: each has enemies or an excluded item in it, so a form may take a part.");
      yaml.line("sets: {min: 1}");
    }
  }

  /** Excludes by blank column where that is exact, which stays right as the bank grows. */
  private void exclusions(List<ColumnProfile> parameters) {
    var left = (BitSet) usable.clone();
    left.flip(0, bank.size());
    if (left.isEmpty()) {
      return;
    }
    yaml.guess(
        "  ",
        "exclude: "
            + Numbers.counted(left.cardinality(), "item")
            + " with blank or invalid statistics, such as "
            + bank.id(left.nextSetBit(0))
            + (bank.setCount() > 0 ? ". A set that is taken whole is lost with such an item" : "")
            + ". If a blank stands for a value, give it under bank.fill and remove the rule.");
    for (ColumnProfile parameter : parameters) {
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
    yaml.line("  - {exclude: " + scalar(condition) + "}");
  }

  private void objective() {
    if (bank.hasIrt()) {
      yaml.guess("", "objective: the most information at ability 0. Put your cut score there.");
      yaml.line("objective:\n  maximize:\n    - {information: 0}\n");
      yaml.comment("", "The search stops this close to the best that is possible.");
      yaml.line("solver: {rel_gap: 1%}");
    } else if (proportions.isPresent()) {
      String name = proportions.get().name();
      yaml.guess(
          "",
          "objective: no IRT parameters were found, so the forms are made equally hard by "
              + name
              + ", which looks like a proportion correct.");
      yaml.line("objective:\n  balance:\n    - {mean: " + scalar(name) + "}\n");
      yaml.comment("", "The search stops this close to the best that is possible.");
      yaml.line("solver: {abs_gap: 0.005}");
    } else {
      yaml.guess(
          "",
          "objective: none, as no IRT parameters or p-values were found. Any forms that meet the"
              + " rules will do.");
    }
  }
}
