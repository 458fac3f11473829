package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.ClassInfo;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.OperatorMethods;
import dev.loopwright.dialect.lodge.model.TypeNames;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.dialect.lodge.rules.ArgumentSyntax;
import dev.loopwright.dialect.lodge.rules.Arguments;
import dev.loopwright.dialect.lodge.rules.Broadcast;
import dev.loopwright.dialect.lodge.rules.Builtins;
import dev.loopwright.dialect.lodge.rules.Calls;
import dev.loopwright.dialect.lodge.rules.Operands;
import dev.loopwright.dialect.lodge.syntax.Expressions;
import dev.loopwright.dialect.lodge.syntax.LodgeLexer;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.AccessContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ArgumentContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ArgumentsContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.BinaryContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.CallContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.CreationContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ExpressionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.NamedTypeContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.TypeContext;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Translates calls and {@code new}, and tells named arguments from comparisons. */
final class CallTranslator {
  private final Context context;
  private final ExpressionTranslator expressions;
  private final Names names;
  private final Set<BinaryContext> argumentNames = new HashSet<>();

  CallTranslator(Context context, ExpressionTranslator expressions) {
    this.context = context;
    this.expressions = expressions;
    names = new Names(context);
  }

  /** Whether this {@code a = b} names an argument, so that only its right side is a value. */
  boolean isArgumentName(BinaryContext node) {
    return argumentNames.contains(node);
  }

  Expr call(CallContext node) {
    Expr.Operation call = (Expr.Operation) direct(node);
    int first = call.operands().size() - node.arguments().argument().size();
    return node.BROADCAST() == null
        ? call
        : Exprs.operation(
            call.span(),
            "~",
            new Broadcast(
                context.classes(),
                first,
                values -> Exprs.operation(call.span(), call.name(), call.rule(), values)),
            call.operands());
  }

  private Expr direct(CallContext node) {
    Span span = context.span(node);
    ExpressionContext callee = node.expression();
    String name = Expressions.name(callee);
    Symbol symbol = name == null ? null : names.find(name);
    Signature struct = context.usesBraces() ? constructor(callee) : null;
    if (struct != null) {
      return function(span, struct, node.arguments(), List.of());
    } else if (callee instanceof AccessContext access) {
      return method(node, expressions.visit(access.expression()), access.NAME().getText());
    } else if (name != null
        && symbol instanceof Symbol.Member member
        && !meansBuiltIn(member.owner(), name, node)) {
      return method(node, names.owner(context.span(callee), member), name);
    } else if (name != null && symbol instanceof Symbol.Named named) {
      names.requireModule(span, name);
      return function(span, named.signature(), node.arguments(), List.of());
    }
    Rule builtin = name == null ? null : Builtins.find(name, context.classes());
    if (name != null && builtin != null && (symbol == null || symbol instanceof Symbol.Member)) {
      return builtin(node, name, builtin);
    }
    Expr function = expressions.visit(callee);
    Signature known = context.signatures().of(symbol);
    if (known != null) {
      List<ArgumentSyntax> named = forms(node.arguments(), known);
      return Exprs.operation(
          span,
          "()",
          site -> Calls.invoke(site, known, named),
          Operands.prepend(function, values(node.arguments())));
    }
    List<ArgumentSyntax> forms =
        forms(
            node.arguments(),
            context.signatures().methodParameters(OperatorMethods.CALL)::contains);
    Rule rule = Calls.value(context.classes(), forms);
    if (name != null && builtin != null) {
      // A variable called `max` or `length` does not hide the function, unless it can be called.
      Rule ownRule = rule;
      rule =
          site ->
              Types.mentions(site.type(0), Kind.FUNCTION::has) || Kind.CLASS.has(site.type(0))
                  ? ownRule.apply(site)
                  : Exprs.operation(span, name, plainly(name, builtin, forms), site.untypedFrom(1));
    }
    return Exprs.operation(span, "()", rule, Operands.prepend(function, values(node.arguments())));
  }

  /** In a class with a member {@code length}, {@code length(items)} is still the built-in. */
  private boolean meansBuiltIn(ClassInfo owner, String name, CallContext node) {
    Signature method = owner.methods().get(name);
    Variable field = owner.fields().get(name);
    boolean takesThem =
        method != null
            ? node.arguments().argument().isEmpty() || !method.parameters().isEmpty()
            : field != null && Kind.FUNCTION.has(field.type());
    return !takesThem && Builtins.find(name, context.classes()) != null;
  }

