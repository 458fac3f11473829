package dev.loopwright.dialect.elevenl.library;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.messages.Vocabulary;
import dev.loopwright.dialect.elevenl.model.TypeNames;
import dev.loopwright.dialect.elevenl.rules.ExprBuilder;
import dev.loopwright.frontend.names.Scope;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call of a built-in function, or of one in a module, whose name then has the module's in it. */
public record BuiltinCall(String name, List<String> labels, TypeNames typeNames, Scope<?> scope)
    implements Named {

  @Override
  public Expr apply(ExprBuilder code) {
    Call call = new Call(code, name, labels);
    Expr result = name.contains(":") ? Modules.function(call) : function(call);
    if (result == null) {
      throw undefined(code.span(), name, scope);
    }
    return call.finish(result);
  }

  private @Nullable Expr function(Call call) {
    Type type = typeNames.named(name);
    if (type != null) {
      return Constructors.of(call, type);
    }
    Expr result = GeneralFunctions.function(call);
    result = result != null ? result : CollectionFunctions.function(call);
    result = result != null ? result : MathFunctions.function(call);
    result = result != null ? result : ContainerFunctions.function(call);
    return result != null ? result : VectorFunctions.function(call);
  }

  public static Rejection undefined(Span span, String name, Scope<?> scope) {
    return new Rejection(span, Message.NOT_DEFINED, name)
        .suggesting(
            name,
            scope.visibleNames(
                name.contains(":") ? Vocabulary.MODULE_MEMBERS : Vocabulary.GLOBALS));
  }

  @Override
  public boolean isMethod() {
    return false;
  }
}
