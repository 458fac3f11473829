package dev.loopwright.dialect.lodge.model;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Generics;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.source.Span;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes each class implement, in Java, every interface whose members it has. */
public final class Conformance {
  private Conformance() {}

  /** Gives the interface that stands for a class that class's public members. */
  public static void fillView(ClassInfo info, ClassInfo view) {
    info.publicMethods()
        .forEach(
            (key, method) -> {
              Function function = new Function(method.function().span(), method.function().name());
              view.methods().put(key, method.copyFor(function.mark(Function.Trait.ABSTRACT)));
              if (!ClassInfo.isInherited(key)) {
                view.declaration().addMethod(function);
              }
            });
  }

  public static void link(Classes classes) {
    List<ClassInfo> interfaces =
        classes.all().stream()
            .filter(ClassInfo::isInterface)
            .sorted(Comparator.comparingInt(each -> -each.methods().size()))
            .toList();
    Map<ClassInfo, List<ClassInfo>> fitted = new LinkedHashMap<>();
    for (ClassInfo info : classes.all()) {
      if (!info.isInterface()) {
        fitted.put(
            info,
            interfaces.stream().filter(wanted -> classes.misfit(info, wanted) == null).toList());
      }
    }
    fitted.values().forEach(Conformance::tellApart);
    fitted.forEach(
        (info, wantedByIt) -> {
          Set<String> implemented = new HashSet<>();
          for (ClassInfo wanted : wantedByIt) {
            Map<Type, Type> bindings = TypeArguments.between(info, wanted);
            classes.boxing().noteArguments(bindings.values());
            info.declaration().supertypes().add(Generics.substitute(wanted.type(), bindings));
            wanted
                .methods()
                .forEach(
                    (key, needed) -> {
                      if (!ClassInfo.isInherited(key)
                          && implemented.add(key + " " + needed.function().name())) {
                        implement(
                            info,
                            key,
                            needed.copyFor(needed.function().emptyCopy(), bindings),
                            needed.function());
                      }
                    });
          }
        });
    interfaces.forEach(info -> interfaces.forEach(wider -> extendIfAlike(info, wider)));
  }

  /**
   * One Java class cannot have two methods that differ only in their results, so they get names.
   */
  private static void tellApart(List<ClassInfo> interfaces) {
    Map<String, Signature> first = new HashMap<>();
    for (ClassInfo info : interfaces) {
      info.methods()
          .forEach(
              (key, method) -> {
                Function function = method.function();
                Signature other = first.putIfAbsent(key + " " + function.name(), method);
                if (other != null && !other.hasTypesOf(method)) {
                  function.rename(function.name() + " for " + info.declaration().name());
                }
              });
    }
  }

  /** Spares a cast where one interface is used as another. */
  private static void extendIfAlike(ClassInfo info, ClassInfo wider) {
    boolean hasAll =
        wider.methods().entrySet().stream()
            .allMatch(needed -> isSame(info.methods().get(needed.getKey()), needed.getValue()));
    if (hasAll && info.methods().size() > wider.methods().size()) {
      info.declaration().supertypes().add(wider.type());
      wider
          .methods()
          .forEach(
              (key, needed) -> {
                if (!ClassInfo.isInherited(key)) {
                  Objects.requireNonNull(info.methods().get(key))
                      .function()
                      .setOverridden(needed.function());
                }
              });
    }
  }

  private static boolean isSame(@Nullable Signature own, Signature needed) {
    return own != null
        && own.hasTypesOf(needed)
        && own.function().name().equals(needed.function().name());
  }

  private static void implement(ClassInfo info, String key, Signature needed, Function declared) {
    Signature own = info.methods().get(key);
    if (own != null && isSame(own, needed)) {
      own.function().setOverridden(declared);
      return;
    }
    Variable field = info.fields().get(needed.name());
    Span span = own != null ? own.function().span() : Objects.requireNonNull(field).span();
    Function bridge = needed.copyFor(new Function(span, needed.function().name())).function();
    List<Expr> arguments = Exprs.reads(span, bridge.parameters());
    Expr work;
    if (own != null) {
      work = Exprs.call(span, Exprs.self(span), own.function(), arguments);
    } else {
      Expr place = Exprs.field(span, Exprs.self(span), Objects.requireNonNull(field));
      work = arguments.isEmpty() ? place : Exprs.assign(span, place, arguments.get(0));
    }
    Stmt body =
        needed.result() == Types.NOTHING ? Stmt.evaluate(work) : new Stmt.Return(span, work);
    bridge.setBody(Stmt.block(span, body)).setOverridden(declared);
    info.declaration().addMethod(bridge);
  }
}
