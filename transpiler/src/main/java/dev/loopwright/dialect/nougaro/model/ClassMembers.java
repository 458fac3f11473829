package dev.loopwright.dialect.nougaro.model;

import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.nougaro.syntax.Node;
import dev.loopwright.runtime.nougaro.Instance;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Settles each class's parent, fields and methods. */
final class ClassMembers {
  private final Context context;

  private final Set<Shape> started = new HashSet<>();

  private ClassMembers(Context context) {
    this.context = context;
  }

  static void settle(Context context) {
    ClassMembers members = new ClassMembers(context);
    for (Frame frame : context.outline.frames) {
      if (context.outline.definitions.get(frame.node) instanceof Shape shape) {
        members.addMembers(shape);
      }
    }
    members.addUndeclaredAttributes();
  }

  private void addMembers(Shape shape) {
    if (!started.add(shape)) {
      return;
    }
    Frame frame = shape.frame;
    findParent(shape);
    frame.binders.keySet().forEach(name -> addMember(shape, name));
    for (Frame method : frame.children) {
      method.body.forEach(node -> addAssignedThroughThis(shape, node));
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

  private void findParent(Shape shape) {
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
  }

  private static void addMember(Shape shape, String name) {
    Frame frame = shape.frame;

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
          name, inherited != null && inherited.field() != null ? inherited : newField(shape, name));
    }
  }

  private static void addAssignedThroughThis(Shape shape, Node node) {
    for (Node target :
        node instanceof Node.Assign assignment ? assignment.targets() : List.<Node>of()) {
      if (target instanceof Node.Attribute attribute
          && attribute.isOfThis()
          && ((Node.Assign) node).operator().isEmpty()
          && shape.find(attribute.name()) == null) {
        shape.members.put(attribute.name(), newField(shape, attribute.name()));
      }
    }
  }

  /** An attribute that is assigned from outside could be that of any object. */
  private void addUndeclaredAttributes() {
    for (String name : context.outline.assignedAttributes) {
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
