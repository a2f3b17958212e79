package dev.ata.cli.terminal;

import dev.ata.bank.text.Numbers;
import dev.ata.diagnosis.Capacity;
import dev.ata.diagnosis.Repair;
import dev.ata.problem.Problem;

/** The answer of {@code capacity}. */
public final class CapacityText {
  private CapacityText() {}

  public static String of(Problem problem, Capacity capacity) {
    int reached = capacity.reached();
    var text = new StringBuilder("Reached: ").append(Numbers.counted(reached, "form"));
    text.append(reached == 0 ? "." : ", assembled and verified.");
    text.append(" The specification asks for ").append(problem.formCount()).append(".\n");
    text.append("Upper bound: ").append(bound(capacity)).append('\n');
    if (capacity.oneMore().isPresent()) {
      Repair repair = capacity.oneMore().get();
      text.append("\nFor ").append(Numbers.counted(repair.repaired().formCount(), "form"));
      text.append(": ").append(repair.summary()).append('\n');
      text.append(ModelItems.of(repair.newItems(), Integer.MAX_VALUE, 2));
    } else if (reached < capacity.ceiling() && !capacity.cutShort()) {
      text.append("\nNo new items like the bank's own were found to give one form more.\n");
    }
    text.append("\nOnly the hard rules count. The objective plays no part, so this many forms")
        .append(" may be far from its aim.\n");
    if (capacity.cutShort()) {
      text.append("The search was cut short. With more time it may establish more.\n");
    }
    return text.toString();
  }

  private static String bound(Capacity capacity) {
    if (capacity.upperBound().isEmpty()) {
      return capacity.reached() == capacity.ceiling()
          ? "none found. The search ends at " + capacity.ceiling() + " forms."
          : "none proved.";
    }
    int bound = capacity.upperBound().getAsInt();
    return Numbers.counted(bound, "form")
        + (bound == capacity.reached()
            ? ", proved. That is the bank's capacity."
            : ", proved. The capacity is from " + capacity.reached() + " to " + bound + ".");
  }
}
