package dev.ata.solver;

import dev.ata.model.LinearProgram;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs another backend in a child process, where it can be killed and may crash. */
final class IsolatedBackend implements Backend {
  private final Backend backend;

  /** Whether a solve may run in this process after all, where no child can be started. */
  private final boolean optional;

  private final Lease.@Nullable Terms terms;

  private IsolatedBackend(Backend backend, Lease.@Nullable Terms terms, boolean optional) {
    this.backend = backend;
    this.terms = terms;
    this.optional = optional;
  }

  static Backend of(Backend backend, Lease.@Nullable Terms terms) {
    return backend instanceof IsolatedBackend
        ? backend
        : new IsolatedBackend(backend, terms, false);
  }

  Backend inner() {
    return backend;
  }

  /** What the children that can serve this backend are pooled under. */
  private Object owner() {
    return terms == null ? backend.getClass() : terms;
  }

  /** Returns the backend, isolated if it can never run in this process. */
  static Backend ifAlwaysNeeded(Backend backend, Lease.@Nullable Terms terms) {
    return backend.largestInProcess() == 0 ? of(backend, terms) : backend;
  }

  /** Returns the backend, isolated if it could not be stopped on a program of this size. */
  static Backend ifNeeded(Backend backend, Lease.@Nullable Terms terms, LinearProgram program) {
    long size = (long) program.variableCount() + program.rowCount() + program.nonZeroCount();
    return size > backend.largestInProcess() ? new IsolatedBackend(backend, terms, true) : backend;
  }

  @Override
  public String id() {
    return backend.id();
  }

  @Override
  public String version() {
    return backend.version();
  }

  @Override
  public int priority() {
    return backend.priority();
  }

  @Override
  public Set<Feature> features() {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    features.addAll(backend.features());
    // The search for a conflict then goes through ordinary solves, which are isolated.
    features.remove(Feature.CONFLICT);
    return features;
  }

  @Override
  public Availability availability() {
    return backend.availability();
  }

  /** Leaves a child in the pool with its engine loaded. */
  @Override
  public void prepare() {
    Child child = null;
    try {
      child = child();
      while (!child.isReady()) {
        Child.Event event = child.next(Long.MAX_VALUE);
        if (event != null && event.reply() == Wire.Reply.FAILURE) {
          throw ChildSolve.failure(id(), event.data());
        }
        if (event != null && event.reply() == Wire.Reply.ENDED) {
          throw new IOException(event.text());
        }
      }
    } catch (IOException e) {
      throw cannotStart(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      if (child != null && child.isReady()) {
        ChildPool.give(owner(), child);
      } else if (child != null) {
        child.kill();
      }
    }
  }

  @Override
  public BackendResult solve(LinearProgram program, Options options) {
    long began = System.nanoTime();
    try {
      try {
        return new ChildSolve(backend, owner(), child(), program, options, began).run();
      } catch (ChildSolve.NotStarted e) {
        // A child can die while it is idle.
        return new ChildSolve(backend, owner(), newChild(), program, options, began).run();
      }
    } catch (IOException | ChildSolve.NotStarted e) {
      if (!optional) {
        throw cannotStart(e);
      }
      return solveHere(program, options, began, e);
    }
  }

  private BackendResult solveHere(
      LinearProgram program, Options options, long began, Exception cause) {
    backend.prepare();
    BackendResult result =
        backend.solve(
            program,
            options
                .timeLimit()
                .map(limit -> options.withTimeLimit(limit.minusNanos(System.nanoTime() - began)))
                .orElse(options));
    List<String> warnings = new ArrayList<>(result.warnings());
    if (options.timeLimit().isPresent()) {
      warnings.add(
          "time_limit: "
              + id()
              + " can overrun it on a model this large, as no child process started ("
              + cause.getMessage()
              + ").");
    }
    return result.withWarnings(warnings);
  }

  private Child child() throws IOException {
    Child idle = ChildPool.take(owner());
    return idle == null ? newChild() : idle;
  }

  private Child newChild() throws IOException {
    Class<?> type = terms == null ? backend.getClass() : terms.origin;
    try {
      return Child.start(
          type.getDeclaredConstructor().getDeclaringClass(),
          terms == null ? null : terms.nativeOptions);
    } catch (NoSuchMethodException e) {
      throw new IOException(type + " has no constructor without parameters", e);
    }
  }

  private SolverException cannotStart(Exception cause) {
    return new SolverException(
        SolverException.Kind.UNAVAILABLE,
        "Backend "
            + id()
            + " could not start in a child process ("
            + cause.getMessage()
            + "). It needs bin/java in this Java runtime, and its classes in plain jars or folders.",
        cause);
  }
}
