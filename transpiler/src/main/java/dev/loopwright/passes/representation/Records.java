package dev.loopwright.passes.representation;

import static java.util.Objects.requireNonNull;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.RuntimeTypes;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TreeScanner;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.Span;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Declares a record for each kind of tuple, with names from the source. */
final class Records {
  /** Names that say nothing about what a tuple stands for. */
  private static final Set<String> VAGUE =
      Set.of(
          "pair", "tuple", "result", "res", "value", "item", "element", "entry", "key", "operand",
          "temp", "tmp", "next", "current", "here", "there", "start", "first", "last", "best",
          "main", "args");

  /** A record cannot have a component that is called like one of Object's methods. */
  private static final Set<String> RESERVED =
      Set.of(
          "clone", "finalize", "getclass", "hashcode", "notify", "notifyall", "tostring", "wait");

  private final Map<List<Object>, Function> constructors = new LinkedHashMap<>();
  private final Span span;

  Records(Span span) {
    this.span = span;
  }

  static boolean allows(String component) {
    return !RESERVED.contains(component.replaceAll("[_ ]", "").toLowerCase(Locale.ROOT));
  }

  /** The constructor of the record for a tuple whose items have these types. */
  Function constructorFor(Shape tuple, List<Type> items) {
    List<String> components =
        Stream.of(tuple.itemNames, tuple.givenNames)
            .map(
                names ->
                    IntStream.range(0, items.size())
                        .mapToObj(i -> names.getOrDefault(i, RuntimeTypes.TUPLE_ACCESSORS.get(i)))
                        .toList())
            .filter(
                names ->
                    !RuntimeTypes.TUPLE_ACCESSORS.containsAll(names)
                        && Set.copyOf(names).size() == names.size()
                        && names.stream().allMatch(Records::allows))
            .findFirst()
            .orElse(RuntimeTypes.TUPLE_ACCESSORS.subList(0, items.size()));
    return constructors.computeIfAbsent(
        List.of(components, items),
        key -> {
          TypeDeclaration type =
              new TypeDeclaration(span, TypeDeclaration.Kind.RECORD, nameFor(tuple, components))
                  .markHelper();
          IntStream.range(0, items.size())
              .forEach(
                  i ->
                      type.fields()
                          .add(
                              new Stmt.Declare(
                                  span,
                                  Variable.declared(span, components.get(i), items.get(i)),
                                  null)));
          return type.recordConstructor();
        });
  }

  private static String nameFor(Shape tuple, List<String> components) {
    if (components.equals(List.of("x", "y")) || components.equals(List.of("x", "y", "z"))) {
      return "Point";
    }
    String fallback =
        RuntimeTypes.TUPLE_ACCESSORS.contains(components.get(0))
                || components.size() > 2
                || String.join("", components).length() < 6
            ? components.size() == 2 ? "Pair" : components.size() == 3 ? "Triple" : "Tuple"
            : String.join(" and ", components);
    return tuple.names.stream()
        .map(name -> name.replaceFirst("^(find|get|make|compute|read|new|the)[_ ]", ""))
        .filter(name -> name.length() > 2 && !VAGUE.contains(name))
        .findFirst()
        .orElse(fallback);
  }

  /** An idiom may have made a tuple needless. */
  List<TypeDeclaration> usedBy(Program program) {
    Set<TypeDeclaration> used = new HashSet<>();
    if (!constructors.isEmpty()) {
      program
          .allFunctions()
          .forEach(
              function -> {
                note(function.result(), used);
                function.parameters().forEach(parameter -> note(parameter.type(), used));
              });
      new TreeScanner() {
        @Override
        public void expr(Expr expr) {
          note(expr.type(), used);
          super.expr(expr);
        }

        @Override
        public void binding(Variable variable) {
          note(variable.type(), used);
        }
      }.stmts(program.allCode());
    }
    return constructors.values().stream()
        .map(constructor -> requireNonNull(constructor.owner()))
        .filter(used::contains)
        .toList();
  }

  private static void note(Type type, Set<TypeDeclaration> used) {
    if (type.underlying() instanceof Type.User user && used.add(user.declaration())) {
      user.declaration().fields().forEach(field -> note(field.variable().type(), used));
    }
    type.underlying().parts().forEach(part -> note(part, used));
  }
}
