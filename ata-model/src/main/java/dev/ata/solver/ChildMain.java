package dev.ata.solver;

import dev.ata.model.LinearProgram;
import dev.ata.solver.Wire.Reply;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/**
 * The child process of an isolated solver. Its main thread never solves, so it always hears a
 * cancellation, and the end of its input, which is how the child dies with its parent.
 */
final class ChildMain implements Findings {
  /** Engines recurse deeply, and expect at least the stack of a C program's main thread. */
  private static final long STACK_BYTES = 64L << 20;

  private static volatile long exitMillis = 500;

  private final Frames frames;
  private final OutputStream out = new FileOutputStream(FileDescriptor.out);
  private final Executor engine =
      Executors.newSingleThreadExecutor(task -> new Thread(null, task, "engine", STACK_BYTES));

  private ChildMain(long key) {
    frames = new Frames(key);
  }

  /** Takes the backend's class name and the key of the {@link Frames}. */
  public static void main(String[] arguments) {
    ChildMain child = new ChildMain(Long.parseLong(arguments[1]));
    ignoreSignals();
    try {
      child.serve(arguments[0]);
    } catch (IOException e) {
      exit();
    } catch (ReflectiveOperationException | RuntimeException | Error e) {
      child.fail(SolverException.Kind.FAILED, e);
      exit();
    }
  }

  private void serve(String className) throws IOException, ReflectiveOperationException {
    DataInputStream in =
        new DataInputStream(
            new BufferedInputStream(new FileInputStream(FileDescriptor.in), 1 << 16));
    for (Map.Entry<String, String> property : Wire.readMap(in).entrySet()) {
      System.getProperties().putIfAbsent(property.getKey(), property.getValue());
    }
    Constructor<? extends Backend> constructor =
        Class.forName(className).asSubclass(Backend.class).getDeclaredConstructor();
    constructor.setAccessible(true);
    Backend origin = constructor.newInstance();
    Backend backend = in.readBoolean() ? leaseUntilExit(origin, Wire.readMap(in)) : origin;
    engine.execute(() -> prepare(backend));
    Cancellation cancellation = new Cancellation();
    while (true) {
      if (Wire.Request.valueOf(in.readUTF()) == Wire.Request.CANCEL) {
        cancellation.cancel();
        continue;
      }
      send(Reply.ACCEPTED, data -> {});
      cancellation = new Cancellation();
      LinearProgram program = Wire.readProgram(in);
      Options options = withListeners(Wire.readOptions(in).withCancellation(cancellation), in);
      engine.execute(() -> solve(backend, program, options));
    }
  }

  private static Backend leaseUntilExit(Backend origin, Map<String, String> nativeOptions) {
    Backend leased = origin.lease(nativeOptions);
    exitMillis = Lease.RELEASE_MILLIS;
    Runtime.getRuntime().addShutdownHook(new Thread(leased::endLease));
    return leased;
  }

  private Options withListeners(Options plain, DataInputStream in) throws IOException {
    Options options = plain;
    if (in.readBoolean()) {
      options =
          options.withProgress(
              progress ->
                  send(
                      Reply.PROGRESS,
                      data -> {
                        data.writeDouble(progress.objective().orElse(Double.NaN));
                        data.writeDouble(progress.bound().orElse(Double.NaN));
                      }));
    }
    return in.readBoolean()
        ? options.withLog(line -> send(Reply.LOG, data -> Wire.writeText(data, line)))
        : options;
  }

  private void prepare(Backend backend) {
    try {
      backend.prepare();
      send(Reply.READY, data -> {});
    } catch (RuntimeException | Error e) {
      fail(SolverException.Kind.UNAVAILABLE, e);
    }
  }

  private void solve(Backend backend, LinearProgram program, Options options) {
    try {
      backend.prepare();
      BackendResult result = backend.solve(program, options, this);
      send(Reply.RESULT, data -> Wire.writeResult(data, result));
    } catch (RuntimeException | Error e) {
      fail(e instanceof SolverException known ? known.kind() : SolverException.Kind.FAILED, e);
    }
  }

  @Override
  public void solution(double[] values) {
    send(Reply.SOLUTION, data -> Wire.writeNumbers(data, values));
  }

  @Override
  public void bound(double proved) {
    send(Reply.BOUND, data -> data.writeDouble(proved));
  }

  @Override
  public void warnings(List<String> messages) {
    send(Reply.WARNINGS, data -> Wire.writeTexts(data, messages));
  }

  private void fail(SolverException.Kind kind, Throwable failure) {
    boolean explained = failure instanceof SolverException;
    send(
        Reply.FAILURE,
        data -> {
          data.writeUTF(kind.name());
          data.writeBoolean(explained);
          Wire.writeText(data, String.valueOf(explained ? failure.getMessage() : failure));
        });
  }

  private void send(Reply reply, Wire.Content content) {
    try {
      ByteArrayOutputStream message = new ByteArrayOutputStream();
      DataOutputStream data = new DataOutputStream(message);
      data.writeUTF(reply.name());
      content.writeTo(data);
      frames.write(out, message.toByteArray());
    } catch (IOException e) {
      exit();
    }
  }

  /** Exits in good order, which removes an engine's temporary files, unless that hangs. */
  private static void exit() {
    new Thread(() -> Runtime.getRuntime().exit(0)).start();
    try {
      Thread.sleep(exitMillis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Runtime.getRuntime().halt(0);
  }

  /** Does what {@link ChildCommand}'s shell does, on a system that has none. */
  private static void ignoreSignals() {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      for (String name : List.of("INT", "TERM")) {
        signal
            .getMethod("handle", signal, handler)
            .invoke(
                null,
                signal.getConstructor(String.class).newInstance(name),
                handler.getField("SIG_IGN").get(null));
      }
    } catch (ReflectiveOperationException e) {
      System.err.println("This Java runtime cannot ignore Ctrl-C: " + e);
    }
  }
}
