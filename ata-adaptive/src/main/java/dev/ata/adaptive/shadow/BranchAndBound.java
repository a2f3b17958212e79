package dev.ata.adaptive.shadow;

import java.util.Arrays;
import java.util.function.LongPredicate;

/**
 * Solves a shadow test in process, where a call to a backend would cost more than the search.
 *
 * <p>The linear relaxation is solved by <em>sifting</em>: from the last test's units, the variables
 * that its duals favour join the working set. Often its bound already proves that test, or its
 * solution is whole. Otherwise the reduced costs leave a small <em>core</em> of variables that can
 * be in a test within some distance of the bound. Depth-first search takes that core, and the
 * distance grows until a test is found within it.
 */
final class BranchAndBound {
  private static final double INTEGRALITY = 1e-7;

  /**
   * The first distance from the bound, in units' worth, and its growth. Less wastes rounds, and
   * more wastes nodes.
   */
  private static final double FIRST_DISTANCE = 0.05;

  private static final double GROWTH = 3;

  /**
   * Sifting gives up on a working set that is worse than the best test by this many units' worth.
   */
  private static final double FAR = 100;

  /**
   * The variables that join in one round of sifting. Fewer take more rounds, and more make every
   * pivot dearer.
   */
  private static final int SIFTED = 20;

  /**
   * Work for each second of the limit, well under what a slow machine does, so that this limit
   * comes before the clock's.
   */
  private static final double WORK_PER_SECOND = 1e8;

  /** The most entries of a tableau: 64 MB. */
  private static final long MOST_ENTRIES = 8_000_000;

  /**
   * A round that has found nothing after this much work is left for a wider one, which finds some
   * test sooner.
   */
  private static final long ROUND_WORK = 5_000_000;

  /**
   * A bound this far above the tableau's objective, in units' worth, shows that rounding errors
   * have piled up.
   */
  private static final double DRIFT = 1e-5;

  /** The work of judging a test, for each of its units. */
  private static final int JUDGING = 500;

  /** Keeps the recursion well within a thread's stack. */
  private static final int MOST_DEPTH = 500;

  private final ShadowProblem problem;
  private final ShadowModel model;
  private final Tableau tableau;
  private final DualSimplex simplex;
  private final LagrangianBound relaxation;
  private final double[] duals;
  private final Budget budget;

  /**
   * The bounds that the search has changed, to be put back: the variable, and its lower and upper
   * bound before.
   */
  private int[] trail = new int[256];

  private double[] trailBounds = new double[512];
  private int trailSize;

  /** This round looks only for tests that are worth more. */
  private double aspiration = Double.NEGATIVE_INFINITY;

  private boolean isExact = true;

  /** The work at which this round began. */
  private long roundStart;

  /** Whether this round was left unfinished. */
  private boolean isLeft;

  /**
   * Of the node last solved: its bound, whether it has a solution, and which way its branching
   * variable costs less.
   */
  private double nodeBound;

  private boolean isSolved;

  private boolean prefersUp;

  /** What the searches of one problem may still take. */
  private static final class Budget {
    final LongPredicate isSpent;

    /** By the searches that have ended. */
    long work;

    Budget(Deadline deadline) {
      isSpent = deadline.start(WORK_PER_SECOND);
    }
  }

  private BranchAndBound(ShadowProblem problem, Budget budget) {
    this.budget = budget;
    this.problem = problem;
    model = problem.model;
    tableau = new Tableau(problem);
    simplex = new DualSimplex(model, tableau);
    relaxation = new LagrangianBound(problem, tableau);
    duals = new double[model.rowCount];
  }

  /** Returns whether the problem's best test is proved to be within the gap. */
  static boolean solve(ShadowProblem problem, Deadline deadline) {
    return solve(
        problem,
        new Budget(deadline),
        new double[] {0, problem.upper[problem.model.setCount()], 0, problem.longest});
  }

