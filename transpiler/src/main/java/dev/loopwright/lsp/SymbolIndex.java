package dev.loopwright.lsp;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TreeScanner;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.TypeRules;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.SourceFile;
import dev.loopwright.source.Span;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.eclipse.lsp4j.SymbolKind;
import org.jspecify.annotations.Nullable;

/** Each use of a name with its definition, read off the tree so that no dialect need keep it. */
final class SymbolIndex {
  private final Map<Span, Symbol> symbols = new LinkedHashMap<>();

  Collection<Symbol> all() {
    return symbols.values();
  }

  /** The untyped tree has templates that nothing calls; the typed one has members and types. */
  void add(Program program) {
    Scanner scanner = new Scanner(program.rules());
    for (TypeDeclaration type : program.types()) {
      define(type.span(), type.name(), SymbolKind.Class);
      type.supertypes().forEach(base -> mention(base, type.span()));
      for (Stmt.Declare field : type.fields()) {
        scanner.variableSymbol(field.variable(), SymbolKind.Field);
      }
    }
    program.allFields().forEach(scanner::stmt);
    scanner.stmts(program.main().body().statements());
    for (Function function : program.allFunctions()) {
      if (function != program.main() && function != program.initializer()) {
        scanner.function(function);
      }
    }
  }

  /** The names that a change left alone, at their new places. */
  SymbolIndex after(TextChange change) {
    SymbolIndex later = new SymbolIndex();
    for (Symbol symbol : all()) {
      Span definition = change.moved(symbol.definition);
      if (definition != null) {
        Symbol moved = new Symbol(symbol.name, symbol.kind, definition);
        symbol.occurrences.stream()
            .map(change::moved)
            .filter(Objects::nonNull)
            .forEach(moved.occurrences::add);
        moved.types.addAll(symbol.types);
        if (symbol.isLocal()) {
          moved.lastLine = change.movedLine(symbol.definition.file(), symbol.lastLine);
        }
        later.symbols.put(definition, moved);
      }
    }
    return later;
  }

  /** Null for what the front end made up, as its name is then not in the source. */
  private @Nullable Symbol define(Span within, String name, SymbolKind kind) {
    Span place = Words.find(name, within, within.start());
    return place == null ? null : symbols.computeIfAbsent(place, at -> new Symbol(name, kind, at));
  }

  /** The tree keeps no place for a written type, so its classes are looked for on its line. */
  private void mention(Type type, Span declared) {
    type.parts().forEach(part -> mention(part, declared));
    Symbol symbol =
        type instanceof Type.User user
            ? define(user.declaration().span(), user.declaration().name(), SymbolKind.Class)
            : null;
    if (symbol == null) {
      return;
    }
    SourceFile file = declared.file();
    int start = file.lineStart(declared.start());
    Span line = file.span(start, start + file.line(declared.line()).length());
    for (Span at = Words.find(symbol.name, line, line.start());
        at != null;
        at = Words.find(symbol.name, line, at.end())) {
      symbol.occurrences.add(at);
    }
  }

  private final class Scanner extends TreeScanner {
    private final TypeRules rules;
    private int lastLine = Integer.MAX_VALUE;

    Scanner(TypeRules rules) {
      this.rules = rules;
    }

    void function(Function function) {
      functionSymbol(function);
      inScope(function.body(), () -> function.parameters().forEach(this::binding));
      block(function.body());
    }

    @Override
    public void block(Stmt.Block block) {
      inScope(block, () -> super.block(block));
    }

    @Override
    public void stmt(Stmt stmt) {
      if (stmt instanceof Stmt.Loop) {
        inScope(stmt, () -> super.stmt(stmt));
      } else {
        super.stmt(stmt);
      }
    }

    private void inScope(Stmt scope, Runnable scan) {
      int outer = lastLine;
      lastLine = 0;
      Trees.forEachStmt(scope, each -> lastLine = Math.max(lastLine, each.span().lastLine()));
      scan.run();
      lastLine = outer;
    }

    @Override
    public void binding(Variable variable) {
      Symbol symbol = variableSymbol(variable, SymbolKind.Variable);
      if (symbol != null && symbol.kind == SymbolKind.Variable && !symbol.isLocal()) {
        symbol.lastLine = lastLine;
      }
    }

    @Override
    public void place(Expr place) {
      expr(place);
    }

    @Override
    public void expr(Expr expr) {
      if (expr instanceof Expr.Read read) {
        use(variableSymbol(read.variable(), SymbolKind.Variable), expr, null);
      } else if (expr instanceof Expr.Field field) {
        use(variableSymbol(field.field(), SymbolKind.Field), expr, field.receiver());
      } else if (expr instanceof Expr.EnumConstant constant) {
        use(variableSymbol(constant.constant(), SymbolKind.Field), expr, null);
      } else if (expr instanceof Expr.Call call) {
        use(functionSymbol(call.function()), expr, call.receiver());
      }
      super.expr(expr);
    }

    private void use(@Nullable Symbol symbol, Expr use, @Nullable Expr receiver) {
      Span span = use.span();
      int from = receiver != null && receiver.span().end() < span.end() ? receiver.span().end() : 0;
      Span place =
          symbol == null ? null : Words.find(symbol.name, span, Math.max(from, span.start()));
      if (symbol != null && place != null) {
        symbol.occurrences.add(place);
      }
    }

    @Nullable Symbol variableSymbol(Variable variable, SymbolKind kind) {
      Symbol symbol = define(variable.span(), variable.name(), kind);
      if (symbol != null && variable.isDeclared() && !symbol.kind.equals(SymbolKind.Function)) {
        symbol.types.add(variable.name() + ": " + rules.describe(variable.type()));
        mention(variable.type(), variable.span());
      }
      return symbol;
    }

    private @Nullable Symbol functionSymbol(Function function) {
      TypeDeclaration owner = function.owner();
      if (owner != null && function.is(Function.Trait.CONSTRUCTOR)) {
        return define(owner.span(), owner.name(), SymbolKind.Class);
      }
      SymbolKind kind = owner == null ? SymbolKind.Function : SymbolKind.Method;
      Symbol symbol = define(function.span(), function.name(), kind);
      if (symbol != null
          && function.result() != Type.Special.UNTYPED
          && function.parameters().stream().allMatch(Variable::isDeclared)) {
        symbol.types.add(signatureOf(function));
        mention(function.result(), function.span());
      }
      return symbol;
    }

    private String signatureOf(Function function) {
      StringJoiner text = new StringJoiner(", ", function.name() + "(", ")");
      function.parameters().forEach(p -> text.add(p.name() + ": " + rules.describe(p.type())));
      Type result = function.result();
      return text + (result == Type.Primitive.VOID ? "" : ": " + rules.describe(result));
    }
  }
}
