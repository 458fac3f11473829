package dev.loopwright.lsp;

import dev.loopwright.api.Options;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** One editor's connection, from its greeting to its farewell. */
public final class EditorServer implements LanguageServer {
  private final ExecutorService worker = Executors.newSingleThreadExecutor();
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final Documents documents;
  private volatile @Nullable LanguageClient editor;
  private volatile boolean isShutDown;

  private EditorServer(Options options) {
    documents =
        new Documents(
            options, worker, found -> Objects.requireNonNull(editor).publishDiagnostics(found));
  }

  /** Serves until the editor leaves, and tells whether it asked for a shutdown first. */
  public static boolean serve(Options options, InputStream in, OutputStream out) {
    EditorServer server = new EditorServer(options);
    ExecutorService reader = Executors.newSingleThreadExecutor();
    try {
      Launcher<LanguageClient> launcher =
          LSPLauncher.createServerLauncher(server, in, out, reader, null);
      server.editor = launcher.getRemoteProxy();
      @SuppressWarnings("unused") // The next task of the reader runs when this one has ended.
      var listening = launcher.startListening();
      reader.execute(server::exit);
      return server.ended.join();
    } finally {
      reader.shutdown();
      server.worker.shutdownNow();
    }
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Full);
    sync.setSave(true);
    ServerCapabilities offered = new ServerCapabilities();
    offered.setTextDocumentSync(sync);
    offered.setCodeActionProvider(true);
    offered.setHoverProvider(true);
    offered.setDefinitionProvider(true);
    offered.setReferencesProvider(true);
    offered.setDocumentSymbolProvider(true);
    offered.setCompletionProvider(new CompletionOptions());
    offered.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(
            new SemanticTokensLegend(Colours.TYPES, List.of()), true));
    return CompletableFuture.completedFuture(
        new InitializeResult(offered, new ServerInfo("loopwright")));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    isShutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(isShutDown);
  }

  @Override
  public void setTrace(SetTraceParams params) {}

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  /** There are no settings, and no file is watched. */
  @Override
  public WorkspaceService getWorkspaceService() {
    return new WorkspaceService() {
      @Override
      public void didChangeConfiguration(DidChangeConfigurationParams params) {}

      @Override
      public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {}
    };
  }
}
