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
 * Result result =
 *     assembly.revise(Revision.of(Path.of("forms.csv")).dropping(List.of("100211")));
 * }</pre>
 */
public final class Revision {
  final @Nullable Path file;
  final Map<String, List<String>> forms;
  final Items dropped;
  final Items kept;
  final double tolerance;

  /** Items that are named outright, and files that list more. */
  record Items(List<String> ids, List<Path> lists) {
    static final Items NONE = new Items(List.of(), List.of());

    Items and(Collection<String> moreIds, List<Path> moreLists) {
      return new Items(union(ids, moreIds), union(lists, moreLists));
    }
  }

  private Revision(
      @Nullable Path file,
      Map<String, List<String>> forms,
      Items dropped,
      Items kept,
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
    return new Revision(forms, Map.of(), Items.NONE, Items.NONE, 0);
  }

  /** As {@link #of(Path)}, given by name the ids of each form's items in order. */
  public static Revision of(Map<String, ? extends List<String>> forms) {
    Map<String, List<String>> copy = new LinkedHashMap<>();
    forms.forEach((name, items) -> copy.put(name, List.copyOf(items)));
    return new Revision(null, copy, Items.NONE, Items.NONE, 0);
  }

  /** Also keeps the items with these ids off every form. */
  public Revision dropping(Collection<String> ids) {
    return new Revision(file, forms, dropped.and(ids, List.of()), kept, tolerance);
  }

  /**
   * Also drops the items in a file: a table with a column {@code item} or one named like the bank's
   * ids, or text with nothing but ids.
   */
  public Revision dropping(Path list) {
    return new Revision(file, forms, dropped.and(List.of(), List.of(list)), kept, tolerance);
  }

  /** Also leaves the items with these ids on the forms that have them. */
  public Revision keeping(Collection<String> ids) {
    return new Revision(file, forms, dropped, kept.and(ids, List.of()), tolerance);
  }

  /** Also keeps the items in a file such as {@link #dropping(Path)} takes. */
  public Revision keeping(Path list) {
    return new Revision(file, forms, dropped, kept.and(List.of(), List.of(list)), tolerance);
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

  /** The files that it will read, which no output may overwrite. */
  public List<Path> files() {
    return union(Stream.ofNullable(file).toList(), union(dropped.lists(), kept.lists()));
  }

  private static <T> List<T> union(List<T> some, Collection<T> more) {
    return Stream.concat(some.stream(), List.copyOf(more).stream()).distinct().toList();
  }
}
