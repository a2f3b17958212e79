package dev.ata.report.text;

import dev.ata.assembly.Capacity;
import dev.ata.assembly.Repair;
import dev.ata.report.content.FormLayout;
import dev.ata.report.content.SharingFigures;
import dev.ata.report.wording.Decimals;

/** The answer of {@code capacity}. */
public final class CapacityText {
  private CapacityText() {}

  public static String of(FormLayout layout, Capacity capacity) {
    int reached = capacity.reached();
    int panels = layout.assembly().spec().panels();
    String noun = panels == 0 ? "form" : "panel";
    int asked = panels == 0 ? layout.formCount() : panels;
    var text = new StringBuilder("Reached: ").append(Decimals.counted(reached, noun));
    text.append(reached == 0 ? "." : ", assembled and verified.");
    text.append(" The specification asks for ").append(asked).append(".\n");
    text.append("Upper bound: ").append(bound(capacity, noun)).append('\n');
    if (capacity.audit().isPresent()
        && capacity.audit().get().assembly().spec().formNames().size() > 1) {
      var sharing = SharingFigures.of(capacity.audit().get());
      text.append("Exposure: ").append(sharing.exposure(layout.noun()));
      text.append(" Unused: ")
          .append(sharing.bankSize() - sharing.used())
          .append(" of ")
          .append(Decimals.counted(sharing.bankSize(), "item"))
          .append(".\n");
      text.append("Overlap: ").append(sharing.overlap(layout.noun())).append('\n');
    }
    if (capacity.oneMore().isPresent()) {
      Repair repair = capacity.oneMore().get();
      text.append("\nFor ")
          .append(Decimals.counted(repair.formCount() / (layout.formCount() / asked), noun));
      text.append(": ").append(repair.message()).append('\n');
      text.append(ModelItems.of(repair.newItems(), Integer.MAX_VALUE, 2));
    } else if (reached < capacity.ceiling() && !capacity.wasCutShort()) {
      text.append(
          reached < capacity.jointCeiling()
              ? "\nNo new items like the bank's own were found to give one " + noun + " more.\n"
              : "\nThe search found no form that could join these.\n");
    }
    text.append(
            "\nOnly the hard rules count. The objective plays no part, so this many " + noun + "s")
        .append(" may be far from its aim.\n");
    if (capacity.wasCutShort()) {
      text.append("The search was cut short. With more time it may establish more.\n");
    }
    return text.toString();
  }

  /** What is known of the upper bound, as the end of a sentence. */
  public static String bound(Capacity capacity, String noun) {
    if (capacity.upperBound().isEmpty()) {
      return capacity.reached() == capacity.ceiling()
          ? "none found. The search ends at "
              + Decimals.counted(capacity.ceiling(), noun)
              + capacity
                  .whyOnlyJoint()
                  .map(why -> ". It cannot add one " + noun + " at a time, because " + why + ".")
                  .orElse(".")
          : "none proved.";
    }
    int bound = capacity.upperBound().getAsInt();
    return Decimals.counted(bound, noun)
        + (bound == capacity.reached()
            ? ", proved. That is the bank's capacity."
            : ", proved. The capacity is from " + capacity.reached() + " to " + bound + ".");
  }
}
