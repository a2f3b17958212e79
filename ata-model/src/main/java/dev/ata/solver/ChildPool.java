package dev.ata.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The children that are between solves. Each waits a minute for another, or until this JVM exits. A
 * busy child is left alone at exit, so that a shutdown hook can still collect its solution.
 */
final class ChildPool {
  private static final long IDLE_SECONDS = 60;
  private static final long EXIT_MILLIS = 1000;

  /** Ending a child after this many solves bounds what its engine can leak. */
  private static final int LIFETIME_SOLVES = 2000;

  private record Idle(Object owner, Child child, Future<?> expiry) {}

  private static final List<Idle> IDLE = new ArrayList<>();
  private static final ScheduledThreadPoolExecutor TIMER =
      new ScheduledThreadPoolExecutor(
          1,
          task -> {
            Thread thread = new Thread(task, "ata-child-expiry");
            thread.setDaemon(true);
            return thread;
          });
  private static boolean closed;

  static {
    TIMER.setRemoveOnCancelPolicy(true);
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(ChildPool::close, "ata-child-exit"));
    } catch (IllegalStateException alreadyExiting) {
      closed = true;
    }
  }

  private ChildPool() {}

  /**
   * Takes the child that worked last for this owner, a backend's class or a lease, if there is one.
   */
  static synchronized @Nullable Child take(Object owner) {
    for (int index = IDLE.size() - 1; index >= 0; index--) {
      if (IDLE.get(index).owner().equals(owner)) {
        Idle idle = IDLE.remove(index);
        idle.expiry().cancel(false);
        if (idle.child().isAlive()) {
          return idle.child();
        }
        idle.child().kill();
      }
    }
    return null;
  }

  /** Ends an owner's children, and waits until they have given back what they hold. */
  static void dismiss(Object owner) {
    List<Child> children = new ArrayList<>();
    for (Child child = take(owner); child != null; child = take(owner)) {
      child.dismiss();
      children.add(child);
    }
    children.forEach(child -> child.awaitExit(Lease.RELEASE_MILLIS));
  }

  static synchronized void give(Object owner, Child child) {
    if (closed || child.solves() >= LIFETIME_SOLVES) {
      child.dismiss();
    } else {
      IDLE.add(
          new Idle(
              owner, child, TIMER.schedule(() -> expire(child), IDLE_SECONDS, TimeUnit.SECONDS)));
    }
  }

  private static synchronized void expire(Child child) {
    if (IDLE.removeIf(idle -> idle.child().equals(child))) {
      child.dismiss();
    }
  }

  private static synchronized void close() {
    closed = true;
    IDLE.forEach(idle -> idle.child().dismiss());
    IDLE.forEach(
        idle ->
            idle.child()
                .awaitExit(
                    idle.owner() instanceof Lease.Terms ? Lease.RELEASE_MILLIS : EXIT_MILLIS));
    IDLE.clear();
  }
}