  Expr creation(CreationContext node) {
    ClassInfo info = new TypeResolver(context).findClass(node.type());
    if (info == null || info.isInterface()) {
      Type type = new TypeResolver(context).resolve(node.type());
      throw new Rejection(context.span(node), Message.NEW_WITHOUT_CLASS, TypeNames.of(type));
    }
    Signature constructor = Objects.requireNonNull(info.methods().get(ClassInfo.CONSTRUCTOR));
    return function(
        context.span(node), constructor, node.arguments(), ((NamedTypeContext) node.type()).type());
  }

  private Expr builtin(CallContext node, String name, Rule builtin) {
    List<ArgumentSyntax> forms = forms(node.arguments(), parameter -> false);
    return Exprs.operation(
        context.span(node), name, plainly(name, builtin, forms), values(node.arguments()));
  }

  private static Rule plainly(String name, Rule builtin, List<ArgumentSyntax> forms) {
    return site -> {
      Arguments.requirePlain(site, name, forms);
      return builtin.apply(site);
    };
  }

  private Expr function(
      Span span, Signature callee, ArgumentsContext arguments, List<TypeContext> ofClass) {
    TypeResolver resolver = new TypeResolver(context);
    List<Type> types = resolver.resolveAll(ofClass.isEmpty() ? arguments.type() : ofClass);
    TypeDeclaration made = callee.function().owner();
    if (made != null
        && made.isInner()
        && (!types.isEmpty()
            || callee.typeParameters().stream()
                .allMatch(each -> each.span().start() < made.span().start()))) {
      types = resolver.withInherited(callee.typeParameters(), types);
    }
    List<ArgumentSyntax> forms = forms(arguments, callee);
    return Exprs.operation(
        span,
        callee.name(),
        Calls.function(context.classes(), callee, forms, types),
        values(arguments));
  }

  private Expr method(CallContext node, Expr object, String name) {
    List<ArgumentSyntax> forms =
        forms(node.arguments(), context.signatures().methodParameters(name)::contains);
    List<Expr> operands = Operands.prepend(object, values(node.arguments()));
    return Exprs.operation(
        context.span(node),
        name,
        context
            .member(name)
            .call(forms, new TypeResolver(context).resolveAll(node.arguments().type())),
        operands);
  }

  private List<ArgumentSyntax> forms(ArgumentsContext arguments, Signature callee) {
    return forms(arguments, name -> callee.indexOf(name) >= 0 || names.find(name) == null);
  }

  /**
   * An argument is named if it starts with a name and `=`, and the callee may have such a
   * parameter.
   */
  private List<ArgumentSyntax> forms(ArgumentsContext arguments, Predicate<String> isParameter) {
    List<ArgumentSyntax> forms = new ArrayList<>();
    for (ArgumentContext argument : arguments.argument()) {
      BinaryContext first = null;
      for (ExpressionContext part = argument.expression();
          part instanceof BinaryContext binary;
          part = binary.expression(0)) {
        first = binary;
      }
      String name =
          first != null && first.op.getType() == LodgeLexer.EQUAL
              ? Expressions.name(first.expression(0))
              : null;
      boolean isNamed = name != null && argument.STAR() == null && isParameter.test(name);
      if (first != null && isNamed) {
        argumentNames.add(first);
      }
      boolean isSpread = argument.STAR() != null || argument.ELLIPSIS() != null;
      if (context.usesBraces()
          && argument.KEYWORD() == null
          && !isSpread
          && forms.stream().anyMatch(each -> each.name() != null)) {
        throw new Rejection(context.span(argument), Message.POSITIONAL_AFTER_NAMED);
      }
      forms.add(
          new ArgumentSyntax(
              argument.KEYWORD() != null ? argument.KEYWORD().getText() : isNamed ? name : null,
              isSpread,
              argument.SKIPPED() != null));
    }
    return forms;
  }

  private List<Expr> values(ArgumentsContext arguments) {
    return arguments.argument().stream()
        .map(
            each ->
                each.expression() == null
                    ? Exprs.nothing(context.span(each))
                    : expressions.visit(each.expression()))
        .toList();
  }

  /** The constructor that {@code A} or {@code A.B} names, or null. */
  private @Nullable Signature constructor(ExpressionContext callee) {
    return new TypePaths(context).find(callee) instanceof TypeSymbol.OfClass found
        ? found.info().methods().get(ClassInfo.CONSTRUCTOR)
        : null;
  }
}
