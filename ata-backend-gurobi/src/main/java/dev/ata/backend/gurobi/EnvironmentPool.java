package dev.ata.backend.gurobi;

import dev.ata.solver.SolverException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The environments of one run. A solve has one to itself and leaves it for the next, on whichever
 * thread, so there are as many as there have been solves at once. They are released when the pool
 * is closed, or else when the JVM exits.
 */
final class EnvironmentPool {
  private static final long EXIT_NANOS = 3_000_000_000L;

  /** The pools that hold an environment. */
  private static final Set<EnvironmentPool> HOLDING = ConcurrentHashMap.newKeySet();

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(EnvironmentPool::exit, "ata-gurobi-exit"));
    } catch (IllegalStateException alreadyExiting) {
      // A run that begins so late releases its own.
    }
  }

  private final Supplier<Environment> starter;
  private final Deque<Environment> idle = new ArrayDeque<>();
  private final List<Session> solving = new ArrayList<>();

  /** Those that are starting, in use, idle or being released. */
  private int held;

  private boolean closed;

  EnvironmentPool(Supplier<Environment> starter) {
    this.starter = starter;
  }

  /** Does some work on a new model. An environment in which anything failed is not used again. */
  <T> T use(Function<Session, T> work) {
    Environment environment = take();
    boolean kept = false;
    try {
      T result;
      try (Session session = environment.newSession()) {
        result = watch(session, work);
      }
      kept = keep(environment);
      return result;
    } finally {
      if (!kept) {
        release(environment);
      }
    }
  }

  /** Releases the idle environments now, and the others as their solves end. */
  void close() {
    List<Environment> unused;
    synchronized (this) {
      closed = true;
      unused = List.copyOf(idle);
      idle.clear();
    }
    unused.forEach(this::release);
  }

  /** Stops the solves, which keep their solutions, and waits briefly for every release. */
  static void exit() {
    long began = System.nanoTime();
    List<EnvironmentPool> pools = List.copyOf(HOLDING);
    pools.forEach(EnvironmentPool::close);
    try {
      while (!HOLDING.isEmpty() && System.nanoTime() - began < EXIT_NANOS) {
        // Gurobi forgets a request that comes before its solve has begun.
        pools.forEach(EnvironmentPool::terminate);
        Thread.sleep(10);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void terminate() {
    solving.forEach(Session::terminate);
  }

  private <T> T watch(Session session, Function<Session, T> work) {
    synchronized (this) {
      solving.add(session);
    }
    try {
      return work.apply(session);
    } finally {
      synchronized (this) {
        solving.remove(session);
      }
    }
  }

  private Environment take() {
    synchronized (this) {
      if (!idle.isEmpty()) {
        return idle.pop();
      }
      count(1);
    }
    // Starting may wait in a server's queue, so it holds no lock.
    try {
      return starter.get();
    } catch (RuntimeException | Error e) {
      count(-1);
      throw e;
    }
  }

  private synchronized boolean keep(Environment environment) {
    if (!closed) {
      idle.push(environment);
    }
    return !closed;
  }

  private void release(Environment environment) {
    try {
      environment.close();
    } catch (SolverException unreachable) {
      // Nothing more can be done for this one, and neither a result nor the others may be lost.
    } finally {
      count(-1);
    }
  }

  private synchronized void count(int change) {
    held += change;
    if (held > 0) {
      HOLDING.add(this);
    } else {
      HOLDING.remove(this);
    }
  }
}
