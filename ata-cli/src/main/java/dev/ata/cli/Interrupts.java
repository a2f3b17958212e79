package dev.ata.cli;

import dev.ata.solver.Cancellation;

/** Where requests to stop early come from. */
interface Interrupts {
  /** From now on such a request runs {@code stop}, on another thread, and the process goes on. */
  void divertTo(Runnable stop);

  /** As {@link #divertTo(Runnable)}, with what the user is told if that is not the usual. */
  default void divertTo(Runnable stop, String notice) {
    divertTo(stop);
  }

  /** Returns a cancellation that such a request cancels from now on. */
  default Cancellation cancellation() {
    var cancellation = new Cancellation();
    divertTo(cancellation::cancel);
    return cancellation;
  }
}
