package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.ClassInfo;
import dev.loopwright.dialect.lodge.model.Classes;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.NumberType;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.runtime.Console;
import dev.loopwright.runtime.ProgramError;
import dev.loopwright.runtime.lodge.Numbers;
import dev.loopwright.runtime.lodge.Nums;
import dev.loopwright.runtime.lodge.TextFile;
import dev.loopwright.source.Span;
import dev.loopwright.source.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The functions that every program has. A program's own names hide them. */
public final class Builtins {
  private Builtins() {}

  public static @Nullable Rule find(String name, Classes classes) {
    return switch (name) {
      case "print" -> Texts.print("println", classes.syntax());
      case "write" -> taking(name, 1, Texts.print("print", classes.syntax()));
      case "length" -> taking(name, 1, Unions.distribute(name, site -> length(site, classes)));
      case "abs" -> taking(name, 1, Builtins::abs);
      case "min", "max" -> site -> extreme(site, name, classes);
      case "sum" -> taking(name, 1, site -> sum(site, classes));
      case "sorted" -> site -> sorted(site, classes);
      case "sqrt", "sin", "cos", "tan", "atan", "exp", "log" -> onDouble(Math.class, name);
      case "floor", "ceil", "round" -> onDouble(Numbers.class, name);
      case "random" -> library(name, Math.class, "random");
      case "open" -> library(name, TextFile.class, "open", Type.STRING);
      case "file_exists" -> library(name, TextFile.class, "exists", Type.STRING);
      case "write_file" -> library(name, TextFile.class, "write", Type.STRING, Type.STRING);
      case "append_file" -> library(name, TextFile.class, "append", Type.STRING, Type.STRING);
      case "exit" -> library(name, Console.class, "exit", Types.INT);
      case "time" -> library(name, Numbers.class, "time");
      case "panic" ->
          site ->
              site.operandCount() == 0
                  ? Exprs.failure(site.span(), "panic")
                  : taking(name, 1, Builtins::fail).apply(site);
      case "fail" -> taking(name, 1, Builtins::fail);
      default -> null;
    };
  }

  /** A built-in function as a value, which takes the parameters that its place asks for. */
  public static Rule asValue(String name, Rule builtin) {
    return site -> {
      if (!(site.expected() instanceof Type.Callable type)) {
        throw site.reject(Message.BUILT_IN_AS_VALUE, name);
      }
      Span span = site.span();
      List<Variable> parameters =
          type.parameters().stream().map(each -> Variable.declared(span, "value", each)).toList();
      return Exprs.forwarding(
          span, parameters, values -> Exprs.operation(span, name, builtin, values));
    };
  }

  private static Expr length(Site site, Classes classes) {
    ClassInfo info = classes.find(site.type(0));
    if (info == null || !info.has("length")) {
      return Sequences.length(site.span(), Unions.bounded(site, site.operand(0)));
    }
    Members member = new Members(classes, "length", Set.of());
    return info.methods().containsKey("length")
        ? member.call(List.of()).apply(site)
        : member.read(site);
  }

  private static Expr sorted(Site site, Classes classes) {
    if (site.operandCount() != 1 && site.operandCount() != 2) {
      throw site.reject(Message.SORTED_ARGUMENTS);
    }
    Expr list = site.typed(Sorting.ordered(site, "sorted", classes));
    return Containers.adoptList(list, classes.listOf(Iteration.elementType(site, list)));
  }

  private static Expr extreme(Site site, String name, Classes classes) {
    Span span = site.span();
    List<Expr> values = site.operands();
    if (values.isEmpty()) {
      throw site.reject(Message.NOTHING_TO_CHOOSE, name);
    } else if (values.size() == 1) {
      return Sorting.ordered(site, name, classes);
    }
    NumberType type = Arithmetic.common(values.get(0), values.get(1));
    if (values.size() == 2
        && type != null
        && type != NumberType.ULONG
        && !Kind.CHAR.has(values.get(0))) {
      return Exprs.cast(Exprs.callStatic(span, Math.class, name, values), type.type());
    }
    if ((type == NumberType.INT || type == NumberType.LONG)
        && values.size() <= 4
        && values.stream().allMatch(value -> value.type().equals(type.type()))) {
      return values.stream()
          .reduce((first, second) -> Exprs.callStatic(span, Math.class, name, first, second))
          .orElseThrow();
    }
    Expr list = Exprs.operation(span, name, Containers.list(classes), values);
    return Exprs.operation(span, name, inner -> Sorting.ordered(inner, name, classes), list);
  }

  private static Expr sum(Site site, Classes classes) {
    Span span = site.span();
    Expr values = Iteration.toRead(site, site.operand(0), classes);
    Type element = Iteration.elementType(site, values);
    NumberType type = NumberType.of(element);
    if (Types.isMixedNumber(element)) {
      return Exprs.cast(Exprs.callStatic(span, Nums.class, "sum", values), Types.NUMS);
    } else if (type == null || type == NumberType.CHAR) {
      throw site.reject(Message.SUM_OF_NON_NUMBERS, site.describe(element));
    }
    Expr sum = Exprs.callStatic(span, Numbers.class, type.isWhole() ? "sumWhole" : "sum", values);
    return (type.widensTo(NumberType.INT) ? NumberType.INT : type).wrap(sum);
  }

  private static Expr abs(Site site) {
    Expr value = site.operand(0);
    NumberType type = NumberType.of(value.type());
    if (Types.isMixedNumber(value.type())) {
      return MixedNumbers.result(Arithmetic.onNums(site.span(), "abs", value), value, value);
    } else if (type == null) {
      throw site.mismatch();
    }
    return type.isUnsigned() ? value : Exprs.callStatic(site.span(), Math.class, "abs", value);
  }

  private static Expr fail(Site site) {
    Expr error = Exprs.construct(site.span(), ProgramError.class, Texts.text(site, 0));
    return Exprs.statement(new Stmt.Throw(site.span(), error));
  }

  private static Rule onDouble(Class<?> owner, String name) {
    return library(name, owner, name, Types.DOUBLE);
  }

  private static Rule library(String name, Class<?> owner, String method, Type... parameters) {
    return taking(
        name,
        parameters.length,
        site -> {
          List<Expr> arguments = new ArrayList<>();
          for (Type parameter : parameters) {
            arguments.add(
                parameter == Types.INT
                    ? Operands.position(site, arguments.size())
                    : site.operandAs(arguments.size(), parameter));
          }
          return Exprs.callStatic(site.span(), owner, method, arguments);
        });
  }

  private static Rule taking(String name, int count, Rule rule) {
    return site -> {
      if (site.operandCount() != count) {
        throw site.reject(Message.ARGUMENT_COUNT, name, Words.count(count, "argument"));
      }
      return rule.apply(site);
    };
  }
}
