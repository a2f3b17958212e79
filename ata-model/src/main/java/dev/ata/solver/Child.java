package dev.ata.solver;

import dev.ata.solver.Wire.Reply;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The parent's end of one child process. Each pipe has a thread of its own, so a child that hangs
 * never blocks the solve that uses it.
 */
final class Child {
  /** A reply, with the rest of its message. */
  record Event(Reply reply, DataInputStream data) {
    static Event of(Reply reply, String text) {
      return new Event(
          reply,
          new DataInputStream(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8))));
    }

    /** Returns the text of an event made by {@link #of}. */
    String text() throws IOException {
      return new String(data.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private final Process process;
  private final Frames frames;
  private final DataOutputStream out;
  private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();
  private final ExecutorService writer =
      Executors.newSingleThreadExecutor(task -> daemon(task, "ata-child-writer"));
  private volatile boolean ready;
  private volatile int solves;
  private String lastWords = "";

  private Child(Process process, long key) {
    this.process = process;
    frames = new Frames(key);
    out = new DataOutputStream(new BufferedOutputStream(process.getOutputStream(), 1 << 16));
  }

  /** Options for a lease go over the pipe, where no other process sees them. */
  static Child start(Class<?> backend, @Nullable Map<String, String> leaseOptions)
      throws IOException {
    long key = ThreadLocalRandom.current().nextLong();
    Child child = new Child(ChildCommand.of(backend, key).start(), key);
    daemon(child::listen, "ata-child-reader").start();
    Map<String, String> properties = new HashMap<>();
    for (String name : System.getProperties().stringPropertyNames()) {
      if (!name.startsWith("jdk.module.")) {
        properties.put(name, System.getProperty(name, ""));
      }
    }
    child.send(
        data -> {
          Wire.writeMap(data, properties);
          data.writeBoolean(leaseOptions != null);
          if (leaseOptions != null) {
            Wire.writeMap(data, leaseOptions);
          }
        });
    return child;
  }

  /** Returns whether the engine has been loaded. */
  boolean isReady() {
    return ready;
  }

  int solves() {
    return solves;
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** Queues something to write. If the child is gone, {@link Reply#ENDED} says so. */
  void send(Wire.Content content) {
    writer.execute(
        () -> {
          try {
            content.writeTo(out);
            out.flush();
          } catch (IOException | RuntimeException | Error e) {
            process.toHandle().destroyForcibly();
          }
        });
  }

  /** Returns the next event, or null if none comes in time. */
  @Nullable Event next(long nanos) throws InterruptedException {
    return events.poll(nanos, TimeUnit.NANOSECONDS);
  }

  /** Returns the number of events that {@link #next} has at hand. */
  int backlog() {
    return events.size();
  }

  /** Makes {@link #next} return. */
  void wake() {
    events.add(Event.of(Reply.WAKE, ""));
  }

  /** Asks the child to exit, by ending its input. */
  void dismiss() {
    writer.execute(
        () -> {
          try {
            out.close();
          } catch (IOException e) {
            process.toHandle().destroyForcibly();
          }
        });
    writer.shutdown();
  }

  void kill() {
    // Process.destroyForcibly would also close the input, and wait for a blocked writer to do so.
    process.toHandle().destroyForcibly();
    writer.shutdown();
  }

  /** Waits for the child to exit, and kills it if it does not. */
  void awaitExit(long millis) {
    try {
      if (!process.waitFor(millis, TimeUnit.MILLISECONDS)) {
        kill();
      }
    } catch (InterruptedException e) {
      kill();
      Thread.currentThread().interrupt();
    }
  }

  private void listen() {
    int accepted = 0;
    try (InputStream in = new BufferedInputStream(process.getInputStream(), 1 << 16)) {
      while (true) {
        DataInputStream data =
            new DataInputStream(new ByteArrayInputStream(frames.read(in, this::stray)));
        Reply reply = Reply.valueOf(data.readUTF());
        if (reply == Reply.READY) {
          ready = true;
        } else if (reply == Reply.ACCEPTED) {
          lastWords = "";
          solves = ++accepted;
        }
        events.add(new Event(reply, data));
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      String code = "no exit code";
      try {
        if (process.waitFor(1, TimeUnit.SECONDS)) {
          code = "exit code " + process.exitValue();
        }
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
      }
      events.add(Event.of(Reply.ENDED, lastWords.isEmpty() ? code : code + ": " + lastWords));
    }
  }

  private void stray(String line) {
    // In the JVM's long report of a crash, this line names the signal.
    if (!lastWords.contains(" at pc=")) {
      lastWords = (line.startsWith("#") ? line.substring(1) : line).strip();
    }
    events.add(Event.of(Reply.STRAY, line));
  }

  private static Thread daemon(Runnable task, String name) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }
}
