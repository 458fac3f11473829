package dev.loopwright.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.java.layout.Marks;
import dev.loopwright.source.Span;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** The code of one method or initial value as it is written, and what its writers must know. */
final class Output {
  final TypeNames types;
  final Set<String> suppressedWarnings = new TreeSet<>();
  private final List<Span> spans;
  private final CodeBlock.Builder code = CodeBlock.builder();
  private final StringBuilder pending = new StringBuilder();

  Output(TypeNames types, List<Span> spans) {
    this.types = types;
    this.spans = spans;
  }

  /** Text, which reaches JavaPoet as an argument and never as a format. */
  Output text(String text) {
    pending.append(text);
    return this;
  }

  Output mark(char mark) {
    pending.append(mark);
    return this;
  }

  Output type(TypeName name) {
    flush().add("$T", name);
    return this;
  }

  Output type(Type type) {
    return type(types.of(type));
  }

  /** Says where the current line comes from. */
  Output origin(Span span) {
    spans.add(span);
    return mark(Marks.ORIGIN).text(Integer.toString(spans.size() - 1)).mark(Marks.ORIGIN);
  }

  void indent() {
    flush().indent();
  }

  void unindent() {
    flush().unindent();
  }

  CodeBlock build() {
    return flush().build();
  }

  private CodeBlock.Builder flush() {
    if (pending.length() > 0) {
      code.add("$L", pending.toString());
      pending.setLength(0);
    }
    return code;
  }

  /** Writes the class that holds a static method. */
  Output classOf(Function function) {
    TypeDeclaration owner = function.owner();
    return owner == null ? type(types.programClass()) : type(owner.type());
  }

  /** A program may divide by a constant 0, to fail there, but javac warns of it. */
  void noteDivisor(Expr.Binary binary) {
    if ((binary.operator() == Operator.DIVIDE || binary.operator() == Operator.REMAINDER)
        && Objects.equals(Constants.wholeValueOf(binary.right()), 0L)) {
      suppressedWarnings.add("divzero");
    }
  }
}
