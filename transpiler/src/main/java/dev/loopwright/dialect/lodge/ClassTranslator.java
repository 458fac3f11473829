package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.Trivia;
import dev.loopwright.dialect.lodge.LodgeParser.BlockContext;
import dev.loopwright.dialect.lodge.LodgeParser.ClassDefinitionContext;
import dev.loopwright.dialect.lodge.LodgeParser.ClassStatementContext;
import dev.loopwright.dialect.lodge.LodgeParser.CreationContext;
import dev.loopwright.dialect.lodge.LodgeParser.DeclarationContext;
import dev.loopwright.dialect.lodge.LodgeParser.FunctionContext;
import dev.loopwright.dialect.lodge.LodgeParser.LiteralContext;
import dev.loopwright.dialect.lodge.LodgeParser.MemberContext;
import dev.loopwright.dialect.lodge.LodgeParser.PrimaryContext;
import dev.loopwright.dialect.lodge.LodgeParser.PropertyContext;
import dev.loopwright.dialect.lodge.LodgeParser.StatementContext;
import dev.loopwright.dialect.lodge.LodgeParser.TypeContext;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Translates classes and interfaces in three rounds, so that each may mention any other: their
 * names, then their members' types, then the code in them.
 */
final class ClassTranslator {
  private record Known(ClassInfo info, Context.Place place) {}

  private final Context context;
  private final StatementTranslator statements;
  private final FunctionTranslator functions;
  private final TypeResolver types;

  private final Map<ClassDefinitionContext, Known> known = new LinkedHashMap<>();
  private final Map<MemberContext, Signature> signatures = new HashMap<>();

  ClassTranslator(Context context, StatementTranslator statements, FunctionTranslator functions) {
    this.context = context;
    this.statements = statements;
    this.functions = functions;

    types = new TypeResolver(context);
  }

  void declare(List<StatementContext> topLevel) {
    for (StatementContext node : topLevel) {
      if (node instanceof ClassStatementContext statement) {
        context.attempt(
            context.place(), () -> declare(statement.classDefinition(), context.place()));
      }
    }
  }

  private ClassInfo declare(ClassDefinitionContext node, Context.Place topLevel) {
    Span span = context.span(node.NAME());
    String name = span.text();
    ClassInfo info = register(span, name, name, node.CLASS() == null);
    types.define(node.NAME(), new TypeResolver.OfClass(info));
    if (context.classes().shared().contains(name) && !info.isInterface()) {
      info.setView(register(span, name, name + ClassInfo.VIEW, true));
    }
    Context.Place place = context.place().inClass(info, topLevel.names());
    known.put(node, new Known(info, place));
    for (MemberContext member : node.member()) {
      ClassDefinitionContext inner = member.classDefinition();
      if (inner != null) {
        context.attempt(
            place, () -> info.nested().put(inner.NAME().getText(), declare(inner, topLevel)));
      }
    }
    return info;
  }

  private ClassInfo register(Span span, String name, String javaName, boolean isInterface) {
    TypeDeclaration.Kind kind =
        isInterface ? TypeDeclaration.Kind.INTERFACE : TypeDeclaration.Kind.CLASS;
    ClassInfo info = new ClassInfo(name, new TypeDeclaration(span, kind, javaName));
    context.classes().add(info);
    context.program().types().add(info.declaration());
    return info;
  }

  void declareMembers() {
    known.forEach(
        (node, each) -> {
          for (MemberContext member : node.member()) {
            context.attempt(each.place(), () -> declareMember(each.info(), member));
          }
          ClassInfo info = each.info();
          if (!info.isInterface() && !info.methods().containsKey(ClassInfo.CONSTRUCTOR)) {
            Function constructor =
                new Function(info.declaration().span(), info.name())
                    .mark(Function.Trait.CONSTRUCTOR);
            add(
                info,
                ClassInfo.CONSTRUCTOR,
                Signature.of("new " + info.name(), constructor, List.of(), Types.NOTHING));
          }
          ClassInfo view = info.view();
          if (view != null) {
            Conformance.fillView(info, view);
          }
        });
    Conformance.link(context.classes());
    known.forEach(
        (node, each) ->
            node.type()
                .forEach(
                    promise -> context.attempt(each.place(), () -> check(each.info(), promise))));
  }

