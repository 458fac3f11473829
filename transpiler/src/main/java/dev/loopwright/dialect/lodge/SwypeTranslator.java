package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.model.ClassInfo;
import dev.loopwright.dialect.lodge.model.TypeNames;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.BlockContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.SwypeCaseContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.SwypeStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.TypeTestContext;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Translates a run of {@code swype}s. Those in a row that test the same names are one switch. */
final class SwypeTranslator {
  private final Context context;
  private final StatementTranslator statements;
  private final TypeResolver types;
  private final Names names;

  SwypeTranslator(Context context, StatementTranslator statements) {
    this.context = context;
    this.statements = statements;
    types = new TypeResolver(context);
    names = new Names(context);
  }

  List<Stmt> translate(SwypeStatementContext node) {
    List<Stmt> switches = new ArrayList<>();
    List<SwypeCaseContext> cases = node.swypeCase();
    int first = 0;
    while (first < cases.size()) {
      List<String> subjects = subjects(cases.get(first));
      if (subjects.contains("")) {
        throw new Rejection(
            context.span(cases.get(first).getStart()), "`swype` needs a variable before each type");
      }
      int end = first + 1;
      // A test that comes again could never match in the same switch, so it begins another.
      Set<List<String>> tested = new HashSet<>(Set.of(spelledTypes(cases.get(first))));
      while (end < cases.size()
          && continues(subjects, subjects(cases.get(end)))
          && tested.add(spelledTypes(cases.get(end)))) {
        end++;
      }
      switches.addAll(
          first == 0
              ? List.of()
              : context.trivia().before(cases.get(first).getStart().getStartIndex()));
      switches.add(
          typeSwitch(
              subjects, cases.subList(first, end), end == cases.size() ? node.block() : null));
      first = end;
    }
    return switches;
  }

  private static List<String> subjects(SwypeCaseContext node) {
    return node.typeTest().stream()
        .map(test -> test.NAME() == null ? "" : test.NAME().getText())
        .toList();
  }

  private static List<String> spelledTypes(SwypeCaseContext node) {
    return node.typeTest().stream().map(test -> test.type().getText()).toList();
  }

  private static boolean continues(List<String> subjects, List<String> next) {
    return next.size() == subjects.size()
        && IntStream.range(0, next.size())
            .allMatch(i -> next.get(i).isEmpty() || next.get(i).equals(subjects.get(i)));
  }

  private Stmt typeSwitch(
      List<String> subjects, List<SwypeCaseContext> nodes, @Nullable BlockContext otherwise) {
    List<List<TypeSwitch.Test>> cases = new ArrayList<>();
    List<Stmt.If> shapes = new ArrayList<>();
    for (SwypeCaseContext node : nodes) {
      Place place = context.place().inBlock();
      List<TypeSwitch.Test> tests = new ArrayList<>();
      List<Stmt> bindings = new ArrayList<>();
      for (TypeTestContext written : node.typeTest()) {
        String name = subjects.get(tests.size());
        Span span = context.span(written);
        ClassInfo info = types.findClass(written.type());
        Type type = info == null ? types.resolveExactly(written.type()) : info.type();
        Symbol symbol = names.find(name);
        if (symbol == null) {
          throw names.unknown(span, name);
        }
        String own =
            info == null
                ? name + "_" + TypeNames.word(type)
                : narrowedName(name, info, subjects.size());
        Narrowing narrowing = new Narrowing(symbol, Variable.inferred(span, own), context.frame());
        Expr subject = names.read(span, name, symbol);
        tests.add(new TypeSwitch.Test(span, name, type, narrowing));
        bindings.add(new Stmt.Declare(span, narrowing.variable(), subject));
        place.names().define(name, narrowing);
        place = info == null ? place : place.trusting(info);
      }
      Stmt.Block body = context.at(place, () -> statements.block(node.block()));
      Span span = context.span(node);
      bindings.add(body);
      // The shape's test only says that the case may or may not run.
      Expr undecided = Exprs.operation(span, "swype", site -> Exprs.literal(span, true));
      shapes.add(new Stmt.If(span, undecided, new Stmt.Block(span, bindings)));
      cases.add(tests);
    }
    Span span = shapes.get(0).span().to(shapes.get(shapes.size() - 1).span());
    Stmt shape =
        Stmt.ifChain(shapes, otherwise == null ? Stmt.block(span) : statements.block(otherwise));
    return new Stmt.Deferred(
        span, new TypeSwitch(context.classes(), cases, context.assignedElsewhere()), shape);
  }

  private static String narrowedName(String name, ClassInfo info, int subjects) {
    String word = info.name().substring(0, 1).toLowerCase(Locale.ROOT) + info.name().substring(1);
    return subjects == 1 && !word.equals(name) ? word : name + "_" + word;
  }
}
