package dev.ata.server;

import dev.ata.adaptive.AdaptiveTest;
import dev.ata.bank.InputText;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.time.InstantSource;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/**
 * Serves adaptive tests in the REST binding of 1EdTech's CAT service, over plain HTTP. It keeps no
 * session, so servers with the same settings and files can take each other's requests.
 *
 * <pre>{@code
 * AdaptiveTest test = AdaptiveTest.of(Assembly.read(Path.of("exam.yaml")));
 * CatServer server = CatServer.start(Map.of("exam", test), ServerSettings.of(id, secret), System.err::println);
 * }</pre>
 */
public final class CatServer implements AutoCloseable {
  /** Enough for a request to arrive, wait its turn and be answered. */
  private static final Duration STOP_TIMEOUT = Duration.ofSeconds(40);

  private final Server jetty;
  private final Workers workers;
  private final InetSocketAddress address;
  private final ServerLog log;

  private CatServer(Server jetty, Workers workers, InetSocketAddress address, ServerLog log) {
    this.jetty = jetty;
    this.workers = workers;
    this.address = address;
    this.log = log;
  }

  /**
   * Listens until it is closed. A state is refused once the files of its test have changed. A
   * specification that was built in Java has no file, so give a changed one a new name.
   *
   * @param tests by the name that a section's configuration gives
   * @param warnings takes a sentence when something goes wrong, on any thread, and never with a
   *     secret or an answer in it
   * @throws InputException if it cannot listen on the address
   */
  public static CatServer start(
      Map<String, AdaptiveTest> tests, ServerSettings settings, Consumer<String> warnings) {
    return start(tests, settings, warnings, RequestLimits.USUAL, InstantSource.system());
  }

  static CatServer start(
      Map<String, AdaptiveTest> tests,
      ServerSettings settings,
      Consumer<String> warnings,
      RequestLimits limits,
      InstantSource clock) {
    var log = new ServerLog(warnings);
    var routes =
        new Routes(
            new CatService(tests, settings.stateKey, log), new Tokens(settings, clock), limits);
    // More threads than cores would make steps miss their deadlines.
    var workers = new Workers(Runtime.getRuntime().availableProcessors(), limits, log);
    var deadlines = new HeaderDeadlines(limits.arrival());

    var threads = new QueuedThreadPool(32, 4);
    threads.setName("ata-http");
    var jetty = new Server(threads);
    var http = new HttpConfiguration();
    http.setSendServerVersion(false);
    http.setRequestHeaderSize(RequestLimits.HEADER_BYTES);
    // The cache of a connection's headers would take more memory than all else that it needs.
    http.setHeaderCacheSize(0);
    var connector =
        new ServerConnector(
            jetty,
            1,
            Math.min(8, 1 + Runtime.getRuntime().availableProcessors() / 8),
            new HttpConnectionFactory(http));
    connector.setIdleTimeout(RequestLimits.IDLE.toMillis());
    connector.addEventListener(deadlines);
    jetty.addConnector(connector);
    var connections = new NetworkConnectionLimit(RequestLimits.CONNECTIONS, jetty);
    connections.setEndPointIdleTimeout(limits.arrival().toMillis());
    jetty.addBean(connections);
    var handler = new GracefulHandler(new CatHandler(routes, workers, deadlines, limits, log));
    jetty.setDynamic(false);
    jetty.setHandler(handler);
    jetty.setErrorHandler(CatHandler::handleError);
    jetty.setStopTimeout(STOP_TIMEOUT.toMillis());

    InetSocketAddress wanted = addressOf(settings);
    connector.setHost(wanted.getAddress().getHostAddress());
    connector.setPort(wanted.getPort());
    connector.setAcceptQueueSize(limits.waiting() + 64);
    try {
      connector.open();
    } catch (IOException e) {
      throw cannotListen(settings, e.getCause() == null ? e : e.getCause());
    }
    var server =
        new CatServer(
            jetty,
            workers,
            new InetSocketAddress(wanted.getAddress(), connector.getLocalPort()),
            log);
    try {
      jetty.start();
    } catch (Exception e) {
      server.close();
      throw new IllegalStateException("The server did not start.", e);
    }
    deadlines.watch(jetty.getScheduler());
    return server;
  }

  /**
   * Tries the address, so that a fault shows before any time goes into the tests.
   *
   * @throws InputException if a server could not listen on it now
   */
  public static void requireFreeAddress(ServerSettings settings) {
    try (var socket = new ServerSocket()) {
      socket.bind(addressOf(settings));
    } catch (IOException e) {
      throw cannotListen(settings, e);
    }
  }

  private static InetSocketAddress addressOf(ServerSettings settings) {
    var address = new InetSocketAddress(settings.host, settings.port);
    if (address.isUnresolved()) {
      throw new InputException(
          Location.NONE,
          "the host "
              + InputText.quote(settings.host)
              + " is unknown. Give an address of this machine, such as 127.0.0.1.");
    }
    return address;
  }

  private static InputException cannotListen(ServerSettings settings, Throwable cause) {
    return new InputException(
        Location.NONE,
        "cannot listen on port "
            + settings.port
            + " of "
            + settings.host
            + ": "
            + cause.getMessage()
            + ". Choose another port, or an address of this machine.",
        cause);
  }

  /** Where it listens, with the port that was chosen for 0. */
  public InetSocketAddress address() {
    return address;
  }

  /** The root of the service, such as {@code http://127.0.0.1:8080/ims/cat/v1p0}. */
  public String url() {
    String host = address.getAddress().getHostAddress();
    return "http://"
        + (host.contains(":") ? "[" + host + "]" : host)
        + ":"
        + address.getPort()
        + Routes.ROOT;
  }

  /** Takes no more requests, and returns when those in flight are answered, or after 40 seconds. */
  @Override
  public void close() {
    try {
      jetty.stop();
    } catch (Exception e) {
      log.failure(e);
    } finally {
      workers.close();
    }
  }
}