  private void check(ClassInfo info, TypeContext promise) {
    ClassInfo promised = types.findClass(promise);
    if (promised == null) {
      String type = TypeNames.of(types.resolve(promise));
      throw new Rejection(
          context.span(promise), "only a class or an interface can be promised, not " + type);
    }
    String misfit = context.classes().misfit(info, promised);
    if (misfit != null) {
      throw new Rejection(
          context.span(promise),
          "`" + info.name() + "` promises `" + promised.name() + "`, but " + misfit);
    }
  }

  private void declareMember(ClassInfo info, MemberContext member) {
    if (member.declaration() != null) {
      declareField(info, member.declaration());
    } else if (member.function() != null) {
      signatures.put(member, declareMethod(info, member.function()));
    } else if (member.property() != null) {
      signatures.put(member, declareProperty(info, member.property()));
    }
  }

  private void declareField(ClassInfo info, DeclarationContext node) {
    Span span = context.span(node.NAME());
    String name = span.text();
    claim(info, span, info.has(name));
    Variable field =
        Variable.declared(span, name, fieldType(node)).setPrivate(ClassInfo.isInternal(name));
    if (!info.isInterface()) {
      info.fields().put(name, field);
    } else if (node.expression() != null) {
      throw new Rejection(span, "a field of an interface has no value");
    } else {
      ClassInfo.accessors(field).forEach((key, accessor) -> add(info, key, accessor));
    }
  }

  /** Classes are matched by their fields' types before inference, so those must be plain to see. */
  private Type fieldType(DeclarationContext node) {
    if (node.type() != null) {
      Type type = types.resolve(node.type());
      return type.equals(Types.ANY_LIST) ? Types.list(Type.DYNAMIC) : type;
    } else if (node.expression() instanceof PrimaryContext primary) {
      if (primary.atom() instanceof CreationContext creation) {
        return types.resolve(creation.type());
      } else if (primary.atom() instanceof LiteralContext literal && literal.NONE() == null) {
        return Literals.of(context.span(literal), literal.getStart()).type();
      }
    }
    throw new Rejection(
        context.span(node),
        "this field needs its type written out",
        "`var` will do for a field that starts as a number, a text or a `new` object");
  }

  private Signature declareMethod(ClassInfo info, FunctionContext node) {
    Span span = context.span(node.name);
    String key = node.name.getText();
    Function function = new Function(span, key);
    boolean isConstructor = node.name.getType() == LodgeLexer.NEW;
    Signature method =
        functions.signature(isConstructor ? "new " + info.name() : key, function, node.signature());
    if (node.name.getType() == LodgeLexer.OPERATOR_NAME) {
      OperatorMethods.Names names =
          OperatorMethods.of(span, key, method.parameters().size(), method.result());
      key = names.key();
      function.rename(names.java());
    } else if (!isConstructor) {
      claim(info, span, info.has(key));
    } else if (info.isInterface() || method.result() != Types.NOTHING) {
      throw new Rejection(span, "`fun new` belongs in a class, and has no return type");
    } else {
      function.mark(Function.Trait.CONSTRUCTOR);
    }
    if (info.methods().containsKey(key)) {
      throw twice(info, span);
    }
    add(info, key, method);
    for (Variable parameter : function.parameters()) {
      context.callForms().methodParameters(key).add(parameter.name());
    }
    return method;
  }

  private Signature declareProperty(ClassInfo info, PropertyContext node) {
    Span span = context.span(node.name);
    String name = span.text();
    String key = node.GET() != null ? ClassInfo.getter(name) : ClassInfo.setter(name);
    if (ClassInfo.isInternal(name)) {
      throw new Rejection(span, "a property cannot be internal");
    }
    claim(
        info,
        span,
        info.fields().containsKey(name)
            || info.methods().containsKey(name)
            || info.methods().containsKey(key));
    Variable model = Variable.declared(span, name, types.resolve(node.type()));
    Signature accessor = Objects.requireNonNull(ClassInfo.accessors(model).get(key));
    accessor.function().parameters().forEach(value -> value.rename(nameOfNewValue(node)));
    add(info, key, accessor);
    return accessor;
  }

