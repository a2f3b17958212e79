package dev.ata.problem.supply;

import dev.ata.problem.Lengths;
import dev.ata.problem.OverlapLimits;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.problem.supply.Demand.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The arithmetic of overlap, whose entries are taken together. */
final class SharedItems {
  private final Problem problem;
  private final List<Requirement.Overlap> overlaps;
  private final ItemSupply.On supply;
  private final int forms;

  /** The items that are no anchors, by the most forms that each may be on. */
  private final long[] itemsByCap;

  SharedItems(ItemSupply available, List<Requirement.Overlap> overlaps) {
    this.overlaps = overlaps;
    problem = available.problem;
    forms = problem.formCount();
    supply = available.on(problem.layout().eachForm());
    itemsByCap = new long[forms + 1];
    for (int item = 0; item < problem.bank().size(); item++) {
      if (Arrays.binarySearch(problem.anchors(), item) < 0) {
        itemsByCap[supply.uses(item)]++;
      }
    }
  }

  /** One for all maxima, if every pair has one; and one for the form whose minima are tightest. */
  List<Demand> demands() {
    Lengths lengths = problem.lengths();
    double allowed = 0;
    Demand tightest = null;
    for (int form = 0; form < forms; form++) {
      var limits = new OverlapLimits(overlaps, form, forms);
      long wanted = 0;
      int partners = 0;
      for (int other = 0; other < forms; other++) {
        allowed += other < form ? limits.maxOrInfinity(other) : 0;
        wanted += limits.min(other);
        partners += limits.min(other) > 0 ? 1 : 0;
      }
      if (wanted > 0) {
        Demand demand = ofMinima(form, wanted, mostShared(lengths.max(form), partners));
        tightest =
            tightest == null || demand.tightness() > tightest.tightness() ? demand : tightest;
      }
    }
    List<Demand> demands = new ArrayList<>();
    for (Requirement.Overlap overlap : overlaps) {
      if (demands.isEmpty() && Double.isFinite(allowed) && overlap.max() < Integer.MAX_VALUE) {
        demands.add(ofMaxima(overlap, (long) allowed));
      }
    }
    if (tightest != null) {
      demands.add(tightest);
    }
    return demands;
  }

  /** Forms share least when the places are spread over the items as evenly as usage allows. */
  private Demand ofMaxima(Requirement.Overlap first, long allowed) {
    long places = supply.fewestPlaces() - (long) problem.anchors().length * forms;
    long open = problem.bank().size() - (long) problem.anchors().length;
    long shared = 0;
    for (int earlier = 0; earlier < forms && places > 0; earlier++) {
      open -= itemsByCap[earlier];
      shared += earlier * Math.min(open, places);
      places -= open;
    }
    String product =
        overlaps.size() == 1 && first.pairs().isAll()
            ? first.max() + " × " + (long) forms * (forms - 1) / 2 + " = "
            : "";
    String sentence =
        "overlap allows "
            + product
            + allowed
            + " shared items over all pairs of forms; filling the forms takes "
            + shared
            + ".";
    double tightness = shared == 0 ? 0 : (double) shared / allowed;
    return new Demand(
        first, false, Unit.SHARED_ITEMS, shared, allowed, tightness, shared > allowed, sentence);
  }

  /** A form shares most when it is filled with the items that may be on most forms. */
  private long mostShared(int length, int partners) {
    long places = length;
    long shared = 0;
    for (int cap = forms; cap > 1 && places > 0; cap--) {
      long taken = Math.min(places, itemsByCap[cap]);
      shared += taken * Math.min(cap - 1, partners);
      places -= taken;
    }
    return shared;
  }

  /** It goes under the entry that asks most of the form. */
  private Demand ofMinima(int form, long wanted, long possible) {
    Requirement.Overlap largest = null;
    for (Requirement.Overlap overlap : overlaps) {
      if ((largest == null || overlap.min() > largest.min())
          && !overlap.pairs().partners(form).isEmpty()) {
        largest = overlap;
      }
    }
    String sentence =
        "overlap asks form "
            + problem.formNames().get(form)
            + " for "
            + wanted
            + (wanted == 1 ? " shared item" : " shared items")
            + " over all its pairs; its length and usage allow "
            + possible
            + ".";
    return new Demand(
        Objects.requireNonNull(largest),
        true,
        Unit.SHARED_ITEMS,
        wanted,
        possible,
        (double) wanted / possible,
        wanted > possible,
        sentence);
  }
}
