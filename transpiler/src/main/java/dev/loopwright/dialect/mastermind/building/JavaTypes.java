package dev.loopwright.dialect.mastermind.building;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.mastermind.model.Place;
import dev.loopwright.dialect.mastermind.model.Shape;
import dev.loopwright.dialect.mastermind.model.Struct;
import dev.loopwright.runtime.collections.FixedArrays;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Gives each Mastermind type its Java type and first value, and each struct its class. */
final class JavaTypes {
  private record JavaClass(
      TypeDeclaration declaration, Function constructor, Map<String, Variable> fields) {}

  private final Map<Struct, JavaClass> classes = new LinkedHashMap<>();

  Type of(Shape shape) {
    if (shape instanceof Shape.Array array) {
      return new Type.Array(of(array.element()));
    }
    return shape instanceof Struct struct
        ? classOf(struct).declaration().type()
        : Type.Primitive.BYTE;
  }

  Variable field(Place.Member member) {
    return Objects.requireNonNull(classOf(member.owner()).fields().get(member.field().name()));
  }

  /** Returns a new value whose cells are all 0. */
  Expr zeros(Shape shape, Span span) {
    if (shape instanceof Struct struct) {
      return Exprs.call(span, classOf(struct).constructor(), List.of());
    }
    if (!(shape instanceof Shape.Array array)) {
      return Exprs.literal(span, (byte) 0);
    }
    List<Expr> lengths = new ArrayList<>();
    Shape innermost = shape;
    while (innermost instanceof Shape.Array dimension) {
      lengths.add(Exprs.literal(span, dimension.length()));
      innermost = dimension.element();
    }
    Type.Array type = (Type.Array) of(array);
    if (innermost.isCell()) {
      return Exprs.sizedArray(span, type, lengths);
    }
    return Exprs.callStatic(
            span,
            FixedArrays.class,
            "filled",
            lengths.get(0),
            Exprs.lambda(span, List.of(), zeros(array.element(), span)))
        .withTypeArguments(of(array.element()));
  }

  List<TypeDeclaration> declarations() {
    return classes.values().stream().map(JavaClass::declaration).toList();
  }

  private JavaClass classOf(Struct anyAlike) {
    Struct struct = anyAlike.representative();
    JavaClass known = classes.get(struct);
    if (known != null) {
      return known;
    }
    var declaration = new TypeDeclaration(struct.span(), TypeDeclaration.Kind.CLASS, struct.name());
    declaration.setComments(struct.comments());
    Map<String, Variable> fields = new HashMap<>();
    for (Struct.Field field : struct.fields()) {
      Variable variable = Variable.declared(field.span(), field.name(), of(field.shape()));
      Expr value = field.shape().isCell() ? null : zeros(field.shape(), field.span());
      declaration.fields().add(new Stmt.Declare(field.span(), variable, value));
      fields.put(field.name(), variable);
    }
    Function constructor =
        new Function(struct.span(), struct.name()).mark(Function.Trait.CONSTRUCTOR);
    declaration.addMethod(constructor);
    JavaClass made = new JavaClass(declaration, constructor, fields);
    classes.put(struct, made);
    return made;
  }
}
