package dev.loopwright.dialect.elevenl.library;

import static dev.loopwright.dialect.elevenl.model.Types.contents;
import static dev.loopwright.dialect.elevenl.model.Types.elementOrNull;
import static dev.loopwright.dialect.elevenl.model.Types.isDict;
import static dev.loopwright.dialect.elevenl.model.Types.isList;
import static dev.loopwright.dialect.elevenl.model.Types.isSet;
import static dev.loopwright.dialect.elevenl.model.Types.isText;
import static dev.loopwright.dialect.elevenl.model.Types.isTuple;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.model.Types;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.dialect.elevenl.rules.Calling;
import dev.loopwright.dialect.elevenl.rules.Containers;
import dev.loopwright.dialect.elevenl.rules.ExprBuilder;
import dev.loopwright.dialect.elevenl.rules.Invocation;
import dev.loopwright.dialect.elevenl.rules.Member;
import dev.loopwright.dialect.elevenl.rules.MemberNames;
import dev.loopwright.dialect.elevenl.rules.Numerics;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.source.Rejection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call of a method of the first operand, whether the program's or a built-in one. */
public record MethodCall(String name, List<String> labels) implements Named {
  @Override
  public Expr apply(ExprBuilder code) {
    Expr receiver = code.operand(0);
    UserType user = code.users().of(receiver.type());
    if (user != null) {
      return onObject(code, user, receiver);
    }
    Call call = new Call(code, name, labels);
    Expr result = builtIn(call, call.value(0));
    if (result == null) {
      throw noSuchMethod(code, receiver);
    }
    return call.finish(result);
  }

  private Expr onObject(ExprBuilder code, UserType user, Expr receiver) {
    List<Expr> arguments = code.site().untypedFrom(1);
    Signature method = user.method(name, arguments.size());
    if (method != null) {
      return Calling.of(method, code, receiver, arguments, labels.subList(1, labels.size()));
    } else if (user.field(name) == null) {
      throw noSuchMethod(code, receiver);
    }
    return Invocation.invoke(code, new Member(name).read(code, List.of(receiver)), arguments);
  }

  private @Nullable Expr builtIn(Call call, Expr receiver) {
    ExprBuilder code = call.code();
    Type type = receiver.type();
    Expr result =
        name.equals("copy") && !contents(type).isEmpty()
            ? Containers.copy(code, receiver)
            : ofType(call, type);
    if (result == null && (elementOrNull(type) != null || isTuple(type))) {
      result = ArrayMethods.reading(call);
    }
    return result != null ? result : Member.builtIn(code, receiver, name);
  }

  private static @Nullable Expr ofType(Call call, Type type) {
    if (isText(type)) {
      return StringMethods.method(call);
    } else if (isDict(type)) {
      return DictMethods.method(call);
    } else if (isSet(type)) {
      return SetMethods.method(call);
    } else if (isList(type)) {
      return ArrayMethods.changing(call);
    } else if (type.equals(Types.FILE)) {
      return FileMethods.method(call);
    } else if (type.equals(Types.TIME) || type.equals(Types.TIME_DELTA)) {
      return TimeModule.method(call);
    } else if (type.equals(Types.CSV_WRITER)) {
      return CsvModule.writerMethod(call);
    } else if (type.equals(Types.PATTERN)) {
      return RegexMethods.patternMethod(call);
    } else if (type.equals(Types.MATCH)) {
      return RegexMethods.matchMethod(call);
    }
    return Numerics.isInteger(type) ? IntegerMethods.method(call) : null;
  }

  private Rejection noSuchMethod(ExprBuilder code, Expr receiver) {
    return MemberNames.missing(code, receiver, "method", name);
  }

  @Override
  public boolean isMethod() {
    return true;
  }
}
