package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Generics;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.ClassInfo;
import dev.loopwright.dialect.lodge.model.TypeNames;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.dialect.lodge.syntax.ForeignSyntax;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.AliasStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ArrayTypeContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.FunctionTypeContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.GeneratorTypeContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.GroupTypeContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ListTypeContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.NamedTypeContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.OptionalTypeContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.TableTypeContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.TypeContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.TypeParameterContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.TypeParametersContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.TypePartContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.TypeTailContext;
import dev.loopwright.frontend.syntax.Numerals;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import dev.loopwright.source.Words;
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
      throw new Rejection(context.span(name), Message.TYPE_TWICE, text);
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
    if (!(node instanceof NamedTypeContext named)) {
      return null;
    }
    TypeSymbol first = context.place().types().find(named.TYPE_NAME(0).getText());
    if (first instanceof TypeSymbol.OfEnum values && named.TYPE_NAME().size() == 2) {
      values.value(context.span(named.TYPE_NAME(1)));
      return values.classes().get(named.TYPE_NAME(1).getText());
    }
    if (!(first instanceof TypeSymbol.OfClass outermost)) {
      return null;
    }
    ClassInfo info = outermost.info();
    for (TerminalNode part : named.TYPE_NAME().subList(1, named.TYPE_NAME().size())) {
      ClassInfo inner = info.nested().get(part.getText());
      if (inner == null) {
        throw new Rejection(
            context.span(part), Message.NO_INNER_CLASS, info.name(), part.getText());
      }
      info = inner;
    }
    return info;
  }

  List<Type> resolveAll(List<TypeContext> nodes) {
    return nodes.stream().map(this::resolve).toList();
  }

  /** Gives the type parameters their names in the current scope. */
  List<Type.Parameter> defineParameters(@Nullable TypeParametersContext node) {
    List<Type.Parameter> parameters = new ArrayList<>();
    for (TypeParameterContext each :
        node == null ? List.<TypeParameterContext>of() : node.typeParameter()) {
      Type.Parameter parameter =
          new Type.Parameter(
              context.span(each.NAME()), each.type() == null ? Type.DYNAMIC : resolve(each.type()));
      define(each.NAME(), new TypeSymbol.OfParameter(parameter));
      parameters.add(parameter);
    }
    return parameters;
  }

  /** The interface that errors fit. */
  Type error(Span use) {
    if (context.place().types().find("Err") instanceof TypeSymbol.OfClass found) {
      return found.info().variableType();
    }
    throw new Rejection(use, Message.ERR_NOT_INTERFACE);
  }

  private Type instance(ClassInfo info, NamedTypeContext node) {
    List<Type.Parameter> parameters = info.declaration().typeParameters();
    List<Type> arguments = resolveAll(node.type());
    if (arguments.isEmpty()
        && (parameters.isEmpty()
            || parameters.stream()
                .allMatch(
                    each ->
                        new TypeSymbol.OfParameter(each)
                            .equals(context.place().types().find(each.name()))))) {
      return info.variableType();
    } else if (arguments.size() != parameters.size()) {
      throw new Rejection(
          context.span(node),
          Message.TYPE_ARGUMENT_COUNT,
          info.name(),
          Words.count(parameters.size(), "type argument"));
    }
    return new Type.User(info.declaration(), arguments);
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
      Type element = resolve(array.type());
      if (!Generics.parametersIn(List.of(element)).isEmpty()) {
        throw new Rejection(span, Message.GENERIC_ARRAY);
      }
      return Types.array(element, size);
    } else if (node instanceof ListTypeContext list) {
      return context.classes().listOf(resolve(list.type()));
    } else if (node instanceof GeneratorTypeContext generator) {
      return Types.generator(resolve(generator.type()));
    } else if (node instanceof OptionalTypeContext optional) {
      return Types.union(
          List.of(
              resolveExactly(optional.type()),
              optional.NONABLE() != null ? Types.NONE : error(span)));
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
    Type builtIn = TypeNames.find(node.getText(), context.classes().syntax());
    TypeSymbol symbol = context.place().types().find(name);
    if (info != null) {
      return instance(info, node);
    } else if (symbol instanceof TypeSymbol.OfParameter parameter) {
      return parameter.type();
    } else if (symbol instanceof TypeSymbol.OfEnum values) {
      return values.type();
    } else if (name.equals("Iterable") && node.type().size() == 1) {
      return Type.of(Iterable.class, resolve(node.type(0)));
    } else if (name.equals("Data") && context.usesBraces()) {
      throw ForeignSyntax.leftOut(span, "`Data` fields");
    } else if (context.place().types().find(node.getText()) instanceof TypeSymbol.Alias alias) {
      return alias(span, alias);
    } else if (builtIn != null) {
      return builtIn;
    } else if (name.equals("Generator") && node.type().size() == 1) {
      return Types.generator(resolve(node.type(0)));
    } else if (name.equals("Generator")) {
      throw new Rejection(span, Message.UNTYPED_GENERATOR);
    } else if (name.equals("auto")) {
      throw new Rejection(span, Message.AUTO);
    }
    throw new Rejection(span, Message.NO_TYPE, node.getText())
        .suggesting(name, context.place().types().visibleNames("int float bool char str var"));
  }

  Type alias(Span use, TypeSymbol.Alias alias) {
    if (alias.type == null) {
      if (alias.resolving) {
        throw ForeignSyntax.leftOut(use, "types that are defined by themselves");
      }
      alias.resolving = true;
      try {
        alias.type =
            alias.file.at(
                alias.file.place().withTypes(alias.scope),
                () -> new TypeResolver(alias.file).resolveExactly(alias.definition));
      } finally {
        alias.resolving = false;
      }
    }
    return alias.type;
  }

  private Type group(GroupTypeContext node) {
    Span span = context.span(node);
    TypeTailContext tail = node.typeTail();
    List<TypePartContext> parts = new ArrayList<>(List.of(node.typePart()));
    if (tail == null && node.typePart().INTEGER() == null) {
      return resolveExactly(node.typePart().type());
    } else if (tail != null && !tail.AMPERSAND().isEmpty()) {
      throw ForeignSyntax.leftOut(span, "type intersections");
    }
    parts.addAll(tail == null ? List.of() : tail.typePart());
    List<Type> types = new ArrayList<>();
    for (TypePartContext part : parts) {
      types.addAll(
          Collections.nCopies(
              part.INTEGER() == null ? 1 : size(part.INTEGER(), LARGEST_TUPLE),
              resolveExactly(part.type())));
    }
    if (types.isEmpty()) {
      throw new Rejection(span, Message.EMPTY_TUPLE);
    } else if (tail != null && !tail.PIPE().isEmpty()) {
      String name =
          node.getParent() instanceof AliasStatementContext alias ? alias.NAME().getText() : null;
      context.classes().unions().declare(span, types, name, context.program());
      return Types.union(types);
    }
    types.replaceAll(Types::storable);
    return Types.tuple(span, types);
  }

  private int size(TerminalNode number, int largest) {
    BigInteger size = Numerals.whole(number.getText());
    if (size.compareTo(BigInteger.valueOf(largest)) > 0) {
      throw new Rejection(context.span(number), Message.SIZE_TOO_LARGE, largest);
    }
    return size.intValue();
  }
}
