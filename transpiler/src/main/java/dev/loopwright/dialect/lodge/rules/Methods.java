package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lodge.model.Classes;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.NumberType;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.runtime.Text;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.runtime.lodge.Dictionaries;
import dev.loopwright.runtime.lodge.Elements;
import dev.loopwright.runtime.lodge.Numbers;
import dev.loopwright.runtime.lodge.Sets;
import dev.loopwright.runtime.lodge.Strings;
import dev.loopwright.source.Span;
import dev.loopwright.source.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The methods of the built-in types: a table of what each takes, gives, and calls in Java. */
public final class Methods {
  /** The type of a parameter or a result, relative to the receiver's. */
  private enum Slot {
    /** For a result: what the Java method gives. */
    AS_IS,
    NOTHING,
    SELF,
    /** A dictionary's key too. */
    ELEMENT,
    VALUE,
    POSITION,
    TEXT,
    /** For a result: a new Lodge list of what the Java method's result holds. */
    COPIED_LIST,
    NEW_LIST
  }

  /** Without an owner, the Java method is the receiver's own. */
  private record Row(
      Kind kind,
      String name,
      @Nullable Class<?> owner,
      String java,
      Slot result,
      List<Slot> parameters) {}

  private static final List<Row> ROWS = rows();
  private static final Set<String> ADDING = Set.of("append", "push", "insert", "extend");
  private static final Set<String> REMOVING = Set.of("pop", "remove", "remove_at", "clear");

  private Methods() {}

