package dev.loopwright.dialect.elevenl.library;

import static dev.loopwright.dialect.elevenl.model.Types.BIG;
import static dev.loopwright.dialect.elevenl.model.Types.BOOL;
import static dev.loopwright.dialect.elevenl.model.Types.CHAR;
import static dev.loopwright.dialect.elevenl.model.Types.INT;
import static dev.loopwright.dialect.elevenl.model.Types.LONG;
import static dev.loopwright.dialect.elevenl.model.Types.STRING;
import static dev.loopwright.dialect.elevenl.model.Types.VOID;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Types;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.dialect.elevenl.rules.Arithmetic;
import dev.loopwright.dialect.elevenl.rules.Calling;
import dev.loopwright.dialect.elevenl.rules.Containers;
import dev.loopwright.dialect.elevenl.rules.Defaults;
import dev.loopwright.dialect.elevenl.rules.Enums;
import dev.loopwright.dialect.elevenl.rules.ExprBuilder;
import dev.loopwright.dialect.elevenl.rules.Lambdas;
import dev.loopwright.dialect.elevenl.rules.Lowering;
import dev.loopwright.dialect.elevenl.rules.LoweringRule;
import dev.loopwright.dialect.elevenl.rules.Numerics;
import dev.loopwright.dialect.elevenl.rules.Place;
import dev.loopwright.dialect.elevenl.rules.Sequences;
import dev.loopwright.dialect.elevenl.rules.Texts;
import dev.loopwright.dialect.elevenl.rules.Tuples;
import dev.loopwright.frontend.rules.LibraryOverrides;
import dev.loopwright.runtime.elevenl.DefaultDict;
import dev.loopwright.runtime.elevenl.Dict;
import dev.loopwright.runtime.elevenl.Json;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The module {@code json}. A type of the program gets a method to write its fields, or to read
 * them.
 */
final class JsonModule {
  private static final Type JSON = Type.of(Json.class);
  private static final Map<Type, Integer> SIGNED_BITS =
      Map.of(Types.INT8, 8, Types.INT16, 16, Types.INT32, 32, LONG, 64);
  private static final Map<Type, Integer> UNSIGNED_BITS =
      Map.of(Types.BYTE, 8, Types.UINT16, 16, Types.UINT32, 32, Types.UINT64, 64);
  private static final Map<Type, String> READERS =
      Map.of(
          STRING,
          "asString",
          CHAR,
          "asChar",
          BOOL,
          "asBoolean",
          INT,
          "asInt",
          BIG,
          "asBigInteger",
          Types.DOUBLE,
          "asDouble",
          Types.FLOAT,
          "asDouble");

  private JsonModule() {}

  static @Nullable Expr function(Call call) {
    ExprBuilder code = call.code();
    if (call.name().equals("json:from_object")) {
      return code.call(Json.class, "text", writable(code, call.nullable(0)), indent(call));
    } else if (!call.name().equals("json:to_object")) {
      return null;
    }
    Expr json = code.call(Json.class, "parse", call.string(0));
    return Place.store(code, call.untyped(1), read(code, json, call.nullable(1).type()));
  }

  private static Expr indent(Call call) {
    ExprBuilder code = call.code();
    if (!call.has(1, "indent")) {
      return code.literal("    ");
    }
    Expr indent = call.value(1, "indent");
    return Types.isText(indent.type())
        ? Texts.string(code, indent)
        : Arithmetic.apply(code, "*", code.literal(" "), indent);
  }

  private static Expr writable(ExprBuilder code, Expr value) {
    UserType user = code.users().of(value.type());
    if (user != null && user.isEnum()) {
      return code.convert(value, INT);
    }
    requireWritable(code, value.type());
    return Numerics.signed(code, value);
  }

  private static void requireWritable(ExprBuilder code, Type declared) {
    Type type = declared.withoutNull();
    UserType user = code.users().of(type);
    if (user != null && !user.isEnum()) {
      // An object of a derived type may stand where this one is expected.
      code.users().all().stream()
          .filter(each -> each.isA(user) && each.lacks("jsonMembers"))
          .forEach(each -> addWriting(code, each));
    } else if (Types.contents(type).isEmpty() && !isScalar(type)) {
      throw unsuitable(code, type);
    }
    Types.contents(type).forEach(part -> requireWritable(code, part));
  }

  private static void addWriting(ExprBuilder code, UserType user) {
    Span span = user.declaration().span();
    List<Expr> members = new ArrayList<>();
    for (Variable field : fields(user)) {
      members.add(Exprs.literal(span, field.name()));
      members.add(
          operation(
              code,
              field,
              inner -> inner.cast(writable(inner, inner.site().operand(0)), Type.DYNAMIC)));
    }
    user.declaration().supertypes().add(Type.of(Json.Writable.class));
    LibraryOverrides.add(
        user.declaration(),
        "jsonMembers",
        List.of(),
        Type.of(List.class, Type.DYNAMIC),
        Exprs.callStatic(span, Json.class, "members", members));
  }

