package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lolcode.messages.Message;
import dev.loopwright.dialect.lolcode.rules.Library;
import dev.loopwright.dialect.lolcode.rules.Types;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.BlockContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.DeclarationContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.FunctionContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.Import_Context;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.LabelLoopContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.NamedContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ObjectContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.PartContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.SentenceContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.StatementContext;
import dev.loopwright.runtime.lolcode.Bukkit;
import dev.loopwright.source.Span;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Opens scopes, and declares variables and slots in them. */
record Declarations(Translation translation, Expressions expressions) {

  /** Starts a block, with a BUKKIT for its variables if SRS can reach them. */
  void open(Block block) {
    Block outer = block.outer;
    if (outer != null) {
      translation.facts.imply(Fact.IN_REACH, block.node, Fact.IN_REACH, outer.node);
    }
    if (!block.isObject() && translation.facts.keepsNames(block.node) && mayDeclare(block.node)) {
      Span span = translation.span(block.node.getStart());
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

  /** Makes the symbols for what the statements of the current block are going to declare. */
  void foresee(BlockContext body) {
    for (StatementContext statement : body.statement()) {
      if (statement instanceof FunctionContext function && Syntax.isOwn(function.owner)) {
        foresee(function, Syntax.name(function.name), function.name);
      } else if (statement instanceof ObjectContext object) {
        foresee(object, Syntax.name(object.name), object.name);
      } else if (statement instanceof Import_Context library) {
        String name = library.NAME().getText();
        foresee(library, Library.named(name) == null ? null : name, library);
      } else if (statement instanceof SentenceContext sentence
          && sentence.predicate() instanceof DeclarationContext declaration
          && sentence.subject instanceof NamedContext named
          && Syntax.isOwn(named.reference(0))) {
        foresee(declaration, Syntax.name(declaration.name), declaration.name);
      }
    }
  }

  private void foresee(ParserRuleContext node, @Nullable String name, ParserRuleContext written) {
    Block block = translation.block();
    if (name == null) {
      block.hasHiddenSlots = true;
    } else if (block.declared.findHere(name) == null) {
      Variable variable = Variable.widening(translation.span(written), name);
      translation.symbols.define(
          new Symbol(block, node, variable, node.getStop().getStopIndex() + 1));
    }
  }

  /** Translates a declaration in the current block. A null value is the lack of one. */
  void declare(ParserRuleContext node, PartContext name, @Nullable Expr value) {
    Block block = translation.block();
    Span span = translation.span(node.getParent() instanceof SentenceContext whole ? whole : node);
    String text = Syntax.name(name);
    Symbol symbol = block.madeBy(node, text);
    if (text == null) {
      if (!block.isObject()) {
        translation.facts.note(Fact.USES_SRS);
      }
      Expr scope = block.isObject() ? block.readBukkit(span) : translation.keptScope(span);
      var slot = new Target.Slot(translation, span, scope, expressions.references.key(name));
      block.add(slot.declare(value == null ? Exprs.nullValue(span) : value));
    } else if (symbol == null) {
      block.add(translation.fault(translation.span(name), Message.DECLARED_TWICE, text));
    } else {
      start(span, symbol, value);
    }
  }

  /** Adds the statement that gives a symbol of the current block its first value. */
  void start(Span span, Symbol symbol, @Nullable Expr value) {
    Block block = translation.block();
    Expr initial = value == null ? Exprs.nullValue(span) : value;
    if (block.bukkit != null) {
      Expr name = Exprs.literal(span, symbol.variable.name());
      block.add(new Target.Slot(translation, span, block.readBukkit(span), name).declare(initial));
      return;
    }
    boolean matters =
        value != null || translation.noobs.declare(symbol) || !translation.optimises();
    block.statements.add(new Stmt.Declare(span, symbol.variable, matters ? initial : null));
  }
}
