package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.ClassInfo;
import dev.loopwright.dialect.lodge.model.TypeNames;
import dev.loopwright.dialect.lodge.syntax.Expressions;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.BlockContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ExpressionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.PatternContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.SwitchCaseContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.SwitchStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.SwypeCaseContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.SwypeStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.TypeContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.TypeTestContext;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Translates a run of {@code swype}s. Those in a row that test the same names are one switch. */
final class SwypeTranslator {
  /** One subject of a case. Its name is empty if it is not a variable. */
  private record Test(
      Span span,
      String name,
      Symbol subject,
      Type type,
      @Nullable ClassInfo info,
      @Nullable TerminalNode binding) {}

  private record Case(Span span, List<Test> tests, Supplier<Stmt.Block> body) {}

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
            context.span(cases.get(first).getStart()), Message.SWYPE_WITHOUT_VARIABLE);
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
    List<Case> cases = new ArrayList<>();
    for (SwypeCaseContext node : nodes) {
      List<Test> tests = new ArrayList<>();
      for (TypeTestContext written : node.typeTest()) {
        Span span = context.span(written);
        String name = subjects.get(tests.size());
        tests.add(test(span, name, symbol(span, name), written.type(), null));
      }
      cases.add(new Case(context.span(node), tests, () -> statements.block(node.block())));
    }
    return typeSwitch(cases, otherwise == null ? null : () -> statements.block(otherwise));
  }

  /** The {@code swype} of the brace syntax, whose subjects may be any expressions. */
  List<Stmt> translate(SwitchStatementContext node) {
    List<Stmt> code = new ArrayList<>();
    List<Symbol> subjects = new ArrayList<>();
    for (ExpressionContext written : node.expression()) {
      Span span = context.span(written);
      String name = Expressions.name(written);
      Variable value = Variable.inferred(span, "subject");
      if (name == null) {
        code.add(new Stmt.Declare(span, value, statements.expressions().visit(written)));
      }
      subjects.add(name == null ? new Symbol.Local(value, context.frame()) : symbol(span, name));
    }
    List<Case> cases = new ArrayList<>();
    Supplier<Stmt.Block> otherwise = null;
    for (SwitchCaseContext each : node.switchCase()) {
      SwitchTranslator.requireOneEach(context, each, subjects.size());
      if (each.pattern().stream().allMatch(pattern -> pattern.WILDCARD() != null)) {
        otherwise = () -> statements.block(each.block());
        break;
      }
      List<Test> tests = new ArrayList<>();
      for (PatternContext pattern : each.pattern()) {
        Span span = context.span(pattern);
        String name =
            Objects.requireNonNullElse(Expressions.name(node.expression(tests.size())), "");
        Symbol subject = subjects.get(tests.size());
        tests.add(
            pattern.type() == null
                ? new Test(span, name, subject, TypeSwitch.ANYTHING, null, null)
                : test(span, name, subject, pattern.type(), pattern.NAME()));
      }
      cases.add(new Case(context.span(each), tests, () -> statements.block(each.block())));
    }
    new SwitchTranslator(context, statements).warnOfGaps(node);
    if (!cases.isEmpty() || otherwise != null) {
      code.add(
          cases.isEmpty() ? Objects.requireNonNull(otherwise).get() : typeSwitch(cases, otherwise));
    }
    return code;
  }

  /** Runs the first block, in which the variable is narrowed, unless it is None. */
  Stmt unlessNone(
      Span span, String name, Supplier<Stmt.Block> present, Supplier<Stmt.Block> absent) {
    return typeSwitch(
        List.of(
            new Case(
                span,
                List.of(new Test(span, name, symbol(span, name), TypeSwitch.NOT_NONE, null, null)),
                present)),
        absent);
  }

  private Symbol symbol(Span span, String name) {
    Symbol symbol = names.find(name);
    if (symbol == null) {
      throw names.unknown(span, name);
    }
    return symbol;
  }

  private Test test(
      Span span, String name, Symbol subject, TypeContext written, @Nullable TerminalNode binding) {
    ClassInfo info = types.findClass(written);
    return new Test(
        span,
        name,
        subject,
        info == null || !info.type().parts().isEmpty()
            ? types.resolveExactly(written)
            : info.type(),
        info,
        binding);
  }

  private Stmt typeSwitch(List<Case> written, @Nullable Supplier<Stmt.Block> otherwise) {
    List<List<TypeSwitch.Test>> cases = new ArrayList<>();
    List<Stmt.If> shapes = new ArrayList<>();
    for (Case each : written) {
      List<TypeSwitch.Test> tests = new ArrayList<>();
      shapes.add(shape(each, tests));
      cases.add(tests);
    }
    Span span = shapes.get(0).span().to(shapes.get(shapes.size() - 1).span());
    Stmt shape =
        Stmt.ifChain(
            shapes,
            otherwise == null ? Tail.unmatched(context.place().tail(), span) : otherwise.get());
    return new Stmt.Deferred(
        span,
        new TypeSwitch(context.classes(), cases, context.assignedElsewhere(), otherwise != null),
        shape);
  }

  private Stmt.If shape(Case written, List<TypeSwitch.Test> tests) {
    Place place = context.place().inBlock();
    List<Stmt> bindings = new ArrayList<>();
    List<Stmt> opening = new ArrayList<>();
    for (Test test : written.tests()) {
      Span span = test.span();
      String name = test.name();
      ClassInfo info = test.info();
      TerminalNode binding = test.binding();
      String own =
          binding != null && name.isEmpty()
              ? binding.getText()
              : info == null
                  ? narrowedName(name, test.type())
                  : narrowedName(name, info, written.tests().size());
      Narrowing narrowing =
          new Narrowing(test.subject(), Variable.inferred(span, own), context.frame());
      tests.add(new TypeSwitch.Test(span, name, test.type(), narrowing));
      bindings.add(
          new Stmt.Declare(span, narrowing.variable(), names.read(span, name, test.subject())));
      if (test.type() != TypeSwitch.ANYTHING && test.type() != TypeSwitch.IS_NONE) {
        place
            .names()
            .define(binding != null && name.isEmpty() ? binding.getText() : name, narrowing);
      }
      if (binding != null && !name.isEmpty()) {
        Variable copy = Variable.inferred(context.span(binding), binding.getText());
        opening.add(new Stmt.Declare(span, copy, names.read(span, name, narrowing)));
        place.names().define(copy.name(), new Symbol.Local(copy, context.frame()));
      }
      place = info == null ? place : place.trusting(info);
    }
    bindings.add(context.at(place, written.body()).startingWith(opening));
    // The shape's test only says that the case may or may not run.
    Span span = written.span();
    Expr undecided = Exprs.operation(span, "swype", site -> Exprs.literal(span, true));
    return new Stmt.If(span, undecided, new Stmt.Block(span, bindings));
  }

  private static String narrowedName(String name, Type tested) {
    return List.of(TypeSwitch.NOT_NONE, TypeSwitch.IS_NONE, TypeSwitch.KNOWN_PRESENT)
            .contains(tested)
        ? "present_" + name
        : name + "_" + TypeNames.word(tested);
  }

  private static String narrowedName(String name, ClassInfo info, int subjects) {
    String word = info.name().substring(0, 1).toLowerCase(Locale.ROOT) + info.name().substring(1);
    return subjects == 1 && !word.equals(name) ? word : name + "_" + word;
  }

  /** Likewise, with the block for None first. */
  Stmt ifNone(Span span, String name, Supplier<Stmt.Block> absent, Supplier<Stmt.Block> present) {
    Symbol subject = symbol(span, name);
    return typeSwitch(
        List.of(
            new Case(
                span,
                List.of(new Test(span, name, subject, TypeSwitch.IS_NONE, null, null)),
                absent),
            new Case(
                span,
                List.of(new Test(span, name, subject, TypeSwitch.NOT_NONE, null, null)),
                present)),
        null);
  }

  /** The block, in which a variable that has just been tested is narrowed. */
  Stmt knownPresent(Span span, String name, Supplier<Stmt.Block> body) {
    return typeSwitch(
        List.of(
            new Case(
                span,
                List.of(
                    new Test(span, name, symbol(span, name), TypeSwitch.KNOWN_PRESENT, null, null)),
                body)),
        null);
  }
}
