package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.StatementRule;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.ClassInfo;
import dev.loopwright.dialect.lodge.model.Classes;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.NumberType;
import dev.loopwright.dialect.lodge.model.Recursion;
import dev.loopwright.dialect.lodge.model.TypeNames;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.dialect.lodge.rules.Unions;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Turns the cases of a {@code swype} into an {@code if} chain of {@code instanceof} patterns. In
 * its shape each case declares its narrowed variables from their subjects, and then has its body.
 */
record TypeSwitch(
    Classes classes, List<List<Test>> cases, Set<Variable> assignedElsewhere, boolean hasElse)
    implements StatementRule {
  // What a case may test for instead of a type.
  static final Type ANYTHING = Type.Special.UNKNOWN;
  static final Type NOT_NONE = Type.Special.NEVER;
  static final Type IS_NONE = Type.Special.UNTYPED;
  static final Type KNOWN_PRESENT = Types.NOTHING;

  private static final int MOST_COMBINATIONS = 4096;

  /** One {@code name type} of a case. */
  record Test(Span span, String name, Type type, Narrowing narrowing) {}

  @Override
  public Stmt apply(Site site, Stmt shape) {
    List<Stmt.If> shapes = new ArrayList<>();
    Stmt.Block otherwise = Stmt.block(shape.span(), shape);
    while (shapes.size() < cases.size()) {
      Stmt.If next = (Stmt.If) otherwise.statements().get(0);
      shapes.add(next);
      otherwise = next.otherwise();
    }
    List<Expr> subjects = new ArrayList<>();
    for (Stmt binding : shapes.get(0).then().statements().subList(0, cases.get(0).size())) {
      Expr subject = site.typed(Objects.requireNonNull(((Stmt.Declare) binding).value()));
      subjects.add(
          subject.type() instanceof Type.Parameter parameter
              ? site.typed(Exprs.cast(subject, parameter.bound()))
              : subject);
    }
    List<Stmt> setup = new ArrayList<>();
    List<Expr> kept = new ArrayList<>();
    for (Expr subject : subjects) {
      kept.add(keep(subject, cases.get(0).get(kept.size()).name(), setup));
    }
    // Where the cases leave nothing out, Java must see that one of them runs.
    boolean lastIsCertain =
        cases.get(0).get(0).type() == KNOWN_PRESENT
            || ((!hasElse || otherwise.isEmpty()) && isExhaustive(subjects));
    List<Stmt.If> branches = new ArrayList<>();
    for (Stmt.If each : shapes) {
      int index = branches.size();
      boolean isCertain = lastIsCertain && index == shapes.size() - 1;
      Stmt.If branch = branch(each, cases.get(index), kept, isCertain);
      if (isCertain) {
        otherwise = branch.then();
      } else {
        branches.add(branch);
      }
    }
    if (lastIsCertain
        && cases.get(0).get(0).type() == IS_NONE
        && !Flow.completes(branches.get(0).then())) {
      setup.add(branches.get(0));
      setup.addAll(otherwise.statements());
      return new Stmt.Block(shape.span(), setup);
    }
    setup.add(Stmt.ifChain(branches, otherwise));
    return setup.size() == 1 ? setup.get(0) : new Stmt.Block(shape.span(), setup);
  }

  /** A property is read once, however many cases test it. */
  private static Expr keep(Expr subject, String name, List<Stmt> setup) {
    if (!(subject instanceof Expr.Call)) {
      return subject;
    }
    Variable value = Variable.declared(subject.span(), name, subject.type());
    setup.add(new Stmt.Declare(subject.span(), value, subject));
    return new Expr.Read(subject.span(), value, subject.type());
  }

  private Stmt.If branch(Stmt.If shape, List<Test> tests, List<Expr> subjects, boolean isCertain) {
    List<Stmt> body = new ArrayList<>();
    Expr condition = null;
    for (int index = 0; index < tests.size(); index++) {
      Expr test = test(tests.get(index), subjects.get(index), isCertain, body);
      condition =
          condition == null ? test : Exprs.binary(shape.span(), Operator.AND, condition, test);
    }
    body.addAll(((Stmt.Block) shape.then().statements().get(tests.size())).statements());
    return new Stmt.If(shape.span(), Objects.requireNonNull(condition), shape.then().with(body));
  }

  /** The condition. What must open the body to give it the narrowed value goes into the list. */
  private Expr test(Test test, Expr subject, boolean isCertain, List<Stmt> opening) {
    Span span = test.span();
    Narrowing narrowing = test.narrowing();
    List<Type> matched = matches(subject.type(), test.type());
    if (test.type() == ANYTHING) {
      return Exprs.literal(span, true);
    } else if (test.type() == IS_NONE) {
      return subject.type().representation() instanceof Type.Primitive
          ? Exprs.literal(span, false)
          : Exprs.isNull(subject);
    } else if (matched.isEmpty()) {
      String actual = TypeNames.of(subject.type(), classes.syntax());
      String tested = TypeNames.of(test.type(), classes.syntax());
      Rule warn =
          here -> {
            here.warn(Message.IMPOSSIBLE_CASE, test.name(), actual, tested);
            return Exprs.literal(span, false);
          };
      opening.add(
          new Stmt.Declare(
              span, narrowing.variable(), Exprs.defaultValue(span, Types.storable(test.type()))));
      return Exprs.operation(span, "swype", warn);
    }
    Type narrow = Types.union(matched);
    Expr condition = null;
    for (Type type : test.type() == NOT_NONE ? List.of(subject.type()) : matched) {
      boolean alwaysPasses = isCertain || (!Kind.UNION.has(subject) && isA(subject.type(), type));
      Expr one =
          alwaysPasses ? Exprs.literal(span, true) : Unions.test(span, subject, type, matched);
      condition = condition == null ? one : Exprs.binary(span, Operator.OR, condition, one);
    }
    if (test.type() == NOT_NONE && !isCertain && !(subject.type() instanceof Type.Primitive)) {
      condition = Exprs.isNotNull(subject);
    }
    if (!narrowing.isRead() || narrow.equals(Types.storable(Types.NONE))) {
      narrowing.readInPlace(Types.NONE);
    } else if (!narrowing.isAssigned()
        && condition instanceof Expr.InstanceOf
        && Types.isReifiable(narrow)) {
      return Exprs.instanceOf(span, subject, narrow, narrowing.variable());
    } else if (staysAsItIs(narrowing)
        && Unions.isOnlyChoice(subject.type(), narrow)
        && Recursion.of(subject.type()) == null) {
      narrowing.readInPlace(narrow);
    } else {
      opening.add(new Stmt.Declare(span, narrowing.variable(), Unions.narrow(subject, narrow)));
    }
    return Objects.requireNonNull(condition);
  }

  private boolean staysAsItIs(Narrowing narrowing) {
    return narrowing.outer() instanceof Symbol.Local local
        && !narrowing.outlastsOthersCode(local)
        && !assignedElsewhere.contains(local.variable());
  }

  /** The types that a subject may have when it passes the test. */
  private List<Type> matches(Type subject, Type tested) {
    Set<Type> matched = new LinkedHashSet<>();
    List<Type> members = Types.members(subject);
    if (tested == IS_NONE) {
      return List.of(Types.NONE);
    } else if (tested == ANYTHING || tested == NOT_NONE || tested == KNOWN_PRESENT) {
      return members.stream().filter(each -> tested == ANYTHING || each != Types.NONE).toList();
    }
    for (Type wanted : Types.members(tested)) {
      for (Type member :
          members.contains(wanted) && !Kind.CLASS.has(wanted) ? List.of(wanted) : members) {
        if (isA(member, wanted)) {
          matched.add(member);
        } else if ((isA(wanted, member) && !Kind.NUMBER.has(member))
            || (isInterface(wanted) && isInterface(member))) {
          matched.add(wanted);
        }
      }
    }
    if (matched.isEmpty()) {
      // `nums` stands for all numbers, though it keeps each in 64 bits.
      NumberType number = NumberType.of(tested);
      boolean isNums = members.containsAll(Types.NUMS.parts());
      if (isNums && (number == NumberType.INT || number == NumberType.FLOAT)) {
        matched.add(number.isWhole() ? Types.LONG : Types.DOUBLE);
      }
    } else if (subject.equals(Type.DYNAMIC) && tested == Types.LONG) {
      matched.add(Types.INT);
    }
    return List.copyOf(matched);
  }

  /** An {@code int} is one of the {@code ints}, though it is not a {@code Float}. */
  private boolean isA(Type member, Type wanted) {
    NumberType own = NumberType.of(member);
    NumberType number = NumberType.of(wanted);
    if (own != null && number != null) {
      return own == number
          || (own != NumberType.CHAR
              && number == (own.isWhole() ? NumberType.LONG : NumberType.DOUBLE));
    }
    return member.equals(wanted) || (!Kind.TUPLE.has(member) && classes.fits(member, wanted));
  }

  private boolean isInterface(Type type) {
    ClassInfo info = classes.find(type);
    return info != null && info.isInterface();
  }

  private boolean isExhaustive(List<Expr> subjects) {
    long combinations = 1;
    for (Expr subject : subjects) {
      combinations =
          Math.min(combinations * Types.members(subject.type()).size(), MOST_COMBINATIONS);
    }
    List<Test> last = cases.get(cases.size() - 1);
    return combinations < MOST_COMBINATIONS
        && covers(cases, subjects, 0)
        && IntStream.range(0, last.size())
            .noneMatch(i -> matches(subjects.get(i).type(), last.get(i).type()).isEmpty());
  }

  private boolean covers(List<List<Test>> candidates, List<Expr> subjects, int position) {
    if (position == subjects.size() || candidates.isEmpty()) {
      return !candidates.isEmpty();
    }
    Type subject = subjects.get(position).type();
    for (Type member : Types.members(subject)) {
      List<List<Test>> passing =
          candidates.stream()
              .filter(tests -> matches(subject, tests.get(position).type()).contains(member))
              .toList();
      if (!covers(passing, subjects, position + 1)) {
        return false;
      }
    }
    return true;
  }
}
