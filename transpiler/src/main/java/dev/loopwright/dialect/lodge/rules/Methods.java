package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.Classes;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.NumberType;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.dialect.lodge.rules.MethodTable.Row;
import dev.loopwright.dialect.lodge.rules.MethodTable.Slot;
import dev.loopwright.runtime.lodge.Elements;
import dev.loopwright.source.Span;
import dev.loopwright.source.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Calls the methods of the built-in types, most of which are rows of the {@link MethodTable}. */
public final class Methods {

  private static final Set<String> ADDING = Set.of("append", "push", "insert", "extend");
  private static final Set<String> REMOVING = Set.of("pop", "remove", "remove_at", "clear");

  private Methods() {}

  /** Whether a list's method of this name changes its length. */
  public static boolean resizes(String name) {
    return ADDING.contains(name) || REMOVING.contains(name);
  }

  static boolean has(Type type, String name) {
    return namesFor(type).contains(name);
  }

  static List<String> namesFor(Type type) {
    Kind kind = Kind.of(type);
    Set<String> names = new LinkedHashSet<>();
    for (Row row : MethodTable.ROWS) {
      if (row.kind() == kind
          || (kind == Kind.ARRAY && row.kind() == Kind.LIST && !resizes(row.name()))) {
        names.add(row.name());
      }
    }
    names.addAll(
        switch (kind) {
          case LIST, ARRAY -> List.of("length", "sort", "copy", "join", "to_list");
          case SET, TUPLE -> List.of("length", "join", "to_list");
          case STRING, DICTIONARY -> List.of("length", "to_list");
          case GENERATOR, ITERABLE, FILE -> List.of("join", "to_list");
          default -> List.<String>of();
        });
    return List.copyOf(names);
  }

  /** Calls a method that the first operand {@link #has}. */
  static Expr call(Site site, String name, Classes classes) {
    Expr receiver = site.operand(0);
    Kind kind = Kind.ARRAY.has(receiver) ? Kind.LIST : Kind.of(receiver.type());
    int count = site.operandCount() - 1;
    for (Row row : MethodTable.ROWS) {
      if (row.kind() == kind && row.name().equals(name) && row.parameters().size() == count) {
        return call(site, row, classes);
      }
    }
    Span span = site.span();
    return switch (name + "/" + count) {
      case "length/0" -> Sequences.length(span, receiver);
      case "to_list/0" ->
          Iteration.toList(site, Iteration.iterable(site, receiver, classes), classes);
      case "copy/0" -> {
        Expr copy = Exprs.operation(span, name, Sequences::slice, receiver, Exprs.literal(span, 0));
        yield Kind.ARRAY.has(receiver)
            ? Exprs.cast(copy, receiver.type())
            : Iteration.toList(site, receiver, classes);
      }
      case "join/1" -> {
        Texts.requirePrintable(receiver);
        Expr values = Iteration.toRead(site, receiver, classes);
        Class<?> owner =
            Kind.STRING.has(Iteration.elementType(site, values)) ? String.class : Elements.class;
        yield owner == String.class && site.operand(1) instanceof Expr.Literal
            ? Exprs.callStatic(span, owner, "join", Texts.text(site, 1), values)
            : Exprs.callStatic(span, Elements.class, "join", values, Texts.text(site, 1));
      }
      case "sort/0", "sort/1" -> Sorting.ordered(site, "sort", classes);
      default ->
          throw site.reject(Message.METHOD_ARGUMENT_COUNT, name, Words.count(count, "argument"));
    };
  }

  private static Expr call(Site site, Row row, Classes classes) {
    Span span = site.span();
    Type type = site.type(0);
    if (ADDING.contains(row.name())) {
      Operands.requireChangeable(site, type);
    }
    Expr receiver = site.operand(0);
    if (Kind.ARRAY.has(type)) {
      receiver = Iteration.iterable(site, receiver, classes);
    } else if (Kind.NUMBER.has(type)) {
      receiver = Arithmetic.operand(receiver, NumberType.DOUBLE);
    }
    List<Expr> arguments = new ArrayList<>();
    for (Slot slot : row.parameters()) {
      int index = arguments.size() + 1;
      arguments.add(
          switch (slot) {
            case POSITION -> Operands.position(site, index);
            case TEXT -> Texts.text(site, index);
            case SELF -> site.operandAs(index, type);
            default -> site.operandAs(index, type.parts().get(slot == Slot.VALUE ? 1 : 0));
          });
    }
    boolean appends = row.kind() == Kind.LIST && row.java().equals("add") && arguments.size() == 1;
    String java = appends ? Sequences.accessor("add", type) : row.java();
    boolean searches = row.kind() == Kind.LIST && Set.of("contains", "indexOf").contains(java);
    Class<?> owner =
        searches && Comparisons.isEqualAsInJava(Types.element(type)) ? null : row.owner();
    Expr call =
        owner == null
            ? Exprs.callMethod(span, receiver, java, arguments)
            : Exprs.callStatic(span, owner, java, Operands.prepend(receiver, arguments));
    return switch (row.result()) {
      case NOTHING -> site.forEffect(call);
      case SELF -> Exprs.cast(call, type);
      case COPIED_LIST -> Iteration.toList(site, site.typed(call), classes);
      case NEW_LIST -> {
        Type element = Kind.STRING.has(type) ? type : Types.tuple(span, type.parts());
        yield Exprs.cast(call, Types.list(element));
      }
      default -> call;
    };
  }
}
