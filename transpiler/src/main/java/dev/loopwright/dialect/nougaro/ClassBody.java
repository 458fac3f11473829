package dev.loopwright.dialect.nougaro;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.nougaro.model.Context;
import dev.loopwright.dialect.nougaro.model.Frame;
import dev.loopwright.dialect.nougaro.model.InitialisedFields;
import dev.loopwright.dialect.nougaro.model.UserClass;
import dev.loopwright.dialect.nougaro.rules.Coerce;
import dev.loopwright.dialect.nougaro.rules.ListRules;
import dev.loopwright.dialect.nougaro.rules.Presence;
import dev.loopwright.dialect.nougaro.rules.Types;
import dev.loopwright.dialect.nougaro.syntax.Node;
import dev.loopwright.frontend.rules.LibraryOverrides;
import dev.loopwright.runtime.nougaro.Instance;
import dev.loopwright.runtime.nougaro.Values;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Translates a class. Its body runs once, where it stands, and each new object starts with a copy
 * of the variables that it left. A constant needs no such variable: it initialises the field.
 */
final class ClassBody {
  private final UserClass userClass;
  private final Body body;
  private final Map<String, Expr> constants = new HashMap<>();

  ClassBody(Context context, UserClass userClass) {
    this.userClass = userClass;
    this.body = new Body(context, userClass.frame);
  }

  void translate(List<Stmt> out) {
    Frame frame = userClass.frame;
    Span span = frame.node.span();
    userClass.declaration().setComments(Stmt.Comment.takeHeading(out));
    List<Stmt> code = new ArrayList<>();
    for (String name : frame.doubtful) {
      if (frame.hasVariable(name)) {
        code.add(Stmt.assign(span, frame.variable(name), body.names.initial(span, name)));
      }
    }
    if (frame.body instanceof Node.Block block) {
      body.lines(block, code, line -> line(line, code));
    } else {
      line(frame.body, code);
    }
    if (!code.stream().allMatch(Stmt::isTrivia)) {
      out.addAll(code);
    }
    addFields(span);

    String shown = userClass.identity.replaceFirst("@.*", "");
    Function typeName =
        LibraryOverrides.add(
            userClass.declaration(),
            "typeName",
            List.of(),
            Type.STRING,
            Exprs.literal(span, shown));
    if (shown.equals(userClass.declaration().name())) {
      typeName.mark(Function.Trait.NAMES_ITS_CLASS);
    }
  }

  private void line(Node line, List<Stmt> code) {
    String field = userClass.constantField(line);
    if (field == null) {
      body.statement(line, code);
    } else {
      constants.put(field, body.value(((Node.Assign) line).values().get(0)));
    }
  }

  private void addFields(Span span) {
    List<Stmt> overrides = new ArrayList<>();
    Set<String> initialised = InitialisedFields.of(body.context, userClass);
    userClass
        .fields()
        .forEach(
            (name, field) -> {
              if (userClass.introduces(name)) {
                userClass
                    .declaration()
                    .fields()
                    .add(
                        new Stmt.Declare(
                            span,
                            field,
                            initialised.contains(name) && !userClass.frame.hasVariable(name)
                                ? null
                                : initial(span, name)));
              } else {
                overrides.add(
                    Stmt.evaluate(
                        Exprs.assign(
                            span,
                            Exprs.field(span, Exprs.self(span), field),
                            initial(span, name))));
              }
            });
    userClass.constructor.setBody(new Stmt.Block(span, overrides));
  }

  private Expr initial(Span span, String name) {
    Expr constant = constants.get(name);
    if (constant != null || !userClass.frame.hasVariable(name)) {
      return constant != null ? constant : Exprs.nullValue(span);
    }
    Variable variable = userClass.frame.variable(name);
    variable.rename("initial_" + name);
    Expr value = Exprs.read(span, variable);
    if (body.context.doubtful.contains(name)) {
      value = Exprs.operation(span, "?", Presence::orElse, value, Exprs.nullValue(span));
    }
    return Exprs.operation(span, "copy", ClassBody::copy, value);
  }

  private static Expr copy(Site site) {
    Expr value = site.operand(0);
    Type type = value.type();
    if (Types.isList(type)) {
      return ListRules.copy(value);
    } else if (type instanceof Type.User) {
      return Exprs.callStatic(site.span(), Instance.class, "copyOf", value);
    }
    return type.equals(Type.DYNAMIC) || type instanceof Type.OrNull
        ? Exprs.callStatic(site.span(), Values.class, "copy", Coerce.dynamic(site, value))
        : value;
  }
}
