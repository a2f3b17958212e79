package dev.ata.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Map;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.PreEncodedHttpField;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** A status with its JSON body. Immutable. */
final class Reply {
  static final Reply NO_CONTENT = new Reply(204, new byte[0], Map.of());

  private static final JsonFactory JSON = new JsonFactory();
  private static final HttpField TYPE =
      new PreEncodedHttpField(HttpHeader.CONTENT_TYPE, "application/json");
  private static final HttpField NO_STORE =
      new PreEncodedHttpField(HttpHeader.CACHE_CONTROL, "no-store");
  private static final HttpField NO_SNIFF =
      new PreEncodedHttpField("X-Content-Type-Options", "nosniff");

  private final int status;
  private final byte[] body;
  private final Map<String, String> headers;

  /** Writes the fields of an object. */
  interface Fields {
    void write(JsonGenerator json) throws IOException;
  }

  private Reply(int status, byte[] body, Map<String, String> headers) {
    this.status = status;
    this.body = body;
    this.headers = headers;
  }

  static Reply of(int status, Fields fields) {
    var bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = JSON.createGenerator(bytes)) {
      json.writeStartObject();
      fields.write(json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Reply(status, bytes.toByteArray(), Map.of());
  }

  Reply withHeaders(Map<String, String> more) {
    return new Reply(status, body, more);
  }

  void send(Response response, Callback callback) {
    response.setStatus(status);
    HttpFields.Mutable fields = response.getHeaders().put(NO_STORE).put(NO_SNIFF);
    if (body.length > 0) {
      fields.put(TYPE);
    }
    headers.forEach(fields::put);
    response.write(true, ByteBuffer.wrap(body), callback);
  }

  /** As the last HTTP message of a connection on which no request has arrived whole. */
  ByteBuffer asLastMessage() {
    byte[] head =
        ("HTTP/1.1 "
                + status
                + " "
                + HttpStatus.getMessage(status)
                + "\r\n"
                + TYPE
                + "\r\nConnection: close\r\nContent-Length: "
                + body.length
                + "\r\n\r\n")
            .getBytes(UTF_8);
    return ByteBuffer.allocate(head.length + body.length).put(head).put(body).flip();
  }
}
