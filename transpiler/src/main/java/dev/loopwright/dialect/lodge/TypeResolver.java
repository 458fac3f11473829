package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lodge.model.ClassInfo;
import dev.loopwright.dialect.lodge.model.TypeNames;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.dialect.lodge.syntax.ForeignSyntax;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.AliasStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ArrayTypeContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.FunctionTypeContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.GroupTypeContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ListTypeContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.NamedTypeContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.TableTypeContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.TypeContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.TypeTailContext;
import dev.loopwright.frontend.syntax.Numerals;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Turns a type as it is written into a type. */
final class TypeResolver {
  private static final int LARGEST_TUPLE = 255;

  private final Context context;

  TypeResolver(Context context) {
    this.context = context;
  }

  void define(TerminalNode name, TypeSymbol meaning) {
    String text = name.getText();
    if (context.place().types().findHere(text) != null) {
      throw new Rejection(context.span(name), "there is a type called `" + text + "` already");
    }
    context.place().types().define(text, meaning);
  }

  /** The type of a variable, a parameter or an element. */
  Type resolve(TypeContext node) {
    return Types.storable(resolveExactly(node));
  }

  /** The type of a function's result. */
  Type result(@Nullable TypeContext node) {
    Type type = node == null ? Types.NONE : resolveExactly(node);
    return type == Types.NONE ? Types.NOTHING : type;
  }

  /** The class or interface that this names, if it is just such a name. */
  @Nullable ClassInfo findClass(TypeContext node) {
    if (!(node instanceof NamedTypeContext named)
        || !(context.place().types().find(named.TYPE_NAME(0).getText())
            instanceof TypeSymbol.OfClass first)) {
      return null;
    }
    if (named.LIST_OPEN() != null) {
      throw ForeignSyntax.leftOut(context.span(node), "generic classes");
    }
    ClassInfo info = first.info();
    for (TerminalNode part : named.TYPE_NAME().subList(1, named.TYPE_NAME().size())) {
      ClassInfo inner = info.nested().get(part.getText());
      if (inner == null) {
        throw new Rejection(
            context.span(part), info.name() + " has no class `" + part.getText() + "`");
      }
      info = inner;
    }
    return info;
  }

  Type resolveExactly(TypeContext node) {
    Span span = context.span(node);
    if (node instanceof NamedTypeContext named) {
      return named(named);
    } else if (node instanceof GroupTypeContext group) {
      return group(group);
    } else if (node instanceof ArrayTypeContext array) {
      int size =
          array.INTEGER() == null ? Types.ANY_SIZE : size(array.INTEGER(), Integer.MAX_VALUE);
      return Types.array(resolve(array.type()), size);
    } else if (node instanceof ListTypeContext list) {
      return Types.list(resolve(list.type()));
    } else if (node instanceof TableTypeContext table) {
      Type key = resolve(table.type(0));
      return table.COLON() == null
          ? Types.set(span, key)
          : Types.dictionary(span, key, resolve(table.type(1)));
    }
    FunctionTypeContext function = (FunctionTypeContext) node;
    List<Type> parameters =
        function.parameter().stream().map(each -> resolve(each.type())).toList();
    return new Type.Callable(parameters, result(function.type()));
  }

  private Type named(NamedTypeContext node) {
    Span span = context.span(node);
    String name = node.TYPE_NAME(0).getText();
    ClassInfo info = findClass(node);
    Type builtIn = TypeNames.find(node.getText());
    if (info != null) {
      return info.variableType();
    } else if (context.place().types().find(node.getText()) instanceof TypeSymbol.Alias alias) {
      return alias(span, alias);
    } else if (builtIn != null) {
      return builtIn;
    } else if (name.equals("Generator") && node.type().size() == 1) {
      return Types.generator(resolve(node.type(0)));
    } else if (name.equals("Generator")) {
      throw new Rejection(
          span, "`Generator` needs the type that it yields, as in `Generator<int>`");
    } else if (name.equals("auto")) {
      throw new Rejection(span, "`auto` is not supported", "write the type, or `var`");
    }
    throw new Rejection(span, "there is no type `" + node.getText() + "`");
  }

  Type alias(Span use, TypeSymbol.Alias alias) {
    if (alias.type == null) {
      if (alias.resolving) {
        throw ForeignSyntax.leftOut(use, "types that are defined by themselves");
      }
      alias.resolving = true;
      try {
        alias.type =
            context.at(
                context.place().withTypes(alias.scope), () -> resolveExactly(alias.definition));
      } finally {
        alias.resolving = false;
      }
    }
    return alias.type;
  }

  private Type group(GroupTypeContext node) {
    Span span = context.span(node);
    TypeTailContext tail = node.typeTail();
    if (tail == null) {
      return resolveExactly(node.type());
    } else if (!tail.AMPERSAND().isEmpty()) {
      throw ForeignSyntax.leftOut(span, "type intersections");
    }
    List<Type> types = new ArrayList<>(List.of(resolveExactly(node.type())));
    tail.type().forEach(type -> types.add(resolveExactly(type)));
    if (!tail.PIPE().isEmpty()) {
      String name =
          node.getParent() instanceof AliasStatementContext alias ? alias.NAME().getText() : null;
      context.classes().unions().declare(span, types, name, context.program());
      return Types.union(types);
    }
    types.replaceAll(Types::storable);
    if (tail.INTEGER() == null) {
      return Types.tuple(span, types);
    }
    int size = size(tail.INTEGER(), LARGEST_TUPLE);
    if (size == 0) {
      throw new Rejection(span, "a tuple needs at least one value");
    }
    return Types.tuple(span, Collections.nCopies(size, types.get(0)));
  }

  private int size(TerminalNode number, int largest) {
    BigInteger size = Numerals.whole(number.getText());
    if (size.compareTo(BigInteger.valueOf(largest)) > 0) {
      throw new Rejection(context.span(number), "this size may be " + largest + " at most");
    }
    return size.intValue();
  }
}
