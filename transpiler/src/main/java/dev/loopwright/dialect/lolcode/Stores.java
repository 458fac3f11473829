package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lolcode.messages.Message;
import dev.loopwright.dialect.lolcode.rules.Slots;
import dev.loopwright.dialect.lolcode.syntax.LolcodeLexer;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.AssignmentContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.DeclarationContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.InputContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ItContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.NamedContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ObjectContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.RecastContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ReferenceContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.SentenceContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.TypeContext;
import dev.loopwright.runtime.lolcode.Lol;
import dev.loopwright.source.Span;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Translates the statements that declare or change a variable or a slot. */
record Stores(
    Translation translation,
    Expressions expressions,
    Declarations declarations,
    Statements statements) {

  void sentence(SentenceContext sentence) {
    Span span = translation.span(sentence);
    if (!(sentence.subject instanceof NamedContext named) || named.callee != null) {
      String verb = sentence.predicate().getStart().getText();
      Message kind =
          sentence.subject instanceof ItContext
              ? Message.IT_ASSIGNED
              : Message.SUBJECT_NOT_VARIABLE;
      translation.problems.error(translation.span(sentence.subject), kind, verb);
      return;
    }
    ReferenceContext subject = named.reference(0);
    if (sentence.predicate() instanceof DeclarationContext declaration) {
      declare(span, subject, declaration);
    } else if (sentence.predicate() instanceof AssignmentContext assignment) {
      translation.facts.noteValue(Syntax.name(subject), assignment.expression());
      assign(
          span, subject, expressions.translate(assignment.expression()), Ordering.calls(sentence));
    } else {
      TypeContext type = ((RecastContext) sentence.predicate()).type();
      assign(
          span,
          subject,
          expressions.cast(span, expressions.references.target(subject).read(), type),
          false);
    }
  }

  void input(InputContext statement) {
    Span span = translation.span(statement);
    assign(span, statement.reference(), Exprs.callStatic(span, Lol.class, "gimmeh"), false);
  }

  /** lci evaluates the value before it finds the slot, which a call can tell from Java's order. */
  private void assign(Span span, ReferenceContext subject, Expr value, boolean calls) {
    Block block = translation.block();
    Expr assigned = value;
    if (calls && subject.part().stream().anyMatch(part -> Syntax.name(part) == null)) {
      Variable held = Variable.inferred(span, "value");
      block.statements.add(new Stmt.Declare(span, held, value));
      assigned = Exprs.read(span, held);
    }
    Target target = expressions.references.target(subject);
    block.statements.add(new Stmt.Evaluate(span, target.write(assigned)));
    target.noteAssigned();
  }

  private void declare(Span span, ReferenceContext owner, DeclarationContext declaration) {
    Expr value = initialValue(span, declaration);
    if (Syntax.isOwn(owner)) {
      if (declaration.expression() != null
          || declaration.prototype != null
          || (declaration.type() != null && declaration.type().BUKKIT() != null)) {
        translation.facts.noteValue(Syntax.name(declaration.name), declaration.expression());
      }
      declarations.declare(declaration, declaration.name, value);
    } else {
      Expr bukkit = expressions.references.target(owner).read();
      var slot =
          new Target.Slot(translation, span, bukkit, expressions.references.key(declaration.name));
      translation.block().add(slot.declare(value == null ? Exprs.nullValue(span) : value));
    }
  }

  private @Nullable Expr initialValue(Span span, DeclarationContext declaration) {
    if (declaration.expression() != null) {
      return expressions.translate(declaration.expression());
    } else if (declaration.prototype != null) {
      return bukkit(span, declaration.prototype);
    } else if (declaration.type() == null) {
      return null;
    }
    return switch (declaration.type().getStart().getType()) {
      case LolcodeLexer.TROOF -> Exprs.literal(span, false);
      case LolcodeLexer.NUMBR -> Exprs.literal(span, 0L);
      case LolcodeLexer.NUMBAR -> Exprs.literal(span, 0f);
      case LolcodeLexer.YARN -> Exprs.literal(span, "");
      case LolcodeLexer.BUKKIT -> bukkit(span, null);
      default -> null;
    };
  }

  private Expr bukkit(Span span, @Nullable ReferenceContext parent) {
    List<Expr> operands =
        parent == null ? List.of() : List.of(expressions.references.target(parent).read());
    return translation.operation(span, "BUKKIT", Slots::create, operands);
  }

  /** {@code O HAI IM}: what its block declares are the new BUKKIT's slots. */
  void object(ObjectContext object) {
    Block outer = translation.block();
    Span span = translation.span(object.getStart()).to(translation.span(object.name));
    String name = Syntax.name(object.name);
    translation.facts.noteValue(name, null);
    Symbol symbol = outer.bukkit == null ? translation.block().madeBy(object, name) : null;
    Variable variable =
        symbol == null
            ? Variable.inferred(span, Objects.requireNonNullElse(name, "object"))
            : symbol.variable;
    outer.statements.add(new Stmt.Declare(span, variable, bukkit(span, object.prototype)));
    Block block = outer.inner(object);
    block.bukkit = variable;
    block.hasHiddenSlots = object.prototype != null;
    outer.statements.addAll(statements.translate(block, object.block()).statements());
    if (symbol == null) {
      declarations.declare(object, object.name, Exprs.read(span, variable));
    }
  }
}
