package dev.loopwright.dialect.elevenl.expressions;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.dialect.elevenl.library.Constructors;
import dev.loopwright.dialect.elevenl.library.MethodCall;
import dev.loopwright.dialect.elevenl.library.Unpacker;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.dialect.elevenl.resolving.Context;
import dev.loopwright.dialect.elevenl.resolving.Names;
import dev.loopwright.dialect.elevenl.resolving.TypeReader;
import dev.loopwright.dialect.elevenl.resolving.Variables;
import dev.loopwright.dialect.elevenl.rules.Invocation;
import dev.loopwright.dialect.elevenl.rules.LoweringRule;
import dev.loopwright.dialect.elevenl.rules.RangeForm;
import dev.loopwright.dialect.elevenl.syntax.BuiltInModules;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BinaryContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.CallContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.IndexContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ItemsContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.MemberContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ModuleContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.NameContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.PostfixContext;
import dev.loopwright.dialect.elevenl.syntax.Syntax;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds calls of functions, methods, types and values. */
record CallBuilder(
    Context context,
    Names names,
    Variables variables,
    ArgumentBuilder arguments,
    TypeUses typeUses,
    ExpressionBuilder expressions) {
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

  Expr call(CallContext tree) {
    Span span = context.span(tree);
    ExpressionContext callee = tree.expression();
    Symbol symbol = names.find(callee);
    if (symbol instanceof Symbol.Named function) {
      return callee instanceof NameContext name && meansBuiltIn(function.signature(), tree.items())
          ? byName(span, name, tree.items())
          : arguments.passTo(span, function.signature(), tree.items());
    } else if (symbol instanceof Symbol.Defined defined) {
      return typeUses.construct(span, defined.type(), tree.items());
    } else if (TypeReader.at(context).isType(callee) && tree.items().item().isEmpty()) {
      return expressions.typeValues().blank(callee);
    } else if (TypeReader.at(context).isType(callee)) {
      List<String> labels = arguments.labels(tree.items());
      String name = context.span(callee).text();
      return expressions
          .typeValues()
          .withType(
              callee, arguments.values(tree.items()), type -> new Constructors(type, name, labels));
    } else if (symbol == null && callee instanceof ModuleContext module && module.NAME() != null) {
      return module(module, tree.items());
    } else if (callee instanceof PostfixContext nullable && nullable.NULLABLE() != null) {
      return typeUses.castOrNull(span, nullable.expression(), arguments.values(tree.items()));
    } else if (Syntax.isBaseCall(tree)) {
      return typeUses.baseCall(tree);
    } else if (callee instanceof MemberContext member && isUnpacking(member)) {
      return unpack(member, tree.items());
    } else if (symbol == null
        && callee instanceof MemberContext member
        && !(names.find(member.expression()) instanceof Symbol.Defined)) {
      return method(
          span, expressions.visit(member.expression()), member.NAME().getText(), tree.items());
    } else if (symbol == null && callee instanceof NameContext name) {
      return byName(span, name, tree.items());
    }
    List<Expr> operands = new ArrayList<>(List.of(expressions.visit(callee)));
    operands.addAll(arguments.values(tree.items()));

    return context.operation(span, "()", new Invocation(), operands);
  }

  private boolean isUnpacking(MemberContext callee) {
    return callee.NAME().getText().matches("unpack_from(_be)?")
        && callee.expression() instanceof NameContext type
        && type.DOT() == null
        && names.find(type) == null;
  }

  private Expr unpack(MemberContext callee, ItemsContext items) {
    String name = callee.NAME().getText();
    List<String> labels = arguments.labels(items);
    return expressions
        .typeValues()
        .withType(
            callee.expression(), arguments.values(items), type -> new Unpacker(type, name, labels));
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
      return method(span, names.self(callee), name, items);
    }
    List<Expr> values = arguments.values(items, name.startsWith("File"));
    if (name.equals("swap") && values.size() == 2) {
      values.forEach(place -> variables.noteWrite(span, place));
    }
    return context.builtIn(span, name, values, arguments.labels(items));
  }

  Expr module(ModuleContext tree, @Nullable ItemsContext items) {
    Span span = context.span(items == null ? tree : items.getParent());
    String module = Syntax.moduleName(tree);
    String name = module + ":" + (tree.NAME() == null ? "" : tree.NAME().getText());
    if (!BuiltInModules.supports(module)) {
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
          context.builtIn(span, name, List.of(), List.of()));
    } else if (tree.STRING() != null) {
      Span text = context.span(tree.STRING());
      return context.builtIn(
          span, name, List.of(Exprs.literal(text, Literals.string(text))), List.of(""));
    } else if (items == null) {
      return module.equals("math") || MODULE_VALUES.contains(name)
          ? context.builtIn(span, name, List.of(), List.of())
          : FunctionValues.asValue(
              span, 1, given -> context.builtIn(span, name, given, List.of("")));
    }
    List<Expr> values = arguments.values(items);

    return context.builtIn(span, name, values, arguments.labels(items));
  }

  Expr method(Span span, Expr receiver, String name, ItemsContext items) {
    if (name.equals("step")
        && LoweringRule.of(receiver) instanceof RangeForm range
        && !range.stepped()
        && items.item().size() == 1) {
      List<Expr> operands = new ArrayList<>(LoweringRule.operands(receiver));
      operands.addAll(arguments.values(items));
      return context.operation(
          span, "range", new RangeForm(range.excludesStart(), range.end(), true), operands);
    }
    return MEASURING_METHODS.contains(name)
        ? expressions.measuring(receiver, items, held -> methodOf(span, held, name, items))
        : methodOf(span, receiver, name, items);
  }

  private Expr methodOf(Span span, Expr receiver, String name, ItemsContext items) {

    List<Expr> operands = new ArrayList<>(List.of(receiver));
    operands.addAll(arguments.values(items));
    List<String> labels = new ArrayList<>(List.of(""));
    labels.addAll(arguments.labels(items));

    return context.widened(context.operation(span, name, new MethodCall(name, labels), operands));
  }
}
