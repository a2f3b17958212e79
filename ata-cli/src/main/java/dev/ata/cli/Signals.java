package dev.ata.cli;

import dev.ata.cli.terminal.Terminal;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;

/**
 * Ctrl-C and SIGTERM. The first asks the run to stop, and a later one ends the process.
 *
 * <p>A shutdown hook cannot choose the exit code without skipping the removal of temporary files,
 * so this uses {@code sun.misc.Signal}. It does so by reflection, because javac's warning about
 * that class cannot be suppressed.
 */
final class Signals implements Interrupts {
  /** Wrappers such as timeout(1) deliver one request twice in quick succession. */
  private static final long ECHO_NANOS = 1_000_000_000;

  private static final int INTERRUPTED = 130;

  private final Terminal terminal;
  private Runnable stop = () -> {};
  private volatile String notice =
      "Stopping with what is known so far. Press Ctrl-C again to quit without it.";
  private boolean asked;
  private long askedAt;

  Signals(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void divertTo(Runnable stop, String notice) {
    this.notice = notice;
    divertTo(stop);
  }

  @Override
  public synchronized void divertTo(Runnable stop) {
    this.stop = stop;
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      Method handle = signal.getMethod("handle", signal, handlerType);
      Object handler = handler(signal, handlerType);
      for (String name : new String[] {"INT", "TERM"}) {
        handle.invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
      }
    } catch (Throwable e) {
      terminal.warn("this Java runtime cannot catch Ctrl-C, which would lose the forms found.");
    }
  }

  /** Makes {@code this::receive} a handler, in a fraction of the time that a proxy would take. */
  private Object handler(Class<?> signal, Class<?> handlerType) throws Throwable {
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    MethodType handle = MethodType.methodType(void.class, signal);
    MethodHandle receive =
        lookup.findVirtual(
            Signals.class, "receive", MethodType.methodType(void.class, Object.class));
    MethodType factory = MethodType.methodType(handlerType, Signals.class);
    return LambdaMetafactory.metafactory(lookup, "handle", factory, handle, receive, handle)
        .getTarget()
        .invoke(this);
  }

  void receive(Object unusedSignal) {
    Runnable action;
    synchronized (this) {
      if (asked) {
        if (System.nanoTime() - askedAt > ECHO_NANOS) {
          Runtime.getRuntime().exit(INTERRUPTED);
        }
        return;
      }
      asked = true;
      askedAt = System.nanoTime();
      action = stop;
    }
    terminal.note(notice);
    action.run();
  }
}
