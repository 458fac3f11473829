package dev.loopwright.passes.size;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.Span;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Where a method and its parts keep the locals that they share. */
sealed interface Store {
  /** Adds the fields to the program, and returns the statements that must open the method. */
  List<Stmt> create(Collection<Variable> fields);

  Expr access(Span span, Variable field, Type type);

  /** Static fields, for the top level, which is never entered again while it runs. */
  record Statics(Program program, Set<Variable> globals) implements Store {
    @Override
    public List<Stmt> create(Collection<Variable> fields) {
      fields.forEach(field -> program.globals().add(new Stmt.Declare(field.span(), field, null)));
      globals.addAll(fields);
      return List.of();
    }

    @Override
    public Expr access(Span span, Variable field, Type type) {
      return new Expr.Read(span, field, type);
    }
  }

  /** An object for each call. */
  final class Frame implements Store {
    private final Program program;
    private final TypeDeclaration type;
    private final Variable object;

    Frame(Program program, Span span, String method) {
      this.program = program;
      type = new TypeDeclaration(span, TypeDeclaration.Kind.CLASS, method + " locals").markHelper();
      type.setComments(List.of("The variables that the parts of one long method share."));
      object = Variable.declared(span, "locals", type.type());
    }

    @Override
    public List<Stmt> create(Collection<Variable> fields) {
      Span span = type.span();
      fields.forEach(field -> type.fields().add(new Stmt.Declare(field.span(), field, null)));
      Function constructor = new Function(span, type.name()).mark(Function.Trait.CONSTRUCTOR);
      type.addMethod(constructor.setResult(Type.Primitive.VOID));
      program.types().add(type);
      Expr created = new Expr.Call(span, constructor, null, List.of(), type.type());
      return List.of(new Stmt.Declare(span, object, created));
    }

    @Override
    public Expr access(Span span, Variable field, Type fieldType) {
      return new Expr.Field(span, Typed.read(span, object), field, fieldType);
    }
  }
}
