package dev.loopwright.lsp;

import dev.loopwright.ast.Function;
import dev.loopwright.dialect.Dialect;
import dev.loopwright.explain.Explanation;
import dev.loopwright.source.Span;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;

/** Semantic tokens, so that an editor needs no grammar. */
final class Colours {
  static final List<String> TYPES =
      List.of(
          "comment", "string", "keyword", "number", "variable", "function", "class", "property");

  private record Token(int end, String type) {}

  private Colours() {}

  static SemanticTokens of(Dialect dialect, Analysis analysis) {
    NavigableMap<Integer, Token> tokens = new TreeMap<>();
    String text = analysis.file().text();
    for (List<Object> mark : Explanation.highlight(dialect, text)) {
      tokens.put((Integer) mark.get(0), new Token((Integer) mark.get(1), (String) mark.get(2)));
    }
    for (Symbol symbol : analysis.index().all()) {
      for (Span place : symbol.occurrences) {
        if (place.file() == analysis.file()) {
          tokens.putIfAbsent(place.start(), new Token(place.end(), typeOf(symbol)));
        }
      }
    }
    List<Integer> data = new ArrayList<>();
    Position last = new Position(0, 0);
    int done = 0;
    for (var entry : tokens.entrySet()) {
      Token token = entry.getValue();
      // A token may neither overlap another nor span lines.
      for (int start = Math.max(done, entry.getKey()); start < token.end(); start = done + 1) {
        int lineEnd = text.indexOf('\n', start);
        done = lineEnd < 0 ? token.end() : Math.min(lineEnd, token.end());
        if (done > start) {
          Position at = Positions.of(analysis.file(), start);
          int lines = at.getLine() - last.getLine();
          int columns = at.getCharacter() - (lines == 0 ? last.getCharacter() : 0);
          data.addAll(List.of(lines, columns, done - start, TYPES.indexOf(token.type()), 0));
          last = at;
        }
      }
    }
    return new SemanticTokens(data);
  }

  private static String typeOf(Symbol symbol) {
    return switch (symbol.kind) {
      case Function, Method -> "function";
      case Class -> "class";
      case Field -> "property";
      default -> "variable";
    };
  }
}
