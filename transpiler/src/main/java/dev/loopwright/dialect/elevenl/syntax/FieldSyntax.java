package dev.loopwright.dialect.elevenl.syntax;

import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.AssignmentContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BindingContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.DeclaratorContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.FunctionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ImplicitContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.KeywordContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.NameContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.PrefixContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ReturnStatementContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.SimpleContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.StatementContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.TypeDefinitionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.VariablesContext;
import dev.loopwright.frontend.syntax.ParseTrees;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Recognises the ways to write a field in the body of a type. */
public final class FieldSyntax {
  /** A field, which has a type or an initial value or both. */
  public record Field(
      TerminalNode name,
      @Nullable ExpressionContext type,
      @Nullable ExpressionContext value,
      boolean isStatic,
      boolean isReference) {}

  private FieldSyntax() {}

  /** The fields that a line declares; none if it is something else. */
  public static List<Field> of(StatementContext tree) {
    List<Field> fields = new ArrayList<>();
    if (tree instanceof VariablesContext variables) {
      for (BindingContext binding : variables.binding()) {
        binding
            .chained()
            .forEach(
                link ->
                    fields.add(new Field(link.NAME(), null, binding.expression(), false, false)));
        if (binding.pattern().NAME() != null) {
          fields.add(
              new Field(
                  binding.pattern().NAME(),
                  null,
                  binding.expression(),
                  binding.pattern().COLON() != null,
                  false));
        }
      }
    } else if (tree instanceof SimpleContext simple) {
      for (DeclaratorContext each : simple.declarator()) {
        boolean reference = each.REFERENCE() != null || Syntax.isReference(simple.expression());
        fields.add(
            new Field(
                each.NAME(),
                simple.expression(),
                each.expression(),
                each.COLON() != null,
                reference));
      }
      if (simple.expression() instanceof AssignmentContext assignment
          && assignment.ASSIGN() != null) {
        ExpressionContext target =
            assignment.expression(0) instanceof PrefixContext constant
                ? constant.expression()
                : assignment.expression(0);
        if (target instanceof NameContext name) {
          fields.add(
              new Field(name.NAME(), null, assignment.expression(1), name.COLON() != null, false));
        }
      }
    }
    return fields;
  }

  /** The fields that a type's only constructor assigns before anything could read them. */
  public static Set<String> initializedFirst(TypeDefinitionContext tree) {
    List<FunctionContext> constructors = new ArrayList<>();
    Set<String> members = new HashSet<>();
    for (StatementContext member : tree.block().statements().statement()) {
      of(member).forEach(field -> members.add(field.name().getText()));
      if (member instanceof FunctionContext method) {
        members.add(Syntax.name(method));
      }
      if (member instanceof FunctionContext function
          && function.functionName() == null
          && function.block() != null) {
        constructors.add(function);
      }
    }
    // A member may be named without its dot, unless a parameter hides it.
    constructors.forEach(
        each ->
            each.parameters()
                .parameter()
                .forEach(
                    parameter ->
                        members.remove(
                            parameter.NAME() == null ? "" : parameter.NAME().getText())));
    Set<String> names = new HashSet<>();
    for (StatementContext line :
        constructors.size() == 1
            ? constructors.get(0).block().statements().statement()
            : List.<StatementContext>of()) {
      if (line instanceof SimpleContext simple
          && simple.expression() instanceof AssignmentContext assignment
          && assignment.ASSIGN() != null
          && assignment.expression(0) instanceof NameContext name
          && name.DOT() != null
          && !mayReadOthers(assignment.expression(1), names, members)) {
        names.add(name.NAME().getText());
      } else if (mayReadOthers(line, names, members)) {
        break;
      }
    }
    return names;
  }

  /** Whether it could read a field that is not yet set, or leave before that is. */
  private static boolean mayReadOthers(ParseTree tree, Set<String> set, Set<String> members) {
    return ParseTrees.any(
        tree,
        node ->
            node instanceof ImplicitContext
                || node instanceof KeywordContext
                || node instanceof ReturnStatementContext
                || (node instanceof NameContext name
                    && !set.contains(name.NAME().getText())
                    && (name.DOT() != null || members.contains(name.NAME().getText()))));
  }
}
