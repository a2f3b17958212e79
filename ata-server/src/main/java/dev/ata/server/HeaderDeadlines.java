package dev.ata.server;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jetty.io.Connection;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.thread.Scheduler;

/**
 * Ends connections whose headers take too long. An idle timeout would not, since every byte starts
 * it again.
 */
final class HeaderDeadlines implements Connection.Listener {
  private final Map<Connection, Watch> watches = new ConcurrentHashMap<>();
  private final Duration limit;

  /** Where one connection stands. */
  private static final class Watch {
    private boolean isHandled;
    private long bytesOfEarlierRequests;
    private boolean hasBegun;
    private long begunNanos;

    synchronized void set(boolean handled, long bytes) {
      isHandled = handled;
      bytesOfEarlierRequests = bytes;
      hasBegun = false;
    }

    synchronized boolean isLate(long bytes, Duration limit) {
      if (isHandled || bytes <= bytesOfEarlierRequests) {
        return false;
      }
      if (!hasBegun) {
        hasBegun = true;
        begunNanos = System.nanoTime();
      }
      return System.nanoTime() - begunNanos > limit.toNanos();
    }
  }

  HeaderDeadlines(Duration limit) {
    this.limit = limit;
  }

  @Override
  public void onOpened(Connection connection) {
    watches.put(connection, new Watch());
  }

  @Override
  public void onClosed(Connection connection) {
    watches.remove(connection);
  }

  /** Says that a request's headers are there, or that it has been answered. */
  void setHandled(Request request, boolean isHandled) {
    Connection connection = request.getConnectionMetaData().getConnection();
    Watch watch = watches.get(connection);
    if (watch != null) {
      watch.set(isHandled, connection.getBytesIn());
    }
  }

  /** Looks at every connection ten times within the limit, until the scheduler stops. */
  void watch(Scheduler scheduler) {
    scheduler.schedule(() -> watch(scheduler), limit.dividedBy(10));
    watches.forEach(
        (connection, watch) -> {
          if (watch.isLate(connection.getBytesIn(), limit)) {
            refuse(connection.getEndPoint());
          }
        });
  }

  private void refuse(EndPoint client) {
    try {
      client.flush(Refusal.late("headers", limit).reply().asLastMessage());
      client.close();
    } catch (IOException gone) {
      client.close(gone);
    }
  }
}
