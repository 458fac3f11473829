package dev.loopwright.it.explain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loopwright.api.Options;
import dev.loopwright.it.Outcome;
import dev.loopwright.serve.Playground;
import dev.loopwright.serve.Server;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The playground's server: whom it answers, and the limits of a run. */
class ServeTest {
  private final HttpClient client =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
  private Server server;
  private URI address;

  @BeforeEach
  void start() throws IOException {
    server = new Server(new Playground(Options.defaults(), null, 50), 0);
    address = URI.create(server.address());
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private String post(String action, String source) throws IOException, InterruptedException {
    var form =
        HttpRequest.BodyPublishers.ofString(
            "dialect=11l&source=" + URLEncoder.encode(source, UTF_8));
    return client
        .send(
            HttpRequest.newBuilder(address.resolve(action)).POST(form).build(),
            HttpResponse.BodyHandlers.ofString())
        .body();
  }

  /** The JDK's client does not let a test choose the header Host. */
  private String statusOf(String path, String headers) throws IOException {
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      socket
          .getOutputStream()
          .write(("GET " + path + " HTTP/1.0\r\n" + headers + "\r\n\r\n").getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8).split(" ")[1];
    }
  }

  @Test
  void answersOnlyItsOwnPageWithTheToken() throws IOException {
    String host = "Host: " + address.getAuthority();
    assertThat(server.address()).matches("http://127\\.0\\.0\\.1:\\d+/[0-9a-f]{32}/");
    assertThat(statusOf(address.getPath(), host)).isEqualTo("200");
    assertThat(statusOf(address.getPath(), host + "\r\nOrigin: http://" + address.getAuthority()))
        .isEqualTo("200");
    assertThat(statusOf("/", host)).isEqualTo("403");
    assertThat(statusOf("/" + "0".repeat(32) + "/", host)).isEqualTo("403");
    assertThat(statusOf(address.getPath(), "Host: other.invalid:" + address.getPort()))
        .isEqualTo("403");
    assertThat(statusOf(address.getPath(), host + "\r\nOrigin: http://other.invalid"))
        .isEqualTo("403");
    assertThat(statusOf(address.getPath(), host + "\r\nOrigin: null")).isEqualTo("403");
    assertThat(statusOf(address.getPath() + "Server.class", host)).isEqualTo("404");
  }

  @Test
  void aRunEndsAtEachLimitAndLeavesNoProcess() throws IOException, InterruptedException {
    assertThat(post("run", "L\n   print(1)\n")).contains("limit of 100 kB of output");
    assertThat(post("run", "print(([0] * 200'000'000).len)\n")).contains("ran out of memory");
    assertThat(post("run", "print(‘begun’)\nV n = 0\nL\n   n++\n"))
        .contains("begun", "limit of 10 seconds");
    assertThat(post("run", "print(6 * 7)\nexit(3)\n")).contains("42", "\"status\":3");
    assertThat(ProcessHandle.current().children())
        .noneMatch(child -> child.info().commandLine().orElse("").contains("serve.Worker"));
  }

  @Test
  void anEndlessTraceIsCut() throws IOException, InterruptedException {
    assertThat(post("trace", "L\n   print(1)\n")).contains("cut after 50 steps");
  }

  @Test
  void wrongCallsStartNoServer() {
    assertThat(Outcome.of("serve", "--port", address.getPort()).failure(2)).contains("--port 0");
    assertThat(Outcome.of("serve", "--port", 70_000).failure(2)).contains("0 to 65535");
    assertThat(Outcome.of("serve", "missing.11l").failure(2)).contains("no such file");
  }
}
