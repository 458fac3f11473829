package dev.loopwright.idioms;

import dev.loopwright.ast.ContainerKind;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.RuntimeTypes;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeRules;
import dev.loopwright.runtime.Loops;
import dev.loopwright.runtime.collections.Deque;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.runtime.collections.Tuple;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The idioms for the JDK and for the runtime's shared classes, after those of the dialect. */
public record CoreIdioms(@Nullable Idioms own) implements Idioms {
  private static final Set<String> MOVING_METHODS =
      Set.of(
          "get",
          "set",
          "add",
          "addAll",
          "size",
          "isEmpty",
          "clear",
          "appendLeft",
          "popLeft",
          "getKey",
          "getValue",
          "setValue");

  public static Idioms of(TypeRules rules) {
    return new CoreIdioms(rules instanceof Provider provider ? provider.idioms() : null);
  }

  @Override
  public @Nullable Expr translate(IdiomSite site) {
    Expr idiom = own == null ? null : own.translate(site);
    idiom = idiom != null ? idiom : new MapIdioms(site).translate();
    idiom = idiom != null ? idiom : new ListIdioms(site).translate();
    idiom = idiom != null ? idiom : new ElementIdioms(site).translate();
    idiom = idiom != null ? idiom : new StreamIdioms(site, new Streams(site)).translate();
    return idiom != null ? idiom : new TextIdioms(site).translate();
  }

  @Override
  public boolean onlyMoves(Expr.LibraryCall call) {
    if (own != null && own.onlyMoves(call)) {
      return true;
    } else if (call.receiver() == null) {
      return call.owner() == Lists.class
          || call.owner() == Loops.class
          || call.owner() == Tuple.class
          || call.owner() == Deque.class
          || call.owner() == ArrayList.class
          || call.isCallOf(Collections.class, "swap")
          || call.isCallOf(Collections.class, "reverse")
          || call.isCallOf(Objects.class, "requireNonNullElse");
    }
    Type receiver = call.receiver().type().underlying();
    return (RuntimeTypes.isTuple(receiver) && RuntimeTypes.TUPLE_ACCESSORS.contains(call.name()))
        || ((ContainerKind.of(receiver).is(List.class) || receiver.is(Map.Entry.class))
            && (MOVING_METHODS.contains(call.name())
                || (call.name().equals("remove")
                    && call.arguments().get(0).type() == Type.Primitive.INT)));
  }

  @Override
  public boolean ignoresOrder(Expr.LibraryCall call) {
    return (call.isCallOf(Lists.class, "sum") && JavaContainers.isOrdinary(call.type()))
        || (own != null && own.ignoresOrder(call));
  }

  @Override
  public boolean replacesCharacter(Expr.LibraryCall call) {
    return own != null && own.replacesCharacter(call);
  }

  @Override
  public boolean measuresText(Expr.LibraryCall call) {
    return own != null && own.measuresText(call);
  }
}
