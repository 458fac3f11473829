package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lolcode.rules.Library;
import dev.loopwright.dialect.lolcode.rules.Types;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.BareCallContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.BlockContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.DeclarationContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ExpressionContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.FunctionContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.Import_Context;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ItContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.LabelLoopContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.NamedContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ObjectContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.PartContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ReferenceContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.SentenceContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.StatementContext;
import dev.loopwright.runtime.lolcode.Bukkit;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Opens scopes, and declares variables and slots in them. */
final class Declarations {
  private final Walk walk;

  private final Map<String, List<Binding>> functionsAndLibraries = new HashMap<>();

  Declarations(Walk walk) {
    this.walk = walk;
  }

  /** Whether a declaration is for the current scope, not for a BUKKIT. */
  static boolean isOwn(ReferenceContext owner) {
    return owner.getStart() == owner.getStop() && owner.getText().equals("I");
  }

  /** Starts a block, with a BUKKIT for its variables if SRS can reach them. */
  void open(Block block) {
    Block outer = block.outer;
    if (outer != null) {
      walk.hindsight.imply(Fact.IN_REACH, block.node, Fact.IN_REACH, outer.node);
    }
    if (!block.isObject() && walk.keepsNames(block.node) && mayDeclare(block.node)) {
      Span span = walk.span(block.node.getStart());
      Variable parent = outer == null ? null : block.keptScope();
      if (block.node instanceof FunctionContext) {
        parent = block.function.parameters().get(0);
      }
      Expr[] parents = parent == null ? new Expr[0] : new Expr[] {Exprs.read(span, parent)};
      block.bukkit = Variable.declared(span, outer == null ? "globals" : "scope", Types.BUKKIT);
      block.statements.add(
          new Stmt.Declare(span, block.bukkit, Exprs.construct(span, Bukkit.class, parents)));
    }
  }

  private static boolean mayDeclare(ParserRuleContext scope) {
    return !(scope instanceof BlockContext body)
        || body.statement().stream().anyMatch(Declarations::mayDeclareBy);
  }

  private static boolean mayDeclareBy(StatementContext statement) {
    return statement instanceof FunctionContext
        || statement instanceof ObjectContext
        || statement instanceof Import_Context
        || statement instanceof LabelLoopContext
        || (statement instanceof SentenceContext sentence
            && sentence.predicate() instanceof DeclarationContext);
  }

  /** Makes the bindings for what the statements of the current block are going to declare. */
  void foresee(BlockContext body) {
    for (StatementContext statement : body.statement()) {
      if (statement instanceof FunctionContext function && isOwn(function.owner)) {
        foresee(function, Names.of(function.name), function.name);
      } else if (statement instanceof ObjectContext object) {
        foresee(object, Names.of(object.name), object.name);
      } else if (statement instanceof Import_Context library) {
        String name = library.NAME().getText();
        foresee(library, Library.named(name) == null ? null : name, library);
      } else if (statement instanceof SentenceContext sentence
          && sentence.predicate() instanceof DeclarationContext declaration
          && sentence.subject instanceof NamedContext named
          && isOwn(named.reference(0))) {
        foresee(declaration, Names.of(declaration.name), declaration.name);
      }
    }
  }

  private void foresee(ParserRuleContext node, @Nullable String name, ParserRuleContext written) {
    Block block = walk.block();
    if (name == null) {
      block.hasHiddenSlots = true;
    } else if (!block.declared.containsKey(name)) {
      Variable variable = Variable.widening(walk.span(written), name);
      Binding binding = new Binding(block, node, variable, node.getStop().getStopIndex() + 1);
      block.declared.put(name, binding);
      if (!block.isObject() && (binding.function() != null || binding.library() != null)) {
        functionsAndLibraries.computeIfAbsent(name, unused -> new ArrayList<>()).add(binding);
      }
    }
  }

  /** The function or library of that name, if the walk has met just one. */
  @Nullable Binding onlyOne(String name) {
    List<Binding> found = functionsAndLibraries.getOrDefault(name, List.of());
    return found.size() == 1 && walk.names.isFixed(found.get(0)) ? found.get(0) : null;
  }

  /** The binding that a statement makes in the current block, unless its name is taken. */
  @Nullable Binding madeBy(ParserRuleContext node, @Nullable String name) {
    Binding binding = name == null ? null : walk.block().declared.get(name);
    return binding != null && binding.declaration == node ? binding : null;
  }

  /** Translates a declaration in the current block. A null value is the lack of one. */
  void declare(ParserRuleContext node, PartContext name, @Nullable Expr value) {
    Block block = walk.block();
    Span span = walk.span(node.getParent() instanceof SentenceContext whole ? whole : node);
    String text = Names.of(name);
    Binding binding = madeBy(node, text);
    if (text == null) {
      if (!block.isObject()) {
        walk.note(Fact.USES_SRS);
      }
      Expr scope = block.isObject() ? Names.bukkitOf(block, span) : walk.names.keptScope(span);
      var slot = new Target.Slot(walk, span, scope, walk.names.key(name));
      block.add(slot.declare(value == null ? Exprs.nullValue(span) : value));
    } else if (binding == null) {
      block.add(walk.fault(walk.span(name), "`" + text + "` is already declared"));
    } else {
      start(span, binding, value);
    }
  }

  /** Adds the statement that gives a binding of the current block its first value. */
  void start(Span span, Binding binding, @Nullable Expr value) {
    Block block = walk.block();
    Expr initial = value == null ? Exprs.nullValue(span) : value;
    if (block.bukkit != null) {
      Expr name = Exprs.literal(span, binding.variable.name());
      block.add(new Target.Slot(walk, span, Names.bukkitOf(block, span), name).declare(initial));
      return;
    }
    boolean matters = value != null || walk.noobs.declare(binding);
    block.statements.add(new Stmt.Declare(span, binding.variable, matters ? initial : null));
  }

  /** Notes that a variable of this name gets a value, which a loop might be able to eat. */
  void noteValue(@Nullable String name, @Nullable ExpressionContext value) {
    boolean mayBeEdible =
        value == null
            || value instanceof NamedContext
            || value instanceof BareCallContext
            || value instanceof ItContext;
    if (name != null && mayBeEdible) {
      walk.hindsight.note(Fact.MAY_BE_EDIBLE, name);
    }
  }
}
