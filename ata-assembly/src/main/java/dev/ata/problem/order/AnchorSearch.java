package dev.ata.problem.order;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Backtracking search for positions of the anchors that suit all forms. Anchors are pinned from the
 * front, each as near as can be to where the forms would have it, and only so that every form still
 * has an order.
 */
final class AnchorSearch {
  private static final int NONE = PartialOrder.NONE;

  /** Each pass may take this many quick searches for each anchor and form. */
  private static final int SEARCHES_PER_PIN = 2;

  /** And never more than some seconds. */
  private static final long MOST_WORK = 300_000_000;

  /** An anchor with its index on each form, or {@link PartialOrder#NONE}. */
  private static final class Anchor {
    final int[] indices;
    int target;
    int earliest;
    boolean isPinned;

    Anchor(int[] indices) {
      this.indices = indices;
    }
  }

  private final List<FormSearch> forms;
  private final List<Anchor> anchors = new ArrayList<>();

  /** By form, the anchors that are not pinned. */
  private final int[] unpinned;

  private long workLeft;
  private boolean isThorough;
  private boolean isExhaustive;

  /**
   * Takes forms that each have an order of their own.
   *
   * @param amongTies whether anchors aim for a place among their ties on every form, and not only
   *     for where they are
   */
  AnchorSearch(List<FormSearch> forms, int[] items, boolean amongTies) {
    this.forms = forms;
    unpinned = new int[forms.size()];
    for (int item : items) {
      var anchor = new Anchor(forms.stream().mapToInt(form -> form.pieces.indexOf(item)).toArray());
      if (Arrays.stream(anchor.indices).anyMatch(index -> index != NONE)) {
        aim(anchor, amongTies);
        anchors.add(anchor);
      }
    }
    anchors.sort(Comparator.comparingInt(anchor -> anchor.target));
    for (int k = anchors.size() - 2; k >= 0; k--) {
      anchors.get(k).target = Math.min(anchors.get(k).target, anchors.get(k + 1).target - 1);
    }
    int next = 0;
    for (Anchor anchor : anchors) {
      anchor.target = Math.max(anchor.target, Math.max(next, anchor.earliest));
      next = anchor.target + 1;
    }
  }

  /** Aims at the median of its positions. */
  private void aim(Anchor anchor, boolean amongTies) {
    List<Integer> positions = new ArrayList<>();
    int earliest = 0;
    int latest = Integer.MAX_VALUE;
    int shortest = Integer.MAX_VALUE;
    for (int form = 0; form < forms.size(); form++) {
      int index = anchor.indices[form];
      FormSearch search = forms.get(form);
      Pieces pieces = search.pieces;
      if (index != NONE) {
        unpinned[form]++;
        positions.add(Ints.indexOf(search.found, index));
        int rank = pieces.pieceRank(pieces.pieceOf[index]);
        int before = 0;
        int through = 0;
        for (int piece : pieces.pieceOf) {
          before += pieces.pieceRank(piece) < rank ? 1 : 0;
          through += pieces.pieceRank(piece) <= rank ? 1 : 0;
        }
        earliest = Math.max(earliest, before);
        latest = Math.min(latest, through - 1);
        shortest = Math.min(shortest, search.size);
      }
    }
    Collections.sort(positions);
    boolean hasTies = amongTies && earliest <= latest;
    anchor.earliest = hasTies ? earliest : 0;
    anchor.target =
        Math.max(
            anchor.earliest,
            Math.min(positions.get((positions.size() - 1) / 2), hasTies ? latest : shortest - 1));
  }

  /** Whether a search that failed had tried everything. */
  boolean isRefuted() {
    return isExhaustive;
  }

  /** If it succeeds, each form has its anchors pinned, and an order with them. */
  boolean find() {
    long quick = 0;
    for (FormSearch form : forms) {
      quick += form.quickWork();
    }
    long allowance =
        Math.min(
            MOST_WORK, FormSearch.THOROUGH_WORK / 4 + SEARCHES_PER_PIN * quick * anchors.size());
    if (pinAllAtOnce() || pass(allowance)) {
      return true;
    }
    // At the front, no form's sets or keys are in the way.
    for (Anchor anchor : anchors) {
      anchor.target = 0;
    }
    if (!isExhaustive && pass(allowance)) {
      return true;
    }
    isThorough = true;
    return !isExhaustive && pass(FormSearch.THOROUGH_WORK);
  }

  private boolean pinAllAtOnce() {
    int count = 0;
    while (count < anchors.size() && isFree(anchors.get(count), anchors.get(count).target)) {
      pin(anchors.get(count), anchors.get(count).target, true);
      count++;
    }
    if (count == anchors.size() && allHaveOrders(0)) {
      return true;
    }
    for (Anchor anchor : anchors.subList(0, count)) {
      pin(anchor, anchor.target, false);
    }
    return false;
  }

  private boolean pass(long allowance) {
    workLeft = allowance;
    isExhaustive = true;
    return extend(0, 0);
  }

  private boolean extend(int pinned, int from) {
    if (pinned == anchors.size()) {
      return true;
    }
    for (Anchor anchor : anchors) {
      int last = anchor.isPinned ? NONE : lastPosition(anchor);
      int centre = Math.max(from, Math.min(last, anchor.target));
      for (int step = 0; step <= 2 * (last - from); step++) {
        int position = centre + (step % 2 == 0 ? step / 2 : -1 - step / 2);
        if (workLeft < 0) {
          isExhaustive = false;
          return false;
        }
        if (position >= from && position <= last && isFree(anchor, position)) {
          pin(anchor, position, true);
          if (allHaveOrders(position) && extend(pinned + 1, position)) {
            return true;
          }
          pin(anchor, position, false);
        }
      }
    }
    return false;
  }

  /** The last position that leaves room for the other anchors. */
  private int lastPosition(Anchor anchor) {
    int last = Integer.MAX_VALUE;
    for (int form = 0; form < forms.size(); form++) {
      last =
          anchor.indices[form] == NONE
              ? last
              : Math.min(last, forms.get(form).size - unpinned[form]);
    }
    return last;
  }

  private boolean isFree(Anchor anchor, int position) {
    for (int form = 0; form < forms.size(); form++) {
      int[] pins = forms.get(form).pins;
      if (anchor.indices[form] != NONE && (position >= pins.length || pins[position] != NONE)) {
        return false;
      }
    }
    return true;
  }

  private void pin(Anchor anchor, int position, boolean isPinned) {
    anchor.isPinned = isPinned;
    for (int form = 0; form < forms.size(); form++) {
      if (anchor.indices[form] != NONE) {
        forms.get(form).pins[position] = isPinned ? anchor.indices[form] : NONE;
        unpinned[form] += isPinned ? -1 : 1;
      }
    }
  }

  private boolean allHaveOrders(int anchorsFrom) {
    for (FormSearch form : forms) {
      long before = form.work;
      boolean hasOrder = form.search(anchorsFrom, isThorough ? workLeft : form.quickWork());
      workLeft -= form.work - before;
      if (!hasOrder) {
        isExhaustive &= form.isRefuted;
        return false;
      }
    }
    return true;
  }
}
