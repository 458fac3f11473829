package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Variable;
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
import dev.loopwright.dialect.lodge.syntax.LodgeParser.FunctionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.MemberContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.StatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.TypeContext;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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

  ClassTranslator(Context context, StatementTranslator statements, FunctionTranslator functions) {
    this.context = context;
    this.statements = statements;
    this.functions = functions;

    types = new TypeResolver(context);
    members = new MemberDeclarations(context, functions);
  }

  void declare(List<StatementContext> topLevel) {
    for (StatementContext node : topLevel) {
      if (node instanceof ClassStatementContext statement) {
        context.attempt(
            context.place(), () -> declare(statement.classDefinition(), context.place()));
      }
    }
  }

  private ClassInfo declare(ClassDefinitionContext node, Place topLevel) {
    Span span = context.span(node.NAME());
    String name = span.text();
    ClassInfo info = register(span, name, name, node.CLASS() == null);
    types.define(node.NAME(), new TypeSymbol.OfClass(info));
    if (context.classes().shared().contains(name) && !info.isInterface()) {
      info.setView(register(span, name, name + ClassInfo.VIEW, true));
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
        (node, each) -> {
          for (MemberContext member : node.member()) {
            context.attempt(each.place(), () -> members.declare(each.info(), member));
          }
          ClassInfo info = each.info();
          if (!info.isInterface() && !info.methods().containsKey(ClassInfo.CONSTRUCTOR)) {
            MemberDeclarations.addDefaultConstructor(info);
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
          Stmt.Comment.takeHeading(context.trivia().before(member.getStart().getStartIndex()));
      context.attempt(each.place(), () -> defineMember(each.info(), member, heading));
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
}