  /** One line for each: the names, the Java method, the result and the parameters. */
  private static List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    add(
        rows,
        Kind.LIST,
        null,
        "append,push add NOTHING ELEMENT",
        "insert add NOTHING POSITION ELEMENT",
        "extend addAll NOTHING SELF",
        "remove_at remove AS_IS POSITION",
        "clear clear NOTHING",
        "is_empty isEmpty AS_IS");
    add(rows, Kind.LIST, Lists.class, "pop pop AS_IS", "last,peek last AS_IS");
    add(
        rows,
        Kind.LIST,
        Elements.class,
        "remove remove AS_IS ELEMENT",
        "contains contains AS_IS ELEMENT",
        "index_of indexOf AS_IS ELEMENT");
    add(rows, Kind.LIST, Collections.class, "reverse reverse NOTHING");
    add(
        rows,
        Kind.SET,
        null,
        "add add AS_IS ELEMENT",
        "remove remove AS_IS ELEMENT",
        "contains contains AS_IS ELEMENT",
        "clear clear NOTHING",
        "is_empty isEmpty AS_IS");
    add(rows, Kind.SET, Sets.class, "copy copyOf SELF");
    add(
        rows,
        Kind.DICTIONARY,
        null,
        "contains containsKey AS_IS ELEMENT",
        "get getOrDefault AS_IS ELEMENT VALUE",
        "remove remove NOTHING ELEMENT",
        "keys keySet COPIED_LIST",
        "values values COPIED_LIST",
        "clear clear NOTHING",
        "is_empty isEmpty AS_IS");
    add(rows, Kind.DICTIONARY, Dictionaries.class, "items items NEW_LIST", "copy copyOf SELF");
    add(
        rows,
        Kind.STRING,
        null,
        "is_empty isEmpty AS_IS",
        "contains contains AS_IS TEXT",
        "index_of indexOf AS_IS TEXT",
        "starts_with startsWith AS_IS TEXT",
        "ends_with endsWith AS_IS TEXT",
        "replace replace AS_IS TEXT TEXT",
        "trim strip AS_IS");
    add(rows, Kind.STRING, Strings.class, "split split NEW_LIST", "is_integer isInteger AS_IS");
    add(
        rows,
        Kind.STRING,
        Text.class,
        "split split NEW_LIST TEXT",
        "to_lower,ToLowercase toLower AS_IS",
        "to_upper,ToUppercase toUpper AS_IS",
        "pad_left padLeft AS_IS POSITION",
        "pad_right padRight AS_IS POSITION");
    add(
        rows,
        Kind.CHAR,
        Character.class,
        "is_letter isLetter AS_IS",
        "is_digit isDigit AS_IS",
        "is_space isWhitespace AS_IS",
        "is_lower isLowerCase AS_IS",
        "is_upper isUpperCase AS_IS",
        "to_lower toLowerCase AS_IS",
        "to_upper toUpperCase AS_IS");
    add(rows, Kind.NUMBER, Numbers.class, "fixed fixed AS_IS POSITION");
    add(rows, Kind.GENERATOR, null, "has_next hasNext AS_IS", "next next AS_IS");
    add(
        rows,
        Kind.FILE,
        null,
        "read,getChar read AS_IS",
        "read_line readLine AS_IS",
        "read_all readAll AS_IS",
        "at_end atEnd AS_IS",
        "close close NOTHING");
    return List.copyOf(rows);
  }

  private static void add(List<Row> rows, Kind kind, @Nullable Class<?> owner, String... lines) {
    for (String line : lines) {
      String[] words = line.split(" ", -1);
      List<Slot> parameters = new ArrayList<>();
      for (int index = 3; index < words.length; index++) {
        parameters.add(Slot.valueOf(words[index]));
      }
      for (String name : words[0].split(",", -1)) {
        rows.add(new Row(kind, name, owner, words[1], Slot.valueOf(words[2]), parameters));
      }
    }
  }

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
    for (Row row : ROWS) {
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
          case GENERATOR, FILE -> List.of("join", "to_list");
          default -> List.<String>of();
        });
    return List.copyOf(names);
  }

  /** Calls a method that the first operand {@link #has}. */
  static Expr call(Site site, String name, Classes classes) {
    Expr receiver = site.operand(0);
    Kind kind = Kind.ARRAY.has(receiver) ? Kind.LIST : Kind.of(receiver.type());
    int count = site.operandCount() - 1;
    for (Row row : ROWS) {
      if (row.kind() == kind && row.name().equals(name) && row.parameters().size() == count) {
        return call(site, row, classes);
      }
    }
    Span span = site.span();
    return switch (name + "/" + count) {
      case "length/0" -> Builtins.length(span, receiver);
      case "to_list/0" -> Iteration.toList(site, Iteration.iterable(site, receiver, classes));
      case "copy/0" -> {
        Expr copy = Exprs.operation(span, name, Indexing::slice, receiver, Exprs.literal(span, 0));
        yield Kind.ARRAY.has(receiver)
            ? Exprs.cast(copy, receiver.type())
            : Iteration.toList(site, receiver);
      }
      case "join/1" -> {
        Texts.requirePrintable(receiver);
        Expr values = Iteration.toRead(site, receiver, classes);
        Class<?> owner =
            Kind.STRING.has(Iteration.elementType(site, values)) ? String.class : Elements.class;
        yield owner == String.class && site.operand(1) instanceof Expr.Literal
            ? Exprs.callStatic(span, owner, "join", Operands.text(site, 1), values)
            : Exprs.callStatic(span, Elements.class, "join", values, Operands.text(site, 1));
      }
      case "sort/0", "sort/1" -> Builtins.ordered(site, "sort", classes);
      default ->
          throw site.reject("`" + name + "` does not take " + Words.count(count, "argument"));
    };
  }

  private static Expr call(Site site, Row row, Classes classes) {
    Span span = site.span();
    Type type = site.type(0);
    if (ADDING.contains(row.name())) {
      Indexing.requireChangeable(site, type);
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
            case TEXT -> Operands.text(site, index);
            case SELF -> site.operandAs(index, type);
            default -> site.operandAs(index, type.parts().get(slot == Slot.VALUE ? 1 : 0));
          });
    }
    boolean appends = row.kind() == Kind.LIST && row.java().equals("add") && arguments.size() == 1;
    String java = appends ? Indexing.accessor("add", type) : row.java();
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
      case COPIED_LIST -> Iteration.toList(site, site.typed(call));
      case NEW_LIST -> {
        Type element = Kind.STRING.has(type) ? type : Types.tuple(span, type.parts());
        yield Exprs.cast(call, Types.list(element));
      }
      default -> call;
    };
  }
}
