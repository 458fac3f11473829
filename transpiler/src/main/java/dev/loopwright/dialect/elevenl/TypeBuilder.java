package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.RuntimeTypes;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.Scope;
import dev.loopwright.dialect.Trivia;
import dev.loopwright.dialect.elevenl.ElevenlParser.AssignmentContext;
import dev.loopwright.dialect.elevenl.ElevenlParser.BinaryContext;
import dev.loopwright.dialect.elevenl.ElevenlParser.BlockContext;
import dev.loopwright.dialect.elevenl.ElevenlParser.CallContext;
import dev.loopwright.dialect.elevenl.ElevenlParser.EnumDefinitionContext;
import dev.loopwright.dialect.elevenl.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.ElevenlParser.FunctionContext;
import dev.loopwright.dialect.elevenl.ElevenlParser.ItemsContext;
import dev.loopwright.dialect.elevenl.ElevenlParser.KeywordContext;
import dev.loopwright.dialect.elevenl.ElevenlParser.MemberContext;
import dev.loopwright.dialect.elevenl.ElevenlParser.NameContext;
import dev.loopwright.dialect.elevenl.ElevenlParser.ParenthesesContext;
import dev.loopwright.dialect.elevenl.ElevenlParser.SimpleContext;
import dev.loopwright.dialect.elevenl.ElevenlParser.StatementContext;
import dev.loopwright.dialect.elevenl.ElevenlParser.TypeAliasContext;
import dev.loopwright.dialect.elevenl.ElevenlParser.TypeDefinitionContext;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Builds the program's types and enums. */
final class TypeBuilder {
  private final Context context;
  private final Map<StatementContext, UserType> types = new HashMap<>();

  TypeBuilder(Context context) {
    this.context = context;
  }

  /** Makes the types of a block known: first all their names, then their members. */
  void announce(List<StatementContext> trees) {
    trees.forEach(this::announceName);
    trees.forEach(this::announceMembers);
  }

  private void announceName(StatementContext tree) {
    if (tree instanceof TypeAliasContext alias && isRecord(alias)) {
      add(tree, alias.NAME(), TypeDeclaration.Kind.CLASS);
    } else if (tree instanceof TypeAliasContext alias) {
      List<String> parameters =
          alias.typeParameters() == null
              ? List.of()
              : alias.typeParameters().NAME().stream().map(TerminalNode::getText).toList();
      context.reporting(() -> announceAlias(alias, parameters));
    } else if (tree instanceof EnumDefinitionContext definition) {
      UserType type = add(tree, definition.NAME(), TypeDeclaration.Kind.ENUM);
      context.reporting(() -> constants(definition, type));
    } else if (tree instanceof TypeDefinitionContext definition) {
      UserType type = add(tree, definition.NAME(), TypeDeclaration.Kind.CLASS);
      inside(type, () -> definition.block().statements().statement().forEach(this::announceName));
    }
  }

  /** Whether it names the items of a tuple. It then gets a class, so that the names survive. */
  private boolean isRecord(TypeAliasContext alias) {
    return alias.typeParameters() == null
        && alias.expression() instanceof ParenthesesContext list
        && RuntimeTypes.hasTupleClass(list.items().item().size())
        && list.items().item().stream().allMatch(item -> item.NAME() != null)
        && context.typeReader().samples(list).isEmpty();
  }

