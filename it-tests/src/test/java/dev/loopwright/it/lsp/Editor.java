package dev.loopwright.it.lsp;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.loopwright.api.Options;
import dev.loopwright.lsp.EditorServer;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** A client that speaks the protocol to a server in this JVM, about one file at a time. */
final class Editor implements LanguageClient {
  private final BlockingQueue<List<Diagnostic>> published = new LinkedBlockingQueue<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Pipe up = Pipe.open();
  private final Pipe down = Pipe.open();
  private final Future<Boolean> served;
  private final LanguageServer server;
  private String uri;

  Editor() throws IOException {

    served =
        threads.submit(
            () ->
                EditorServer.serve(
                    Options.defaults(),
                    Channels.newInputStream(up.source()),
                    Channels.newOutputStream(down.sink())));
    var launcher =
        LSPLauncher.createClientLauncher(
            this,
            Channels.newInputStream(down.source()),
            Channels.newOutputStream(up.sink()),
            threads,
            null);
    launcher.startListening();
    server = launcher.getRemoteProxy();
    server.initialize(new InitializeParams()).join();
  }

  TextDocumentService ask() {
    return server.getTextDocumentService();
  }

  TextDocumentIdentifier file() {
    return new TextDocumentIdentifier(uri);
  }

  List<Diagnostic> open(Path file, String text) throws InterruptedException {
    uri = file.toUri().toString();
    ask().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "", 0, text)));
    return published.poll(60, SECONDS);
  }

  List<Diagnostic> type(String text) throws InterruptedException {
    ask()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(uri, 1),
                List.of(new TextDocumentContentChangeEvent(text))));
    return published.poll(60, SECONDS);
  }

  /** Whether the server saw an orderly end. */
  boolean quit() throws Exception {
    try {
      server.shutdown().get(60, SECONDS);
      server.exit();
      return served.get(60, SECONDS);
    } finally {
      up.sink().close();
      down.sink().close();
      threads.shutdown();
    }
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    published.add(params.getDiagnostics());
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public void showMessage(MessageParams params) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void logMessage(MessageParams params) {}
}
