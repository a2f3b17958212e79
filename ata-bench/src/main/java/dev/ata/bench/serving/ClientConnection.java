package dev.ata.bench.serving;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One connection to our own server. It speaks just enough HTTP for that, so that it takes little
 * from the cores that the two share.
 */
final class ClientConnection implements AutoCloseable {
  private static final int PATIENCE_MILLIS = 60_000;
  private static final String LENGTH = "Content-Length: ";

  private final int port;
  private final String headers;
  private @Nullable Socket socket;
  private byte[] buffer = new byte[2048];
  private long usedNanos;

  ClientConnection(int port, String token) {
    this.port = port;
    headers = " HTTP/1.1\r\nHost: 127.0.0.1\r\nAuthorization: Bearer " + token + "\r\n" + LENGTH;
  }

  /** The body must be ASCII. */
  void post(String path, String body) throws IOException {
    // The server closes a connection that has been idle for a little longer than this.
    if (socket == null || System.nanoTime() - usedNanos > PATIENCE_MILLIS * 1_000_000L) {
      close();
      socket = new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port);
      socket.setTcpNoDelay(true);
      socket.setSoTimeout(PATIENCE_MILLIS);
    }
    usedNanos = System.nanoTime();
    socket
        .getOutputStream()
        .write(("POST " + path + headers + body.length() + "\r\n\r\n" + body).getBytes(UTF_8));
  }

  /** Waits for a reply, and throws unless it is a success. */
  String reply() throws IOException {
    InputStream in = requireNonNull(socket).getInputStream();
    for (int filled = 0; ; ) {
      if (filled == buffer.length) {
        buffer = Arrays.copyOf(buffer, 2 * filled);
      }
      int read = in.read(buffer, filled, buffer.length - filled);
      if (read < 0) {
        throw new IOException("The server closed the connection.");
      }
      filled += read;
      String message = new String(buffer, 0, filled, StandardCharsets.ISO_8859_1);
      int body = message.indexOf("\r\n\r\n") + 4;
      if (body >= 4 && filled - body >= Integer.parseInt(between(message, LENGTH, '\r'))) {
        if (!message.startsWith("HTTP/1.1 20")) {
          throw new IOException(message.substring(body));
        }
        return message;
      }
    }
  }

  /** A string that has no escapes, as identifiers, states and tokens have none. */
  static String field(String reply, String name) throws IOException {
    return between(reply, "\"" + name + "\":\"", '"');
  }

  static String between(String reply, String before, char after) throws IOException {
    int start = reply.indexOf(before);
    if (start < 0) {
      throw new IOException("A reply lacks " + before);
    }
    return reply.substring(start + before.length(), reply.indexOf(after, start + before.length()));
  }

  @Override
  public void close() throws IOException {
    if (socket != null) {
      socket.close();
    }
  }
}
