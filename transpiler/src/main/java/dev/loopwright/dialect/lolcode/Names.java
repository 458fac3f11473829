package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lolcode.rules.Library;
import dev.loopwright.dialect.lolcode.rules.Slots;
import dev.loopwright.dialect.lolcode.rules.Types;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ConstantContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.FunctionContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.LabelLoopContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.PartContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ReferenceContext;
import dev.loopwright.dialect.lolcode.syntax.YarnLiteral;
import dev.loopwright.frontend.names.CallerVariables;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds what names, slots and SRS stand for. */
final class Names {

  private final Walk walk;
  private final Map<String, Variable> missing = new LinkedHashMap<>();

  Names(Walk walk) {
    this.walk = walk;
  }

  static String undeclared(String name) {
    if (name.equals(Slots.ME)) {
      return "there is no ME here, since this was not called on a BUKKIT";
    }
    String hint = Library.named(name) == null ? "" : "; it needs `CAN HAS " + name + "?`";
    return "`" + name + "` is not declared here" + hint;
  }

  /** The name, unless SRS computes it. */
  static @Nullable String of(PartContext part) {
    if (part.NAME() != null) {
      return part.NAME().getText();
    }
    return part.expression() instanceof ConstantContext constant
        ? YarnLiteral.plainText(constant.getStart())
        : null;
  }

  /** The name, if that is all the reference is. */
  static @Nullable String of(ReferenceContext reference) {
    return reference.part().size() == 1 ? of(reference.part(0)) : null;
  }

  /** The name as a value. */
  Expr key(PartContext part) {
    String name = of(part);
    return name == null
        ? walk.expressions.translate(part.expression())
        : Exprs.literal(walk.span(part), name);
  }

  Target target(ReferenceContext reference) {
    return target(reference.part());
  }

  /** A variable, followed by the slots to go through. */
  Target target(List<PartContext> path) {
    PartContext first = path.get(0);
    String name = of(first);
    Span span = walk.span(first);
    Target target = name == null ? computed(span, key(first)) : target(span, name);
    for (PartContext slot : path.subList(1, path.size())) {
      var own = new Target.Slot(walk, span.to(walk.span(slot)), target.read(), key(slot));
      target = path.stream().anyMatch(Ordering::calls) ? own : orVariable(own);
    }
    return target;
  }

  /** In place of a slot that no BUKKIT declares, lci finds the variable of that name. */
  private Target orVariable(Target.Slot slot) {
    String name = slot.spelling();
    if (name == null
        || walk.survey.isSlot(name)
        || Library.hasFunction(name)
        || walk.holds(Fact.USES_SRS)) {
      return slot;
    }
    Binding binding = lexical(walk.block(), name, slot.span().start());
    return binding == null || !isVariable(binding)
        ? slot
        : new Target.SlotOr(slot, target(slot.span(), name));
  }

  Target target(Span span, String name) {
    if (name.equals(Slots.ME)) {
      walk.note(Fact.USES_ME);
    }
    return from(walk.block(), span, name);
  }

  /** The variable of that name which the source around the current place shows. */
  @Nullable Binding variable(String name, int offset) {
    Binding binding = lexical(walk.block(), name, offset);
    return binding == null || !isVariable(binding) || isFixed(binding) ? null : binding;
  }

  private Target from(Block start, Span span, String name) {
    Binding binding = lexical(start, name, span.start());
    Expr key = Exprs.literal(span, name);
    for (Block block = start; block != null; block = block.outerInFunction()) {
      if (block.isObject()) {
        var slot = new Target.Slot(walk, span, bukkitOf(block, span), key);
        if (block.find(name, span.start()) != null) {
          return slot;
        } else if (block.hasHiddenSlots) {
          return new Target.SlotOr(slot, from(Objects.requireNonNull(block.outer), span, name));
        }
      } else if (binding != null && binding.block == block) {
        break;
      }
    }
    boolean inFunction = start.function != walk.program.main();
    if (binding == null && inFunction) {
      Block around = start.root().outer;
      if (around != null && around.isObject() && around.declared.containsKey(name)) {
        return new Target.Slot(walk, span, target(span, Slots.ME).read(), key);
      }
      binding = walk.declarations.onlyOne(name);
    }
    if (binding != null && isFixed(binding)) {
      walk.hindsight.imply(Fact.IN_REACH, binding.declaration, Fact.IN_REACH, walk.block().node);
      return new Target.Fixed(walk, span, binding);
    }
    boolean isOwn = binding != null && binding.block.function == start.function;
    if (binding != null && isOwn) {
      noteMention(binding, span.start());
      if (binding.block.bukkit == null) {
        return new Target.Local(walk, span, binding);
      }
    } else if (inFunction) {
      walk.hindsight.note(Fact.IN_REACH, start.root().node);
    }
    Variable scope = start.keptScope();
    if (scope != null) {
      return new Target.Slot(walk, span, Exprs.read(span, scope), key);
    }
    return inFunction
        ? new Target.Callers(walk, span, walk.callers.outer(start.function, name))
        : new Target.Missing(walk, span, name);
  }

