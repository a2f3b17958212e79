package dev.ata.search.annealing;

import dev.ata.formulation.CompiledProblem;
import dev.ata.problem.FormGroup;
import dev.ata.problem.Forms;
import dev.ata.problem.Layout;
import dev.ata.problem.Problem;
import dev.ata.problem.SingleForms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;

/**
 * Assembles forms one at a time, for a problem that {@link SingleForms} can take apart. A form is
 * never changed once it is accepted, and no clock decides anything but when to stop, so the forms
 * of a shorter run begin those of a longer one. A usage min is not aimed at. Not thread-safe.
 */
public final class SequentialSearch {
  /**
   * The work without a form after which the search gives up: some hundredths of a second, or some
   * seconds.
   */
  private static final long BRIEF_PATIENCE = 2_000_000;

  private static final long FULL_PATIENCE = 100_000_000;

  /** A tiny bank has been searched when each of its swaps was tried about this often. */
  private static final long TRIES_PER_SWAP = 200;

  /** Where forms are dear, patience is that for this many of them. */
  private static final int PATIENCE_IN_FORMS = 20;

  /** Short of the 20,000,000 rows that a table may have, by more than one form. */
  private static final long MOST_ROWS = 19_000_000;

  /**
   * The most items on all forms together. Their file must stay readable, and their audit fit the
   * heap.
   */
  private static final long MOST_PLACEMENTS =
      Math.min(MOST_ROWS, Runtime.getRuntime().maxMemory() / 200);

  private final Layout layout;
  private final AcceptedForms accepted;
  private final int mostForms;
  private final List<FormSampler> samplers = new ArrayList<>();
  private final List<List<int[]>> byGroup = new ArrayList<>();
  private final int[] counts;

  /** Starts without forms. */
  public SequentialSearch(CompiledProblem compiled, int mostForms, long seed) {
    Problem problem = compiled.problem();
    this.mostForms = mostForms;
    layout = problem.layout();
    counts = new int[problem.groups().size()];
    List<SearchSpace> spaces = new ArrayList<>();
    var forced = new BitSet();
    forced.set(0, problem.bank().size());
    for (FormGroup group : problem.groups()) {
      var space = new SearchSpace(compiled.with(SingleForms.of(problem, group)));
      var own = new BitSet();
      Arrays.stream(space.units.items(FormSampler.forcedUnits(space))).forEach(own::set);
      forced.and(own);
      spaces.add(space);
      byGroup.add(new ArrayList<>());
    }
    accepted = new AcceptedForms(problem, forced);
    for (SearchSpace space : spaces) {
      samplers.add(new FormSampler(space, accepted, seed, samplers.size()));
    }
  }

  /** Takes over the valid, ordered forms of the same problem at another count. */
  public void addAll(Layout theirs, Forms forms) {
    for (int form = 0; form < forms.count(); form++) {
      add(theirs.groupOf(form), forms.items(form));
    }
  }

  private void add(int group, int[] items) {
    accepted.add(items);
    byGroup.get(group).add(items);
    counts[group]++;
  }

  /**
   * Adds forms until there are enough, no more are found, or it is told to stop.
   *
   * @param briefBelow below this count it soon gives up, as another search will follow
   * @param progress takes the count after each form
   */
  public void run(int briefBelow, BooleanSupplier mustStop, IntConsumer progress) {
    long spent = 0;
    long swaps = (long) accepted.uses.length * accepted.uses.length;
    for (int made = 0; count() < mostForms && !isFull(); made++) {
      int group = nextGroup();
      FormSampler sampler = samplers.get(group);
      long patience =
          Math.min(count() < briefBelow ? BRIEF_PATIENCE : FULL_PATIENCE, TRIES_PER_SWAP * swaps);
      long before = sampler.work();
      int[] form = sampler.next(patience + PATIENCE_IN_FORMS * spent / Math.max(1, made), mustStop);
      if (form == null) {
        return;
      }
      spent += sampler.work() - before;
      add(group, form);
      progress.accept(count());
    }
  }

  /**
   * The group that is furthest behind its share, which is how a specification deals out more forms.
   */
  private int nextGroup() {
    List<FormGroup> groups = layout.groups();
    int next = 0;
    for (int group = 1; group < counts.length; group++) {
      if ((long) counts[group] * groups.get(next).count()
          < (long) counts[next] * groups.get(group).count()) {
        next = group;
      }
    }
    return next;
  }

  public int count() {
    return accepted.forms.size();
  }

  /** Whether there is no room for more forms in memory or in a file. */
  public boolean isFull() {
    return accepted.placements >= MOST_PLACEMENTS;
  }

  /** The forms, group after group. */
  public Forms forms() {
    return new Forms(byGroup.stream().flatMap(List::stream).toArray(int[][]::new));
  }
}