  private void announceAlias(TypeAliasContext alias, List<String> parameters) {
    String name = alias.NAME().getText();
    // An alias sees only those above it, so it cannot come back to itself.
    for (String word : context.span(alias.expression()).text().split("\\W+", -1)) {
      boolean later =
          word.equals(name) || (context.scope().find(word) == null && context.survey.isAlias(word));
      if (later) {
        throw context.reject(
            alias.expression(), "`" + word + "` must be defined above the alias `" + name + "`");
      }
    }
    context.names.define(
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
    context.names.define(name, name.getText(), new Symbol.Defined(type));
    return type;
  }

  private void inside(UserType type, Runnable work) {
    context.within(
        context.top,
        type.statics(),
        () -> {
          work.run();
          return type;
        });
  }

  private void constants(EnumDefinitionContext tree, UserType type) {
    int next = 0;
    for (StatementContext line : tree.block().statements().statement()) {
      ExpressionContext entry = line instanceof SimpleContext simple ? simple.expression() : null;
      if (entry instanceof AssignmentContext assignment) {
        Long value = Numerics.literalValue(context.expression(assignment.expression(1)));
        if (value == null) {
          throw context.reject(
              assignment.expression(1),
              "the value of an enum's constant must be an integer literal");
        }
        next = value.intValue();
        entry = assignment.expression(0);
      }
      if (!(entry instanceof NameContext name)) {
        throw context.reject(line, "expected the name of a constant");
      }
      Variable constant = Variable.declared(context.span(name), name.getText(), type.type());
      type.addField(name.getText(), constant, false);
      type.declaration().fields().add(new Stmt.Declare(constant.span(), constant, null));
      type.enumValues().add(next++);
    }
  }

  private void announceMembers(StatementContext tree) {
    if (tree instanceof TypeAliasContext alias && types.containsKey(tree)) {
      context.reporting(
          () ->
              extendTuple(
                  Objects.requireNonNull(types.get(tree)),
                  context.typeReader().read(alias.expression()),
                  context.span(alias.expression())));
    }
    if (!(tree instanceof TypeDefinitionContext definition)) {
      return;
    }
    UserType type = Objects.requireNonNull(types.get(tree));
    context.reporting(() -> extend(type, definition));
    if (context.survey.isThrown(definition.NAME().getText())) {
      type.markThrown();
    }
    inside(
        type,
        () ->
            definition
                .block()
                .statements()
                .statement()
                .forEach(member -> context.reporting(() -> announceMember(type, member))));
  }

  private void extend(UserType type, TypeDefinitionContext tree) {
    if (tree.expression() != null) {
      Type extended = context.typeReader().read(tree.expression());
      if (Types.isTuple(extended)) {
        extendTuple(type, extended, context.span(tree.expression()));
        return;
      }
      UserType base = context.users.of(extended);
      if (base == null
          || base.isEnum()
          || base.declaration().span().start() >= type.declaration().span().start()) {
        throw context.reject(
            tree.expression(), "a type can only extend a type that is defined above it");
      }
      type.extend(base);
    }
  }

  /** The tuple's items become fields, which a constructor takes in their order. */
  private void extendTuple(UserType type, Type tuple, Span span) {
    List<Routine.Parameter> parameters = new ArrayList<>();
    List<Stmt> body = new ArrayList<>();
    for (Type item : Types.items(tuple)) {
      String name = TupleValues.nameOf(tuple, parameters.size());
      Variable field = Variable.declared(span, name, item);
      type.addField(name, field, false);
      type.items().add(field);
      type.declaration().fields().add(new Stmt.Declare(span, field, null));
      type.initializeWhenBlank(
          Stmt.evaluate(
              Exprs.assign(
                  span,
                  Exprs.field(span, Exprs.self(span), field),
                  context.operation(span, name, new Defaults(item)))));
      Symbol.Local local = context.names.newLocal(field.copy(), null);
      local.holder().borrow(List.of());
      parameters.add(new Routine.Parameter(name, local, false, false, false));
      Expr value =
          context.ownership.keep(
              Exprs.read(span, local.variable()), Need.of(context.ownership.field(name)));
      body.add(
          Stmt.evaluate(Exprs.assign(span, Exprs.field(span, Exprs.self(span), field), value)));
    }
    Function constructor =
        new Function(span, type.declaration().name()).mark(Function.Trait.CONSTRUCTOR);
    type.addMethod(
        new Routine(
            constructor.name(),
            constructor.setBody(new Stmt.Block(span, body)),
            parameters,
            Holder.shared()));
  }

  private void announceMember(UserType type, StatementContext tree) {
    if (tree instanceof FunctionContext function
        && function.functionName() != null
        && function.functionName().COLON() != null) {
      context.functions.announce(function);
    } else if (tree instanceof FunctionContext function) {
      announceMethod(type, function);
    }
    announceMembers(tree);
    for (Members.Field field : Members.of(tree)) {
      if (field.isStatic()) {
        continue;
      }
      String name = field.name().getText();
      if (type.ownFields().contains(type.field(name))) {
        throw new Rejection(context.span(field.name()), "`" + name + "` is already defined here");
      }
      Type declared =
          field.type() == null ? Type.Special.UNTYPED : context.typeReader().read(field.type());
      type.addField(
          name, Variable.declared(context.span(field.name()), name, declared), field.isReference());
      if (field.isReference()) {
        context.ownership.addReferenceField(name);
      }
      if (Types.withoutNull(declared).equals(type.type())) {
        type.share();
      }
    }
  }

  private void announceMethod(UserType type, FunctionContext tree) {
    Routine method = context.functions.announce(tree, type);
    String keyword = tree.FUNCTION().getText();
    UserType base = type.base();
    Routine inherited =
        base == null ? null : base.method(method.name(), method.parameters().size());
    if (keyword.contains(".virtual")) {
      type.share();
    }
    if (keyword.matches(".*\\.(override|assign|final).*") && !method.name().equals("String")) {
      if (inherited == null || inherited.parameters().size() != method.parameters().size()) {
        throw new Rejection(
            method.function().span(),
            "no base type has a virtual method like `" + method.name() + "`");
      }
      method.function().setOverridden(inherited.function());
    }
    type.addMethod(method);
    context.calls.addMethod(method);
  }

  boolean isAnnounced(StatementContext tree) {
    return types.containsKey(tree);
  }

  /** Fills in an announced type. */
  void define(StatementContext tree, List<String> comments) {
    UserType type = Objects.requireNonNull(types.get(tree));
    type.declaration().setComments(comments);
    if (tree instanceof TypeDefinitionContext definition) {
      Set<String> initialized = Members.initializedFirst(definition);
      inside(
          type,
          () ->
              definition
                  .block()
                  .statements()
                  .statement()
                  .forEach(
                      member -> context.reporting(() -> defineMember(type, member, initialized))));
      if (type.constructors().isEmpty()) {
        type.blankConstructor();
      }
    }
    context.trivia.throughLineOf(tree.getStop().getStopIndex());
  }

  private void defineMember(UserType type, StatementContext tree, Set<String> initialized) {
    List<String> comments =
        Trivia.takeHeading(context.trivia.before(tree.getStart().getStartIndex()));
    if (tree instanceof FunctionContext function) {
      context.functions.define(function, comments);
    } else if (types.containsKey(tree)) {
      define(tree, comments);
    } else if (Members.of(tree).isEmpty()
        && !(tree instanceof TypeAliasContext)
        && !Members.isRemark(tree)) {
      throw context.reject(tree, "a type holds only fields, functions and other types");
    }
    for (Members.Field field : Members.of(tree)) {
      defineField(type, field, initialized.contains(field.name().getText()));
    }
  }

  private void defineField(UserType type, Members.Field field, boolean initialized) {
    Span span = context.span(field.name());
    String name = field.name().getText();
    Type declared =
        field.type() == null ? Type.Special.UNTYPED : context.typeReader().read(field.type());
    if (field.isStatic()) {
      Expr value =
          field.value() != null
              ? context.expression(field.value())
              : context.operation(span, name, new Defaults(declared));
      context.variables.declare(field.name(), declared, value, true, false);
      return;
    }
    Expr value = null;
    ExpressionContext initial = field.value();
    if (initial != null) {
      Frame frame = new Frame(null, null, type, context.ownership.self(""), Holder.shared());
      value =
          context.within(
              frame,
              context.scope(),
              () ->
                  context.ownership.keep(
                      context.expression(initial), Need.of(context.ownership.field(name))));
    } else if (!field.isReference() && !startsBlank(declared)) {
      value = context.operation(span, name, new Defaults(declared));
    }
    Variable variable = Objects.requireNonNull(type.field(name));
    if (initialized && field.value() == null && value != null) {
      type.initializeWhenBlank(
          Stmt.evaluate(Exprs.assign(span, Exprs.field(span, Exprs.self(span), variable), value)));
      value = null;
    }
    type.declaration().fields().add(new Stmt.Declare(span, variable, value));
  }

  /** Whether Java's default for a field of this type is also 11l's. */
  private boolean startsBlank(Type type) {
    return type.representation() instanceof Type.Primitive
        || type instanceof Type.OrNull
        || type instanceof Type.Callable
        || context.users.isShared(type);
  }

  Expr construct(Span span, UserType type, ItemsContext items) {
    if (!type.isEnum()) {
      return context.calls.routine(span, type.constructor(items.item().size()), items);
    } else if (items.item().size() != 1) {
      throw new Rejection(span, "an enum's constant is made from one number");
    }
    return context.operation(
        span,
        type.declaration().name(),
        code -> Enums.fromNumber(code, type, code.operand(0)),
        context.calls.arguments(items));
  }

  static boolean isBaseCall(CallContext tree) {
    ExpressionContext callee =
        tree.expression() instanceof MemberContext member ? member.expression() : tree.expression();
    return callee instanceof KeywordContext keyword && keyword.BASE() != null;
  }

  static boolean isBaseConstructorCall(CallContext tree) {
    return isBaseCall(tree)
        && !(tree.expression() instanceof MemberContext member
            && !member.NAME().getText().equals("__init__"));
  }

  /** The first statement of a block that is not a remark, if there is one. */
  static @Nullable StatementContext firstStatement(BlockContext block) {
    return block.statements().statement().stream()
        .filter(each -> !Members.isRemark(each))
        .findFirst()
        .orElse(null);
  }

  private static boolean opensConstructor(CallContext call) {
    return call.getParent() instanceof SimpleContext statement
        && statement.getParent().getParent() instanceof BlockContext block
        && block.getParent() instanceof FunctionContext function
        && function.functionName() == null
        && firstStatement(block) == statement;
  }

  /** {@code T.base(…)} or {@code T.base.method(…)}. */
  Expr baseCall(CallContext tree) {
    Span span = context.span(tree);
    if (isBaseConstructorCall(tree) && !opensConstructor(tree)) {
      throw context.reject(
          tree,
          "calling the base type's constructor is supported only as a constructor's first statement");
    }
    UserType base = context.frame().self == null ? null : context.frame().self.base();
    int count = tree.items().item().size();
    Routine routine =
        base == null
            ? null
            : isBaseConstructorCall(tree)
                ? base.constructor(count)
                : base.method(tree.expression().getStop().getText(), count);
    if (routine == null) {
      throw context.reject(tree.expression(), "there is no base type with such a method here");
    }
    List<Expr> arguments = context.calls.arguments(tree.items());
    List<String> labels = context.calls.labels(tree.items());
    context.calls.link(span, routine, arguments, labels);
    context.ownership.change(
        context.ownership.path(Exprs.self(span)), context.ownership.self(routine.name()), span);
    return context.operation(
        span,
        "T.base",
        code -> routine.call(code, Exprs.superOf(span), Invocation.operandsFrom(code, 0), labels),
        arguments);
  }

  /** {@code T(value) == Type}, or with {@code >=} also a type derived from it. */
  Expr test(BinaryContext tree) {
    Span span = context.span(tree);
    String operator = tree.op.getText();
    if (!Set.of("==", "!=", ">=").contains(operator)) {
      throw context.reject(tree, "types are compared with `==`, `!=` or `>=`");
    }
    Type wanted = context.typeReader().read(tree.expression(1));
    Expr value = context.expression(Objects.requireNonNull(TypeReader.sample(tree.expression(0))));
    Expr test =
        context.operation(span, operator, new TypeTest(wanted, !operator.equals(">=")), value);
    return operator.equals("!=") ? Exprs.not(test) : test;
  }

  /** {@code Type?(value)}: the value if it has that type, and otherwise N. */
  Expr castOrNull(Span span, ExpressionContext typeTree, List<Expr> arguments) {
    Type wanted = context.typeReader().read(typeTree);
    if (arguments.size() != 1) {
      throw new Rejection(span, "`" + typeTree.getText() + "?` takes one value");
    }
    return context.operation(
        span, "?", code -> TypeTest.castOrNull(code, code.site().operand(0), wanted), arguments);
  }
}
