package dev.loopwright.dialect.lodge.syntax;

import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.COMMA;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.DOT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.NAME;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.STAR;

import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.frontend.modules.Modules;
import dev.loopwright.frontend.syntax.Tokens;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/**
 * Loads a file's modules before it is parsed, since the parser must know which names are types.
 * Each {@code module.name} then becomes one name, and so may stand wherever a name may.
 */
final class ImportReader {
  private final TokenCursor tokens;
  private final Modules<Unit> modules;
  private final List<Import> imports = new ArrayList<>();
  private final Set<Token> inImports = new HashSet<>();

  ImportReader(TokenCursor tokens, Modules<Unit> modules) {
    this.tokens = tokens;
    this.modules = modules;
  }

  List<Import> read() {
    for (int index = 0; index < tokens.size(); index++) {
      if (tokens.type(index - 1) != DOT
          && !inImports.contains(tokens.at(index))
          && ImportScanner.isAt(tokens, index)) {
        int end = readAt(tokens.isWord(index, "import") ? index + 1 : index);
        IntStream.range(index, end).mapToObj(tokens::at).forEach(inImports::add);
      }
    }
    return imports;
  }

  /** Returns the index after the import whose module is named at {@code start}. */
  private int readAt(int start) {
    int end = start + 1;
    while (tokens.type(end) == DOT && tokens.type(end + 1) == NAME) {
      end += 2;
    }
    String prefix = tokens.text(start, end);
    Span name = tokens.span(tokens.at(start)).to(tokens.span(tokens.at(end - 1)));
    Unit module = modules.use(name, List.of(prefix.replace('.', '/') + ".lodge"));
    if (continuesWith(end, "as")) {
      prefix = tokens.at(end + 1).getText();
      end += 2;
    }
    Set<String> included = new LinkedHashSet<>();
    for (boolean more = continuesWith(end, "include"); more; more = tokens.type(end) == COMMA) {
      Token wanted = tokens.at(end + 1);
      if (wanted.getType() == STAR) {
        included.addAll(module.names());
      } else if (module.names().contains(wanted.getText())) {
        included.add(wanted.getText());
      } else if (wanted.getType() == NAME) {
        throw new Rejection(
            tokens.span(wanted), Message.NO_MODULE_MEMBER, name.text(), wanted.getText());
      }
      end += 2;
    }
    imports.add(new Import(module, prefix, included));
    return end;
  }

  private boolean continuesWith(int index, String word) {
    return tokens.isWord(index, word) && !tokens.startsLine(index);
  }

  /** The tokens, with one for each name in a module. */
  List<Token> joinNames(List<Token> all) {
    Set<String> known = new HashSet<>();
    imports.forEach(each -> known.addAll(each.names().keySet()));
    List<Token> joined = new ArrayList<>();
    int index = 0;
    while (index < all.size()) {
      Token first = all.get(index);
      boolean begins =
          first.getType() == NAME
              && !inImports.contains(first)
              && (index == 0 || all.get(index - 1).getType() != DOT);
      StringBuilder path = new StringBuilder(first.getText());
      Token result = first;
      int last = index;
      for (int end = index + 2;
          begins
              && end < all.size()
              && all.get(end - 1).getType() == DOT
              && all.get(end).getType() == NAME;
          end += 2) {
        if (known.contains(path.append('.').append(all.get(end).getText()).toString())) {
          CommonToken whole = Tokens.merged(first, all.get(end), NAME);
          whole.setText(path.toString());
          result = whole;
          last = end;
        }
      }
      joined.add(result);
      index = last + 1;
    }
    return joined;
  }

  /** The names under which the file knows the types of its modules. */
  Set<String> typeNames() {
    Set<String> types = new HashSet<>();
    for (Import each : imports) {
      Set<String> own = each.module().typeNames();
      each.names()
          .forEach(
              (here, there) -> {
                if (own.contains(there)) {
                  types.add(here);
                }
              });
    }
    return types;
  }
}
