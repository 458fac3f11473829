package dev.loopwright.ast;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Prints any tree as text for maintainers, typed or not. Every operator has its parentheses, each
 * variable shows its type where it is bound, and namesakes and labels are told apart by numbers.
 */
public final class TreePrinter {
  private final StringBuilder text = new StringBuilder();
  private final IdentityHashMap<Object, String> names = new IdentityHashMap<>();
  private final Map<String, Integer> namesakes = new HashMap<>();
  private int depth;

  private TreePrinter() {}

  public static String print(Program program) {
    TreePrinter printer = new TreePrinter();
    program.globals().forEach(global -> printer.line("global ").stmt(global));
    program.types().forEach(printer::type);
    program.functions().forEach(printer::function);
    if (!program.initializer().body().isEmpty()) {
      printer.function(program.initializer());
    }
    printer.function(program.main());
    return printer.text.toString().strip() + "\n";
  }

  public static String print(Expr expr) {
    return new TreePrinter().expr(expr).text.toString();
  }

  public static String print(Type given) {
    Type type = given.current();
    if (type instanceof Type.Library library) {
      return library.javaClass().getSimpleName() + print("<", type.parts(), ">");
    } else if (type instanceof Type.Alias alias) {
      return alias.name() + print("<", type.parts(), ">");
    } else if (type instanceof Type.Array array) {
      return print(array.element()) + "[]";
    } else if (type instanceof Type.OrNull nullable) {
      return print(nullable.value()) + "?";
    } else if (type instanceof Type.Callable callable) {
      return "(" + print("", callable.parameters(), "") + ") -> " + print(callable.result());
    }
    if (type instanceof Type.Parameter parameter) {
      return parameter.name();
    }
    return type instanceof Type.User user ? user.declaration().name() : lower(type);
  }

  private static String print(String opening, List<Type> types, String closing) {
    return types.isEmpty()
        ? ""
        : types.stream()
            .map(TreePrinter::print)
            .collect(Collectors.joining(", ", opening, closing));
  }

  private static String lower(Object constant) {
    return constant.toString().toLowerCase(Locale.ROOT);
  }

  private void type(TypeDeclaration type) {
    line(lower(type.kind()) + " " + type.name() + print(" : ", type.supertypes(), "") + " {");
    depth++;
    type.fields().forEach(field -> line("").stmt(field));
    type.methods().forEach(this::function);
    depth--;
    line("}");
  }

  private void function(Function function) {
    function.comments().forEach(comment -> line("// " + comment));
    line("");
    for (Function.Trait trait : Function.Trait.values()) {
      put(function.is(trait) ? lower(trait) + " " : "");
    }
    put("fn " + name(function, function.name()))
        .bindings(function.parameters())
        .typed(function.result())
        .block(function.body());
  }

  private TreePrinter stmt(Stmt stmt) {
    if (stmt instanceof Stmt.Declare declare) {
      return put("var ").binding(declare.variable()).optional(" = ", declare.value());
    } else if (stmt instanceof Stmt.Evaluate evaluate) {
      return expr(evaluate.expr());
    } else if (stmt instanceof Stmt.Block block) {
      return put("block").block(block);
    } else if (stmt instanceof Stmt.If choice) {
      return put("if ")
          .expr(choice.condition())
          .block(choice.then())
          .clause(" else", choice.otherwise().statements());
    } else if (stmt instanceof Stmt.Loop loop) {
      return put(label(loop.label()))
          .clause(" setup", loop.setup())
          .driver(loop.driver())
          .block(loop.body())
          .clause(" steps", loop.steps())
          .clause(" no break", loop.noBreak().statements());
    } else if (stmt instanceof Stmt.Switch choice) {
      put(label(choice.label()) + " switch ").expr(choice.subject());
      choice
          .cases()
          .forEach(
              each ->
                  line("case")
                      .list(each.values())
                      .block(each.body())
                      .put(each.fallsThrough() ? " falls through" : ""));
      return this;
    } else if (stmt instanceof Stmt.Try attempt) {
      put("try")
          .clause(" with", Stream.<Stmt>ofNullable(attempt.resource()).toList())
          .block(attempt.body());
      attempt
          .catches()
          .forEach(each -> put(" catch ").binding(each.exception()).block(each.body()));
      return clause(" finally", attempt.always().statements());
    }
    return simple(stmt);
  }

