package dev.ata.solver;

import dev.ata.model.LinearProgram;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One solve in one child, which ends up back in the pool or dead. Listeners run on the caller. */
final class ChildSolve {
  /** How long an engine has to stop by itself, after its time limit or a cancellation. */
  private static final long GRACE_NANOS = 1_000_000_000;

  /** The child ended before it took the program, so the program is not the cause. */
  static final class NotStarted extends Exception {
    private static final long serialVersionUID = 1L;

    NotStarted(String message) {
      super(message);
    }
  }

  private final Backend backend;
  private final Object owner;
  private final Child child;
  private final LinearProgram program;
  private final Options options;
  private final Cancellation cancellation;
  private final Salvage salvage;
  private final long began;

  /** When the child is killed, in nanoseconds from {@link #began}. */
  private long killAt;

  private boolean sent;
  private boolean accepted;
  private boolean cancelled;
  private boolean interrupted;
  private boolean reusable;

  ChildSolve(
      Backend backend,
      Object owner,
      Child child,
      LinearProgram program,
      Options options,
      long began) {
    this.owner = owner;
    this.backend = backend;
    this.child = child;
    this.program = program;
    this.options = options;
    this.began = began;
    cancellation = options.cancellation();
    salvage = new Salvage(program);
    killAt =
        options.timeLimit().isPresent()
            ? options.timeLimit().get().toNanos() + GRACE_NANOS
            : Long.MAX_VALUE;
  }

  static SolverException failure(String backend, DataInputStream data) throws IOException {
    SolverException.Kind kind = SolverException.Kind.valueOf(data.readUTF());
    boolean explained = data.readBoolean();
    String text = Wire.readText(data);
    return new SolverException(
        kind,
        explained ? text : "Backend " + backend + " failed: " + text + ". Try another backend.",
        null);
  }

  BackendResult run() throws IOException, NotStarted {
    Cancellation.Registration link = cancellation.onCancel(child::wake);
    try (link) {
      return converse();
    } finally {
      if (reusable) {
        ChildPool.give(owner, child);
      } else {
        child.kill();
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private BackendResult converse() throws IOException, NotStarted {
    while (elapsed() < killAt) {
      if (!cancelled && (cancellation.isCancelled() || interrupted)) {
        cancelled = true;
        killAt = Math.min(killAt, elapsed() + GRACE_NANOS);
        if (sent) {
          child.send(out -> out.writeUTF(Wire.Request.CANCEL.name()));
        }
      }
      if (!sent && (cancelled || elapsed() >= killAt - GRACE_NANOS)) {
        reusable = true;
        return stopped();
      }
      if (!sent && child.isReady()) {
        sent = true;
        child.send(this::writeRequest);
      }
      BackendResult result = receive(killAt - elapsed() - (sent ? 0 : GRACE_NANOS));
      if (result != null) {
        return result;
      }
    }
    // A slow listener may have left solutions, or the result itself, waiting.
    for (int waiting = child.backlog(); waiting > 0; waiting--) {
      BackendResult result = receive(0);
      if (result != null) {
        return result;
      }
    }
    return stopped();
  }

  private void writeRequest(DataOutputStream out) throws IOException {
    out.writeUTF(Wire.Request.SOLVE.name());
    Wire.writeProgram(out, program);
    // The child has built most of the program by now, and that time is spent.
    Wire.writeOptions(
        out,
        options.timeLimit().isPresent()
            ? options.withTimeLimit(options.timeLimit().get().minusNanos(elapsed()))
            : options);
    out.writeBoolean(options.progress().isPresent());
    out.writeBoolean(options.log().isPresent());
  }

  /** Handles at most one event, and returns the result if it ends the solve. */
  private @Nullable BackendResult receive(long nanos) throws IOException, NotStarted {
    Child.Event event;
    try {
      event = child.next(nanos);
    } catch (InterruptedException e) {
      interrupted = true;
      return null;
    }
    if (event == null) {
      return null;
    }
    DataInputStream data = event.data();
    switch (event.reply()) {
      case READY, WAKE -> {}
      case ACCEPTED -> accepted = true;
      case PROGRESS -> progress(Wire.readOptional(data), Wire.readOptional(data));
      case LOG -> log(Wire.readText(data));
      case STRAY -> log(event.text());
      case SOLUTION -> {
        double[] values = Wire.readNumbers(data);
        if (values != null) {
          salvage.solution(values);
        }
      }
      case BOUND -> salvage.bound(data.readDouble());
      case WARNINGS -> salvage.warnings(Wire.readTexts(data));
      case RESULT -> {
        BackendResult result = Wire.readResult(data);
        reusable = true;
        return result;
      }
      case FAILURE -> throw failure(backend.id(), data);
      case ENDED -> {
        return ended(event.text());
      }
    }
    return null;
  }

  private BackendResult ended(String how) throws NotStarted {
    if (cancelled || cancellation.isCancelled()) {
      // Whoever cancels wants what there is, even from an engine that dies of being stopped.
      cancelled = true;
      return stopped();
    }
    if (!accepted) {
      throw new NotStarted(how);
    }
    throw new SolverException(
        "Backend "
            + backend.id()
            + " crashed, or ran out of memory ("
            + how
            + "). Try another backend.");
  }

  private void progress(OptionalDouble objective, OptionalDouble bound) {
    options
        .progress()
        .ifPresent(
            listener ->
                listener.accept(new Progress(Duration.ofNanos(elapsed()), objective, bound)));
  }

  private void log(String line) {
    options.log().ifPresent(listener -> listener.accept(line));
  }

  private BackendResult stopped() {
    return salvage.stoppedBy(cancelled ? Limit.CANCELLED : Limit.TIME);
  }

  private long elapsed() {
    return System.nanoTime() - began;
  }
}