  /**
   * Among the tests with so many sets and items. Each number of them has duals, and so a core, of
   * its own.
   *
   * @param counts the fewest and the most sets, and the same of items
   */
  private static boolean solve(ShadowProblem problem, Budget budget, double[] counts) {
    var search = new BranchAndBound(problem, budget);
    ShadowModel model = problem.model;
    search.tableau.setBounds(model.setCount(), counts[0], counts[1]);
    search.tableau.setBounds(model.variableCount + model.lengthRow(), counts[2], counts[3]);
    double bound = search.sift();
    double sets = search.tableau.value[model.setCount()];
    int side = isWhole(sets) ? 2 : 0;
    boolean isOpen = bound > problem.cutoff() && search.isExact;
    double count = side == 0 || !isOpen ? sets : search.length();
    boolean splits = isOpen && !isWhole(count) && counts[side] < count && count < counts[side + 1];
    boolean isProved = !splits && search.close(bound);
    budget.work += search.tableau.work;

    if (!splits) {
      return isProved;
    }
    double[] fewer = counts.clone();
    fewer[side + 1] = Math.floor(count);
    double[] more = counts.clone();
    more[side] = Math.ceil(count);
    boolean isFewerProved = solve(problem, budget, fewer);
    return solve(problem, budget, more) && isFewerProved;
  }

  private static boolean isWhole(double value) {
    return Math.abs(value - Math.rint(value)) < INTEGRALITY;
  }

  /** The number of items in the relaxation's solution. */
  private double length() {
    int[] variables = model.rowVariables[model.lengthRow()];
    double length = 0;
    for (int k = 0; k < variables.length; k++) {
      length += model.rowValues[model.lengthRow()][k] * tableau.value[variables[k]];
    }
    return length;
  }

  /** Closes the gap to the bound of the solved relaxation. */
  private boolean close(double bound) {
    if (bound > problem.cutoff() && isExact && fractionalRow() < 0) {
      offerSolution();
    }
    if (bound <= problem.cutoff() || !isExact) {
      return bound <= problem.cutoff();
    }
    double[] lossUp = relaxation.lossUp.clone();
    double[] lossDown = relaxation.lossDown.clone();
    int[] variables = relaxation.variables();
    double distance = FIRST_DISTANCE * problem.scale;
    do {
      aspiration = bound - distance;
      roundStart = tableau.work;
      isLeft = false;
      chooseCore(variables, lossUp, lossDown, bound - cutoff());

      search(0);
      undo(0);
      distance *= GROWTH;
    } while ((isLeft || aspiration > problem.cutoff()) && !isOver());
    return isExact;
  }

  private double cutoff() {
    return Math.max(aspiration, problem.cutoff());
  }

  private boolean isOver() {
    boolean isOver =
        budget.isSpent.test(budget.work + tableau.work)
            || (long) tableau.rows * tableau.columns > MOST_ENTRIES;
    isExact &= !isOver;
    return isOver;
  }

  private boolean isFree(int variable) {
    return problem.lower[variable] < problem.upper[variable];
  }

  /**
   * Solves the relaxation over all variables, or until its bound proves the best test, and returns
   * that bound.
   */
  private double sift() {
    relaxation.restrictTo(variable -> problem.upper[variable] != 0 || problem.lower[variable] != 0);
    for (int unit : problem.best()) {
      admit(model.variableOfUnit[unit]);
    }
    for (int variable : relaxation.variables()) {
      if (model.unitOfVariable[variable] < 0 && model.blockOf[variable] < 0) {
        admit(variable);
      }
    }
    for (boolean isRestarted = false; ; ) {

      // If the working set has no solution, the duals point to the variables that could give it
      // one.
      DualSimplex.End end =
          simplex.solve(problem.cutoff() - FAR * problem.scale, relaxation.variables());
      simplex.duals(end, duals);
      double bound = relaxation.evaluate(duals);
      if (bound <= problem.cutoff() || isOver()) {
        return bound;
      }
      if (end == DualSimplex.End.STUCK || !admitFavoured()) {
        if (end == DualSimplex.End.OPTIMAL || isRestarted) {
          isExact &= end == DualSimplex.End.OPTIMAL;
          return bound;
        }
        tableau.restart();
        isRestarted = true;
      }
    }
  }

  /** An item of a set comes with the set's indicator. */
  private void admit(int variable) {
    if (isFree(variable) && !tableau.has(variable)) {
      tableau.addColumn(variable);
    }
    int block = model.blockOf[variable];
    if (block >= 0 && model.blocks.get(block).indicator() != variable) {
      admit(model.blocks.get(block).indicator());
    }
  }