  private TreePrinter simple(Stmt stmt) {
    if (stmt instanceof Stmt.Labeled labeled) {
      return put(label(labeled.label())).block(labeled.body());
    } else if (stmt instanceof Stmt.Break leave) {
      return put("break " + label(leave.target()));
    } else if (stmt instanceof Stmt.Continue next) {
      return put("continue " + label(next.target()));
    } else if (stmt instanceof Stmt.RemoveCurrent removal) {
      return put("remove current of " + label(removal.loop()));
    } else if (stmt instanceof Stmt.Return leave) {
      return put("return").optional(" ", leave.value());
    } else if (stmt instanceof Stmt.Yield handOut) {
      return put("yield ").expr(handOut.value());
    } else if (stmt instanceof Stmt.Throw raise) {
      return put("throw ").expr(raise.exception());
    } else if (stmt instanceof Stmt.Deferred deferred) {
      return put("deferred ").stmt(deferred.shape());
    }
    return put(stmt instanceof Stmt.Comment comment ? "// " + comment.text() : "//");
  }

  private TreePrinter driver(Driver driver) {
    if (driver instanceof Driver.While test) {
      return put(" while ").expr(test.condition());
    } else if (driver instanceof Driver.DoWhile test) {
      return put(" do while ").expr(test.condition());
    } else if (driver instanceof Driver.Count count) {
      return put(" count ")
          .binding(count.counter())
          .put(" from ")
          .expr(count.from())
          .put(" to ")
          .expr(count.to())
          .put(" " + lower(count.mode()) + " by ")
          .expr(count.step());
    } else if (driver instanceof Driver.Each each) {
      each.sources()
          .forEach(
              source ->
                  put(" each ").binding(source.element()).put(" in ").expr(source.elements()));
      return put(each.evenly() ? " evenly" : "");
    }
    return put(" forever");
  }

