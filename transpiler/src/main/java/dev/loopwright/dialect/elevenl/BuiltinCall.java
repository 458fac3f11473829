package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call of a built-in function, or of one in a module, whose name then has the module's in it. */
record BuiltinCall(String name, List<String> labels, TypeNames typeNames) implements Meaning {
  @Override
  public Expr apply(Code code) {
    Call call = new Call(code, name, labels);
    Expr result = name.contains(":") ? Modules.function(call) : function(call);
    if (result == null) {
      throw Names.undefined(code.span(), name);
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
    result = result != null ? result : Containers.function(call);
    return result != null ? result : Vectors.function(call);
  }
}
