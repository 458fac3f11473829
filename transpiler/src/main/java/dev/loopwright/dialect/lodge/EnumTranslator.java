package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.ClassInfo;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ClassDefinitionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.EnumStatementContext;
import dev.loopwright.frontend.names.Scope;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Translates an enum: to one of Java, or to a class for each value if any has a body. */
record EnumTranslator(Context context, ClassTranslator valueClasses) {
  void declare(EnumStatementContext node) {
    Span span = context.span(node.NAME());
    Scope<Symbol> names = valueClasses.namesAround(node);

    Map<String, Variable> values = new LinkedHashMap<>();
    Map<String, ClassInfo> classes = new LinkedHashMap<>();
    boolean hasBodies = node.classDefinition().stream().anyMatch(each -> !each.member().isEmpty());
    TypeDeclaration constants = new TypeDeclaration(span, TypeDeclaration.Kind.ENUM, span.text());
    for (ClassDefinitionContext each : node.classDefinition()) {
      Span name = context.span(each.NAME());
      if (values.containsKey(name.text())) {
        throw new Rejection(name, Message.MEMBER_TWICE, span.text(), name.text());
      }
      Variable value = Variable.declared(name, name.text(), constants.type());
      if (hasBodies) {
        ClassInfo info =
            context.at(context.place().inBlock(), () -> valueClasses.declare(each, names));
        classes.put(name.text(), info);
        value.setType(info.type());
        value.rename(span.text() + " " + name.text());
      } else {
        constants.fields().add(new Stmt.Declare(name, value, null));
      }
      values.put(name.text(), value);
    }
    List<Type> members = classes.values().stream().<Type>map(ClassInfo::type).toList();
    if (hasBodies) {
      context.classes().unions().declare(span, members, span.text(), context.program());
    } else {
      constants.addMethod(spelling(span, values.keySet()));
      context.program().types().add(constants);
    }
    new TypeResolver(context)
        .define(
            node.NAME(),
            new TypeSymbol.OfEnum(
                hasBodies ? Types.union(members) : constants.type(), values, classes));
  }

  /** The statements that make the values of an enum with bodies. */
  List<Stmt> define(EnumStatementContext node, List<String> comments) {
    List<Stmt> made = new ArrayList<>();
    if (context.place().types().find(node.NAME().getText()) instanceof TypeSymbol.OfEnum whole
        && whole.type().representation() instanceof Type.User user) {
      user.declaration().setComments(comments);
    }
    if (context.place().types().find(node.NAME().getText()) instanceof TypeSymbol.OfEnum values
        && !values.classes().isEmpty()) {
      node.classDefinition().forEach(each -> made.addAll(valueClasses.define(each, List.of())));
      values
          .classes()
          .forEach(
              (name, info) -> {
                Variable value = Objects.requireNonNull(values.values().get(name));
                made.add(
                    new Stmt.Declare(
                        value.span(),
                        value,
                        Exprs.call(
                            value.span(), info.declaration().constructors().get(0), List.of())));
              });
    }
    return made;
  }

  /** An enum's {@code toString}, since Java's constants are not spelled as the program's are. */
  private static Function spelling(Span span, Set<String> names) {
    Expr all =
        Exprs.callStatic(
                span,
                List.class,
                "of",
                names.stream().<Expr>map(name -> Exprs.literal(span, name)).toList())
            .withTypeArguments(Type.STRING);
    Expr own =
        Exprs.callMethod(span, all, "get", Exprs.callMethod(span, Exprs.self(span), "ordinal"));
    return new Function(span, "toString")
        .setResult(Type.STRING)
        .setBody(Stmt.block(span, new Stmt.Return(span, own)))
        .mark(Function.Trait.OVERRIDES_LIBRARY);
  }
}