  /**
   * Admits the variables that the bound most relies on, and sets with the items that it takes of
   * them.
   */
  private boolean admitFavoured() {
    int[] favoured = new int[SIFTED];
    double[] losses = relaxation.lossDown;
    double least = Tableau.ZERO * problem.scale;
    int count = 0;
    for (int variable : relaxation.variables()) {
      if (losses[variable] > least && !tableau.has(variable) && isFree(variable)) {
        int at = count < SIFTED ? count++ : SIFTED - 1;
        for (; at > 0 && losses[favoured[at - 1]] < losses[variable]; at--) {
          favoured[at] = favoured[at - 1];
        }
        favoured[at] = variable;
        least = count < SIFTED ? least : losses[favoured[SIFTED - 1]];
      }
    }
    int before = tableau.columns;
    for (int k = 0; k < count && tableau.columns < before + SIFTED; k++) {
      int variable = favoured[k];
      admit(variable);
      if (model.blockOf[variable] >= 0) {
        for (int member : model.blocks.get(model.blockOf[variable]).members()) {
          if (relaxation.lossUp[member] <= 0) {
            admit(member);
          }
        }
      }
    }
    return count > 0;
  }

  /**
   * Makes the working set those variables whose other value costs less than a distance, by the
   * root's losses.
   */
  private void chooseCore(int[] variables, double[] lossUp, double[] lossDown, double distance) {
    tableau.removeSlackRows(row -> model.isLink[row]);
    for (int variable : variables) {
      if (!isFree(variable)) {
        continue;
      }
      boolean isOff = isBinary(variable) && lossUp[variable] >= distance;
      boolean isOn = isBinary(variable) && lossDown[variable] >= distance && !isOff;
      if (!tableau.has(variable)
          && (isOff ? tableau.value[variable] != 0 : !isOn || tableau.value[variable] != 1)) {
        tableau.addColumn(variable);
      }
      if (isOff || isOn) {
        double value = isOn ? 1 : 0;
        setBounds(variable, value, value);
        if (tableau.has(variable) && !tableau.isBasic(variable)) {
          tableau.removeColumn(variable, value);
        }
      }
    }
    relaxation.restrictTo(variable -> tableau.has(variable) || tableau.value[variable] != 0);
  }

  private boolean isBinary(int variable) {
    return model.isInteger[variable]
        && problem.lower[variable] == 0
        && problem.upper[variable] == 1;
  }

  private void search(int depth) {

    isLeft |= aspiration > problem.cutoff() && tableau.work - roundStart > ROUND_WORK;
    if (isLeft || isOver() || !relax()) {
      return;
    }

    int row = fractionalRow();
    int variable = row >= 0 ? tableau.basic[row] : wholeSolution();
    if (variable < 0) {
      return;
    }
    if (depth >= MOST_DEPTH) {
      isExact = false;
      return;
    }
    double value = tableau.value[variable];
    double below = Math.min(Math.floor(value + INTEGRALITY), tableau.upper[variable] - 1);
    boolean upFirst = row >= 0 && prefersUp;
    for (int side = 0; side < 2; side++) {
      int mark = trailSize;
      if (upFirst == (side == 0)) {
        setBounds(variable, below + 1, tableau.upper[variable]);
        fixTwins(variable, 1);
      } else {
        setBounds(variable, tableau.lower[variable], below);
        fixTwins(variable, 0);
      }
      search(depth + 1);
      undo(mark);
    }
  }

  /**
   * Of units that differ only in their value, some best test has the first few. So a unit brings
   * the better ones, or takes the worse ones away.
   */
  private void fixTwins(int variable, int value) {
    for (int twin : model.twins[variable]) {
      double lead = problem.cost[twin] - problem.cost[variable];
      if (tableau.lower[twin] < tableau.upper[twin]
          && (lead == 0 ? twin < variable : lead > 0) == (value == 1)) {
        setBounds(twin, value, value);
      }
    }
    tableau.work += model.twins[variable].length;
  }

