package dev.loopwright.dialect.lolcode.objects;

import static java.util.Objects.requireNonNull;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TreeScanner;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.runtime.lolcode.Lol;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Groups the places between which BUKKITs flow, and notes what is done to each group. */
final class BukkitFlows extends TreeScanner {
  /** For the variables, function results and expressions that hold BUKKITs. */
  final IdentityHashMap<Object, BukkitGroup> groups = new IdentityHashMap<>();

  /** The same groups and those of their slots, in the order of the program. */
  final List<BukkitGroup> all = new ArrayList<>();

  private final Initialisers initialisers;
  private @Nullable Function function;

  BukkitFlows(Program program) {
    initialisers = new Initialisers(program);
    for (Function each : program.allFunctions()) {
      function = each;
      if (program.exports(each)) {
        keepDynamic(of(each, each.result()));
        each.parameters().forEach(parameter -> keepDynamic(of(parameter, parameter.type())));
      }
      block(each.body());
    }
  }

  private @Nullable BukkitGroup of(Object place, Type type) {
    return !SlotAccess.isBukkit(type)
        ? null
        : groups
            .computeIfAbsent(
                place,
                unused -> {
                  all.add(new BukkitGroup());
                  return all.get(all.size() - 1);
                })
            .find();
  }

  private @Nullable BukkitGroup of(Expr expr) {
    return of(expr, expr.type());
  }

  private static void keepDynamic(@Nullable BukkitGroup group) {
    if (group != null) {
      group.isDynamic = true;
    }
  }

  private static void join(@Nullable BukkitGroup one, @Nullable BukkitGroup other) {
    if (one != null && other != null) {
      one.join(other);
    } else {
      keepDynamic(one);
      keepDynamic(other);
    }
  }

  private void flow(@Nullable Expr value, @Nullable BukkitGroup place) {
    if (value != null
        && !value.isNull()
        && value.type() != Type.Special.NULL
        && value.type() != Type.Special.NEVER) {
      join(place, of(value));
    }
  }

  @Override
  public void stmt(Stmt stmt) {
    if (stmt instanceof Stmt.Declare declare) {
      flow(declare.value(), of(declare.variable(), declare.variable().type()));
    } else if (stmt instanceof Stmt.Return leave) {
      flow(leave.value(), function == null ? null : of(function, function.result()));
    } else if (stmt instanceof Stmt.Loop loop && loop.driver() instanceof Driver.Each each) {
      keepDynamic(of(each.sources().get(0).element(), each.sources().get(0).element().type()));
    }
    super.stmt(stmt);
  }

  @Override
  public void place(Expr place) {
    expr(place);
  }

  @Override
  public void expr(Expr expr) {
    // The cast says what a slot's value is, so the two are one read.
    Expr inner =
        expr instanceof Expr.Cast cast && SlotAccess.of(cast.operand()) != null
            ? cast.operand()
            : expr;
    Function outer = function;
    if (expr instanceof Expr.Lambda lambda) {
      function = null;
      lambda.parameters().forEach(parameter -> keepDynamic(of(parameter, parameter.type())));
    }
    super.expr(inner);
    function = outer;
    SlotAccess access = SlotAccess.of(inner);
    if (access != null) {
      access(access, expr);
    } else {
      other(expr, of(expr));
    }
  }

  private void access(SlotAccess access, Expr expr) {
    BukkitGroup owner = requireNonNull(of(access.bukkit()));
    BukkitGroup slot = owner.slot(access.slot());
    all.add(slot);
    if (access.declares() && !initialisers.declarations.contains(expr)) {
      owner.isSparse |= access.slot().equals(SlotAccess.NUMBERED);
      owner.isDynamic |= !access.slot().equals(SlotAccess.NUMBERED);
    }
    if (access.value() == null) {
      join(slot, of(expr));
    } else {
      slot.stored.add(access.value().type().current().representation());
      flow(access.value(), slot);
    }
  }

  private void other(Expr expr, @Nullable BukkitGroup own) {
    List<Expr> operands = Typed.operandsOf(expr);
    if (expr instanceof Expr.Read read) {
      join(own, of(read.variable(), read.variable().type()));
    } else if (own != null && SlotAccess.isCreation(expr)) {
      own.layouts.add(initialisers.namedSlots.getOrDefault(expr, Set.of()));
      own.namesake = own.namesake == null ? initialisers.variables.get(expr) : own.namesake;
    } else if (expr instanceof Expr.Assign assign) {
      flow(assign.value(), own);
      join(own, of(assign.place()));
    } else if (expr instanceof Expr.Call call) {
      join(own, of(call.function(), call.function().result()));
      for (int i = 0; i < call.arguments().size(); i++) {
        Variable parameter = call.function().parameters().get(i);
        flow(call.arguments().get(i), of(parameter, parameter.type()));
      }
    } else if (expr instanceof Expr.Sequence sequence) {
      flow(sequence.value(), own);
    } else if (expr instanceof Expr.Cast
        || expr instanceof Expr.Conditional
        || expr.isCallOf(Lol.class, "bukkit")) {
      operands
          .subList(expr instanceof Expr.Conditional ? 1 : 0, operands.size())
          .forEach(operand -> flow(operand, own));
    } else if (isVisit(expr)) {
      requireNonNull(of(operands.get(0))).isVisited = true;
    } else if (!expr.isNull()
        && !(expr instanceof Expr.Binary && operands.stream().anyMatch(Expr::isNull))) {
      keepDynamic(own);
      operands.forEach(operand -> keepDynamic(of(operand)));
    }
  }

  /** Whether it gives the values for a loop, all of one plain type. */
  static boolean isVisit(Expr expr) {
    return expr instanceof Expr.LibraryCall call
        && call.receiver() != null
        && SlotAccess.isBukkit(call.receiver().type())
        && call.name().matches("numbrs|numbars|troofs|yarns");
  }
}
