package dev.ata.report.html;

import dev.ata.assembly.FormsAudit;
import dev.ata.assembly.RuleAudit;
import dev.ata.assembly.RuleDefinition;
import dev.ata.bank.ItemBank;
import dev.ata.bank.ResponseCurve;
import dev.ata.report.content.FormLayout;
import dev.ata.report.content.FormRange;
import dev.ata.report.content.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The forms that a page shows, valid or not, with their audit. */
final class ShownForms {
  final FormLayout layout;
  final ItemBank bank;
  final FormsAudit audit;

  /** By form, its items in order. */
  final int[][] items;

  /** The items that are on some form, ascending. */
  final int[] used;

  /** For each of {@link #used}, its forms, ascending. A form that lists it twice is there once. */
  final int[][] holders;

  /** For each of {@link #used}, its response model if it has one. */
  final @Nullable ResponseCurve[] responses;

  private final int[] uses;

  private @Nullable RuleDefinition anchors;

  /** The paths as forms, if these forms are modules. */
  final Optional<ShownForms> paths;

  ShownForms(FormLayout layout, FormsAudit audit) {
    this(layout, audit, itemsOfForms(layout, audit));
  }

  private ShownForms(FormLayout layout, FormsAudit audit, int[][] items) {
    this.items = items;
    paths =
        layout.paths().isPresent()
            ? Optional.of(new ShownForms(layout.paths().get(), audit, itemsOfPaths(layout, items)))
            : Optional.empty();
    this.layout = layout;
    this.bank = layout.bank();
    this.audit = audit;
    for (RuleAudit rule : audit.rules()) {
      if (rule.definition().kind() == RuleDefinition.Kind.ANCHORS) {
        anchors = rule.definition();
      }
    }

    uses = new int[bank.size()];
    int[][] byItem = new int[bank.size()][];
    var seen = new BitSet();
    for (int form = 0; form < items.length; form++) {

      for (int item : items[form]) {
        if (uses[item] == 0) {
          byItem[item] = new int[1];
          seen.set(item);
        } else if (byItem[item][uses[item] - 1] == form) {
          continue;
        } else if (uses[item] == byItem[item].length) {
          byItem[item] = Arrays.copyOf(byItem[item], 2 * uses[item]);
        }
        byItem[item][uses[item]++] = form;
      }
    }
    used = new int[seen.cardinality()];
    holders = new int[used.length][];
    responses = new ResponseCurve[used.length];
    int item = -1;
    for (int index = 0; index < used.length; index++) {
      item = seen.nextSetBit(item + 1);
      used[index] = item;
      holders[index] = Arrays.copyOf(byItem[item], uses[item]);
      responses[index] = bank.response(item);
    }
  }

  private static int[][] itemsOfForms(FormLayout layout, FormsAudit audit) {
    int[][] items = new int[layout.formCount()][];
    for (int form = 0; form < items.length; form++) {
      items[form] = audit.table().items(form);
    }
    return items;
  }

  private static int[][] itemsOfPaths(FormLayout layout, int[][] ofModules) {
    FormLayout paths = layout.paths().orElseThrow();
    int[][] items = new int[paths.formCount()][];
    Arrays.setAll(
        items,
        path ->
            paths.modulesOf(path).stream()
                .flatMapToInt(module -> Arrays.stream(ofModules[layout.placeOf(module)]))
                .toArray());
    return items;
  }

  /** What examinees take: the paths, or else these forms. */
  ShownForms tests() {
    return paths.orElse(this);
  }

  String noun() {
    return layout.noun();
  }

  int anchorCount() {
    return anchors == null ? 0 : anchors.memberCount();
  }

  int formCount() {
    return items.length;
  }

  String name(int form) {
    return layout.formNames().get(form);
  }

  /** The name as it reads on its own: "Form 3", but "easy". */
  String title(int form) {
    return layout.assembly().spec().groups().isEmpty() ? "Form " + name(form) : name(form);
  }

  /** The groups whose forms are meant to be alike: those of two or more. */
  List<FormRange> comparedGroups() {
    List<FormRange> groups = new ArrayList<>();
    for (FormRange group : layout.groups()) {
      if (group.count() > 1) {
        groups.add(group);
      }
    }
    return groups;
  }

  /**
   * The number of items of a module or a path, by its index in the specification: a range if the
   * panels differ.
   */
  String lengthOverPanels(int index) {
    int panels = layout.assembly().spec().panels();
    var lengths = new Moments();
    for (int panel = 0; panel < panels; panel++) {
      lengths.add(items[index * panels + panel].length);
    }
    return lengths.range(0);
  }

  boolean hasGroups() {
    return layout.groups().size() > 1;
  }

  /** The number of forms that have an item. */
  int uses(int item) {
    return uses[item];
  }

  boolean isAnchor(int item) {
    return anchors != null && anchors.hasMember(item);
  }
}
