package dev.ata.formulation;

import dev.ata.formulation.Criterion.Part;
import dev.ata.formulation.Criterion.Shape;
import dev.ata.model.Expression;
import dev.ata.model.Model;
import dev.ata.model.Variable;
import java.util.List;

/** The objective of a model, with the variables and rows that define it. */
final class ObjectiveRows {
  private final Formulator formulator;
  private final CompiledProblem compiled;
  private final Model model;

  ObjectiveRows(Formulator formulator) {
    this.formulator = formulator;
    compiled = formulator.compiled();
    model = formulator.model();
  }

  void add() {
    if (!compiled.hasCost()) {
      return;
    }
    Expression.Builder cost = Expression.builder();
    if (!compiled.criteria().isEmpty()) {
      Expression level = level();
      cost.add(level);
      for (int index = 0; index < compiled.criteria().size(); index++) {
        addCriterion("objective " + (index + 1), compiled.criteria().get(index), level);
      }
    }
    for (SoftRow row : compiled.softRows()) {
      List<Block> blocks = formulator.blocksOf(row.groups());
      if (row.across()) {
        addMiss(cost, row, row.name(), blocks, 1);
      } else {
        for (Block block : blocks) {
          if (!block.isSettled()) {
            addMiss(cost, row, block.name(row.name()), List.of(block), block.copies());
          }
        }
      }
    }
    if (compiled.problem().maximizes()) {
      model.maximize(cost.build().times(-1));
    } else {
      model.minimize(cost.build());
    }
  }

  /** The level, as a variable with the sign that the problem's objective has. */
  private Expression level() {
    double reach = 0;
    for (Criterion criterion : compiled.criteria()) {
      reach = Math.max(reach, 2 * reach(criterion));
    }
    boolean signed = compiled.criteria().get(0).shape() == Shape.HEIGHT;
    return model.continuous("y", signed ? -reach : 0, reach).times(compiled.signed(1));
  }

  private void addCriterion(String name, Criterion criterion, Expression level) {
    List<Block> blocks = formulator.blocksOf(criterion.groups());
    if (criterion.shape() == Shape.SPREAD) {
      addSpread(name, criterion, blocks, level);
      return;
    }
    for (Block block : blocks) {
      // With soft rows, a settled form's level decides what a lower one elsewhere is worth.
      if (block.isSettled() && compiled.softRows().isEmpty()) {
        continue;
      }
      String row = block.name(name);
      Expression limit = level.times(block.copies());
      if (criterion.shape() == Shape.HEIGHT) {
        model.add(row, height(row, criterion, block).leq(limit));
      } else if (criterion.parts().size() == 1) {
        addDistance(row, criterion.parts().get(0), block, limit);
      } else {
        Expression.Builder total = Expression.builder();
        for (int index = 0; index < criterion.parts().size(); index++) {
          Part part = criterion.parts().get(index);
          String partName = block.name(name + "." + (index + 1));
          Variable distance = model.continuous(partName, 0, reach(part) * block.copies());
          addDistance(partName, part, block, distance);
          total.add(distance);
        }
        model.add(row, total.build().leq(limit));
      }
    }
  }

  private void addDistance(String name, Part part, Block block, Expression limit) {
    Expression deviation =
        value(name, part.term(), List.of(block), block.copies(), part.target())
            .minus(part.target() * block.copies())
            .times(part.weight());
    model.add(name, deviation.leq(limit));
    model.add(name, deviation.times(-1).leq(limit));
  }

  private Expression height(String name, Criterion criterion, Block block) {
    Expression.Builder height = Expression.builder();
    for (int index = 0; index < criterion.parts().size(); index++) {
      Part part = criterion.parts().get(index);
      String partName = name + "." + (index + 1);
      height.add(value(partName, part.term(), List.of(block), block.copies(), 0), part.weight());
      height.add(-part.weight() * part.target() * block.copies());
    }
    return height.build();
  }

  private void addSpread(String name, Criterion criterion, List<Block> blocks, Expression level) {
    Expression highest = extreme("highest " + name, criterion);
    Expression lowest = extreme("lowest " + name, criterion);
    for (Block block : blocks) {
      String row = block.name(name);
      Expression height = height(row, criterion, block);
      model.add(row, height.leq(highest.times(block.copies())));
      model.add(row, height.geq(lowest.times(block.copies())));
    }
    model.add(name, highest.minus(lowest).leq(level));
  }

