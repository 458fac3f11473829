package dev.loopwright.dialect.nougaro;

import dev.loopwright.ast.Function;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.runtime.nougaro.Instance;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Settles, before any code is translated, which names are functions, classes and modules. */
final class Declarations {
  private final Context context;
  private final Outline outline;
  private final Set<Shape> started = new HashSet<>();

  private Declarations(Context context) {
    this.context = context;
    this.outline = context.outline;
  }

  static void settle(Context context) {
    Outline outline = context.outline;
    follow(outline, false);
    for (Frame frame : outline.frames) {
      if (frame.isFunction()) {
        context.readByFunctions.addAll(frame.free);
        frame.free.stream()
            .filter(name -> frame.outerBinderOf(name) == null)
            .forEach(context.strays::add);
      }
    }
    Declarations declarations = new Declarations(context);
    outline.frames.forEach(frame -> EnclosedLoops.find(context, frame));
    outline.frames.forEach(declarations::fixNames);
    for (UserModule module : outline.modules) {
      declarations.fixAliases(module.frame);
      declarations.findExports(module);
    }
    declarations.fixAliases(context.main);
    for (Frame frame : outline.frames) {
      if (outline.definitions.get(frame.node) instanceof Shape shape) {
        declarations.addMembers(shape);
      }
    }
    declarations.addUndeclaredAttributes();
    follow(outline, true);
    for (Frame frame : outline.frames) {
      frame.binders.forEach(
          (name, binders) -> {
            if (frame.doubtful.contains(name)
                || binders.stream().anyMatch(Node.Delete.class::isInstance)) {
              context.doubtful.add(name);
            }
          });
    }
    context.doubtful.addAll(context.strays);
  }

  private static void follow(Outline outline, boolean namesAreKnown) {
    Reach reach = new Reach(outline, namesAreKnown);
    for (int i = outline.frames.size() - 1; i >= 0; i--) {
      NameFlow.follow(outline, outline.frames.get(i), reach);
    }
  }

  private void fixNames(Frame frame) {
    IdentityHashMap<Node, String> names = new IdentityHashMap<>();
    frame.binders.forEach(
        (name, binders) -> {
          Node definition = Frame.definitionIn(binders.get(0));
          Meaning module = outline.definitions.get(definition);
          // A function called from here may look a stray name up as a variable.
          boolean free = frame.parent == null || !context.strays.contains(name) || frame.isClass();
          if (module instanceof Meaning.Importable
              && free
              && binders.stream()
                  .allMatch(binder -> module.equals(outline.definitions.get(binder)))) {
            frame.fixed.put(name, module);
          } else if (binders.size() == 1 && free) {
            names.put(definition, name);
          }
        });
    for (Frame child : frame.children) {
      String name = names.get(child.node);
      if (child.node instanceof Node.ClassDef type) {
        String identity = context.identity(type, type.name(), "<class>");
        String javaName = type.name() != null ? type.name() : name != null ? name : "Anonymous";
        Shape shape = new Shape(child, javaName, identity);
        outline.definitions.put(type, shape);
        if (name != null && !frame.isClass()) {
          frame.fixed.put(name, shape);
        }
      } else if (name != null
          && (frame.parent == null
              || frame.isClass()
              || (frame.routine != null && !frame.isMethod()))) {
        define(frame, child, name);
      }
    }
  }

  private void define(Frame frame, Frame child, String name) {
    Node.Def definition = (Node.Def) child.node;
    Routine routine =
        new Routine(child, definition, name, new Signature(context, child, definition));
    child.routine = routine;
    outline.definitions.put(definition, routine);
    frame.fixed.put(name, routine);
    if (frame.isClass()) {
      context.methodNames.add(name);
      return;
    }
    context.functionsReadThis |= child.free.contains("this");
    routine.function.setParent(frame.routine == null ? null : frame.routine.function);
    if (frame != context.main) {
      routine.function.mark(Function.Trait.HELPER);
    }
    context.program.functions().add(routine.function);
    context.callers.define(routine.function, new Names(context, frame)::visible);
  }

  /** {@code var root = math.sqrt} gives another name to what is known already. */
  private void fixAliases(Frame file) {
    Names names = new Names(context, file);
    for (Node statement : file.statements()) {
      List<String> bound = Frame.namesBoundBy(statement);
      Meaning meaning = names.meaning(Frame.definitionIn(statement));
      boolean isVariable =
          meaning instanceof Meaning.Exported
              || (meaning instanceof Builtin builtin && builtin.isConstant());
      if (meaning != null
          && !isVariable
          && bound.size() == 1
          && file.bindersOf(bound.get(0)).size() == 1
          && !file.doubtful.contains(bound.get(0))) {
        file.fixed.put(bound.get(0), meaning);
      }
    }
  }

