package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Function;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.ClassInfo;
import dev.loopwright.dialect.lodge.model.OperatorMethods;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.dialect.lodge.syntax.Expressions;
import dev.loopwright.dialect.lodge.syntax.ForeignSyntax;
import dev.loopwright.dialect.lodge.syntax.LodgeLexer;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.AtomContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.CallContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.CreationContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.DeclarationContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ExpressionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.FormatContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.FunctionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ListContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.LiteralContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.MemberContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.NameContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.PrimaryContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.PropertyContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.UnaryContext;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Enters the members of classes and interfaces with their types, before any code is read. */
final class MemberDeclarations {
  private final Context context;
  private final FunctionTranslator functions;
  private final TypeResolver types;
  private final Map<MemberContext, Signature> signatures = new HashMap<>();

  MemberDeclarations(Context context, FunctionTranslator functions) {
    this.context = context;
    this.functions = functions;
    types = new TypeResolver(context);
  }

  /** The method or property that was declared here, unless that failed. */
  @Nullable Signature signatureOf(MemberContext member) {
    return signatures.get(member);
  }

  static void addDefaultConstructor(ClassInfo info) {
    Function constructor =
        new Function(info.declaration().span(), info.name()).mark(Function.Trait.CONSTRUCTOR);
    Signature signature = Signature.of("new " + info.name(), constructor, List.of(), Types.NOTHING);
    signature.typeParameters().addAll(info.declaration().typeParameters());
    add(info, ClassInfo.CONSTRUCTOR, signature);
  }

  void declare(ClassInfo info, MemberContext member) {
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
    Type type =
        node.type() == null ? typeOf(info, node.expression(), span) : types.resolve(node.type());
    declareField(
        info,
        span,
        type.equals(Types.ANY_LIST) ? Types.list(Type.DYNAMIC) : type,
        node.expression() != null);
  }

  void declareField(ClassInfo info, Span span, Type type, boolean hasValue) {
    String name = span.text();
    claim(info, span, info.has(name));
    Variable field = Variable.declared(span, name, type).setPrivate(ClassInfo.isInternal(name));
    if (!info.isInterface()) {
      info.fields().put(name, field);
    } else if (hasValue) {
      throw new Rejection(span, Message.INTERFACE_FIELD_VALUE);
    } else {
      ClassInfo.accessors(field).forEach((key, accessor) -> add(info, key, accessor));
    }
  }

  /** Classes are matched by their fields' types before inference, so those must be plain to see. */
  Type typeOf(ClassInfo info, @Nullable ExpressionContext value, Span field) {
    AtomContext atom = value instanceof PrimaryContext primary ? primary.atom() : null;
    Signature constructor = info.methods().get(ClassInfo.CONSTRUCTOR);
    if (atom instanceof CreationContext creation) {
      return types.resolve(creation.type());
    } else if (atom instanceof LiteralContext literal && literal.NONE() == null) {
      return Literals.of(context.span(literal), literal.getStart(), context.classes().syntax())
          .type();
    } else if (atom instanceof FormatContext) {
      return Type.STRING;
    } else if (atom instanceof NameContext
        && constructor != null
        && constructor.indexOf(atom.getText()) >= 0) {
      return constructor.parameterTypes().get(constructor.indexOf(atom.getText()));
    } else if (atom instanceof ListContext list && list.elements() != null) {
      return context
          .classes()
          .listOf(
              Types.union(
                  list.elements().expression().stream()
                      .map(each -> typeOf(info, each, field))
                      .toList()));
    } else if (value instanceof UnaryContext unary && unary.MINUS() != null) {
      return typeOf(info, unary.expression(), field);
    } else if (value instanceof CallContext call
        && context.place().types().find(call.expression().getText())
            instanceof TypeSymbol.OfClass made
        && made.info().type().parts().size() == call.arguments().type().size()) {
      return new Type.User(made.info().declaration(), types.resolveAll(call.arguments().type()));
    }
    throw new Rejection(field, Message.FIELD_TYPE_NEEDED);
  }

  private Signature declareMethod(ClassInfo info, FunctionContext node) {
    Span span = context.span(node.name);
    String key = node.name.getText();
    Function function = new Function(span, key);
    boolean isConstructor = node.name.getType() == LodgeLexer.NEW;
    Signature method =
        functions.signature(isConstructor ? "new " + info.name() : key, function, node);
    if (isConstructor) {
      method.typeParameters().addAll(info.declaration().typeParameters());
    }
    if (key.equals(":") && !method.typeParameters().isEmpty()) {
      throw ForeignSyntax.leftOut(span, "conversions that take a constructor");
    } else if (node.name.getType() == LodgeLexer.OPERATOR_NAME) {
      OperatorMethods.Naming names =
          OperatorMethods.of(span, key, method.parameters().size(), method.result());
      key = names.key();
      function.rename(names.java());
    } else if (!isConstructor) {
      claim(info, span, info.has(key));
    } else if (info.isInterface() || method.result() != Types.NOTHING) {
      throw new Rejection(span, Message.MISPLACED_CONSTRUCTOR);
    } else {
      function.mark(Function.Trait.CONSTRUCTOR);
    }
    if (info.methods().containsKey(key)) {
      throw twice(info, span);
    }
    add(info, key, method);
    for (Variable parameter : function.parameters()) {
      context.signatures().methodParameters(key).add(parameter.name());
    }
    return method;
  }

  private Signature declareProperty(ClassInfo info, PropertyContext node) {
    Span span = context.span(node.name);
    String name = span.text();
    String key = node.GET() != null ? ClassInfo.getter(name) : ClassInfo.setter(name);
    if (ClassInfo.isInternal(name)) {
      throw new Rejection(span, Message.INTERNAL_PROPERTY);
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
  private String nameOfNewValue(PropertyContext setter) {
    if (context.usesBraces()
        && (setter.block() == null
            || Expressions.mentions(setter.block(), setter.name.getText()))) {
      return setter.name.getText();
    }
    if (setter.value != null) {
      return setter.value.getText();
    }
    String own = setter.name.getText();
    boolean usesOwn =
        setter.block() != null
            && !Expressions.mentions(setter.block(), "value")
            && Expressions.mentions(setter.block(), own);
    return usesOwn ? own : "value";
  }

  private void claim(ClassInfo info, Span name, boolean isTaken) {
    if (isTaken) {
      throw twice(info, name);
    } else if (info.isInterface() && ClassInfo.isInternal(name.text())) {
      throw new Rejection(name, Message.INTERNAL_IN_INTERFACE);
    }
    context.place().names().define(name.text(), new Symbol.Member(info));
  }

  private static Rejection twice(ClassInfo info, Span name) {
    return new Rejection(name, Message.MEMBER_TWICE, info.name(), name.text());
  }

  static void add(ClassInfo info, String key, Signature method) {
    info.methods().put(key, method);
    if (info.isInterface()) {
      method.function().mark(Function.Trait.ABSTRACT);
    }
    if (ClassInfo.isInternal(key)) {
      method.function().mark(Function.Trait.PRIVATE);
    }
    if (ClassInfo.isInherited(key)) {
      method.function().mark(Function.Trait.OVERRIDES_LIBRARY);
    }
    info.declaration().addMethod(method.function());
  }
}
