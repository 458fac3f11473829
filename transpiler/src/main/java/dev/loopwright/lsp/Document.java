package dev.loopwright.lsp;

import dev.loopwright.api.Options;
import dev.loopwright.dialect.Dialect;
import dev.loopwright.pipeline.Dialects;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Span;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;

/** A file that is open in the editor, with the analysis of its latest text. */
final class Document {
  /** One dot, for two make a range. */
  private static final Pattern AFTER_A_DOT = Pattern.compile("(?<!\\.)\\.\\w*$");

  final String uri;
  final Dialect dialect;
  private final Options options;
  private final @Nullable Path path;
  private final String name;
  private volatile String text;
  private @Nullable String analysedText;
  private @Nullable Analysis analysis;

  private Document(String uri, Dialect dialect, String text, Options options) {
    this.uri = uri;
    this.dialect = dialect;
    this.text = text;
    this.options = options;
    path = pathOf(uri);
    name = path == null ? "untitled" : String.valueOf(path.getFileName());
  }

  /** Null if neither the file's name, the options nor the editor say which dialect it is in. */
  static @Nullable Document open(String uri, String language, String text, Options options) {
    Dialect dialect = Dialects.choose(options.dialect().orElse(null), uri);
    dialect = dialect == null ? Dialects.choose(language, "") : dialect;
    return dialect == null ? null : new Document(uri, dialect, text, options);
  }

  private static @Nullable Path pathOf(String uri) {
    try {
      return uri.startsWith("file:") ? Path.of(URI.create(uri)) : null;
    } catch (IllegalArgumentException notOnThisMachine) {
      return null;
    }
  }

  void setText(String value) {
    text = value;
  }

  /** For when a file that it uses may have changed. */
  void forgetAnalysis() {
    analysedText = null;
  }

  Analysis analysis() {
    String latest = text;
    if (analysis == null || !latest.equals(analysedText)) {
      analysedText = latest;
      analysis = Analysis.of(dialect, name, path, latest, options).orNamesOf(analysis);
    }
    return analysis;
  }

  Location locate(Span span, Analysis seen) {
    String other = span.file() == seen.file() ? null : Positions.uriOf(span.file());
    return new Location(other == null ? uri : other, Positions.of(span));
  }

  List<Diagnostic> diagnostics() {
    Analysis current = analysis();
    return current.problems().stream().map(each -> diagnostic(each, current)).toList();
  }

  /** A fault in another file is shown at the top of this one. */
  private static Diagnostic diagnostic(Problem problem, Analysis analysis) {
    Span span = problem.span();
    boolean isHere = span.file() == analysis.file();
    List<String> lines = new ArrayList<>(problem.notes());
    lines.add(0, (isHere ? "" : span.file().name() + ":" + span.line() + ": ") + problem.message());
    return new Diagnostic(
        Positions.of(isHere ? span : analysis.file().span(0, 0)),
        String.join("\n", lines),
        problem.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
        "loopwright");
  }

  List<DocumentSymbol> outline() {
    Analysis current = analysis();
    List<DocumentSymbol> outline = new ArrayList<>();
    for (Symbol symbol : current.index().all()) {
      if (!symbol.isLocal() && symbol.definition.file() == current.file()) {
        Range range = Positions.of(symbol.definition);
        outline.add(new DocumentSymbol(symbol.name, symbol.kind, range, range));
      }
    }
    return outline;
  }

  List<CompletionItem> completions(Position position) {
    Analysis current = analysis();
    boolean wantsMember = AFTER_A_DOT.matcher(Positions.lineUpTo(current.file(), position)).find();
    Map<String, CompletionItem> items = new LinkedHashMap<>();
    for (Symbol symbol : current.index().all()) {
      boolean fitsHere =
          wantsMember ? symbol.isMember() : symbol.isVisibleOn(position.getLine() + 1);
      if (symbol.definition.file() == current.file() ? fitsHere : !symbol.isLocal()) {
        CompletionItem item = new CompletionItem(symbol.name);
        item.setKind(CompletionItemKind.valueOf(symbol.kind.name()));
        item.setDetail(String.join("; ", symbol.types));
        items.put(symbol.name, item);
      }
    }
    return List.copyOf(items.values());
  }

  /** The suggested edits of the problems on these lines. */
  List<CodeAction> quickFixes(Range lines) {
    Analysis current = analysis();
    List<CodeAction> fixes = new ArrayList<>();
    for (Problem problem : current.problems()) {
      Problem.Edit edit = problem.edit();
      Range at = Positions.of(problem.span());
      if (edit != null
          && edit.span().file() == current.file()
          && at.getStart().getLine() <= lines.getEnd().getLine()
          && at.getEnd().getLine() >= lines.getStart().getLine()) {
        CodeAction fix =
            new CodeAction(
                edit.text().isBlank()
                    ? "Remove " + edit.span().quoted()
                    : "Write `" + edit.text().strip() + "`");
        fix.setKind(CodeActionKind.QuickFix);
        fix.setDiagnostics(List.of(diagnostic(problem, current)));
        fix.setEdit(
            new WorkspaceEdit(
                Map.of(uri, List.of(new TextEdit(Positions.of(edit.span()), edit.text())))));
        fixes.add(fix);
      }
    }
    return fixes;
  }
}
