package dev.ata.problem;

import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;

/**
 * The scopes on each of which something is taken. They keep their definition, so that they can be
 * had again for another number of forms.
 */
public final class Scopes extends AbstractList<Scope> {
  private final List<Scope> scopes;
  private final Function<Layout, Scopes> definition;
  private final BitSet forms = new BitSet();

  /** {@code definition} gives the corresponding scopes of another layout. */
  public Scopes(List<Scope> scopes, Function<Layout, Scopes> definition) {
    this.scopes = List.copyOf(scopes);
    this.definition = definition;
    for (Scope scope : scopes) {
      for (int form : scope.forms()) {
        forms.set(form);
      }
    }
  }

  @Override
  public Scope get(int index) {
    return scopes.get(index);
  }

  @Override
  public int size() {
    return scopes.size();
  }

  /** A copy of the forms that are in any of the scopes. */
  public BitSet forms() {
    return (BitSet) forms.clone();
  }

  /** Whether any of the scopes has the form. */
  public boolean covers(int form) {
    return forms.get(form);
  }

  /** Whether every one of this many forms is a scope by itself. */
  public boolean isEachOf(int formCount) {
    for (Scope scope : scopes) {
      if (scope.size() > 1) {
        return false;
      }
    }
    return forms.cardinality() == formCount;
  }

  Scopes in(Layout layout) {
    return definition.apply(layout);
  }
}