  private static Expr read(ExprBuilder code, Expr json, Type type) {
    UserType user = code.users().of(type);
    if (type instanceof Type.OrNull) {
      return code.let(
          json,
          "member",
          held ->
              code.conditional(
                  code.method(held, "isNull"),
                  Exprs.nullValue(code.span()),
                  code.convert(read(code, held, type.withoutNull()), type)));
    } else if (isScalar(type)) {
      return code.convert(scalar(code, json, type), type);
    } else if (user != null && user.isEnum()) {
      return Enums.fromNumber(code, user, code.method(json, "asInt"));
    } else if (user != null) {
      if (user.lacks("readJson")) {
        addReading(code, user);
      }
      return code.cast(
          code.method(
              json,
              "into",
              code.site()
                  .typed(Calling.of(user.blankConstructor(), code, null, List.of(), List.of()))),
          type);
    } else if (Types.isTuple(type)) {
      return code.let(json, "items", held -> tuple(code, held, type));
    } else if (Types.isDict(type) && Types.part(type, 0).equals(STRING)) {
      Expr dict = code.method(json, "asDict", reader(code, Types.part(type, 1)));
      return code.cast(
          type.is(Dict.class)
              ? dict
              : code.call(
                  DefaultDict.class, "copyOf", dict, Defaults.of(code, Types.part(type, 1))),
          type);
    } else if (!Types.isList(type) && !Types.isSet(type)) {
      throw unsuitable(code, type);
    }
    Expr list =
        Sequences.map(code, code.method(json, "elements"), reader(code, Types.element(type)));
    return list.type().equals(type) ? list : Containers.collect(code, list, type);
  }

  private static boolean isScalar(Type type) {
    return READERS.containsKey(type)
        || SIGNED_BITS.containsKey(type)
        || UNSIGNED_BITS.containsKey(type);
  }

  private static Expr scalar(ExprBuilder code, Expr json, Type type) {
    if (SIGNED_BITS.containsKey(type)) {
      return code.method(json, "asSigned", code.literal(SIGNED_BITS.get(type)));
    } else if (UNSIGNED_BITS.containsKey(type)) {
      return code.method(json, "asUnsigned", code.literal(UNSIGNED_BITS.get(type)));
    }
    return code.method(json, Objects.requireNonNull(READERS.get(type)));
  }

  private static Expr tuple(ExprBuilder code, Expr json, Type type) {
    List<Expr> items = new ArrayList<>();
    for (Type item : Types.items(type)) {
      items.add(
          read(
              code,
              code.method(
                  json, "item", code.literal(items.size()), code.literal(type.parts().size())),
              item));
    }
    return code.cast(Tuples.of(code, items), type);
  }

  private static Expr reader(ExprBuilder code, Type type) {
    return Lambdas.of(code, "element", JSON, type, inner -> read(inner, inner.operand(0), type));
  }

  private static void addReading(ExprBuilder code, UserType user) {
    Span span = user.declaration().span();
    Variable json = Variable.declared(span, "json", JSON);
    List<Stmt> body = new ArrayList<>();
    for (Variable field : fields(user)) {
      Expr member =
          Exprs.callMethod(
              span, Exprs.read(span, json), "member", Exprs.literal(span, field.name()));
      Lowering store =
          inner ->
              Exprs.assign(
                  span,
                  inner.site().untyped(0),
                  read(inner, inner.operand(1), inner.site().type(0)));
      body.add(Stmt.evaluate(operation(code, field, store, member)));
    }
    user.declaration().supertypes().add(Type.of(Json.Fillable.class));
    LibraryOverrides.add(user.declaration(), "readJson", List.of(json), VOID, Exprs.nothing(span))
        .setBody(new Stmt.Block(span, body));
  }

  /** An untyped operation on a field of the object itself, and any other operands. */
  private static Expr operation(
      ExprBuilder code, Variable field, Lowering meaning, Expr... others) {
    Span span = field.span();
    List<Expr> operands = new ArrayList<>(List.of(Exprs.field(span, Exprs.self(span), field)));
    operands.addAll(List.of(others));
    return Exprs.operation(span, "json", new LoweringRule(meaning, code.users()), operands);
  }

  private static List<Variable> fields(UserType user) {
    UserType base = user.base();
    List<Variable> fields = base == null ? new ArrayList<>() : fields(base);
    fields.addAll(user.ownFields());
    return fields;
  }

  private static Rejection unsuitable(ExprBuilder code, Type type) {
    return code.reject(Message.NO_JSON_FORM, code.site().describe(type));
  }
}
