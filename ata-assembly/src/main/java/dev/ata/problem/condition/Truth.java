package dev.ata.problem.condition;

import java.util.BitSet;

/** The rows where a test is true and those where it is false. For the rest it is unknown. */
record Truth(BitSet holds, BitSet fails) {
  /** Returns the truth of a test that fails on every known row where it does not hold. */
  static Truth among(BitSet known, BitSet holds) {
    BitSet fails = (BitSet) known.clone();
    fails.andNot(holds);
    return new Truth(holds, fails);
  }

  Truth negated() {
    return new Truth(/* holds= */ fails, /* fails= */ holds);
  }
}
