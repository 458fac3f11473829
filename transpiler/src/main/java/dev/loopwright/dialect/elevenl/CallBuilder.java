package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.dialect.elevenl.library.BuiltinCall;
import dev.loopwright.dialect.elevenl.library.Constructors;
import dev.loopwright.dialect.elevenl.library.MethodCall;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.dialect.elevenl.rules.FunctionCall;
import dev.loopwright.dialect.elevenl.rules.Invocation;
import dev.loopwright.dialect.elevenl.rules.LoweringRule;
import dev.loopwright.dialect.elevenl.rules.RangeForm;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BinaryContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.CallContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.IndexContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ItemContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ItemsContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.MemberContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ModuleContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.NameContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.PostfixContext;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Builds calls of functions, methods, types and values. */
final class CallBuilder {
  private static final Set<String> LEFT_OUT_MODULES = Set.of("eldf", "term", "c");
  private static final Set<String> MODULES =
      Set.of(
          "math", "random", "re", "bits", "bisect", "minheap", "maxheap", "time", "os", "fs",
          "fs:path", "csv", "json");
  private static final Set<String> MODULE_VALUES =
      Set.of("os:environ", "os:env_path_sep", "fs:path:sep");

  /** The methods in whose arguments {@code (len)} is the length of the receiver. */
  private static final Set<String> MEASURING_METHODS =
      Set.of(
          "append",
          "del",
          "insert",
          "pop",
          "pop_fast",
          "remove",
          "resize",
          "reverse_range",
          "sort_range");

  private final Context context;

  CallBuilder(Context context) {
    this.context = context;
  }

  Expr call(CallContext tree) {
    Span span = context.span(tree);
    ExpressionContext callee = tree.expression();
    Symbol symbol = context.names.find(callee);
    if (symbol instanceof Symbol.Named function) {
      return callee instanceof NameContext name && meansBuiltIn(function.signature(), tree.items())
          ? byName(span, name, tree.items())
          : signature(span, function.signature(), tree.items());
    } else if (symbol instanceof Symbol.Defined defined) {
      return context.typeUses.construct(span, defined.type(), tree.items());
    } else if (context.typeReader().isType(callee) && tree.items().item().isEmpty()) {
      return context.typeReader().blank(callee);
    } else if (context.typeReader().isType(callee)) {
      List<String> labels = labels(tree.items());
      String name = context.span(callee).text();
      return context
          .typeReader()
          .withType(callee, arguments(tree.items()), type -> new Constructors(type, name, labels));
    } else if (symbol == null && callee instanceof ModuleContext module && module.NAME() != null) {
      return module(module, tree.items());
    } else if (callee instanceof PostfixContext nullable && nullable.NULLABLE() != null) {
      return context.typeUses.castOrNull(span, nullable.expression(), arguments(tree.items()));
    } else if (TypeUses.isBaseCall(tree)) {
      return context.typeUses.baseCall(tree);
    } else if (symbol == null && callee instanceof MemberContext member) {
      return method(
          span, context.expression(member.expression()), member.NAME().getText(), tree.items());
    } else if (symbol == null && callee instanceof NameContext name) {
      return byName(span, name, tree.items());
    }
    List<Expr> operands = new ArrayList<>(List.of(context.expression(callee)));
    operands.addAll(arguments(tree.items()));

    return context.operation(span, "()", new Invocation(), operands);
  }

  /** Whether the program overloads a built-in, and none of its own takes this many arguments. */
  private static boolean meansBuiltIn(Signature signature, ItemsContext items) {
    return FunctionValues.isBuiltIn(signature.name())
        && signature.overloads().stream().noneMatch(each -> each.takes(items.item().size()));
  }

  private Expr byName(Span span, NameContext callee, ItemsContext items) {
    String name = callee.NAME().getText();
    UserType self = context.frame().self;

    if (callee.DOT() != null
        || (!FunctionValues.isBuiltIn(name) && self != null && self.hasPlainMethod(name))) {
      return method(span, context.names.self(callee), name, items);
    }
    List<Expr> arguments = arguments(items, name.startsWith("File"));
    if (name.equals("swap") && arguments.size() == 2) {
      arguments.forEach(place -> context.assignments.noteWrite(span, place));
    }
    return builtIn(span, name, arguments, labels(items));
  }

