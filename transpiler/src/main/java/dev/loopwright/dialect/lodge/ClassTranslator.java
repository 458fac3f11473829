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
import dev.loopwright.dialect.lodge.model.Conformance;
import dev.loopwright.dialect.lodge.model.OperatorMethods;
import dev.loopwright.dialect.lodge.model.TypeNames;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.dialect.lodge.rules.Containers;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.BlockContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ClassDefinitionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ClassStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.DeclarationContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.EnumStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.FunctionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.MemberContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ProgramContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.StatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.TypeContext;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.frontend.syntax.ParseTrees;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.antlr.v4.runtime.tree.TerminalNode;

/**
 * Translates classes and interfaces in three rounds, so that each may mention any other: their
 * names, then their members' types, then the code in them.
 */
final class ClassTranslator {
  private record Known(ClassInfo info, Place place) {}

  private final Context context;
  private final StatementTranslator statements;
  private final FunctionTranslator functions;
  private final TypeResolver types;

  private final Map<ClassDefinitionContext, Known> known = new LinkedHashMap<>();
  private final MemberDeclarations members;
  private final StructTranslator structs;

  ClassTranslator(Context context, StatementTranslator statements, FunctionTranslator functions) {
    this.context = context;
    this.statements = statements;
    this.functions = functions;

    types = new TypeResolver(context);
    members = new MemberDeclarations(context, functions);
    structs = new StructTranslator(context, statements, functions, members);
  }

  void declare(ProgramContext program) {
    for (StatementContext node : program.statement()) {
      if (node instanceof ClassStatementContext statement) {
        context.attempt(
            context.place(), () -> declare(statement.classDefinition(), context.place()));
      } else if (node instanceof EnumStatementContext statement) {
        context.attempt(context.place(), () -> declare(statement));
      }
    }
    if (context.usesBraces()
        && context.place().types().find("Err") == null
        && ParseTrees.any(
            program,
            node ->
                node instanceof TerminalNode word
                    && Set.of("Err", "!", "!?").contains(word.getText()))) {
      declareError(context.span(program));
    }
  }

  /** The built-in interface of errors. */
  private void declareError(Span span) {
    ClassInfo earlier = context.project().error;
    ClassInfo error = earlier == null ? register(span, "Err", "Err", true) : earlier;
    context.project().error = error;
    context.place().types().define("Err", new TypeSymbol.OfClass(error));
    if (earlier != null) {
      return;
    }
    for (String name : List.of("Type", "Message")) {
      String key = ClassInfo.getter(name);
      MemberDeclarations.add(
          error,
          key,
          Objects.requireNonNull(
              ClassInfo.accessors(Variable.declared(span, name, Type.STRING)).get(key)));
    }
  }

  private void declare(EnumStatementContext node) {
    Span span = context.span(node.NAME());
    Place topLevel = context.place();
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
        ClassInfo info = context.at(topLevel.inBlock(), () -> declare(each, topLevel));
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
    types.define(
        node.NAME(),
        new TypeSymbol.OfEnum(
            hasBodies ? Types.union(members) : constants.type(), values, classes));
  }

  /** The statements that make the values of an enum with bodies. */
  List<Stmt> define(EnumStatementContext node) {
    if (node.getParent() instanceof BlockContext || node.getParent() instanceof MemberContext) {
      throw new Rejection(context.span(node.NAME()), Message.INNER_ENUM);
    }
    List<Stmt> made = new ArrayList<>();
    if (context.place().types().find(node.NAME().getText()) instanceof TypeSymbol.OfEnum values
        && !values.classes().isEmpty()) {
      node.classDefinition().forEach(each -> define(each, List.of()));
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

  private ClassInfo declare(ClassDefinitionContext node, Place topLevel) {
    Span span = context.span(node.NAME());
    String name = span.text();
    ClassInfo info = register(span, name, name, node.INTERFACE() != null);
    types.define(node.NAME(), new TypeSymbol.OfClass(info));
    if (context.classes().shared().contains(name)
        && !info.isInterface()
        && !(node.getParent() instanceof EnumStatementContext)) {
      info.setView(register(span, name, name + TypeNames.VIEW, true));
    }
    Place place = context.place().inClass(info, topLevel.names());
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
        (node, each) ->
            context.attempt(
                each.place(),
                () ->
                    each.info()
                        .declaration()
                        .typeParameters()
                        .addAll(types.defineParameters(node.typeParameters()))));
    known.forEach(
        (node, each) -> {
          if (node.STRUCT() != null) {
            context.attempt(each.place(), () -> structs.declareConstructor(each.info(), node));
          }
          for (MemberContext member : node.member()) {
            context.attempt(each.place(), () -> members.declare(each.info(), member));
          }
          for (MemberContext member : node.member()) {
            context.attempt(each.place(), () -> structs.declareImplied(each.info(), member));
          }
        });
    known.forEach(
        (node, each) -> {
          ClassInfo info = each.info();
          context.attempt(each.place(), () -> structs.forward(info, node));
          if (!info.isInterface() && !info.methods().containsKey(ClassInfo.CONSTRUCTOR)) {
            MemberDeclarations.addDefaultConstructor(info);
          }
          ClassInfo view = info.view();
          if (view != null) {
            Conformance.fillView(info, view);
          }
        });
  }

  /** Checks what the classes promise, once all of the program's are linked. */
  void checkPromises() {
    known.forEach(
        (node, each) ->
            promises(node)
                .forEach(
                    promise -> context.attempt(each.place(), () -> check(each.info(), promise))));
  }

  private static Stream<TypeContext> promises(ClassDefinitionContext node) {
    return Stream.concat(
            Stream.ofNullable(node.promises()),
            node.member().stream().map(MemberContext::promises).filter(Objects::nonNull))
        .flatMap(each -> each.type().stream());
  }

  private void check(ClassInfo info, TypeContext promise) {
    ClassInfo promised = types.findClass(promise);
    if (promised == null) {
      String type = TypeNames.of(types.resolve(promise));
      throw new Rejection(context.span(promise), Message.PROMISE_OF_NON_CLASS, type);
    }
    String misfit = context.classes().misfit(info, promised);
    if (misfit != null) {
      throw new Rejection(
          context.span(promise), Message.BROKEN_PROMISE, info.name(), promised.name(), misfit);
    }
  }

  void define(ClassDefinitionContext node, List<String> comments) {
    Known each = known.get(node);
    if (each == null) {
      if (node.getParent().getParent() instanceof BlockContext) {
        throw new Rejection(context.span(node.NAME()), Message.LOCAL_TYPE);
      }
      return;
    }
    each.info().declaration().setComments(comments);
    Consumer<MemberContext> define =
        member -> {
          List<String> heading =
              Stmt.Comment.takeHeading(context.trivia().before(member.getStart().getStartIndex()));
          context.attempt(each.place(), () -> defineMember(each.info(), member, heading));
        };
    if (node.STRUCT() == null) {
      node.member().forEach(define);
    } else {
      context.attempt(each.place(), () -> structs.define(each.info(), node, define));
    }
    context.trivia().before(node.getStop().getStartIndex());
    if (!each.info().isInterface()) {
      OperatorMethods.addEquality(each.info(), context.classes());
    }
  }

  private void defineMember(ClassInfo info, MemberContext member, List<String> heading) {
    Signature method = members.signatureOf(member);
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
    Place place = context.place().inFunction(new Frame(null, Types.NOTHING));
    Expr value = context.at(place, () -> statements.expressions().visit(node.expression()));
    return new Stmt.Declare(
        span,
        field,
        place.declared().isEmpty() ? value : Exprs.sequence(span, place.declared(), value));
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
