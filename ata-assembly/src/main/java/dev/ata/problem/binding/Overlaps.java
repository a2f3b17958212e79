package dev.ata.problem.binding;

import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import dev.ata.problem.FormPairs;
import dev.ata.problem.Layout;
import dev.ata.problem.Requirement;
import dev.ata.spec.PairOverlap;
import dev.ata.spec.Range;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Binds the entries of {@code overlap}. As with usage, the base holds on a pair unless an entry
 * gives that side, and all entries that have a pair hold on it.
 */
final class Overlaps {
  private static final int UNLIMITED = Integer.MAX_VALUE;

  private final Context context;
  private final Names names;
  private final Layout layout;
  private final Range base;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Requirement> requirements = new ArrayList<>();

  private record Entry(Subject subject, Range items, FormPairs pairs) {}

  Overlaps(Context context, Names names) {
    this.context = context;
    this.names = names;
    layout = context.layout();
    base = context.spec().overlap().orElse(Range.atLeast(0));
    for (PairOverlap entry : context.spec().pairOverlaps()) {
      entries.add(
          new Entry(
              new Subject(entry.name(), entry.items().location()),
              entry.items(),
              FormPairs.between(layout, entry.between())));
    }
  }

  /** Takes whether usage lets some item that is no anchor be on two forms. */
  List<Requirement> bind(boolean shareable) {
    if (context.spec().overlap().isPresent()) {
      bindBase();
    }
    for (Entry entry : entries) {
      add(
          entry.subject().name(),
          entry.pairs(),
          entry.items().min().orElse(0),
          entry.items().max().orElse(UNLIMITED));
      if (entry.pairs().isEmpty()) {
        context.warn(entry.subject(), "the group has only one form, so the entry has no effect.");
      }
    }
    Set<Entry> warned = new HashSet<>();
    for (int form = 0; !entries.isEmpty() && form < layout.formCount(); form++) {
      checkPairsOf(form, warned);
    }
    if (!shareable && layout.formCount() > 1) {
      warnOfUsage();
    }
    return requirements;
  }

  private void bindBase() {
    List<FormPairs> ownMin = new ArrayList<>();
    List<FormPairs> ownMax = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry.items().min().isPresent()) {
        ownMin.add(entry.pairs());
      }
      if (entry.items().max().isPresent()) {
        ownMax.add(entry.pairs());
      }
    }
    int min = base.min().orElse(0);
    int max = base.max().orElse(UNLIMITED);
    if (min == 0 || ownMin.equals(ownMax)) {
      add("overlap", FormPairs.allBut(layout, ownMax), min, max);
    } else if (max == UNLIMITED) {
      add("overlap", FormPairs.allBut(layout, ownMin), min, max);
    } else {
      add("overlap", FormPairs.allBut(layout, ownMax), 0, max);
      add("overlap min", FormPairs.allBut(layout, ownMin), min, UNLIMITED);
    }
  }

  private void add(String name, FormPairs pairs, int min, int max) {
    requirements.add(new Requirement.Overlap(names.claim(name), pairs, min, max));
  }

  /** Holds the entries that have a form's pairs against each other, and against the base. */
  private void checkPairsOf(int form, Set<Entry> warned) {
    @Nullable Entry[] highestMin = new Entry[layout.formCount()];
    @Nullable Entry[] lowestMax = new Entry[layout.formCount()];
    for (Entry entry : entries) {
      BitSet partners = entry.pairs().partners(form);
      for (int other = partners.nextSetBit(form);
          other >= 0;
          other = partners.nextSetBit(other + 1)) {
        Entry ofMin = highestMin[other];
        Entry ofMax = lowestMax[other];
        boolean givesMin = entry.items().min().isPresent();
        boolean givesMax = entry.items().max().isPresent();
        Entry rival = givesMin && ofMin != null ? ofMin : givesMax ? ofMax : null;
        if (rival != null && warned.add(entry)) {
          context.warn(
              entry.subject(),
              describe(rival) + " bounds " + pair(form, other) + " too. Both entries hold.");
        }
        if (givesMin && (ofMin == null || min(entry) > min(ofMin))) {
          highestMin[other] = entry;
        }
        if (givesMax && (ofMax == null || max(entry) < max(ofMax))) {
          lowestMax[other] = entry;
        }
      }
    }
    for (int other = form + 1; other < highestMin.length; other++) {
      if (min(highestMin[other]) > max(lowestMax[other])) {
        throw contradiction(pair(form, other), highestMin[other], lowestMax[other]);
      }
    }
  }

  /** That of the base if there is no entry. */
  private int min(@Nullable Entry entry) {
    return (entry == null ? base : entry.items()).min().orElse(0);
  }

  private int max(@Nullable Entry entry) {
    return (entry == null ? base : entry.items()).max().orElse(UNLIMITED);
  }

  private InputException contradiction(String pair, @Nullable Entry ofMin, @Nullable Entry ofMax) {
    String fault = "min " + min(ofMin) + " is above max " + max(ofMax) + " for " + pair + ". ";
    if (ofMin != null && ofMax != null) {
      boolean minIsLater = entries.indexOf(ofMin) > entries.indexOf(ofMax);
      return (minIsLater ? ofMin : ofMax)
          .subject()
          .error(
              fault
                  + describe(minIsLater ? ofMax : ofMin)
                  + " has that pair too, and both entries hold. Name other forms, or change a bound.");
    }
    String side = ofMin == null ? "min" : "max";
    return Objects.requireNonNull(ofMin == null ? ofMax : ofMin)
        .subject()
        .error(
            fault
                + "The "
                + side
                + " comes from the entry without \"between\". Give "
                + side
                + " as well.");
  }

  private static String describe(Entry entry) {
    int line = entry.subject().location().line();
    return Suggestions.quote(entry.subject().name()) + (line > 0 ? " on line " + line : "");
  }

  private String pair(int form, int other) {
    return "forms " + layout.formNames().get(form) + " and " + layout.formNames().get(other);
  }

  /** One warning is enough: at the first entry that expects forms to share items. */
  private void warnOfUsage() {
    Subject subject =
        context.spec().overlap().isPresent() && max(null) > 0
            ? new Subject("overlap", base.location())
            : null;
    for (Entry entry : entries) {
      if (subject == null && max(entry) > 0) {
        subject = entry.subject();
      }
    }
    if (subject != null) {
      context.warn(
          subject,
          "usage keeps every item on at most one form, so forms share nothing but anchors."
              + " Raise the max of usage to let them.");
    }
  }
}
