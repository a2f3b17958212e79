package dev.ata.authoring.testdesign;

import dev.ata.spec.yaml.YamlText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes the key {@code order}, with the sort keys from major to minor. */
final class OrderWriter {
  private final Draft draft;
  private final DataFrame items;
  private final @Nullable DataFrame stimuli;

  OrderWriter(Draft draft, DataFrame items, @Nullable DataFrame stimuli) {
    this.draft = draft;
    this.items = items;
    this.stimuli = stimuli;
  }

  /** Takes the enabled rows of TYPE Order. */
  void write(List<Row> rows) {
    if (rows.isEmpty() && stimuli == null) {
      return;
    }
    draft.section("The order of the items on a form.");
    Row ofItems = null;
    Row ofStimuli = null;
    for (Row row : rows) {
      draft.comment(row.describe());
      if ((row.isAboutStimuli() ? ofStimuli : ofItems) != null) {
        draft.comment("It replaces the earlier row of its level.");
      }
      if (row.isAboutStimuli()) {
        ofStimuli = row;
      } else {
        ofItems = row;
      }
    }
    List<String> keys = new ArrayList<>();
    if (stimuli != null && ofStimuli != null) {
      stimulusKey(stimuli, ofStimuli).ifPresent(keys::add);
    }
    // Ties keep the pool's order, so INDEX needs no key, and leaves none to follow it.
    boolean poolOrder = ofItems != null && items.isIndex(ofItems.condition());
    if (ofItems != null && !poolOrder) {
      keys.add(column(items, ofItems));
    }
    if (stimuli != null && ofItems != null) {
      draft.warn(ofItems, "the items of a stimulus stay together. TestDesign may scatter them.");
    }
    if (stimuli != null && !poolOrder) {
      keys.add(stimuli.bankIds().name());
    }
    if (!keys.isEmpty()) {
      draft.line("order: {by: " + YamlText.list(keys) + "}");
    }
  }

  private Optional<String> stimulusKey(DataFrame frame, Row row) {
    if (frame.isIndex(row.condition())) {
      draft.warn(row, "a spec cannot sort by STINDEX, so this row is left out. Use a column.");
      return Optional.empty();
    }
    String name = column(frame, row);
    boolean shadowed =
        items
            .bankTable()
            .find(name)
            .filter(
                found ->
                    found
                        .headerLocation()
                        .equals(frame.column(row.condition(), row).headerLocation()))
            .isEmpty();
    if (shadowed) {
      draft.warn(
          row, "the items also have a column " + name + ", so this row is left out. Rename one.");
      return Optional.empty();
    }
    return Optional.of(name);
  }

  private String column(DataFrame frame, Row row) {
    String name = frame.numericColumn(row.condition(), row);
    if (!frame.values(row.condition(), row).rowsThatAre(null).isEmpty()) {
      draft.warn(row, name + " has blanks, which sort last. TestDesign refuses them.");
    }
    return name;
  }
}