  /**
   * Solves the relaxation as far as the cutoff, and sets the node's bound. Returns whether that
   * bound bears out the simplex method.
   */
  private boolean solveNode(double cutoff) {
    DualSimplex.End end = simplex.solve(cutoff, relaxation.variables());
    simplex.duals(end, duals);
    nodeBound = relaxation.evaluate(duals);
    isSolved = end == DualSimplex.End.OPTIMAL;
    return nodeBound <= cutoff()
        || (isSolved
            && nodeBound
                <= tableau.objective + DRIFT * Math.max(problem.scale, Math.abs(nodeBound) / 100));
  }

  /**
   * Solves a node's relaxation and fixes what its bound allows. Returns false if the node has no
   * test worth finding.
   */
  private boolean relax() {
    for (boolean again = true; again; ) {
      if (!solveNode(cutoff() - Tableau.ZERO * problem.scale)) {
        tableau.restart();
        solveNode(cutoff() - problem.scale);
      }
      double room = nodeBound - cutoff();
      if (room <= 0) {
        return false;
      }
      if (!isSolved) {

        isExact = false;
        return false;
      }
      again = false;
      for (int variable : relaxation.variables()) {
        boolean isOff = relaxation.lossUp[variable] >= room;
        if ((isOff || relaxation.lossDown[variable] >= room)
            && tableau.lower[variable] < tableau.upper[variable]
            && isBinary(variable)) {
          double value = isOff ? 0 : 1;
          again |= Math.abs(tableau.value[variable] - value) > Tableau.FEASIBILITY;
          setBounds(variable, value, value);
        }
      }
    }
    return true;
  }

  /**
   * Offers the node's solution. If that does not settle the node, returns a variable to branch on,
   * and otherwise -1.
   */
  private int wholeSolution() {
    offerSolution();
    int open = -1;
    for (int variable : relaxation.variables()) {
      if (model.unitOfVariable[variable] >= 0
          && tableau.lower[variable] < tableau.upper[variable]
          && (open < 0 || tableau.value[variable] > tableau.value[open])) {
        open = variable;
      }
    }
    return nodeBound <= cutoff() ? -1 : open;
  }

  /**
   * The row to branch on, by the product of Driebeek's penalties and with sets first; -1 if the
   * solution is whole.
   */
  private int fractionalRow() {
    int best = -1;
    double bestScore = 0;
    boolean bestIsSet = false;
    double least = Tableau.ZERO + 1e-3 * problem.scale;
    for (int row = 0; row < tableau.rows; row++) {
      int variable = tableau.basic[row];
      double fraction = tableau.value[variable] - Math.floor(tableau.value[variable]);
      if (variable >= model.variableCount
          || !model.isInteger[variable]
          || Math.min(fraction, 1 - fraction) < INTEGRALITY) {
        continue;
      }
      boolean isSet = model.unitOfVariable[variable] < 0;
      if (bestIsSet && !isSet) {
        continue;
      }
      double down = Math.min(problem.scale, fraction * simplex.penalty(row, -1));
      double up = Math.min(problem.scale, (1 - fraction) * simplex.penalty(row, 1));
      double score = (least * fraction + down) * (least * (1 - fraction) + up);
      if (score > bestScore || isSet != bestIsSet) {
        best = row;
        bestScore = score;
        bestIsSet = isSet;
        prefersUp = up <= down;
      }
    }
    return best;
  }

  private void offerSolution() {

    int[] units = model.units(tableau.value);
    tableau.work += model.variableCount + (long) JUDGING * units.length;
    problem.offer(units);
  }

  private void setBounds(int variable, double min, double max) {
    if (trailSize == trail.length) {
      trail = Arrays.copyOf(trail, 2 * trailSize);
      trailBounds = Arrays.copyOf(trailBounds, 4 * trailSize);
    }
    trail[trailSize] = variable;
    trailBounds[2 * trailSize] = tableau.lower[variable];
    trailBounds[2 * trailSize++ + 1] = tableau.upper[variable];
    tableau.setBounds(variable, min, max);
  }

  private void undo(int mark) {
    while (trailSize > mark) {
      trailSize--;
      tableau.setBounds(
          trail[trailSize], trailBounds[2 * trailSize], trailBounds[2 * trailSize + 1]);
    }
  }
}