  private void findExports(UserModule module) {
    Map<String, List<Node.Export>> exports = new LinkedHashMap<>();
    module.frame.body.contains(
        node -> {
          if (node instanceof Node.Export export) {
            exports.computeIfAbsent(export.name(), key -> new ArrayList<>()).add(export);
          }
          return false;
        });
    Frame frame = module.frame;
    exports.forEach(
        (name, all) -> {
          Node value = all.get(0).value();
          Meaning meaning = all.size() == 1 ? new Names(context, frame).meaning(value) : null;
          if (all.size() == 1
              && meaning == null
              && value instanceof Node.Name variable
              && isConstant(frame, variable)) {
            meaning = new Meaning.Exported(frame.variable(variable.text()));
          } else if (meaning == null) {
            Meaning.Exported copy =
                new Meaning.Exported(frame.hide(value.span(), module.name() + "_" + name));
            all.forEach(export -> outline.definitions.put(export, copy));
            meaning = copy;
          }
          module.exports.put(name, meaning);
        });
  }

  private static boolean isConstant(Frame frame, Node.Name name) {
    List<Node> binders = frame.bindersOf(name.text());
    return binders.size() == 1
        && !frame.doubtful.contains(name.text())
        && frame.statements().stream().anyMatch(statement -> statement == binders.get(0));
  }

  private void addMembers(Shape shape) {
    if (!started.add(shape)) {
      return;
    }
    Frame frame = shape.frame;
    Node.Name parentName = ((Node.ClassDef) frame.node).parent();
    if (parentName != null) {
      if (new Names(context, Objects.requireNonNull(frame.parent)).meaning(parentName)
              instanceof Shape parent
          && (!started.contains(parent)
              || context.families.containsKey(parent.declaration.type()))) {
        addMembers(parent);
        shape.parent = parent;
      } else {
        context.problems.error(
            parentName.span(),
            "a parent must be an earlier class whose name is given only once",
            "choosing the parent class at run time is not supported");
      }
    }
    shape
        .declaration
        .supertypes()
        .add(shape.parent == null ? Type.of(Instance.class) : shape.parent.declaration.type());
    for (String name : frame.binders.keySet()) {
      Shape.Member inherited = shape.inherited(name);
      if (frame.fixed.get(name) instanceof Routine method) {
        shape.declaration.addMethod(method.function);
        shape.members.put(name, new Shape.Member(null, method));
        if (inherited != null
            && inherited.method() != null
            && inherited.method().signature.matches(method.signature)) {
          method.function.setOverridden(inherited.method().function);
        }
      } else if (frame.hasVariable(name)) {
        shape.members.put(
            name,
            inherited != null && inherited.field() != null ? inherited : newField(shape, name));
      }
    }
    for (Frame method : frame.children) {
      method.body.contains(node -> addAssignedThroughThis(shape, node));
    }
    context.shapes.add(shape);
    for (Shape above = shape; above != null; above = above.parent) {
      context
          .families
          .computeIfAbsent(above.declaration.type(), key -> new ArrayList<>())
          .add(shape);
    }
    context.program.types().add(shape.declaration);
  }

  private static boolean addAssignedThroughThis(Shape shape, Node node) {
    for (Node target :
        node instanceof Node.Assign assignment ? assignment.targets() : List.<Node>of()) {
      if (target instanceof Node.Attribute attribute
          && attribute.isOfThis()
          && ((Node.Assign) node).operator().isEmpty()
          && shape.find(attribute.name()) == null) {
        shape.members.put(attribute.name(), newField(shape, attribute.name()));
      }
    }
    return false;
  }

  /** An attribute that is assigned from outside could be that of any object. */
  private void addUndeclaredAttributes() {
    for (String name : outline.assignedAttributes) {
      Set<Shape> roots = new LinkedHashSet<>();
      context.shapes.forEach(shape -> roots.add(shape.root()));
      context.shapes.stream()
          .filter(shape -> shape.members.containsKey(name))
          .forEach(shape -> roots.remove(shape.root()));
      for (Shape root : roots) {
        root.members.put(
            name,
            new Shape.Member(
                Variable.widening(root.frame.node.span(), name).markTentative(), null));
      }
    }
  }

  private static Shape.Member newField(Shape shape, String name) {
    return new Shape.Member(Variable.widening(shape.frame.node.span(), name), null);
  }
}