  private TreePrinter expr(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return put(literal(literal));
    } else if (expr instanceof Expr.Read read) {
      return put(name(read.variable(), read.variable().name()));
    } else if (expr instanceof Expr.This self) {
      return put(self.asSuper() ? "super" : "this");
    } else if (expr instanceof Expr.Field field) {
      return expr(field.receiver()).put("." + field.field().name());
    } else if (expr instanceof Expr.EnumConstant constant) {
      return put(print(constant.type()) + "." + constant.constant().name());
    } else if (expr instanceof Expr.Element element) {
      return expr(element.array()).put("[").expr(element.index()).put("]");
    } else if (expr instanceof Expr.Unary unary) {
      return put(unary.operator().symbol()).expr(unary.operand());
    } else if (expr instanceof Expr.Binary binary) {
      return put("(")
          .expr(binary.left())
          .put(" " + binary.operator().symbol() + " ")
          .expr(binary.right())
          .put(")");
    } else if (expr instanceof Expr.Conditional choice) {
      return put("(")
          .expr(choice.condition())
          .put(" ? ")
          .expr(choice.then())
          .put(" : ")
          .expr(choice.otherwise())
          .put(")");
    } else if (expr instanceof Expr.Cast cast) {
      return put("(").expr(cast.operand()).put(" as " + print(cast.target()) + ")");
    } else if (expr instanceof Expr.InstanceOf test) {
      put("(").expr(test.operand()).put(" is " + print(test.tested()));
      return (test.binding() == null ? this : put(" ").binding(test.binding())).put(")");
    } else if (expr instanceof Expr.Assign assign) {
      return put("(").expr(assign.place()).put(" = ").expr(assign.value()).put(")");
    } else if (expr instanceof Expr.PostIncrement step) {
      return expr(step.place()).put(step.down() ? "--" : "++");
    }
    return compound(expr);
  }

  private TreePrinter compound(Expr expr) {
    if (expr instanceof Expr.Call call) {
      return holder(null, call.receiver())
          .put(name(call.function(), call.function().name()))
          .list(call.arguments());
    } else if (expr instanceof Expr.LibraryCall call) {
      return holder(call.owner(), call.receiver()).put(call.name()).list(call.arguments());
    } else if (expr instanceof Expr.LibraryField field) {
      return holder(field.owner(), field.receiver()).put(field.name());
    } else if (expr instanceof Expr.Invoke invoke) {
      return expr(invoke.callee()).list(invoke.arguments());
    } else if (expr instanceof Expr.NewArray array) {
      return put("new " + print(array.arrayType()) + (array.sized() ? " sized" : " of"))
          .list(array.operands());
    } else if (expr instanceof Expr.Lambda lambda) {
      return put("fn").bindings(lambda.parameters()).typed(lambda.result()).block(lambda.body());
    } else if (expr instanceof Expr.Sequence sequence) {
      return put("(do").braces(sequence.statements()).put(" ").expr(sequence.value()).put(")");
    } else if (expr instanceof Expr.LoopState state) {
      return put(label(state.loop()) + "." + lower(state.query()));
    } else if (expr instanceof Expr.Place place) {
      return put("place[").expr(place.accessor().read()).put("]").list(place.operands());
    } else if (expr instanceof Expr.Move move) {
      return put("move ").expr(move.operand());
    }
    Expr.Operation operation = (Expr.Operation) expr;
    return put("`" + operation.name() + "`").list(operation.operands());
  }

  private static String literal(Expr.Literal literal) {
    Object value = literal.value();
    if (value instanceof String || value instanceof Character) {
      String quote = value instanceof String ? "\"" : "'";
      return quote + value.toString().replace("\\", "\\\\").replace("\n", "\\n") + quote;
    }
    return literal.type() == Type.Primitive.VOID
        ? "nothing"
        : value + (value instanceof Long ? "L" : "");
  }

  private TreePrinter holder(@Nullable Class<?> owner, @Nullable Expr receiver) {
    return receiver != null
        ? expr(receiver).put(".")
        : put(owner == null ? "" : owner.getSimpleName() + ".");
  }

  private TreePrinter list(List<Expr> items) {
    return separated(items, this::expr);
  }

  private TreePrinter bindings(List<Variable> variables) {
    return separated(variables, this::binding);
  }

  private <T> TreePrinter separated(List<T> items, Consumer<T> printing) {
    put("(");
    for (int i = 0; i < items.size(); i++) {
      put(i > 0 ? ", " : "");
      printing.accept(items.get(i));
    }
    return put(")");
  }

  private TreePrinter binding(Variable variable) {
    return put((variable.isByReference() ? "&" : "") + name(variable, variable.name()))
        .typed(variable.type());
  }

  private TreePrinter typed(Type type) {
    return put(type == Type.Special.UNTYPED ? "" : ": " + print(type));
  }

  private TreePrinter optional(String before, @Nullable Expr expr) {
    return expr == null ? this : put(before).expr(expr);
  }

  private TreePrinter clause(String keyword, List<Stmt> statements) {
    return statements.isEmpty() ? this : put(keyword).braces(statements);
  }

  private TreePrinter block(Stmt.Block block) {
    return braces(block.statements());
  }

  private TreePrinter braces(List<Stmt> statements) {
    put(" {");
    depth++;
    statements.forEach(stmt -> line("").stmt(stmt));
    depth--;
    return statements.isEmpty() ? put("}") : line("}");
  }

  private String label(Label label) {
    return name(
        label,
        "@" + Objects.requireNonNullElse(label.name(), label.form().isEmpty() ? "block" : "loop"));
  }

  private String name(Object named, String plain) {
    return names.computeIfAbsent(
        named,
        key -> {
          int number = namesakes.merge(plain, 1, Integer::sum);
          return plain.replace(' ', '_') + (number == 1 ? "" : "#" + number);
        });
  }

  private TreePrinter line(String start) {
    return put("\n" + "  ".repeat(depth) + start);
  }

  private TreePrinter put(String more) {
    text.append(more);
    return this;
  }
}