  Expr builtIn(Span span, String name, List<Expr> arguments, List<String> labels) {
    Expr call =
        context.operation(
            span,
            name,
            new BuiltinCall(name, labels, context.typeNames, context.scope()),
            arguments);
    return name.equals("cmp_to_key") ? call : context.widened(call);
  }

  static String moduleName(ModuleContext tree) {
    return tree.MODULE().stream()
        .map(part -> part.getText().replace(":", ""))
        .collect(Collectors.joining(":"));
  }

  static boolean isBuiltInModule(String name) {
    String outermost = name.split(":", -1)[0];
    return MODULES.contains(outermost) || LEFT_OUT_MODULES.contains(outermost);
  }

  Expr module(ModuleContext tree, @Nullable ItemsContext items) {
    Span span = context.span(items == null ? tree : items.getParent());
    String module = moduleName(tree);
    String name = module + ":" + (tree.NAME() == null ? "" : tree.NAME().getText());
    if (!MODULES.contains(module)) {
      throw context.reject(tree, Message.UNSUPPORTED_MODULE, module);
    } else if (name.equals("os:environ")
        && !(tree.getParent() instanceof IndexContext
            || tree.getParent() instanceof MemberContext
            || tree.getParent() instanceof BinaryContext)) {
      // Whatever takes it as a whole gets a dictionary of its own.
      return context.operation(
          span,
          name,
          new MethodCall("copy", List.of("")),
          builtIn(span, name, List.of(), List.of()));
    } else if (tree.STRING() != null) {
      Span text = context.span(tree.STRING());
      return builtIn(span, name, List.of(Exprs.literal(text, Literals.string(text))), List.of(""));
    } else if (items == null) {
      return module.equals("math") || MODULE_VALUES.contains(name)
          ? builtIn(span, name, List.of(), List.of())
          : FunctionValues.asValue(span, 1, values -> builtIn(span, name, values, List.of("")));
    }
    List<Expr> arguments = arguments(items);

    return builtIn(span, name, arguments, labels(items));
  }

  Expr method(Span span, Expr receiver, String name, ItemsContext items) {
    if (name.equals("step")
        && LoweringRule.of(receiver) instanceof RangeForm range
        && !range.stepped()
        && items.item().size() == 1) {
      List<Expr> operands = new ArrayList<>(LoweringRule.operands(receiver));
      operands.addAll(arguments(items));
      return context.operation(
          span, "range", new RangeForm(range.excludesStart(), range.end(), true), operands);
    }
    return MEASURING_METHODS.contains(name)
        ? context.expressions.measuring(receiver, items, held -> methodOf(span, held, name, items))
        : methodOf(span, receiver, name, items);
  }

  private Expr methodOf(Span span, Expr receiver, String name, ItemsContext items) {

    List<Expr> operands = new ArrayList<>(List.of(receiver));
    operands.addAll(arguments(items));
    List<String> labels = new ArrayList<>(List.of(""));
    labels.addAll(labels(items));

    return context.widened(context.operation(span, name, new MethodCall(name, labels), operands));
  }

  Expr signature(Span span, Signature signature, ItemsContext items) {
    List<Expr> arguments = arguments(items);
    List<String> labels = labels(items);

    return context.operation(
        span, signature.name(), new FunctionCall(signature, labels), arguments);
  }

  List<Expr> arguments(ItemsContext items) {
    return arguments(items, false);
  }

  private List<Expr> arguments(ItemsContext items, boolean opensFile) {
    List<Expr> arguments = new ArrayList<>();
    for (ItemContext item : items.item()) {
      Span span = context.span(item);
      if (opensFile && Set.of("WRITE", "APPEND").contains(span.text())) {
        arguments.add(Exprs.literal(span, span.text().equals("WRITE") ? "w" : "a"));
      } else {
        arguments.add(context.lambdas.argument(item));
      }
    }
    return arguments;
  }

  List<String> labels(ItemsContext items) {
    List<String> labels = new ArrayList<>();
    for (ItemContext item : items.item()) {
      String label = label(item);
      if (label.isEmpty() && !labels.isEmpty() && !labels.get(labels.size() - 1).isEmpty()) {
        throw context.reject(item, Message.POSITIONAL_AFTER_NAMED);
      }
      labels.add(label);
    }
    return labels;
  }

  static String label(ItemContext item) {
    if (item.APOSTROPHE() != null) {
      return item.expression().getText();
    }
    return item.LABEL() == null ? "" : item.LABEL().getText().replace("'", "");
  }
}
