package dev.ata.problem.binding;

import dev.ata.bank.table.Column;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import dev.ata.problem.Requirement;
import dev.ata.spec.Level;
import dev.ata.spec.SetSize;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Binds the {@code sets} key. */
final class SetSizes {
  private SetSizes() {}

  /** Empty for a bank without sets. */
  static Optional<Requirement.SetSizes> bind(Context context, Names names) {
    SetSize wanted = context.spec().sets();
    var subject = new Subject("sets", wanted.location());
    int count =
        wanted.isWhole() ? context.bank().setCount() : context.table(Level.SET, subject).rowCount();
    if (count == 0) {
      return Optional.empty();
    }
    int[] min = side(context, wanted.minColumn(), wanted.min().orElse(1), 0, subject);
    int[] max =
        side(context, wanted.maxColumn(), wanted.max().orElse(Integer.MAX_VALUE), 1, subject);
    List<String> tooSmall = new ArrayList<>();
    for (int set = 0; set < count; set++) {
      if (min[set] > max[set]) {
        throw subject.error(
            "min "
                + min[set]
                + " is above max "
                + max[set]
                + " for "
                + context.name(Level.SET, set)
                + ". Change one of them.");
      }
      int size = context.bank().setItems(set).length;
      min[set] = wanted.isWhole() ? size : Math.max(1, min[set]);
      max[set] = Math.min(size, max[set]);
      if (min[set] > size) {
        tooSmall.add(context.id(Level.SET, set));
      }
    }
    if (!tooSmall.isEmpty()) {
      context.warn(
          subject,
          "these sets have fewer items than min, so no form can use them: "
              + Suggestions.list(tooSmall)
              + ".");
    }
    return Optional.of(new Requirement.SetSizes(names.claim("sets"), min, max));
  }

  private static int[] side(
      Context context, Optional<String> columnName, int otherwise, int least, Subject subject) {
    int[] side = new int[context.bank().setCount()];
    if (columnName.isEmpty()) {
      Arrays.fill(side, otherwise);
      return side;
    }
    Column column = context.column(Level.SET, columnName.get(), subject);
    for (int set = 0; set < side.length; set++) {
      double number = column.number(set);
      if (number != Math.rint(number) || number < least) {
        throw new InputException(
            column.location(set),
            column.name()
                + " is "
                + column.describe(set)
                + " for "
                + context.name(Level.SET, set)
                + ", and \"sets\" needs a whole number of "
                + least
                + " or more. Correct it, or give blanks a value with bank.fill.");
      }
      side[set] = (int) number;
    }
    return side;
  }
}
