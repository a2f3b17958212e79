package dev.ata.problem.binding;

import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import dev.ata.problem.Requirement;
import dev.ata.spec.Level;
import dev.ata.spec.Range;
import dev.ata.spec.Usage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Binds the keys that say how forms share items: anchors, usage and overlap. */
final class Sharing {
  private static final int UNLIMITED = Integer.MAX_VALUE;
  private static final int DEFAULT_MAX = 1;

  private final Context context;
  private final Optional<Requirement.SetSizes> sets;
  private final BitSet anchors = new BitSet();
  private final List<Requirement> requirements = new ArrayList<>();

  /** The fewest and the most forms that each item may be on, all entries considered. */
  private final int[] least;

  private final int[] most;

  private record Entry(Usage usage, BitSet items) {}

  Sharing(Context context, Names names, Optional<Requirement.SetSizes> sets) {
    this.context = context;
    this.sets = sets;
    this.least = new int[context.bank().size()];
    this.most = new int[context.bank().size()];
    bindAnchors(names);
    bindUsage(names);
    if (context.spec().overlap().isPresent() || !context.spec().pairOverlaps().isEmpty()) {
      requirements.addAll(new Overlaps(context, names).bind(hasShareableItem()));
    }
  }

  List<Requirement> requirements() {
    return requirements;
  }

  int[] anchors() {
    return anchors.stream().toArray();
  }

  /** The items that usage keeps off every form. */
  BitSet unusable() {
    var items = new BitSet();
    for (int item = 0; item < most.length; item++) {
      items.set(item, most[item] == 0);
    }
    return items;
  }

  /** Whether usage lets an item, or enough items of a set, be on this many forms. */
  boolean allows(Level level, int member, int forms) {
    if (level == Level.ITEM) {
      return most[member] >= forms;
    }
    long supply = 0;
    for (int item : context.bank().setItems(member)) {
      supply += Math.min(most[item], forms);
    }
    return supply >= (long) forms * sets.orElseThrow().min()[member];
  }

  private void bindAnchors(Names names) {
    Optional<String> condition = context.spec().anchors();
    if (condition.isEmpty()) {
      return;
    }
    var subject = new Subject("anchors", context.spec().anchorsLocation());
    anchors.or(context.select(Level.ITEM, List.of(condition.get()), subject));
    if (anchors.isEmpty()) {
      context.warn(subject, "no item matches, so the forms have no anchors.");
      return;
    }
    requirements.add(
        new Requirement.Anchors(
            names.claim("anchors"),
            context.layout().scopesOf(context.layout().tests()),
            anchors()));
    if (sets.isPresent()) {
      warnOfPartlyAnchoredSets(sets.get(), subject);
    }
  }

  private void warnOfPartlyAnchoredSets(Requirement.SetSizes sizes, Subject subject) {
    int[] anchored = new int[context.bank().setCount()];
    for (int item : anchors()) {
      if (context.bank().setOf(item) >= 0) {
        anchored[context.bank().setOf(item)]++;
      }
    }
    List<String> partly = new ArrayList<>();
    for (int set = 0; set < anchored.length; set++) {
      if (anchored[set] > 0 && anchored[set] < sizes.min()[set]) {
        partly.add(context.id(Level.SET, set));
      }
    }
    if (!partly.isEmpty()) {
      context.warn(
          subject,
          "every form needs more items of these sets than are anchors, and the others count toward"
              + " usage and overlap: "
              + Suggestions.list(partly)
              + ". Make each whole set an anchor.");
    }
  }

  private void bindUsage(Names names) {
    Range base = Range.atMost(DEFAULT_MAX);
    List<Entry> overrides = new ArrayList<>();
    for (Usage usage : context.spec().usage()) {
      if (usage.condition().isEmpty()) {
        base = usage.forms();
      } else {
        overrides.add(new Entry(usage, matches(usage)));
      }
    }
    var underBaseMin = new BitSet();
    underBaseMin.set(0, most.length);
    underBaseMin.andNot(anchors);
    var underBaseMax = (BitSet) underBaseMin.clone();
    for (Entry entry : overrides) {
      if (entry.usage().forms().min().isPresent()) {
        underBaseMin.andNot(entry.items());
      }
      if (entry.usage().forms().max().isPresent()) {
        underBaseMax.andNot(entry.items());
      }
    }

    Arrays.fill(most, UNLIMITED);
    int min = base.min().orElse(0);
    int max = base.max().orElse(DEFAULT_MAX);
    if (min == 0 || underBaseMin.equals(underBaseMax)) {
      addUsage(names, "usage", underBaseMax, min, max);
    } else {
      addUsage(names, "usage", underBaseMax, 0, max);
      addUsage(names, "usage min", underBaseMin, min, UNLIMITED);
    }
    for (Entry entry : overrides) {
      Range forms = entry.usage().forms();
      addUsage(
          names,
          entry.usage().name(),
          entry.items(),
          forms.min().orElse(0),
          forms.max().orElse(UNLIMITED));
    }
    for (int item = 0; item < most.length; item++) {
      if (least[item] > most[item]) {
        throw contradiction(item, base, overrides, underBaseMax.get(item), underBaseMin.get(item));
      }
    }
  }

  private BitSet matches(Usage usage) {
    var subject = new Subject(usage.name(), usage.forms().location());
    BitSet items = context.select(Level.ITEM, List.of(usage.condition().orElseThrow()), subject);
    items.andNot(anchors);
    if (items.isEmpty()) {
      String but = anchors.isEmpty() ? "" : " but anchors";
      context.warn(subject, "no item" + but + " matches, so the entry has no effect.");
    }
    return items;
  }

  private void addUsage(Names names, String name, BitSet items, int min, int max) {
    int[] members = items.stream().toArray();
    for (int item : members) {
      least[item] = Math.max(least[item], min);
      most[item] = Math.min(most[item], max);
    }
    if (members.length > 0) {
      requirements.add(new Requirement.Usage(names.claim(name), members, min, max));
    }
  }

  private InputException contradiction(
      int item, Range base, List<Entry> overrides, boolean baseMax, boolean baseMin) {
    var subject = new Subject("usage", base.location());
    for (Entry entry : overrides) {
      Range forms = entry.usage().forms();
      if (entry.items().get(item)
          && (forms.min().orElse(0) == least[item] || forms.max().orElse(-1) == most[item])) {
        subject = new Subject(entry.usage().name(), forms.location());
      }
    }
    String fix;
    if (baseMax) {
      fix = (base.max().isEmpty() ? "Unless given, max is 1. " : "") + "Give max as well.";
    } else if (baseMin) {
      fix = "The min comes from the entry without \"where\". Give min as well.";
    } else {
      fix = "It matches several entries, and all of them hold. Narrow a condition, or raise max.";
    }
    return subject.error(
        "min "
            + least[item]
            + " is above max "
            + most[item]
            + " for "
            + context.name(Level.ITEM, item)
            + ". "
            + fix);
  }

  private boolean hasShareableItem() {
    for (int item = 0; item < most.length; item++) {
      if (most[item] > 1 && !anchors.get(item)) {
        return true;
      }
    }
    return false;
  }
}
