package dev.loopwright.passes.types;

import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.TypeRules;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What inference knows about the whole program, and one round of learning more. */
final class Inference {
  private static final int MOST_CALLS_SHOWN = 3;

  final Program program;
  final TypeRules rules;
  final Rounds rounds = new Rounds();
  final Lattice lattice;
  final Members members = new Members();
  final Instances instances;
  final Instance main;

  /** The cells of typed variables and of fields. */
  final Map<Variable, Cell> cells = new HashMap<>();

  /** The function that binds each variable of the untyped tree. */
  final Map<Variable, Function> binders = new HashMap<>();

  final Map<TypeDeclaration, List<Stmt.Declare>> typedFields = new HashMap<>();

  /** What this round found. */
  final List<Problem> problems = new ArrayList<>();

  /** A place that this round could not type for want of knowledge. */
  @Nullable Span pendingAt;

  private final Map<TypeDeclaration, Instance> fieldScopes = new HashMap<>();
  private final Map<String, OpenType> sharedOpens = new HashMap<>();
  private final Set<Function> exportedTemplates = new LinkedHashSet<>();

  Inference(Program program) {
    this.program = program;
    this.rules = program.rules();
    this.lattice = new Lattice(rules);
    this.instances = new Instances(this);
    for (Function function : program.allFunctions()) {
      for (Variable variable : Uses.of(function).bound()) {
        binders.put(variable, function);
      }
    }
    main = withDeclaredTypes(program.main());
  }

  void runRound() {
    rounds.begin();
    problems.clear();
    pendingAt = null;
    typedFields.clear();
    typeFields();
    type(main);
    for (Function function : program.allFunctions()) {
      if (isExported(function) && function != program.initializer()) {
        type(withDeclaredTypes(function));
      }
    }
    typeFields();
  }

  /** Whether Java code may call it, so that it is written even if the program does not. */
  boolean isExported(Function function) {
    return exportedTemplates.contains(function)
        || (isTopLevel(function) && !Instance.isTemplate(Instances.rootOf(function)));
  }

  private static boolean isTopLevel(Function function) {
    return function.parent() == null && !function.is(Function.Trait.HELPER);
  }

  /** The author's templates that this round did not reach. */
  List<Function> uncalledTemplates() {
    List<Function> uncalled = new ArrayList<>();
    for (Function function : program.allFunctions()) {
      boolean reached = !isTopLevel(function) || !Instance.isTemplate(function);
      for (Instance instance : instances.of(function)) {
        reached |= instance.typedInRound == rounds.number();
      }
      if (!reached) {
        uncalled.add(function);
      }
    }
    return uncalled;
  }

  boolean exportWithDynamicArguments(Function template) {
    return template.owner() == null && exportedTemplates.add(template);
  }

  Instance withDeclaredTypes(Function function) {
    List<Type> types = new ArrayList<>();
    for (Variable parameter : Instances.rootOf(function).parameters()) {
      types.add(parameter.isDeclared() ? parameter.type() : Type.DYNAMIC);
    }
    return instances.find(function, types, function.span(), null);
  }

  /** Types a function and those that share its signature, unless this round already has. */
  void type(Instance instance) {
    for (Instance member : List.copyOf(instance.family.values())) {
      if (member.typedInRound != rounds.number()) {
        member.typedInRound = rounds.number();
        new Typing(this, member).functions.typeBody();
      }
    }
  }

  private void typeFields() {
    for (int i = 0; i < program.types().size(); i++) {
      TypeDeclaration type = program.types().get(i);
      if (type.kind() != TypeDeclaration.Kind.ENUM
          && typedFields.getOrDefault(type, List.of()).size() < type.fields().size()) {
        Instance scope = fieldScopes.computeIfAbsent(type, this::newFieldScope);
        typedFields.put(type, new Typing(this, scope).statements.fields(type.fields()));
      }
    }
  }

  /** Initial values of fields are typed as if in a method of their class. */
  private Instance newFieldScope(TypeDeclaration type) {
    Function method = type.unlistedMethod();
    return new Instance(method, null, List.of(), Type.Primitive.VOID, null, null, Map.of());
  }

  OpenType sharedOpen(String purpose) {
    return sharedOpens.computeIfAbsent(purpose, key -> new OpenType(rounds, OpenType.Kind.ELEMENT));
  }

  Cell field(Variable field) {
    Cell cell = cells.get(field);
    if (cell == null) {
      cell =
          new Cell(field, field.isDeclared() ? null : new OpenType(rounds, OpenType.Kind.VARIABLE));
      cells.put(field, cell);
    }
    return cell;
  }

  /** Records a problem, with the calls that led to these argument types. */
  void report(Problem problem, Instance within) {
    Problem explained = problem;
    int shown = 0;
    for (Instance each = within; each != null && problem.isError(); each = each.requestedBy) {
      Span call = each.requestedAt;
      if (call != null && Instance.isTemplate(each.template) && shown++ < MOST_CALLS_SHOWN) {
        List<String> types = new ArrayList<>();
        each.argumentTypes.forEach(type -> types.add(describe(type)));
        String place = call.file().name() + ":" + call.line() + ":" + call.column();
        explained =
            explained.withNote(
                "in `"
                    + each.template.spelling()
                    + "("
                    + String.join(", ", types)
                    + ")`, called at "
                    + place);
      }
    }
    problems.add(explained);
  }

  String describe(Type type) {
    Type settled = Lattice.settled(type);
    if (settled == Type.Primitive.VOID) {
      return "no value";
    }
    return settled == Type.Special.UNKNOWN ? "an unknown type" : rules.describe(settled);
  }
}
