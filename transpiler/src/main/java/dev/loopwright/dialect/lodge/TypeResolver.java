package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Generics;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.messages.Vocabulary;
import dev.loopwright.dialect.lodge.model.ClassInfo;
import dev.loopwright.dialect.lodge.model.FunctionTypes;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.Recursion;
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
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ParameterContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.TableTypeContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.TypeContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.TypeParameterContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.TypeParametersContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.TypePartContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.TypeTailContext;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.frontend.names.Scope;
import dev.loopwright.frontend.syntax.Numerals;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import dev.loopwright.source.Words;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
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
    return node instanceof NamedTypeContext named
            && new TypePaths(context).find(named.TYPE_NAME()) instanceof TypeSymbol.OfClass found
        ? found.info()
        : null;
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

  /**
   * The written type arguments of a class, followed by its remaining parameters if those are in
   * scope here: inside the class itself, or inside the generic code that it is defined in.
   */
  List<Type> withInherited(List<Type.Parameter> parameters, List<Type> written) {
    List<Type.Parameter> others =
        parameters.subList(Math.min(written.size(), parameters.size()), parameters.size());
    return others.stream()
            .allMatch(
                each ->
                    new TypeSymbol.OfParameter(each)
                        .equals(context.place().types().find(each.name())))
        ? Stream.concat(written.stream(), others.stream()).toList()
        : written;
  }

  /** The type parameters that can be named here, outermost last. */
  List<Type.Parameter> visibleParameters() {
    Scope<TypeSymbol> scope = context.place().types();
    List<Type.Parameter> visible = new ArrayList<>();
    for (String name : scope.visibleNames()) {
      if (scope.find(name) instanceof TypeSymbol.OfParameter parameter) {
        visible.add(parameter.type());
      }
    }
    return visible;
  }

  private Type instance(ClassInfo info, NamedTypeContext node) {
    List<Type.Parameter> parameters = info.declaration().typeParameters();
    List<Type> arguments = withInherited(parameters, resolveAll(node.type()));
    if (parameters.isEmpty() && arguments.isEmpty()) {
      return info.variableType();
    } else if (arguments.size() != parameters.size()) {
      throw new Rejection(
          context.span(node),
          Message.TYPE_ARGUMENT_COUNT,
          info.name(),
          Words.count(parameters.size(), "type argument"));
    }
    context.classes().boxing().noteArguments(arguments);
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
    return function((FunctionTypeContext) node);
  }

  private Type function(FunctionTypeContext node) {
    List<FunctionTypes.Slot> slots = new ArrayList<>();
    boolean byName = false;
    for (ParameterContext each : node.parameter()) {
      byName |= each.KEYWORDS() != null;
      Type type = resolve(each.type());
      Span span = context.span(each);
      if (each.KEYWORD_REST() != null || (byName && each.NAME() == null && Kind.SET.has(type))) {
        Type value = each.KEYWORD_REST() != null ? type : Types.element(type);
        slots.add(
            FunctionTypes.Slot.of(
                Signature.Role.KEYWORD_REST,
                "",
                Types.dictionary(span, Type.STRING, value),
                false));
      } else if (!byName) {
        slots.add(
            FunctionTypes.Slot.of(Signature.Role.POSITIONAL, "", type, each.OPTIONAL() != null));
      } else if (each.NAME() != null) {
        slots.add(
            FunctionTypes.Slot.of(
                Signature.Role.KEYWORD, each.NAME().getText(), type, each.OPTIONAL() != null));
      } else if (Kind.LIST.has(type)) {
        slots.add(FunctionTypes.Slot.of(Signature.Role.POSITIONAL, "", type, false));
      } else {
        throw new Rejection(span, Message.NAMELESS_KEYWORD);
      }
    }
    slots.sort(Comparator.comparing(FunctionTypes.Slot::role));
    return FunctionTypes.of(context.span(node), slots, result(node.type()));
  }

  private Type named(NamedTypeContext node) {
    Span span = context.span(node);
    String name = node.TYPE_NAME(0).getText();
    ClassInfo info = findClass(node);
    Type builtIn = TypeNames.find(node.getText(), context.classes().syntax());
    TypePaths paths = new TypePaths(context);
    TypeSymbol.OfEnum whole = paths.enumOf(node);
    TypeSymbol symbol = info == null && whole != null ? whole : paths.find(node.TYPE_NAME());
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
    } else if (symbol instanceof TypeSymbol.Alias alias && node.type().isEmpty()) {
      return alias(alias);
    } else if (builtIn != null) {
      if (builtIn.equals(Type.DYNAMIC)) {
        context.classes().boxing().noteObject();
      }
      return builtIn;
    } else if (name.equals("Generator") && node.type().size() == 1) {
      return Types.generator(resolve(node.type(0)));
    } else if (name.equals("Generator")) {
      throw new Rejection(span, Message.UNTYPED_GENERATOR);
    } else if (name.equals("auto")) {
      throw new Rejection(span, Message.AUTO);
    }
    throw new Rejection(span, Message.NO_TYPE, node.getText())
        .suggesting(name, context.place().types().visibleNames(Vocabulary.TYPES));
  }

  TypeSymbol.Alias declare(AliasStatementContext node) {
    Scope<TypeSymbol> scope = context.place().types();
    return new TypeSymbol.Alias(
        context.span(node.NAME()),
        () -> context.at(context.place().withTypes(scope), () -> resolveExactly(node.type())));
  }

  Type alias(TypeSymbol.Alias alias) {
    if (alias.type != null) {
      return alias.type;
    }
    Span name = alias.name;
    if (alias.resolving) {
      if (alias.recursion == null) {
        alias.recursion = new Recursion(name.text(), name.file().name() + ":" + name.start());
      }
      return alias.recursion.type();
    }
    alias.resolving = true;
    Type type;
    try {
      type = alias.meaning.get();
    } finally {
      alias.resolving = false;
    }
    Recursion own = alias.recursion;
    if (own != null && !own.define(type)) {
      alias.type = Type.DYNAMIC;
      throw new Rejection(name, Message.CIRCULAR_TYPE, name.text());
    }
    alias.type = own != null && Recursion.in(type).anyMatch(own::equals) ? own.type() : type;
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
