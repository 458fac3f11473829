package dev.loopwright.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.ValueSemantics;
import dev.loopwright.ast.Variable;
import dev.loopwright.java.layout.Page;
import dev.loopwright.java.layout.Style;
import dev.loopwright.passes.types.Supertypes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * The methods that Java's callers expect of a value or an exception, where the program has defined
 * none.
 */
final class ObjectMethods {
  private final Program program;
  private final TypeNames types;
  private final TypeDeclaration type;
  private final Page page;
  private final int depth;
  private final List<Variable> fields = new ArrayList<>();
  private final Set<String> defined = new HashSet<>();

  ObjectMethods(Program program, TypeNames types, TypeDeclaration type, Page page, int depth) {
    this.program = program;
    this.types = types;
    this.type = type;
    this.page = page;
    this.depth = depth;
    for (Type each : type.type().lineage()) {
      if (each instanceof Type.User user) {
        List<Variable> own =
            user.declaration().fields().stream()
                .map(Stmt.Declare::variable)
                .filter(
                    field -> fields.stream().noneMatch(other -> other.name().equals(field.name())))
                .toList();
        fields.addAll(0, own);
        user.declaration().methods().forEach(method -> defined.add(method.name()));
      }
    }
  }

  List<MethodSpec> missing() {
    List<MethodSpec> methods = new ArrayList<>();
    ValueSemantics values = program.rules().values();
    if (program.isStandalone()) {
      return program.purpose() == Purpose.RUNNING && isKey()
          ? List.of(equality(), spreadHash())
          : methods;
    } else if (Supertypes.viewAs(type.type(), Throwable.class) != null) {
      Variable message = messageField();
      if (message != null && !defined.contains("getMessage")) {
        methods.add(
            returning(
                overriding("getMessage", String.class),
                new Output(types).text("return " + message.name())));
      }
    } else if (values != null && values.isCopied(type)) {
      if (!defined.contains("equals")) {
        methods.add(equality());
        methods.add(hash());
      }
      if (!defined.contains("toString")) {
        methods.add(text());
      }
    }
    return methods;
  }

  /** Whether it is a tuple that a hash table may hold. */
  private boolean isKey() {
    return type.isHelper()
        && type.kind() == TypeDeclaration.Kind.RECORD
        && fields.stream()
            .allMatch(
                field ->
                    field.type().equals(Type.STRING) || field.type() instanceof Type.Primitive);
  }

  /** A record's own factor, 31, would give the points of a grid few different codes. */
  private MethodSpec spreadHash() {
    Output out = new Output(types).text("return " + "(".repeat(fields.size()) + "0");
    for (Variable field : fields) {
      out.text(" * 92821 + ")
          .type(types.of(field.type()).box())
          .text(field.type() instanceof Type.Primitive ? ".hashCode(" : ".valueOf(")
          .text(field.name() + (field.type() instanceof Type.Primitive ? "))" : ").hashCode())"));
    }
    return returning(overriding("hashCode", int.class), out);
  }

  /** The field called message, or else the only text. */
  private @Nullable Variable messageField() {
    List<Variable> texts =
        fields.stream().filter(field -> field.type().equals(Type.STRING)).toList();
    return texts.stream()
        .filter(field -> texts.size() == 1 || Set.of("message", "msg").contains(field.name()))
        .findFirst()
        .orElse(null);
  }

  private MethodSpec equality() {
    String other =
        Identifiers.distinct("other", new HashSet<>(fields.stream().map(Variable::name).toList()));
    String object =
        Identifiers.distinct("object", new HashSet<>(fields.stream().map(Variable::name).toList()));
    Output out = new Output(types).text("return ");
    out.group(
        Style.STACKED,
        () -> {
          out.text(object + " instanceof ").type(type.type()).text(" " + other);
          if (program.types().stream()
              .anyMatch(
                  each ->
                      each != type
                          && (each.supertypes().contains(type.type())
                              || type.supertypes().contains(each.type())))) {
            out.space();
            out.text("&& getClass() == " + other + ".getClass()");
          }
          for (Variable field : fields) {
            out.space();
            String theirs = other + "." + field.name();
            Type kept = field.type().representation();
            if (kept == Type.Primitive.DOUBLE || kept == Type.Primitive.FLOAT) {
              out.text("&& ")
                  .type(types.of(kept).box())
                  .text(".compare(" + field.name() + ", " + theirs + ") == 0");
            } else if (kept instanceof Type.Primitive || !(field.ownsValue() || isKey())) {
              out.text("&& " + field.name() + " == " + theirs);
            } else {
              out.text("&& ")
                  .type(ClassName.get(Objects.class))
                  .text(
                      (isArray(field) ? ".deepEquals(" : ".equals(")
                          + field.name()
                          + ", "
                          + theirs
                          + ")");
            }
          }
        });
    return returning(overriding("equals", boolean.class).addParameter(Object.class, object), out);
  }

  private MethodSpec hash() {
    Output out =
        new Output(types).text("return ").type(ClassName.get(Objects.class)).text(".hash(");
    List<Variable> owned = owned();
    out.group(
        Style.FILLED,
        () -> {
          for (Variable field : owned) {
            if (field != owned.get(0)) {
              out.text(",");
              out.space();
            }
            value(field, "HashCode", out);
          }
        });
    return returning(overriding("hashCode", int.class), out.text(")"));
  }

  private MethodSpec text() {
    Output out = new Output(types).text("return ");
    out.group(
        Style.FILLED,
        () -> {
          String before = type.name() + "[";
          for (Variable field : owned()) {
            out.text("\"" + before + field.name() + "=\" + ");
            value(field, "ToString", out);
            out.space();
            out.text("+ ");
            before = ", ";
          }
          out.text("\"" + (owned().isEmpty() ? before : "") + "]\"");
        });
    return returning(overriding("toString", String.class), out);
  }

  /** A field that only refers to an object could lead in a circle. */
  private List<Variable> owned() {
    return fields.stream()
        .filter(
            field -> field.ownsValue() || field.type().representation() instanceof Type.Primitive)
        .toList();
  }

  /** An array has only the hash code and the text of its identity. */
  private void value(Variable field, String method, Output out) {
    if (field.type().representation() instanceof Type.Array array) {
      boolean isFlat = array.element().representation() instanceof Type.Primitive;
      out.type(ClassName.get(Arrays.class))
          .text(
              "."
                  + (isFlat ? Identifiers.variable(method) : "deep" + method)
                  + "("
                  + field.name()
                  + ")");
    } else {
      out.text(field.name());
    }
  }

  private static boolean isArray(Variable field) {
    return field.type().representation() instanceof Type.Array;
  }

  private static MethodSpec.Builder overriding(String name, Class<?> result) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC)
        .returns(result);
  }

  private MethodSpec returning(MethodSpec.Builder method, Output statement) {
    statement.origin(type.span()).text(";").endLine();
    return method.addCode(page.body(statement, depth, null)).build();
  }
}
