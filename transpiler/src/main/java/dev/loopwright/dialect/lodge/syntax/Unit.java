package dev.loopwright.dialect.lodge.syntax;

import dev.loopwright.dialect.lodge.model.Syntax;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.AliasStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.AssignmentContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ClassStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.DeclarationStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.EnumStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ExpressionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ExpressionStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.FunctionStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ProgramContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.StatementContext;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.frontend.syntax.Trivia;
import dev.loopwright.source.SourceFile;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A parsed file. */
public record Unit(
    SourceFile source,
    Parsing parsing,
    Trivia trivia,
    ProgramContext tree,
    Syntax syntax,
    List<Import> imports) {
  /** The names of the types that its top level defines. */
  public Set<String> typeNames() {
    Set<String> names = new LinkedHashSet<>();
    for (StatementContext node : tree.statement()) {
      if (node instanceof ClassStatementContext statement) {
        names.add(statement.classDefinition().NAME().getText());
      } else if (node instanceof EnumStatementContext statement) {
        names.add(statement.NAME().getText());
      } else if (node instanceof AliasStatementContext statement) {
        names.add(statement.NAME().getText());
      }
    }
    return names;
  }

  /** The names of all that its top level may define. */
  public Set<String> names() {
    Set<String> names = typeNames();
    for (StatementContext node : tree.statement()) {
      if (node instanceof FunctionStatementContext statement) {
        names.add(statement.function().name.getText());
      } else if (node instanceof DeclarationStatementContext statement) {
        names.add(statement.declaration().NAME().getText());
      } else if (node instanceof ExpressionStatementContext statement
          && statement.expression() instanceof AssignmentContext assignment) {
        addAssigned(assignment.expression(0), names);
      }
    }
    return names;
  }

  private static void addAssigned(ExpressionContext target, Set<String> names) {
    List<ExpressionContext> parts = Expressions.tupleParts(target);
    String name = Expressions.name(target);
    if (parts != null) {
      parts.forEach(part -> addAssigned(part, names));
    } else if (name != null) {
      names.add(name);
    }
  }
}