  private Target computed(Span span, Expr name) {
    walk.note(Fact.USES_SRS);
    Block block = walk.block();
    Target target = new Target.Slot(walk, span, keptScope(span), name);
    if (!block.isObject()) {
      return target;
    }
    Variable held = Variable.inferred(span, "name");
    block.statements.add(new Stmt.Declare(span, held, name));
    Expr key = Exprs.read(span, held);
    return new Target.SlotOr(
        new Target.Slot(walk, span, bukkitOf(block, span), key),
        new Target.Slot(walk, span, keptScope(span), key));
  }

  /** The current scope as a BUKKIT. Before the walk knows to keep it, anything will do. */
  Expr keptScope(Span span) {
    walk.hindsight.note(Fact.IN_REACH, walk.block().node);
    Variable scope = walk.block().keptScope();
    return scope == null ? Exprs.nullValue(span) : Exprs.read(span, scope);
  }

  static Expr bukkitOf(Block block, Span span) {
    return Exprs.read(span, Objects.requireNonNull(block.bukkit));
  }

  /** Whether it is a function or library that needs no variable. */
  boolean isFixed(Binding binding) {
    return (binding.function() != null || binding.library() != null)
        && !walk.hindsight.holds(Fact.REASSIGNED, binding.declaration)
        && !walk.keepsNames(binding.declaration);
  }

  private boolean isVariable(Binding binding) {
    return !binding.isLabel() || walk.hindsight.holds(Fact.OUTLIVES, binding.declaration);
  }

  /** Searches outwards. A function runs later than it is defined, so it sees later declarations. */
  private @Nullable Binding lexical(Block start, String name, int offset) {
    Binding label = null;
    for (Block block = start; block != null; block = block.outer) {
      boolean isOwn = block.function == start.function;
      Binding binding = block.find(name, isOwn ? offset : Integer.MAX_VALUE);
      if (binding == null && isOwn) {
        binding = calledBeforeDefined(block, name);
      }
      if (binding != null && !block.isObject()) {
        if (isVariable(binding)) {
          return binding;
        }
        label = label == null && isOwn ? binding : label;
      }
    }
    return label;
  }

  /** The programs that use {@code HOW DUZ I} expect to call a function from above it. */
  private static @Nullable Binding calledBeforeDefined(Block block, String name) {
    Binding later = block.declared.get(name);
    FunctionContext function = later == null ? null : later.function();
    return function != null && function.HOW_DUZ() != null ? later : null;
  }

  private void noteMention(Binding binding, int offset) {
    walk.hindsight.note(Fact.MENTIONED, binding.declaration);
    boolean isLoopTarget = binding.declaration instanceof LabelLoopContext;
    if (binding.isLabel()
        || (isLoopTarget && offset > binding.declaration.getStop().getStopIndex())) {
      walk.hindsight.note(Fact.OUTLIVES, binding.declaration);
    }
  }

  /** The variables that a function sees when it is called from a block, at an offset. */
  CallerVariables.Place place(Block start, int offset) {
    return name -> {
      for (Block block = start; block != null; block = block.outerInFunction()) {
        Binding binding = block.find(name, offset);
        if (binding != null && (block.isObject() || isFixed(binding))) {
          if (offset != Integer.MAX_VALUE && !block.isObject()) {
            walk.hindsight.note(Fact.REASSIGNED, binding.declaration);
          }
        } else if (binding != null && isVariable(binding)) {
          noteMention(binding, Integer.MAX_VALUE);
          return binding.variable;
        }
      }
      Function main = walk.program.main();
      return start.function == main
          ? missing.computeIfAbsent(
              name, key -> Variable.declared(main.span(), key, Types.UNDECLARED))
          : walk.callers.outer(start.function, name);
    };
  }

  /** Declares the stand-ins for what functions look for in vain. */
  void declareTheMissing() {
    if (missing.isEmpty()) {
      return;
    }
    Function main = walk.program.main();
    Uses uses = Uses.of(walk.program.allFunctions().stream().<Stmt>map(Function::body).toList());
    List<Stmt> statements = new ArrayList<>();
    for (Variable variable : missing.values()) {
      if (uses.mentions(variable)) {
        statements.add(new Stmt.Declare(main.span(), variable, null));
      }
    }
    main.setBody(main.body().startingWith(statements));
  }
}
