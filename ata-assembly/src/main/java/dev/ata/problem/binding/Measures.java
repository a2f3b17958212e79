package dev.ata.problem.binding;

import dev.ata.bank.irt.ItemResponse;
import dev.ata.bank.items.Bank;
import dev.ata.bank.table.Column;
import dev.ata.bank.text.Lookalikes;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.problem.Coefficients;
import dev.ata.spec.Level;
import dev.ata.spec.Measure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Resolves measures into coefficients. Identical measures get the same {@link Coefficients}. */
final class Measures {
  private static final int MOST_LISTED = 10;

  private final Context context;
  private final Map<List<Object>, List<Part>> resolved = new HashMap<>();
  private final Set<String> incomplete = new LinkedHashSet<>();
  private @Nullable InputException refusal;

  /**
   * A measure narrowed to one value of {@code per}.
   *
   * @param suffix such as {@code " [TOPIC = 3]"}; empty without {@code per}
   */
  record Part(String suffix, Coefficients coefficients) {}

  Measures(Context context) {
    this.context = context;
  }

  Coefficients countAll() {
    return whole(Measure.countAll(), new Subject("length", Location.NONE));
  }

  Coefficients whole(Measure measure, Subject subject) {
    return parts(measure, Optional.empty(), subject).get(0).coefficients();
  }

  /** One part for each value that a match has in the column, or a single one without a column. */
  List<Part> parts(Measure measure, Optional<String> per, Subject subject) {
    List<Object> key =
        List.of(
            measure.kind(),
            measure.column(),
            measure.theta(),
            measure.level(),
            measure.conditions(),
            per);
    List<Part> parts = resolved.get(key);
    if (parts == null) {
      parts = resolve(measure, per, subject);
      resolved.put(key, parts);
    }
    return parts;
  }

  private List<Part> resolve(Measure measure, Optional<String> per, Subject subject) {
    BitSet matches = context.select(measure.level(), measure.conditions(), subject);
    IntToDoubleFunction coefficient = coefficient(measure, subject);
    if (per.isEmpty()) {
      return List.of(part(measure, "", matches.stream().toArray(), coefficient));
    }
    Column column = context.column(measure.level(), per.get(), subject);
    List<Part> parts = new ArrayList<>();
    Map<String, String> spellings = new HashMap<>();
    for (Map.Entry<String, int[]> value : column.rowsByValue().entrySet()) {
      int[] rows = Arrays.stream(value.getValue()).filter(matches::get).toArray();
      if (rows.length > 0) {
        String suffix = " [" + column.name() + " = " + value.getKey() + "]";
        parts.add(part(measure, suffix, rows, coefficient));
        String twin = spellings.putIfAbsent(Lookalikes.key(value.getKey()), value.getKey());
        if (twin != null && !column.isIdentifier()) {
          context.warn(subject, Lookalikes.warning(column.name(), twin, value.getKey()));
        }
      }
    }
    return parts;
  }

  private static Part part(
      Measure measure, String suffix, int[] members, IntToDoubleFunction coefficient) {
    double[] values = new double[members.length];
    for (int position = 0; position < members.length; position++) {
      values[position] = coefficient.applyAsDouble(members[position]);
    }

    double theta = measure.theta().orElse(Double.NaN);
    return new Part(
        suffix,
        new Coefficients(
            measure + suffix, measure.kind(), measure.level(), theta, members, values));
  }

  private IntToDoubleFunction coefficient(Measure measure, Subject subject) {
    if (measure.kind() == Measure.Kind.COUNT) {
      return member -> 1;
    }
    if (measure.column().isPresent()) {
      return context.column(measure.level(), measure.column().get(), subject)::number;
    }
    Bank bank = context.bank();
    if (!bank.hasIrt()) {
      throw subject.error(
          measure
              + " needs item response parameters. Name their columns in bank.irt, as in"
              + " irt: {model: rasch, b: DIFFICULTY}.");
    }
    double theta = measure.theta().orElseThrow();
    boolean information = measure.kind() == Measure.Kind.INFORMATION;
    return item -> {
      ItemResponse response = bank.response(item);
      if (response == null) {
        return Double.NaN;
      }
      return information ? response.information(theta) : response.score(theta);
    };
  }

  /** Notes the members for which a measure has no number, for {@link #throwIfRefused}. */
  void refuse(BitSet blanks, Measure measure, Subject subject) {
    if (blanks.isEmpty()) {
      return;
    }
    if (refusal == null) {
      refusal = explain(blanks, measure, subject);
    }
    incomplete.add(
        measure.column().isEmpty()
            ? "the columns of bank.irt"
            : context.column(measure.level(), measure.column().get(), subject).name());
  }

  boolean hasRefused() {
    return refusal != null;
  }

  /** Throws at the first member without a number, and names every other column that lacks one. */
  void throwIfRefused() {
    if (refusal == null) {
      return;
    }
    List<String> others = List.copyOf(incomplete).subList(1, incomplete.size());
    if (others.isEmpty()) {
      throw refusal;
    }
    throw new InputException(
        refusal.location(),
        refusal.problem()
            + " Needed numbers are also missing in "
            + String.join(", ", others)
            + ".");
  }

  private InputException explain(BitSet blanks, Measure measure, Subject subject) {
    int first = blanks.nextSetBit(0);
    Level level = measure.level();
    if (measure.column().isEmpty()) {
      InputException fault = context.bank().responseProblem(first, subject.name());
      return new InputException(
          fault.location(), fault.problem() + others(blanks, level, "valid parameters", null));
    }
    Column column = context.column(level, measure.column().get(), subject);
    String exclude = "exclude the " + Context.noun(level) + ".";
    String fix;
    if (column.undefined(first) != null) {
      fix = "Correct the data or the expression, give a value with bank.fill, or " + exclude;
    } else if (column.isMissing(first)) {
      fix = "Fill it in, give the column's blanks a value with bank.fill, or " + exclude;
    } else if (column.isAmbiguousNumber(first)) {
      fix = "Its comma or point could mean two things: write it without a thousands separator.";
    } else {
      fix = "Make it a number, or " + exclude;
    }
    return new InputException(
        column.location(first),
        column.name()
            + " is "
            + column.describe(first)
            + " for "
            + context.name(level, first)
            + ", and "
            + subject.name()
            + " needs it. "
            + fix
            + others(blanks, level, "number there", column));
  }

  private String others(BitSet blanks, Level level, String lacking, @Nullable Column column) {
    int[] members = blanks.stream().toArray();
    int more = members.length - 1;
    if (more == 0) {
      return "";
    }
    var listed = new StringJoiner(", ");
    for (int position = 1; position <= Math.min(more, MOST_LISTED); position++) {
      int member = members[position];
      int line = column == null ? 0 : column.location(member).line();
      listed.add(context.id(level, member) + (line > 0 ? " (line " + line + ")" : ""));
    }
    return " "
        + more
        + " more "
        + Context.noun(level)
        + (more == 1 ? " has no " : "s have no ")
        + lacking
        + (more > MOST_LISTED ? ", among them " : ": ")
        + listed
        + ".";
  }
}
