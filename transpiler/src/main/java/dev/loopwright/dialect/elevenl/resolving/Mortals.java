package dev.loopwright.dialect.elevenl.resolving;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.model.Types;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.dialect.elevenl.rules.Lowering;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BlockContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.CallContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.SimpleContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.StatementContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.TypeDefinitionContext;
import dev.loopwright.dialect.elevenl.syntax.FieldSyntax;
import dev.loopwright.dialect.elevenl.syntax.Headings;
import dev.loopwright.frontend.syntax.ParseTrees;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Finds the objects that have a destructor, and refuses what would give one a second owner. */
public record Mortals(Context context, Names names) {
  public void checkCreation(UserType type, ParserRuleContext call) {
    ParserRuleContext parent = call.getParent();
    boolean isDeclared =
        ParseTrees.around(call, StatementContext.class::isInstance) instanceof StatementContext line
            && owners(line).stream().anyMatch(owner -> owner.value() == call);
    if (isMortal(type)
        && !isDeclared
        && !(parent instanceof SimpleContext && parent.getChildCount() == 1)) {
      throw context.reject(
          call, Message.DESTRUCTOR_MISUSED, "making an object with a destructor here");
    }
  }

  public void checkDeclarations(StatementContext tree) {
    for (FieldSyntax.Field declared : FieldSyntax.of(tree)) {
      ExpressionContext type = declared.type();
      if (type != null
          && !declared.isReference()
          && holdsMortal(TypeReader.at(context).declared(type))
          && !owners(tree).contains(declared)) {
        context.problems.error(
            context.span(declared.name()),
            Message.DESTRUCTOR_MISUSED,
            "keeping an object with a destructor in this way");
      }
    }
  }

  public List<Stmt> refuseCopy(Expr value) {
    Lowering check =
        code -> {
          if (holdsMortal(code.site().type(0))) {
            throw code.reject(Message.DESTRUCTOR_MISUSED, "copying an object with a destructor");
          }
          return code.nothing();
        };
    return context.prescan.hasDestructor()
        ? List.of(Stmt.evaluate(context.operation(value.span(), "copy", check, value)))
        : List.of();
  }

  /** The variables or fields that a line declares with an object that has a destructor. */
  public List<FieldSyntax.Field> owners(StatementContext tree) {
    boolean assigns =
        tree instanceof SimpleContext simple
            && simple.declarator().isEmpty()
            && !(tree.getParent().getParent() instanceof BlockContext block
                && block.getParent() instanceof TypeDefinitionContext);
    if (!context.prescan.hasDestructor() || assigns) {
      return List.of();
    }
    return FieldSyntax.of(tree).stream().filter(this::owns).toList();
  }

  private boolean owns(FieldSyntax.Field declared) {
    UserType written = declared.type() == null ? null : typeNamed(declared.type());
    UserType made = declared.value() == null ? written : createdBy(declared.value());
    return made != null
        && isMortal(made)
        && !declared.isStatic()
        && !declared.isReference()
        && (declared.type() == null || written == made)
        && (declared.value() != null || !made.isShared());
  }

  public @Nullable UserType createdBy(ExpressionContext tree) {
    return tree instanceof CallContext call ? typeNamed(call.expression()) : null;
  }

  private @Nullable UserType typeNamed(ExpressionContext tree) {
    return names.find(tree) instanceof Symbol.Defined defined ? defined.type() : null;
  }

  public boolean isMortal(@Nullable UserType type) {
    return type != null
        && context.prescan.hasDestructor()
        && type.method(Headings.DESTRUCTOR, 0) != null;
  }

  private boolean holdsMortal(Type type) {
    return isMortal(context.users.of(type.withoutNull()))
        || Types.contents(type.withoutNull()).stream().anyMatch(this::holdsMortal);
  }
}
