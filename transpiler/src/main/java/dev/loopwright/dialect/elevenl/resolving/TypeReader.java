package dev.loopwright.dialect.elevenl.resolving;

import dev.loopwright.ast.RuntimeTypes;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.library.BuiltinCall;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.model.Types;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.dialect.elevenl.rules.Exceptions;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.AssignmentContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BracketsContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.IndexContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ItemContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.LambdaContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.LiteralContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.MemberContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ModuleContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.NameContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ParenthesesContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.PostfixContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.PrefixContext;
import dev.loopwright.dialect.elevenl.syntax.Syntax;
import dev.loopwright.frontend.names.Scope;
import dev.loopwright.runtime.collections.Deque;
import dev.loopwright.runtime.elevenl.DefaultDict;
import dev.loopwright.runtime.elevenl.Dict;
import dev.loopwright.source.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;

/**
 * Gives an expression its meaning as a type.
 *
 * @param inferred the types of the {@code T(value)} in it, once those are known
 */
public record TypeReader(
    Context context, Scope<Symbol> scope, Map<ExpressionContext, Type> inferred) {
  private static final Set<String> GENERIC =
      Set.of("Array", "Dict", "DefaultDict", "Set", "Deque", "Tuple", "ArrayMaxLen", "Counter");

  /** Reads types as they are meant at the place that the translation has reached. */
  public static TypeReader at(Context context) {
    return new TypeReader(context, context.scope(), Map.of());
  }

  /** The values in each {@code T(value)} of a type. */
  public List<ExpressionContext> samples(ParseTree tree) {
    if (Syntax.sample(tree) != null) {
      return List.of(Syntax.sample(tree));
    } else if (symbolOf(tree) instanceof Symbol.Alias alias) {
      return readerOf(alias, alias.scope()).samples(alias.meaning());
    }
    List<ExpressionContext> samples = new ArrayList<>();
    for (int i = 0; i < tree.getChildCount(); i++) {
      samples.addAll(samples(tree.getChild(i)));
    }
    return samples;
  }

  /** The type that is written, unless there is none or only inference can tell it. */
  public Type declared(@Nullable ExpressionContext tree) {
    return tree == null || !samples(tree).isEmpty() ? Type.Special.UNTYPED : read(tree);
  }

  /** Whether something that is called is a type, other than by a built-in type's plain name. */
  public boolean isType(ExpressionContext callee) {
    if (callee instanceof IndexContext index && index.expression() instanceof NameContext name) {
      Symbol symbol = scope.find(name.getText());
      return symbol == null ? GENERIC.contains(name.getText()) : symbol instanceof Symbol.Alias;
    }
    return callee instanceof BracketsContext
        || Syntax.sample(callee) != null
        || symbolOf(callee instanceof IndexContext index ? index.expression() : callee)
            instanceof Symbol.Alias;
  }

  /** What a name means, in this file or in a module. */
  public @Nullable Symbol symbolOf(ParseTree tree) {
    return tree instanceof ModuleContext mention
        ? context.inModule(mention)
        : tree instanceof NameContext ? scope.find(tree.getText()) : null;
  }

  public TypeReader readerOf(Symbol.Alias alias, Scope<Symbol> names) {
    return new TypeReader(context.fileOf(alias.meaning()), names, inferred);
  }

  public Type read(ExpressionContext tree) {
    if (tree instanceof NameContext name) {
      return named(name, List.of());
    } else if (symbolOf(tree) instanceof Symbol.Defined defined) {
      return defined.type().type();
    } else if (symbolOf(tree) instanceof Symbol.Alias alias) {
      return expand(tree, alias, List.of());
    } else if (tree instanceof IndexContext index
        && symbolOf(index.expression()) instanceof Symbol.Alias alias) {
      return expand(index.expression(), alias, readAll(index.items().item()));
    } else if (tree instanceof MemberContext member) {
      UserType outer = context.users.of(read(member.expression()));
      if (outer != null
          && outer.findStatic(member.NAME().getText()) instanceof Symbol.Defined inner) {
        return inner.type().type();
      }
    } else if (tree instanceof IndexContext index
        && index.expression() instanceof NameContext name) {
      // The mode in `File[WRITE]` is no type, and all files have one class.
      return named(name, name.getText().equals("File") ? List.of() : readAll(index.items().item()));
    } else if (tree instanceof BracketsContext brackets && !brackets.items().item().isEmpty()) {
      ExpressionContext first = brackets.items().item(0).expression();
      return first instanceof AssignmentContext pair
          ? Type.of(Dict.class, read(pair.expression(0)), read(pair.expression(1)))
          : Types.array(read(first));
    } else if (tree instanceof ParenthesesContext list && !list.items().item().isEmpty()) {
      return parenthesized(list);
    } else if (tree instanceof PostfixContext postfix) {
      Type type = read(postfix.expression());
      return postfix.NULLABLE() != null ? type.orNull() : type;
    } else if (tree instanceof PrefixContext constant && constant.MINUS() != null) {
      return read(constant.expression());
    } else if (tree instanceof LiteralContext literal && literal.NULL() != null) {
      return Types.VOID;
    } else if (tree instanceof ModuleContext && tree.getText().equals("csv:Writer")) {
      return Types.CSV_WRITER;
    } else if (tree instanceof ModuleContext && tree.getText().startsWith("re:")) {
      return tree.getText().equals("re:Match") ? Types.MATCH : Types.PATTERN;
    } else if (!inferred.isEmpty() && inferred.containsKey(Syntax.sample(tree))) {
      return Objects.requireNonNull(inferred.get(Syntax.sample(tree)));
    }
    throw context.reject(
        tree,
        Syntax.sample(tree) != null ? Message.TYPE_OF_VALUE : Message.TYPE_EXPECTED,
        context.span(tree).text());
  }

  private List<Type> readAll(List<ItemContext> items) {
    return items.stream()
        .filter(item -> item.LABEL() == null)
        .map(item -> read(item.expression()))
        .toList();
  }

  private Type parenthesized(ParenthesesContext tree) {
    List<ItemContext> items = tree.items().item();
    if (items.get(items.size() - 1).expression() instanceof LambdaContext arrow) {
      // Older programs write (A, B -> C) for ((A, B) -> C).
      List<Type> parameters = new ArrayList<>(readAll(items.subList(0, items.size() - 1)));
      if (arrow.expression(0) instanceof ParenthesesContext list && parameters.isEmpty()) {
        boolean function = list.items().getText().contains("->") && list.items().item().size() == 1;
        parameters.addAll(function ? List.of(read(list)) : readAll(list.items().item()));
      } else {
        parameters.add(read(arrow.expression(0)));
      }
      return new Type.Callable(parameters, read(arrow.expression(1)));
    }
    List<Type> types = readAll(items);
    if (types.size() == 1 && tree.items().trailing == null) {
      return types.get(0);
    }
    boolean named =
        items.stream().allMatch(item -> item.NAME() != null)
            && RuntimeTypes.hasTupleClass(types.size());
    return named
        ? Types.namedTuple(items.stream().map(item -> item.NAME().getText()).toList(), types)
        : tuple(tree, types);
  }

  private Type tuple(ExpressionContext tree, List<Type> items) {
    if (RuntimeTypes.hasTupleClass(items.size())) {
      return RuntimeTypes.tuple(items);
    } else if (Set.copyOf(items).size() != 1) {
      throw context.reject(tree, Message.LONG_MIXED_TUPLE);
    }
    return Types.longTuple(items.get(0));
  }

  private Type named(NameContext tree, List<Type> arguments) {
    String name = tree.NAME().getText();
    Symbol symbol = scope.find(name);
    if (symbol instanceof Symbol.Defined defined) {
      return defined.type().type();
    } else if (symbol instanceof Symbol.Bound bound) {
      return bound.type();
    } else if (symbol instanceof Symbol.Alias alias) {
      return expand(tree, alias, arguments);
    } else if (GENERIC.contains(name)) {
      return generic(tree, name, arguments);
    }
    Class<?> exception = Exceptions.classOf(name);
    Type type = exception != null ? Type.of(exception) : context.typeNames.named(name);
    if (type == null) {
      throw BuiltinCall.undefined(context.span(tree), name, scope);
    }
    return type;
  }

  private Type expand(ExpressionContext tree, Symbol.Alias alias, List<Type> arguments) {
    expectArguments(tree, arguments, alias.parameters().size());
    Scope<Symbol> inner = new Scope<>(alias.scope());
    for (int i = 0; i < arguments.size(); i++) {
      inner.define(alias.parameters().get(i), new Symbol.Bound(arguments.get(i)));
    }
    return readerOf(alias, inner).read(alias.meaning());
  }

  private Type generic(NameContext tree, String name, List<Type> arguments) {
    if (name.equals("Tuple") && !arguments.isEmpty()) {
      return tuple(tree, arguments);
    }
    expectArguments(tree, arguments, name.endsWith("Dict") ? 2 : 1);
    Type first = arguments.get(0);
    return switch (name) {
      case "Dict" -> Type.of(Dict.class, first, arguments.get(1));
      case "DefaultDict" -> Type.of(DefaultDict.class, first, arguments.get(1));
      case "Counter" -> Type.of(DefaultDict.class, first, context.int64 ? Types.LONG : Types.INT);
      case "Set" -> Type.of(NavigableSet.class, first);
      case "Deque" -> Type.of(Deque.class, first);
      default -> Types.array(first);
    };
  }

  private void expectArguments(ExpressionContext tree, List<Type> arguments, int count) {
    if (arguments.size() != count) {
      throw context.reject(
          tree, Message.TYPE_ARGUMENT_COUNT, tree.getText(), Words.count(count, "type"));
    }
  }
}
