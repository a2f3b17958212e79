package dev.ata.server;

import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpHeaderValue;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Takes each request from its headers to its reply, and blocks on none. */
final class CatHandler extends Handler.Abstract.NonBlocking {
  private final Routes routes;
  private final Workers workers;
  private final HeaderDeadlines deadlines;
  private final RequestLimits limits;
  private final ServerLog log;
  private final Semaphore room;

  CatHandler(
      Routes routes,
      Workers workers,
      HeaderDeadlines deadlines,
      RequestLimits limits,
      ServerLog log) {
    this.routes = routes;
    this.workers = workers;
    this.deadlines = deadlines;
    this.limits = limits;
    this.log = log;
    room = new Semaphore(limits.bufferedBytes());
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // Every outcome of the body is answered.
  public boolean handle(Request request, Response response, Callback callback) {
    deadlines.setHandled(request, true);
    // Waiting for a worker is not idling.
    request.addIdleTimeoutListener(timeout -> false);
    Callback done = Callback.from(() -> deadlines.setHandled(request, false), callback);
    Routes.Operation operation;
    try {
      operation =
          routes.find(
              request.getMethod(),
              String.valueOf(request.getHttpURI().getPath()),
              request.getHeaders().get(HttpHeader.AUTHORIZATION));
    } catch (RuntimeException failure) {
      refuseUnread(replyTo(failure), request, response, done);
      return true;
    }
    var reader = new BodyReader(request, operation.bodyBytes(), limits.arrival(), room);
    Consumer<Reply> finish =
        reply -> {
          reader.release();
          reply.send(response, done);
        };
    reader
        .read()
        .whenComplete(
            (body, failure) -> {
              if (failure != null) {
                reader.release();
                refuseUnread(replyTo(failure), request, response, done);
              } else if (operation.isQueued()) {
                workers.submit(
                    () -> finish.accept(run(operation, body)),
                    refusal -> finish.accept(refusal.reply()));
              } else {
                finish.accept(run(operation, body));
              }
            });
    return true;
  }

  /** Answers at once, and then lets the client finish sending before the connection is closed. */
  @SuppressWarnings(
      "FutureReturnValueIgnored") // The request is done however the rest of its body ends.
  private void refuseUnread(Reply refusal, Request request, Response response, Callback done) {
    if (request.getLength() <= 0 && !request.getHeaders().contains(HttpHeader.TRANSFER_ENCODING)) {
      refusal.send(response, done);
      return;
    }
    response.getHeaders().put(HttpHeader.CONNECTION, HttpHeaderValue.CLOSE);
    boolean isHeldBack =
        request.getHeaders().contains(HttpHeader.EXPECT)
            && Request.getContentBytesRead(request) == 0;
    refusal.send(
        response,
        isHeldBack
            ? done
            : Callback.from(
                () ->
                    BodyReader.discard(request, limits.arrival())
                        .whenComplete((rest, failure) -> done.succeeded()),
                done::failed));
  }

  private Reply run(Routes.Operation operation, byte[] body) {
    try {
      return operation.action().apply(body);
    } catch (RuntimeException | Error failure) {
      return replyTo(failure);
    }
  }

  private Reply replyTo(Throwable failure) {
    if (failure instanceof Refusal refusal) {
      return refusal.reply();
    }
    log.failure(failure);
    return new Refusal(500, "The server failed. Its log says where.").reply();
  }

  /** Puts Jetty's own refusals, as of malformed HTTP or during a stop, in the binding's format. */
  static boolean handleError(Request request, Response response, Callback callback) {
    int status = response.getStatus();
    new Refusal(
            status,
            switch (status) {
              case 414, 431 ->
                  "The path and the headers have more than "
                      + RequestLimits.HEADER_BYTES
                      + " bytes, which is the limit.";
              case 503 -> "The server is stopping. Send the request again.";
              default -> "The request cannot be served: " + HttpStatus.getMessage(status) + ".";
            })
        .reply()
        .send(response, callback);
    return true;
  }
}
