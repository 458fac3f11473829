package dev.loopwright.dialect.mastermind.building;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.mastermind.model.Clause;
import dev.loopwright.dialect.mastermind.model.Place;
import dev.loopwright.dialect.mastermind.model.Shape;
import dev.loopwright.dialect.mastermind.model.Slot;
import dev.loopwright.runtime.mastermind.Cells;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Turns the clauses of one method into statements. */
final class Statements {
  private final Methods methods;
  private final Storage storage;
  private final Function method;
  private final TapeAccess tape;
  private final Arithmetic arithmetic;
  private final LoopForms loops;

  Statements(Methods methods, Storage storage, Function method) {
    this.methods = methods;
    this.storage = storage;
    this.method = method;
    tape = storage.tape();
    arithmetic = new Arithmetic(storage);
    loops = new LoopForms(this, storage, arithmetic);
  }

  /** Translates a scope, which clears its cells on the tape as it ends. */
  Stmt.Block block(Clause.Block block) {
    List<Stmt> statements = unscoped(block);
    Span end = block.span().file().span(block.span().end() - 1, block.span().end());
    for (Slot slot : block.declared()) {
      Place whole = Place.of(slot, end);
      if (storage.isOnTape(whole)) {
        statements.add(
            slot.shape().isCell()
                ? storage.set(whole, Exprs.literal(end, 0), end)
                : tape.run(end, "clear", storage.position(whole), Storage.length(whole)));
      }
    }
    return new Stmt.Block(block.span(), statements);
  }

  /** Translates the top level of a program or of embedded Mastermind, which clears nothing. */
  List<Stmt> unscoped(Clause.Block block) {
    List<Stmt> statements = new ArrayList<>();
    new Moves(storage).join(block.clauses()).forEach(clause -> add(clause, statements));
    return statements;
  }

  void add(Clause clause, List<Stmt> into) {
    if (clause instanceof Clause.Remark remark) {
      into.add(remark.trivia());
    } else if (clause instanceof Clause.Block block) {
      into.add(block(block));
    } else if (clause instanceof Clause.Declare declare) {
      declare(declare, into);
    } else if (clause instanceof Clause.DeclareInput declare) {
      Span span = declare.span();
      into.add(new Stmt.Declare(span, storage.bind(declare.slot(), false), readByte(span)));
    } else if (clause instanceof Clause.Assign assign) {
      into.add(storage.set(assign.cell(), arithmetic.value(assign.value()), assign.span()));
    } else if (clause instanceof Clause.Add add) {
      into.add(arithmetic.add(add.cell(), add.subtracts(), add.value(), add.span()));
    } else if (clause instanceof Clause.Input input) {
      into.add(input(input.target(), input.span()));
    } else if (clause instanceof Clause.Output output) {
      output
          .values()
          .forEach(value -> into.add(write(output.span(), "write", arithmetic.value(value))));
    } else if (clause instanceof Clause.OutputText output) {
      into.add(write(output.span(), "print", Exprs.literal(output.span(), output.text())));
    } else if (clause instanceof Clause.OutputAll output) {
      into.add(outputAll(output.cells(), output.span()));
    } else if (clause instanceof Clause.If choice) {
      into.add(choose(choice));
    } else if (clause instanceof Clause.While loop) {
      into.add(loops.whileLoop(loop));
    } else if (clause instanceof Clause.Count loop) {
      loops.addCounting(loop, into);
    } else if (clause instanceof Clause.Call call) {
      into.add(call(call));
    } else if (clause instanceof Clause.Brainfuck block) {
      new BrainfuckCode(this, storage).add(block, into);
    }
  }

  private void declare(Clause.Declare declare, List<Stmt> into) {
    Slot slot = declare.slot();
    Span span = declare.span();
    Frame.Position position = storage.frame().position(slot);
    Variable variable = storage.bind(slot, position != null);
    if (position == null) {
      into.add(new Stmt.Declare(span, variable, firstValue(declare)));
      return;
    }
    into.add(new Stmt.Declare(span, variable, storage.position(position, span)));
    // The first value is added, not stored: Brainfuck may have left something in these cells.
    Place whole = Place.of(slot, span);
    if (slot.shape().isCell()) {
      declare.values().forEach(value -> into.add(arithmetic.add(whole, false, value, span)));
    } else if (declare.text() != null || !declare.values().isEmpty()) {
      into.add(tape.run(span, "addAll", storage.position(whole), firstValue(declare)));
    }
  }

  private Expr firstValue(Clause.Declare declare) {
    Span span = declare.span();
    Shape shape = declare.slot().shape();
    if (declare.text() != null) {
      return Exprs.callStatic(span, Cells.class, "of", Exprs.literal(span, declare.text()));
    }
    if (declare.values().isEmpty()) {
      return storage.types().zeros(shape, span);
    }
    List<Expr> cells = declare.values().stream().map(arithmetic::cell).toList();
    return shape.isCell()
        ? cells.get(0)
        : Exprs.arrayOf(span, new Type.Array(Type.Primitive.BYTE), cells);
  }

  private Stmt input(Place target, Span span) {
    if (target.shape().isCell()) {
      return storage.set(target, readByte(span), span);
    }
    return storage.isOnTape(target)
        ? tape.run(span, "read", storage.position(target), Storage.length(target))
        : Stmt.evaluate(Exprs.callStatic(span, Cells.class, "readInto", storage.read(target)));
  }

  private static Expr readByte(Span span) {
    return Exprs.callStatic(span, Cells.class, "read");
  }

  private Stmt outputAll(Place cells, Span span) {
    return storage.isOnTape(cells)
        ? writeTape(span, storage.position(cells), Storage.length(cells))
        : write(span, "writeBytes", storage.read(cells));
  }

  private Stmt write(Span span, String name, Expr value) {
    methods.markWriter(method);
    return Stmt.evaluate(Exprs.output(span, name, value));
  }

  Stmt writeTape(Span span, Expr... arguments) {
    methods.markWriter(method);
    return tape.run(span, "write", arguments);
  }

  private Stmt choose(Clause.If choice) {
    Expr condition = arithmetic.test(choice.condition(), choice.negated());
    Stmt.Block then = block(choice.then());
    Stmt.Block otherwise =
        choice.otherwise() == null ? Stmt.block(choice.span()) : block(choice.otherwise());
    return new Stmt.If(choice.span(), condition, then, otherwise);
  }

  private Stmt call(Clause.Call call) {
    Span span = call.span();
    List<Place> places = call.arguments().stream().map(storage::resolve).toList();
    List<Passing> passings =
        Passing.choose(call.routine(), places, storage::isOnTape, methods.optimises());
    Frame.Callee placed = storage.frame().callee(call);
    Function callee =
        methods.method(call.routine(), placed == null ? null : placed.frame(), passings);
    if (methods.isWriter(callee)) {
      methods.markWriter(method);
    }
    List<Expr> arguments = new ArrayList<>();
    Place result = null;
    for (int i = 0; i < places.size(); i++) {
      Passing.Mode mode = passings.get(i).mode();
      if (mode == Passing.Mode.POSITION) {
        arguments.add(storage.position(places.get(i)));
      } else if (mode != Passing.Mode.ALIAS) {
        arguments.add(storage.read(places.get(i)));
      }
      result = mode == Passing.Mode.RESULT ? places.get(i) : result;
    }
    if (placed != null && placed.firstFree() != null) {
      arguments.add(storage.position(placed.firstFree(), span));
    }
    Expr invocation = Exprs.call(span, callee, arguments);
    return result == null ? Stmt.evaluate(invocation) : storage.set(result, invocation, span);
  }
}
