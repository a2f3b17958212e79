package dev.ata.cli;

import dev.ata.solver.Cancellation;

/** Where requests to stop early come from. */
interface Interrupts {
  /** From now on such a request runs {@code stop}, on another thread, and the process goes on. */
  void divertTo(Runnable stop);

  /** Returns a cancellation that such a request cancels from now on. */
  default Cancellation cancellation() {
    var cancellation = new Cancellation();
    divertTo(cancellation::cancel);
    return cancellation;
  }
}
