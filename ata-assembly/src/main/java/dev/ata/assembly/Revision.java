package dev.ata.assembly;

import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Earlier forms, and what must become of their items: what {@link Assembly#revise} is asked.
 * Immutable.
 *
 * <pre>{@code
 * Result result = assembly.revise(Revision.of(Path.of("forms.csv")).dropping(List.of("100211")));
 * }</pre>
 */
public final class Revision {
  final @Nullable Path file;
  final Map<String, List<String>> forms;
  final List<String> dropped;
  final List<String> kept;
  final double tolerance;

  private Revision(
      @Nullable Path file,
      Map<String, List<String>> forms,
      List<String> dropped,
      List<String> kept,
      double tolerance) {
    this.file = file;
    this.forms = forms;
    this.dropped = dropped;
    this.kept = kept;
    this.tolerance = tolerance;
  }

  /**
   * Of the forms in a file that {@link Assembly#check(Path)} reads. They may break the
   * specification, and have items that have left the bank.
   */
  public static Revision of(Path forms) {
    return new Revision(forms, Map.of(), List.of(), List.of(), 0);
  }

  /** As {@link #of(Path)}, given by name the ids of each form's items in order. */
  public static Revision of(Map<String, ? extends List<String>> forms) {
    Map<String, List<String>> copy = new LinkedHashMap<>();
    forms.forEach((name, items) -> copy.put(name, List.copyOf(items)));
    return new Revision(null, copy, List.of(), List.of(), 0);
  }

  /** Also keeps the items with these ids off every form. */
  public Revision dropping(Collection<String> ids) {
    return new Revision(file, forms, union(dropped, ids), kept, tolerance);
  }

  /** Also leaves the items with these ids on the forms that have them. */
  public Revision keeping(Collection<String> ids) {
    return new Revision(file, forms, dropped, union(kept, ids), tolerance);
  }

  /**
   * Lets the objective be worse by this much more, in its own unit.
   *
   * @throws InputException if it is negative or not finite
   */
  public Revision withTolerance(double amount) {
    if (!Double.isFinite(amount) || amount < 0) {
      throw new InputException(
          Location.NONE, "the tolerance is " + amount + ". Give a number of 0 or more.");
    }
    return new Revision(file, forms, dropped, kept, amount);
  }

  private static List<String> union(List<String> some, Collection<String> more) {
    return Stream.concat(some.stream(), List.copyOf(more).stream()).distinct().toList();
  }
}
