package dev.loopwright.java;

import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.java.layout.Lines;
import dev.loopwright.source.Span;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** The code of one method or initial value as it is written, and what its writers must know. */
final class Output extends Lines {
  final TypeNames types;
  final Set<String> suppressedWarnings = new TreeSet<>();

  Output(TypeNames types) {
    this.types = types;
  }

  /** Text without a line end. */
  Output text(String text) {
    addText(JavaText.asciiOnly(text));
    return this;
  }

  Output type(TypeName name) {
    if (name instanceof ParameterizedTypeName generic) {
      type(generic.rawType());
      for (int i = 0; i < generic.typeArguments().size(); i++) {
        text(i == 0 ? "<" : ",");
        if (i > 0) {
          addLastResort();
        }
        type(generic.typeArguments().get(i));
      }
      return text(">");
    }
    addName(name, types.widthOf(name));
    return this;
  }

  Output type(Type type) {
    return type(types.of(type));
  }

  /** Says where the current line comes from. */
  Output origin(Span span) {
    setOrigin(span);
    return this;
  }

  /** Writes the class that holds a static method. */
  Output classOf(Function function) {
    TypeDeclaration owner = function.owner();
    return owner == null ? type(types.reach(types.modules.of(function))) : type(owner.type());
  }

  /** A program may divide by a constant 0, to fail there, but javac warns of it. */
  void noteDivisor(Expr.Binary binary) {
    if ((binary.operator() == Operator.DIVIDE || binary.operator() == Operator.REMAINDER)
        && Objects.equals(Constants.wholeValueOf(binary.right()), 0L)) {
      suppressedWarnings.add("divzero");
    }
  }
}
