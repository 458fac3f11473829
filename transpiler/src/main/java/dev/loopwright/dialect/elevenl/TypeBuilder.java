package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Stmt;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.dialect.elevenl.resolving.Context;
import dev.loopwright.dialect.elevenl.resolving.SignatureReader;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.FunctionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.StatementContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.TypeAliasContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.TypeDefinitionContext;
import dev.loopwright.dialect.elevenl.syntax.FieldSyntax;
import dev.loopwright.dialect.elevenl.syntax.Syntax;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Fills in the methods and fields of the types that have been announced. */
record TypeBuilder(
    Context context,
    TypeAnnouncer types,
    SignatureReader signatures,
    FunctionBuilder functions,
    FieldBuilder fields,
    Destructors destructors) {
  /** Fills in a method that stands outside its type. */
  void defineOutside(FunctionContext method, List<String> comments) {
    UserType type = types.of(method);
    if (type != null && !signatures.isAnnounced(method)) {
      throw context.reject(
          method.ownerName(), Message.UNDECLARED_METHOD, type.declaration().name());
    } else if (type != null) {
      context.inside(type, () -> functions.define(method, comments));
    }
  }

  /** Fills in an announced type. */
  void define(StatementContext tree, List<String> comments) {
    UserType type = Objects.requireNonNull(types.of(tree));
    type.declaration().setComments(comments);
    if (tree instanceof TypeDefinitionContext definition) {
      Set<String> initialized = FieldSyntax.initializedFirst(definition);
      context.inside(
          type,
          () ->
              definition
                  .block()
                  .statements()
                  .statement()
                  .forEach(
                      member ->
                          context.problems.reporting(
                              () -> defineMember(type, member, initialized))));
      destructors.complete(type, definition);
      if (type.constructors().isEmpty()) {
        type.blankConstructor();
      }
    }
    context.trivia.throughLineOf(tree.getStop().getStopIndex());
  }

  private void defineMember(UserType type, StatementContext tree, Set<String> initialized) {
    List<String> comments =
        Stmt.Comment.takeHeading(context.trivia.before(tree.getStart().getStartIndex()));
    if (tree instanceof FunctionContext function) {
      functions.define(function, comments);
    } else if (types.isAnnounced(tree)) {
      define(tree, comments);
    } else if (FieldSyntax.of(tree).isEmpty()
        && !(tree instanceof TypeAliasContext)
        && !Syntax.isRemark(tree)) {
      throw context.reject(tree, Message.STATEMENT_IN_TYPE);
    }
    for (FieldSyntax.Field field : FieldSyntax.of(tree)) {
      fields.define(type, field, initialized.contains(field.name().getText()));
    }
  }
}
