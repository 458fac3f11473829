package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.ClassInfo;
import dev.loopwright.dialect.lodge.model.Conformance;
import dev.loopwright.dialect.lodge.model.Kind;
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
import dev.loopwright.frontend.names.Scope;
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
  private record Known(ClassInfo info, Place place, Scope<Symbol> around) {}

  private final Context context;
  private final StatementTranslator statements;
  private final FunctionTranslator functions;
  private final TypeResolver types;

  private final Map<ClassDefinitionContext, Known> known = new LinkedHashMap<>();
  private final MemberDeclarations members;
  private final StructTranslator structs;
  private final EnumTranslator enums;

  /** Those whose members are yet to be declared, and whose promises are yet to be checked. */
  private final Map<ClassDefinitionContext, Known> fresh = new LinkedHashMap<>();

  ClassTranslator(Context context, StatementTranslator statements, FunctionTranslator functions) {
    this.context = context;
    this.statements = statements;
    this.functions = functions;

    types = new TypeResolver(context);
    members = new MemberDeclarations(context, functions);
    structs = new StructTranslator(context, statements, functions, members);
    enums = new EnumTranslator(context, this);
  }

  EnumTranslator enums() {
    return enums;
  }

  /** Makes the names of the types that these statements define known in their whole block. */
  void declare(List<StatementContext> nodes) {
    for (StatementContext node : nodes) {
      if (node instanceof ClassStatementContext statement) {
        context.attempt(
            context.place(), () -> declare(statement.classDefinition(), context.place().names()));
      } else if (node instanceof EnumStatementContext statement) {
        context.attempt(context.place(), () -> enums.declare(statement));
      }
    }
  }

  /** Declares the built-in interface of errors, if the file needs it. */
  void declareError(ProgramContext program) {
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

  /** The class sees the given names, and the types around it. */
  ClassInfo declare(ClassDefinitionContext node, Scope<Symbol> around) {
    Span span = context.span(node.NAME());
    String name = span.text();
    ClassInfo info = register(span, name, name, node.INTERFACE() != null);
    types.define(node.NAME(), new TypeSymbol.OfClass(info));
    if (!(node.getParent().getParent() instanceof ProgramContext)) {
      info.declaration().markInner();
    }
    if (context.classes().shared().contains(name)
        && !info.isInterface()
        && !(node.getParent() instanceof EnumStatementContext)) {
      info.setView(register(span, name, name + TypeNames.VIEW, true));
    }
    Place place = context.place().inClass(info, around);
    known.put(node, new Known(info, place, around));
    fresh.put(node, known.get(node));
    context.project().innerTypes.put(info, place.types());
    for (MemberContext member : node.member()) {
      if (member.classDefinition() != null) {
        context.attempt(
            place,
            () -> declare(member.classDefinition(), context.usesBraces() ? place.names() : around));
      } else if (member.statement() != null) {
        context.attempt(place, () -> statements.declareTypeNames(List.of(member.statement())));
      }
    }
    return info;
  }

  /**
   * The names that the bodies of an enum's values see. Inside a struct they run once, so they see
   * no members.
   */
  Scope<Symbol> namesAround(EnumStatementContext node) {
    Known outer = known.get(node.getParent().getParent());
    return outer == null ? context.place().names() : outer.around();
  }

  /**
   * A class inside generic code has that code's type parameters too, unless it is an enum's value.
   */
  private void declareParameters(ClassDefinitionContext node, ClassInfo info) {
    types.defineParameters(node.typeParameters());
    if (!(node.getParent() instanceof EnumStatementContext)
        && (node.typeParameters() != null
            || context.usesBraces()
            || types.visibleParameters().stream()
                .anyMatch(
                    each ->
                        ParseTrees.any(
                            node,
                            word ->
                                word instanceof TerminalNode
                                    && word.getText().equals(each.name()))))) {
      info.declaration().typeParameters().addAll(types.visibleParameters());
    }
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
    fresh.forEach(
        (node, each) -> context.attempt(each.place(), () -> declareParameters(node, each.info())));
    fresh.forEach(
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
    fresh.forEach(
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

  /** Checks what the newly declared classes promise. */
  void checkPromises() {
    fresh.forEach(
        (node, each) ->
            promises(node)
                .forEach(
                    promise -> context.attempt(each.place(), () -> check(each.info(), promise))));
    fresh.clear();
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
      Type type = types.resolve(promise);
      String spelled = TypeNames.of(type, context.classes().syntax());
      String needed =
          Kind.ITERABLE.has(type) ? "iterator" : Kind.GENERATOR.has(type) ? "next" : null;
      if (needed == null) {
        throw new Rejection(context.span(promise), Message.PROMISE_OF_NON_CLASS, spelled);
      } else if (!info.has(needed)) {
        throw new Rejection(
            context.span(promise),
            Message.BROKEN_PROMISE,
            info.name(),
            spelled,
            "it has no `" + needed + "`");
      }
      return;
    }
    String misfit = context.classes().misfit(info, promised);
    if (misfit != null) {
      throw new Rejection(
          context.span(promise), Message.BROKEN_PROMISE, info.name(), promised.name(), misfit);
    }
  }

  /** Returns the statements that make the values of the enums inside it. */
  List<Stmt> define(ClassDefinitionContext node, List<String> comments) {
    Known each = known.get(node);
    List<Stmt> made = new ArrayList<>();
    if (each == null) {
      return made;
    }
    each.info().declaration().setComments(comments);
    Consumer<MemberContext> define =
        member -> {
          List<String> heading =
              Stmt.Comment.takeHeading(context.trivia().before(member.getStart().getStartIndex()));
          context.attempt(each.place(), () -> defineMember(each.info(), member, heading, made));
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
    return made;
  }

  private void defineMember(
      ClassInfo info, MemberContext member, List<String> heading, List<Stmt> made) {
    Signature method = members.signatureOf(member);
    if (member.classDefinition() != null) {
      made.addAll(define(member.classDefinition(), heading));
    } else if (member.statement() instanceof EnumStatementContext inner) {
      made.addAll(enums.define(inner, heading));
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
}
