package dev.loopwright.lsp;

import dev.loopwright.api.Options;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/**
 * Answers about the open files. One worker does all the analysis, always of the latest text, so
 * that quick typing leaves no backlog.
 */
final class Documents implements TextDocumentService {
  private final Map<String, Document> open = new ConcurrentHashMap<>();
  private final Options options;
  private final Executor worker;
  private final Consumer<PublishDiagnosticsParams> editor;

  Documents(Options options, Executor worker, Consumer<PublishDiagnosticsParams> editor) {
    this.options = options;
    this.worker = worker;
    this.editor = editor;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    Document document = Document.open(item.getUri(), item.getLanguageId(), item.getText(), options);
    if (document != null) {
      open.put(item.getUri(), document);
      publish(document);
    }
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    Document document = open.get(params.getTextDocument().getUri());
    if (document != null) {
      params.getContentChanges().forEach(change -> document.setText(change.getText()));
      publish(document);
    }
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    for (Document document : open.values()) {
      worker.execute(document::forgetAnalysis);
      publish(document);
    }
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    open.remove(uri);
    worker.execute(() -> editor.accept(new PublishDiagnosticsParams(uri, List.of())));
  }

  private void publish(Document document) {
    worker.execute(
        () -> editor.accept(new PublishDiagnosticsParams(document.uri, document.diagnostics())));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return answer(
        params.getTextDocument(),
        document -> {
          List<Either<Command, CodeAction>> actions = new ArrayList<>();
          document.quickFixes(params.getRange()).forEach(fix -> actions.add(Either.forRight(fix)));
          return actions;
        });
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return answer(
        params.getTextDocument(), document -> Hovers.at(document.analysis(), params.getPosition()));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return answer(
        params.getTextDocument(),
        document -> {
          Analysis seen = document.analysis();
          Symbol symbol = seen.symbolAt(params.getPosition());
          return Either.forLeft(
              symbol == null ? List.of() : List.of(document.locate(symbol.definition, seen)));
        });
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    return answer(
        params.getTextDocument(),
        document -> {
          Analysis seen = document.analysis();
          Symbol symbol = seen.symbolAt(params.getPosition());
          return symbol == null
              ? List.of()
              : usesOf(
                  document.locate(symbol.definition, seen),
                  params.getContext().isIncludeDeclaration());
        });
  }

  /** In the open files and the modules that they use. */
  private List<Location> usesOf(Location definition, boolean withDefinition) {
    Set<Location> uses = new LinkedHashSet<>();
    for (Document document : open.values()) {
      Analysis seen = document.analysis();
      for (Symbol symbol : seen.index().all()) {
        if (document.locate(symbol.definition, seen).equals(definition)) {
          for (Span place : symbol.occurrences) {
            uses.add(document.locate(place, seen));
          }
        }
      }
    }
    uses.removeIf(use -> !withDefinition && use.equals(definition));
    return List.copyOf(uses);
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return answer(
        params.getTextDocument(),
        document -> {
          List<Either<SymbolInformation, DocumentSymbol>> symbols = new ArrayList<>();
          document.outline().forEach(symbol -> symbols.add(Either.forRight(symbol)));
          return symbols;
        });
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return answer(
        params.getTextDocument(),
        document -> Either.forLeft(document.completions(params.getPosition())));
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return answer(
        params.getTextDocument(), document -> Colours.of(document.dialect, document.analysis()));
  }

  private <T> CompletableFuture<T> answer(
      TextDocumentIdentifier file, Function<Document, @Nullable T> question) {
    Document document = open.get(file.getUri());
    return CompletableFuture.supplyAsync(
        () -> document == null ? null : question.apply(document), worker);
  }
}