  /** A form's height. On a coarse lattice it is whole steps, which pooling would not know. */
  private Expression extreme(String name, Criterion criterion) {
    double reach = reach(criterion);
    Part part = criterion.parts().get(0);
    Term term = part.term();
    double step = Math.abs(part.weight()) * term.scale() * term.numerator().lattice().step();
    if (criterion.isPlain() && step > 1e-5 * reach) {
      double steps = Math.ceil(reach / step);
      return formulator.whole(name, -steps, steps).times(step);
    }
    return model.continuous(name, -reach, reach);
  }

  private void addMiss(
      Expression.Builder cost, SoftRow row, String name, List<Block> blocks, int copies) {
    double harmless = Math.max(row.min(), Math.min(row.max(), 0));
    Expression value = value(name, row.term(), blocks, copies, harmless);
    double reach = reach(row.term()) * (row.across() ? compiled.formCount() : copies);
    if (Double.isFinite(row.min())) {
      double min = row.min() * copies;
      Variable shortfall = model.continuous("below " + name, 0, reach + Math.abs(min));
      model.add(name, value.plus(shortfall).geq(min));
      cost.add(shortfall, row.weight());
    }
    if (Double.isFinite(row.max())) {
      double max = row.max() * copies;
      Variable excess = model.continuous("above " + name, 0, reach + Math.abs(max));
      model.add(name, value.minus(excess).leq(max));
      cost.add(excess, row.weight());
    }
  }

  /**
   * The value of a term on some blocks, added up over its {@code copies}.
   *
   * <p>A ratio is made linear, exactly, by a case for each denominator k: a binary that picks the
   * case, and a mean m_k that is 0 unless it is picked. Then the sum of k m_k is the numerator.
   *
   * @param ifEmpty what a ratio counts as when its denominator is 0
   */
  private Expression value(String name, Term term, List<Block> blocks, int copies, double ifEmpty) {
    Expression numerator = Formulator.sum(blocks, term.numerator(), term.scale());
    Vector denominator = term.denominator();
    if (denominator == null) {
      return numerator;
    }
    double most = 0;
    for (Block block : blocks) {
      int perForm = (int) Math.min(denominator.most(), compiled.maxLength()[block.group()]);
      most += (double) perForm * block.copies() / copies;
    }
    // Tiny means are held magnified, or their rows would drown in a solver's tolerances.
    double factor = Formulator.magnification(term.numerator());
    double reach = Math.ceil(factor * term.numerator().largest() + 0.5);
    Variable empty = formulator.whole("none " + name, 0, copies);
    Expression.Builder picked = Expression.builder().add(empty);
    Expression.Builder members = Expression.builder();
    Expression.Builder total = Expression.builder();
    Expression.Builder mean = Expression.builder().add(empty, ifEmpty);
    for (int k = 1; k <= most; k++) {
      Variable pick = formulator.whole("has " + k + " " + name, 0, copies);
      Variable part = model.continuous("mean " + k + " " + name, -reach * copies, reach * copies);
      model.add(name, part.leq(pick.times(reach)));
      model.add(name, part.geq(pick.times(-reach)));
      picked.add(pick);
      members.add(pick, k);
      total.add(part, k);
      mean.add(part, 1 / factor);
    }
    model.add(name, picked.build().eq(copies));
    model.add(name, members.build().eq(Formulator.sum(blocks, denominator, 1)));
    model.add(name, total.build().eq(numerator.times(factor)));
    return mean.build();
  }

  /** No form's value of the term is larger in magnitude. */
  private static double reach(Term term) {
    Vector numerator = term.numerator();
    double exact =
        term.isLinear()
            ? term.scale() * Math.max(-numerator.least(), numerator.most())
            : numerator.largest();
    return Math.ceil(exact + 0.5);
  }

  private static double reach(Part part) {
    return Math.ceil(Math.abs(part.weight()) * (reach(part.term()) + Math.abs(part.target())));
  }

  private static double reach(Criterion criterion) {
    return criterion.parts().stream().mapToDouble(ObjectiveRows::reach).sum();
  }
}
