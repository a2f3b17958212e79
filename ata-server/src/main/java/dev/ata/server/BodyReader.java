package dev.ata.server;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.thread.Scheduler;
import org.jspecify.annotations.Nullable;

/**
 * Reads a request's body as it arrives, within the limits of size and time. No thread waits for a
 * slow client.
 */
final class BodyReader {
  private final Request request;
  private final int mostBytes;
  private final Duration arrival;

  /** The room for all bodies, in bytes; null if this one is not kept. */
  private final @Nullable Semaphore room;

  private int size;

  private final ByteArrayOutputStream body = new ByteArrayOutputStream();
  private final CompletableFuture<byte[]> result = new CompletableFuture<>();
  private final AtomicInteger taken = new AtomicInteger();
  private volatile Scheduler.@Nullable Task deadline;

  BodyReader(Request request, int mostBytes, Duration arrival, @Nullable Semaphore room) {
    this.request = request;
    this.mostBytes = mostBytes;
    this.arrival = arrival;
    this.room = room;
  }

  /**
   * Drops the rest of a refused body. Many clients read no reply until they have sent all, and
   * would only see a broken connection.
   */
  static CompletableFuture<byte[]> discard(Request request, Duration arrival) {
    return new BodyReader(request, RequestLimits.DISCARDED_BYTES, arrival, null).read();
  }

  /** Ends with the body or with a {@link Refusal}. Either way, {@link #release} must follow. */
  CompletableFuture<byte[]> read() {
    if (request.getLength() > mostBytes) {
      result.completeExceptionally(tooLarge());
    } else {
      readAvailable();
    }
    return result;
  }

  void release() {
    if (room != null) {
      room.release(taken.getAndSet(0));
    }
  }

  private void readAvailable() {
    try {
      if (appendAvailable()) {
        cancelDeadline();
        result.complete(body.toByteArray());
        return;
      }
      if (deadline == null) {
        deadline =
            request
                .getComponents()
                .getScheduler()
                .schedule(() -> request.fail(new TimeoutException()), arrival);
      }
      request.demand(this::readAvailable);
    } catch (RuntimeException | OutOfMemoryError failure) {
      cancelDeadline();
      result.completeExceptionally(failure);
    }
  }

  private void cancelDeadline() {
    Scheduler.Task task = deadline;
    if (task != null) {
      task.cancel();
    }
  }

  /** Returns whether the body has ended. */
  private boolean appendAvailable() {
    for (Content.Chunk chunk = request.read(); chunk != null; chunk = request.read()) {
      try {
        // A failure that is not the last is an idle timeout, as a stopping server sets. The
        // deadline decides.
        if (Content.Chunk.isFailure(chunk, true)) {
          throw chunk.getFailure() instanceof TimeoutException
              ? Refusal.late("body", arrival)
              : Refusal.invalid("The body was cut short, or its chunks are malformed.");
        }
        append(chunk.getByteBuffer());
        if (chunk.isLast()) {
          return true;
        }
      } finally {
        chunk.release();
      }
    }
    return false;
  }

  private void append(ByteBuffer bytes) {
    int length = bytes.remaining();
    if (length > mostBytes - size) {
      throw tooLarge();
    }
    size += length;
    if (room == null) {
      return;
    }
    // An ordinary request needs no room, so that large ones cannot shut it out.
    if (size > RequestLimits.ORDINARY_BODY_BYTES) {
      if (!room.tryAcquire(length)) {
        throw Refusal.busy("Too many large requests are arriving at once.");
      }
      taken.addAndGet(length);
    }
    body.writeBytes(BufferUtil.toArray(bytes));
  }

  private Refusal tooLarge() {
    return new Refusal(413, "The body has more than " + mostBytes + " bytes, which is the limit.");
  }
}