  /** The specification gives it no name, so the body may use `value` or the property's own. */
  private static String nameOfNewValue(PropertyContext setter) {
    if (setter.value != null) {
      return setter.value.getText();
    }
    String own = setter.name.getText();
    boolean usesOwn =
        setter.block() != null
            && !Names.occursIn(setter.block(), "value")
            && Names.occursIn(setter.block(), own);
    return usesOwn ? own : "value";
  }

  private void claim(ClassInfo info, Span name, boolean isTaken) {
    if (isTaken) {
      throw twice(info, name);
    } else if (info.isInterface() && ClassInfo.isInternal(name.text())) {
      throw new Rejection(name, "an interface has no internal members");
    }
    context.place().names().define(name.text(), new Symbol.Member());
  }

  private static Rejection twice(ClassInfo info, Span name) {
    return new Rejection(name, "`" + info.name() + "` has a `" + name.text() + "` already");
  }

  private static void add(ClassInfo info, String key, Signature method) {
    info.methods().put(key, method);
    if (info.isInterface()) {
      method.function().mark(Function.Trait.ABSTRACT);
    }
    if (ClassInfo.isInternal(key)) {
      method.function().mark(Function.Trait.PRIVATE);
    }
    if (OperatorMethods.isInherited(key)) {
      method.function().mark(Function.Trait.OVERRIDES_LIBRARY);
    }
    info.declaration().addMethod(method.function());
  }

  void define(ClassDefinitionContext node, List<String> comments) {
    Known each = known.get(node);
    if (each == null) {
      if (node.getParent().getParent() instanceof BlockContext) {
        throw new Rejection(
            context.span(node.NAME()), "define this at the top level, or inside a class");
      }
      return;
    }
    each.info().declaration().setComments(comments);
    for (MemberContext member : node.member()) {
      List<String> heading =
          Trivia.takeHeading(context.trivia().before(member.getStart().getStartIndex()));
      context.attempt(each.place(), () -> defineMember(each.info(), member, heading));
    }
    context.trivia().before(node.getStop().getStartIndex());
    if (!each.info().isInterface()) {
      OperatorMethods.addEquality(each.info(), context.classes());
    }
  }

  private void defineMember(ClassInfo info, MemberContext member, List<String> heading) {
    Signature method = signatures.get(member);
    if (member.classDefinition() != null) {
      define(member.classDefinition(), heading);
    } else if (member.declaration() != null) {
      Variable field = info.fields().get(member.declaration().NAME().getText());
      if (field != null) {
        info.declaration().fields().add(field(member.declaration(), field));
        List<String> comments = new ArrayList<>(heading);
        for (Stmt trailing : context.trivia().throughLineOf(member.getStop().getStartIndex())) {
          comments.add(((Stmt.Comment) trailing).text());
        }
        field.setComments(comments);
      }
    } else if (method != null) {
      method.function().setComments(heading);
      FunctionContext function = member.function();
      if (function != null) {
        functions.defaults(method, function.signature());
      }
      BlockContext body = function != null ? function.block() : member.property().block();
      if (body != null) {
        functions.body(method, body);
      }
    }
  }

  private Stmt.Declare field(DeclarationContext node, Variable field) {
    Span span = context.span(node);
    if (node.expression() == null) {
      return new Stmt.Declare(span, field, Containers.empty(span, field.type()));
    }
    Context.Place place = context.place().inFunction(new Frame(null, Types.NOTHING));
    Expr value = context.at(place, () -> statements.expressions().visit(node.expression()));
    return new Stmt.Declare(
        span,
        field,
        place.declared().isEmpty() ? value : Exprs.sequence(span, place.declared(), value));
  }
}
