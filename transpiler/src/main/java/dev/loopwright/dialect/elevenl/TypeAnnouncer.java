package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.RuntimeTypes;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.model.Types;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.dialect.elevenl.resolving.Context;
import dev.loopwright.dialect.elevenl.resolving.Names;
import dev.loopwright.dialect.elevenl.resolving.SignatureReader;
import dev.loopwright.dialect.elevenl.resolving.TypeReader;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.EnumDefinitionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.FunctionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ParenthesesContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.StatementContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.TypeAliasContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.TypeDefinitionContext;
import dev.loopwright.dialect.elevenl.syntax.FieldSyntax;
import dev.loopwright.dialect.elevenl.syntax.Syntax;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.frontend.names.Scope;
import dev.loopwright.source.Rejection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Makes the program's types and enums known, with their members, before any code is built. */
final class TypeAnnouncer {
  private final Context context;
  private final Names names;
  private final SignatureReader signatures;
  private final FieldBuilder fields;
  private final Destructors destructors;

  private final Map<StatementContext, UserType> types = new HashMap<>();

  /** The methods that are defined outside their type. */
  private final Map<FunctionContext, UserType> outsiders = new LinkedHashMap<>();

  TypeAnnouncer(
      Context context,
      Names names,
      SignatureReader signatures,
      FieldBuilder fields,
      Destructors destructors) {
    this.context = context;
    this.names = names;
    this.signatures = signatures;
    this.fields = fields;
    this.destructors = destructors;
  }

  /** Makes the types of a block known: first all their names, then their members. */
  void announce(List<StatementContext> trees) {
    trees.forEach(this::announceName);
    for (StatementContext tree : trees) {
      if (tree instanceof FunctionContext method && method.ownerName() != null) {
        context.problems.reporting(
            () -> {
              UserType owner = ownerOf(method);
              outsiders.put(method, owner);
              names.noteOwner(method, owner);
            });
      }
    }
    trees.forEach(this::announceMembers);
  }

  private UserType ownerOf(FunctionContext method) {
    UserType owner = null;
    for (TerminalNode name : method.ownerName().NAME()) {
      Symbol symbol =
          owner == null
              ? context.scope().findHere(name.getText())
              : owner.findStatic(name.getText());
      if (!(symbol instanceof Symbol.Defined defined) || defined.type().isEnum()) {
        throw new Rejection(context.span(name), Message.UNKNOWN_METHOD_OWNER, name.getText());
      }
      owner = defined.type();
    }
    return Objects.requireNonNull(owner);
  }

  /** The definition outside the type for a heading in it, or else that heading. */
  private FunctionContext completed(UserType type, FunctionContext heading) {
    return heading.block() != null
        ? heading
        : outsiders.keySet().stream()
            .filter(
                method ->
                    outsiders.get(method) == type
                        && Syntax.name(method).equals(Syntax.name(heading))
                        && method.parameters().parameter().size()
                            == heading.parameters().parameter().size()
                        && !signatures.isAnnounced(method))
            .findFirst()
            .orElse(heading);
  }

  private void announceName(StatementContext tree) {
    if (tree instanceof TypeAliasContext alias && isRecord(alias)) {
      add(tree, alias.NAME(), TypeDeclaration.Kind.CLASS);
    } else if (tree instanceof TypeAliasContext alias) {
      List<String> parameters =
          alias.typeParameters() == null
              ? List.of()
              : alias.typeParameters().NAME().stream().map(TerminalNode::getText).toList();
      context.problems.reporting(() -> announceAlias(alias, parameters));
    } else if (tree instanceof EnumDefinitionContext definition) {
      UserType type = add(tree, definition.NAME(), TypeDeclaration.Kind.ENUM);
      context.problems.reporting(() -> fields.constants(definition, type));
    } else if (tree instanceof TypeDefinitionContext definition) {
      UserType type = add(tree, definition.NAME(), TypeDeclaration.Kind.CLASS);
      names.noteOwner(tree, type);
      context.inside(
          type, () -> definition.block().statements().statement().forEach(this::announceName));
    }
  }

  /** Whether it names the items of a tuple. It then gets a class, so that the names survive. */
  private boolean isRecord(TypeAliasContext alias) {
    return alias.typeParameters() == null
        && alias.expression() instanceof ParenthesesContext list
        && RuntimeTypes.hasTupleClass(list.items().item().size())
        && list.items().item().stream().allMatch(item -> item.NAME() != null)
        && TypeReader.at(context).samples(list).isEmpty();
  }

  private void announceAlias(TypeAliasContext alias, List<String> parameters) {
    String name = alias.NAME().getText();
    if (alias.typeParameters() != null && !alias.typeParameters().valueParameter().isEmpty()) {
      throw context.reject(
          alias.typeParameters().valueParameter(0), Message.VALUE_PARAMETER_OF_ALIAS);
    }
    // An alias sees only those above it, so it cannot come back to itself.
    for (String word :
        context.span(alias.expression()).text().replaceAll("(\\w+:)+\\w+", "").split("\\W+", -1)) {
      boolean later =
          word.equals(name)
              || (context.scope().find(word) == null && context.prescan.isAlias(word));
      if (later) {
        throw context.reject(alias.expression(), Message.ALIAS_OF_LATER_TYPE, word, name);
      }
    }
    context.define(
        alias.NAME(), name, new Symbol.Alias(parameters, alias.expression(), context.scope()));
  }

