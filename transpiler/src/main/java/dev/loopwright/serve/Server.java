package dev.loopwright.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.loopwright.launch.InternalFault;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * The playground's HTTP server. It runs programs, so it answers only its own page on this machine.
 */
public final class Server implements AutoCloseable {
  private static final int LARGEST_REQUEST = 4 << 20;
  private static final int TOKEN_BYTES = 16;
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; connect-src 'self'; frame-ancestors 'none'";

  private final Playground playground;
  private final HttpServer http;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final String root;

  /** Starts to serve on a port of the loopback address; 0 picks a free one. */
  public Server(Playground playground, int port) throws IOException {
    this.playground = playground;
    byte[] token = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(token);
    root = "/" + HexFormat.of().formatHex(token) + "/";
    http =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
    http.createContext("/", this::handle);
    http.setExecutor(threads);
    http.start();
  }

  /** The address of the page, with its token. */
  public String address() {
    return "http://127.0.0.1:" + http.getAddress().getPort() + root;
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Reply reply;
      try {
        reply = answer(exchange);
      } catch (RuntimeException e) {
        InternalFault.report(e);
        reply = Reply.refusal(500, "Loopwright has a fault; its terminal has the details.");
      }
      Map.of(
              "Content-Type",
              reply.type() + "; charset=utf-8",
              "Content-Security-Policy",
              POLICY,
              "X-Content-Type-Options",
              "nosniff",
              "Referrer-Policy",
              "same-origin",
              "Cache-Control",
              "no-store")
          .forEach(exchange.getResponseHeaders()::set);
      byte[] body =
          exchange.getRequestMethod().equals("HEAD") ? new byte[0] : reply.body().getBytes(UTF_8);
      exchange.sendResponseHeaders(reply.status(), body.length == 0 ? -1 : body.length);
      if (body.length > 0) {
        exchange.getResponseBody().write(body);
      }
    }
  }

  private Reply answer(HttpExchange exchange) throws IOException {
    String host = String.valueOf(exchange.getRequestHeaders().getFirst("Host"));
    String origin = exchange.getRequestHeaders().getFirst("Origin");
    int port = http.getAddress().getPort();
    String path = String.valueOf(exchange.getRequestURI().getRawPath());
    String start = path.substring(0, Math.min(path.length(), root.length()));
    // Another name for this machine may be a foreign site's, rebound to it.
    if (!host.matches("(127\\.0\\.0\\.1|localhost)" + (port == 80 ? "(:80)?" : ":" + port))
        || (origin != null && !origin.equals("http://" + host))) {
      return Reply.refusal(403, "The playground answers only its own page.");
    } else if (!MessageDigest.isEqual(start.getBytes(UTF_8), root.getBytes(UTF_8))) {
      return Reply.refusal(
          403, "Open the address that `loopwright serve` printed; each start has a new one.");
    }
    String name = path.substring(root.length());
    if (exchange.getRequestMethod().matches("GET|HEAD")) {
      return playground.get(name);
    } else if (!exchange.getRequestMethod().equals("POST")) {
      return Reply.refusal(405, "There is no such method.");
    }
    byte[] body = exchange.getRequestBody().readNBytes(LARGEST_REQUEST + 1);
    if (body.length > LARGEST_REQUEST) {
      exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
      return Reply.refusal(413, "This is too large for the playground.");
    }
    Map<String, String> form = new HashMap<>();
    try {
      for (String field : new String(body, UTF_8).split("&", -1)) {
        String[] pair = field.split("=", 2);
        form.put(pair[0], pair.length < 2 ? "" : URLDecoder.decode(pair[1], UTF_8));
      }
    } catch (IllegalArgumentException malformed) {
      return Reply.refusal(400, "The request is no form.");
    }
    return playground.post(name, form);
  }

  @Override
  public void close() {
    playground.stopAll();
    http.stop(0);
    threads.shutdownNow();
  }
}
