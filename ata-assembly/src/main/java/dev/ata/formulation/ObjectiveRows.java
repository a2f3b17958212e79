package dev.ata.formulation;

import dev.ata.formulation.Criterion.Part;
import dev.ata.formulation.Criterion.Shape;
import dev.ata.model.Expression;
import dev.ata.model.Model;
import dev.ata.model.Variable;
import dev.ata.problem.Scope;
import java.util.List;
import java.util.function.Function;

/** The objective of a model, with the variables and rows that define it. */
final class ObjectiveRows {
  private static final double LARGE_MEAN = 256;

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
    Expression level = compiled.criteria().isEmpty() ? Expression.builder().build() : level();
    addCriteria("objective ", compiled.criteria(), criterion -> level);
    Expression penalty = penalty();
    addCriteria(
        "held objective ",
        compiled.heldCriteria(),
        criterion ->
            penalty
                .times(-1)
                .plus(compiled.ceiling(criterion.goal()) + compiled.slack(criterion.goal())));
    Expression cost =
        compiled.distance().isPresent() ? distance(compiled.distance().get()) : level.plus(penalty);
    formulator.constrain("cutoff", cost, Double.NEGATIVE_INFINITY, compiled.cutoff());
    if (compiled.problem().maximizes()) {
      model.maximize(cost.times(-1));
    } else {
      model.minimize(cost);
    }
  }

  private Expression distance(Distance distance) {
    Units units = compiled.units();
    Expression.Builder total = Expression.builder();
    for (int pool = 0; pool < formulator.blocks().size(); pool++) {
      Block block = formulator.blocks().get(pool);
      int[] forms = formulator.pools().forms(pool);
      if (forms.length > 1) {
        addPooledDistance(total, distance, block, forms);
        continue;
      }
      int form = forms[0];
      Expression.Builder added = Expression.builder();
      for (int unit = 0; unit < units.count(); unit++) {
        block.addTo(added, unit, distance.added(form, unit));
      }
      total.add(added.build(), 1);
      if (distance.isLimited()) {
        formulator.constrain(
            block.name("changes"), added.build(), distance.least(form), distance.most(form));
        // This follows from the length, but only so does presolve see that most of the form is
        // fixed.
        Expression.Builder stayed = Expression.builder();
        for (int unit : distance.earlierUnits(form)) {
          block.addTo(stayed, unit, units.size(unit) - distance.added(form, unit));
        }
        model.add(
            block.name("kept"),
            stayed.build().geq(compiled.lengths().min(form) - distance.most(form)));
      }
    }
    if (distance.isLimited()) {
      model.add("changes", total.build().leq(distance.most()));
    }
    return total.build();
  }

  /** A relaxation: only those uses of a unit count that its pool did not have. */
  private void addPooledDistance(
      Expression.Builder total, Distance distance, Block block, int[] forms) {
    Units units = compiled.units();
    int[] earlier = new int[units.count()];
    for (int form : forms) {
      for (int unit : distance.earlierUnits(form)) {
        earlier[unit]++;
      }
    }
    for (int unit = 0; unit < earlier.length; unit++) {
      Variable uses = block.variable(unit);
      if (earlier[unit] == 0) {
        block.addTo(total, unit, units.size(unit));
      } else if (uses != null
          && earlier[unit] < Math.min(forms.length, compiled.usage().max(unit))) {
        Variable more =
            formulator.whole(block.name("more " + formulator.columnName(unit)), 0, forms.length);
        model.add(block.name("changes"), uses.minus(more).leq(earlier[unit]));
        total.add(more, units.size(unit));
      }
    }
  }

  private void addCriteria(
      String name, List<Criterion> criteria, Function<Criterion, Expression> levels) {
    for (int index = 0; index < criteria.size(); index++) {
      addCriterion(name + (index + 1), criteria.get(index), levels.apply(criteria.get(index)));
    }
  }

  /** The price of the soft rows. That of settled scopes is constant, and only ceilings need it. */
  private Expression penalty() {
    Expression.Builder penalty = Expression.builder();
    for (SoftRow row : compiled.softRows()) {
      for (ScopeSum scope : formulator.sums(row.scopes())) {
        if (!scope.isSettled() || !compiled.heldCriteria().isEmpty()) {
          addMiss(penalty, row, scope);
        }
      }
    }
    return penalty.build();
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
    List<ScopeSum> scopes = formulator.sums(criterion.scopes());
    if (criterion.shape() == Shape.SPREAD) {
      addSpread(name, criterion, scopes, level);
      return;
    }
    for (ScopeSum scope : scopes) {
      // With soft rows, a settled scope's level decides what a lower one elsewhere is worth.
      if (scope.isSettled() && compiled.softRows().isEmpty()) {
        continue;
      }
      String row = scope.name(name);
      Expression limit = level.times(scope.copies());
      if (criterion.shape() == Shape.HEIGHT) {
        model.add(row, height(row, criterion, scope).leq(limit));
      } else if (criterion.parts().size() == 1) {
        addDistance(row, criterion.parts().get(0), scope, limit);
      } else {
        Expression.Builder total = Expression.builder();
        for (int index = 0; index < criterion.parts().size(); index++) {
          Part part = criterion.parts().get(index);
          String partName = scope.name(name + "." + (index + 1));
          Variable distance =
              model.continuous(partName, 0, reach(part, scope.first().size()) * scope.copies());
          addDistance(partName, part, scope, distance);
          total.add(distance);
        }
        model.add(row, total.build().leq(limit));
      }
    }
  }

  private void addDistance(String name, Part part, ScopeSum scope, Expression limit) {
    Expression deviation =
        value(name, part.term(), scope, part.target())
            .minus(part.target() * scope.copies())
            .times(part.weight());
    model.add(name, deviation.leq(limit));
    model.add(name, deviation.times(-1).leq(limit));
  }

  private Expression height(String name, Criterion criterion, ScopeSum scope) {
    Expression.Builder height = Expression.builder();
    for (int index = 0; index < criterion.parts().size(); index++) {
      Part part = criterion.parts().get(index);
      height.add(value(name + "." + (index + 1), part.term(), scope, 0), part.weight());
      height.add(-part.weight() * part.target() * scope.copies());
    }
    return height.build();
  }

  private void addSpread(
      String name, Criterion criterion, List<ScopeSum> scopes, Expression level) {
    Expression highest = extreme("highest " + name, criterion);
    Expression lowest = extreme("lowest " + name, criterion);
    for (ScopeSum scope : scopes) {
      String row = scope.name(name);
      Expression height = height(row, criterion, scope);
      model.add(row, height.leq(highest.times(scope.copies())));
      model.add(row, height.geq(lowest.times(scope.copies())));
    }
    model.add(name, highest.minus(lowest).leq(level));
  }

  /** A scope's height. On a coarse lattice it is whole steps, which pooling would not know. */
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

  private void addMiss(Expression.Builder cost, SoftRow row, ScopeSum scope) {
    String name = scope.name(row.name());
    int copies = scope.copies();
    double harmless = Math.max(row.min(), Math.min(row.max(), 0));
    Expression value = value(name, row.term(), scope, harmless);
    double reach = reach(row.term(), scope.first().size()) * copies;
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
   * The value of a term on a scope, added up over its copies.
   *
   * <p>A ratio is made linear, exactly, by a case for each denominator k: a binary that picks the
   * case, and a mean m_k that is 0 unless it is picked. Then the sum of k m_k is the numerator.
   *
   * @param ifEmpty what a ratio counts as when its denominator is 0
   */
  private Expression value(String name, Term term, ScopeSum scope, double ifEmpty) {
    Expression numerator = scope.sum(term.numerator(), term.scale());
    Vector denominator = term.denominator();
    if (denominator == null) {
      return numerator;
    }
    int copies = scope.copies();
    double most = Math.min(denominator.most() * scope.first().size(), scope.maxLength());
    // Means are held in units near their size. Tiny ones would drown in a solver's tolerances, and
    // huge ones make the coefficients of the picks so large that it loses valid forms.
    double largest = term.numerator().largest();
    double factor =
        largest > LARGE_MEAN
            ? Math.scalb(LARGE_MEAN, -Math.getExponent(largest))
            : Formulator.magnification(term.numerator());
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
    model.add(name, members.build().eq(scope.sum(denominator, 1)));
    model.add(name, total.build().eq(numerator.times(factor)));
    return mean.build();
  }

  /** No value of the term on this many forms together is larger in magnitude. */
  private static double reach(Term term, int forms) {
    Vector numerator = term.numerator();
    double exact =
        term.isLinear()
            ? forms * term.scale() * Math.max(-numerator.least(), numerator.most())
            : numerator.largest();
    return Math.ceil(exact + 0.5);
  }

  private static double reach(Part part, int forms) {
    return Math.ceil(
        Math.abs(part.weight()) * (reach(part.term(), forms) + Math.abs(part.target())));
  }

  private static double reach(Criterion criterion) {
    int forms = criterion.scopes().stream().mapToInt(Scope::size).max().orElse(1);
    return criterion.parts().stream().mapToDouble(part -> reach(part, forms)).sum();
  }
}