  private UserType add(StatementContext tree, TerminalNode name, TypeDeclaration.Kind kind) {
    UserType type =
        new UserType(
            new TypeDeclaration(context.span(name), kind, name.getText()),
            new Scope<>(context.scope()));
    types.put(tree, type);
    context.users.add(type);
    context.program.types().add(type.declaration());
    context.define(name, name.getText(), new Symbol.Defined(type));
    return type;
  }

  private void announceMembers(StatementContext tree) {
    if (tree instanceof TypeAliasContext alias && types.containsKey(tree)) {
      context.problems.reporting(
          () ->
              fields.extendTuple(
                  Objects.requireNonNull(types.get(tree)),
                  TypeReader.at(context).read(alias.expression()),
                  context.span(alias.expression())));
    }
    if (!(tree instanceof TypeDefinitionContext definition)) {
      return;
    }
    UserType type = Objects.requireNonNull(types.get(tree));
    context.problems.reporting(() -> extend(type, definition));
    if (context.prescan.isThrown(definition.NAME().getText())) {
      type.markThrown();
    }
    context.inside(
        type,
        () ->
            definition
                .block()
                .statements()
                .statement()
                .forEach(member -> context.problems.reporting(() -> announceMember(type, member))));
    context.inside(type, () -> destructors.announce(type, definition));
  }

  private void extend(UserType type, TypeDefinitionContext tree) {
    if (!tree.item().isEmpty()) {
      throw context.reject(tree.item(0), Message.SEVERAL_BASES);
    } else if (tree.expression() != null) {
      Type extended = TypeReader.at(context).read(tree.expression());
      if (Types.isTuple(extended)) {
        fields.extendTuple(type, extended, context.span(tree.expression()));
        return;
      }
      UserType base = context.users.of(extended);
      if (base == null
          || base.isEnum()
          || (base.declaration().span().file() == type.declaration().span().file()
              && base.declaration().span().start() >= type.declaration().span().start())) {
        throw context.reject(tree.expression(), Message.LATER_BASE);
      }
      type.extend(base);
    }
  }

  private void announceMember(UserType type, StatementContext tree) {
    if (tree instanceof FunctionContext function
        && function.functionName() != null
        && function.functionName().COLON() != null) {
      signatures.announce(completed(type, function));
    } else if (tree instanceof FunctionContext function) {
      announceMethod(type, function);
    }
    announceMembers(tree);
    for (FieldSyntax.Field field : FieldSyntax.of(tree)) {
      if (field.isStatic()) {
        continue;
      }
      String name = field.name().getText();
      if (type.ownFields().contains(type.field(name))) {
        throw new Rejection(context.span(field.name()), Message.ALREADY_DEFINED, name);
      }
      Type declared = TypeReader.at(context).declared(field.type());
      type.addField(
          name,
          Variable.declared(context.span(field.name()), name, declared)
              .setOwnsValue(!field.isReference()));
      if (field.isReference()
          && (declared.representation() instanceof Type.Primitive
              || declared.equals(Type.STRING))) {
        throw new Rejection(context.span(field.name()), Message.REFERENCE_FIELD_TO_SCALAR);
      }
      if (declared.withoutNull().equals(type.type())) {
        type.share();
      }
    }
  }

  private void announceMethod(UserType type, FunctionContext tree) {
    Signature method = signatures.announce(completed(type, tree), type);
    if (method.name().equals("__init__")) {
      context.problems.warning(context.span(tree.functionName()), Message.PYTHON_CONSTRUCTOR);
    }
    String keyword = tree.FUNCTION().getText();
    UserType base = type.base();
    Signature inherited =
        base == null ? null : base.method(method.name(), method.parameters().size());
    if (keyword.contains(".virtual")) {
      type.share();
    }
    // As in C++, a method with a virtual one's name overrides it, whether or not it says so.
    boolean inheritsVirtual =
        inherited != null
            && inherited.isVirtual()
            && inherited.parameters().size() == method.parameters().size();
    if (inheritsVirtual || keyword.contains(".virtual")) {
      method.makeVirtual();
    }
    if ((inheritsVirtual || keyword.matches(".*\\.(override|assign|final).*"))
        && !method.name().equals("String")) {
      if (inherited == null || inherited.parameters().size() != method.parameters().size()) {
        throw new Rejection(method.function().span(), Message.NOTHING_TO_OVERRIDE, method.name());
      }
      method.function().setOverridden(inherited.function());
    }
    type.addMethod(method);
  }

  boolean isAnnounced(StatementContext tree) {
    return types.containsKey(tree);
  }

  /** The type that a statement defines, or that a method outside it belongs to; else null. */
  @Nullable UserType of(StatementContext tree) {
    return tree instanceof FunctionContext method ? outsiders.get(method) : types.get(tree);
  }
}
