package dev.loopwright.passes.types;

import dev.loopwright.ast.Function;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds or makes the copy of a function for a set of argument types. */
final class Instances {
  private static final int DEEPEST_RECURSION = 40;
  private static final int MOST_COPIES = 500;

  private final Inference inference;
  private final Map<Function, List<Instance>> byTemplate = new LinkedHashMap<>();
  private final Map<Function, Instance> byTyped = new HashMap<>();

  Instances(Inference inference) {
    this.inference = inference;
  }

  List<Instance> of(Function template) {
    return byTemplate.getOrDefault(template, List.of());
  }

  /** The function as the front end wrote it, given that or a typed copy. */
  Function templateOf(Function function) {
    Instance instance = byTyped.get(function);
    return instance == null ? function : instance.template;
  }

  static Function rootOf(Function method) {
    Function root = method;
    for (Function above = method.overridden();
        above != null && !isOfGenericType(above);
        above = above.overridden()) {
      root = above;
    }
    return root;
  }

  Instance find(Function function, List<Type> argumentTypes, Span at, @Nullable Instance caller) {
    Function root = rootOf(function);
    Instance parent = enclosing(root.parent(), caller);
    int depth = caller == null || !Instance.isTemplate(root) ? 0 : caller.recursionDepth(root);
    List<Type> wanted = withinLimits(root, argumentTypes, depth, at);
    Instance found = null;
    for (Instance candidate : of(root)) {
      if (candidate.parent == parent && match(candidate.argumentTypes, wanted, depth > 0)) {
        found = candidate;
        break;
      }
    }
    if (found == null) {
      Type result =
          root.result() == Type.Special.UNTYPED
              ? new OpenType(inference.rounds, OpenType.Kind.RESULT)
              : root.result();
      found =
          register(new Instance(root, parent, wanted, result, at, caller, new LinkedHashMap<>()));
    }
    addOverrides(found, found.template);
    return found.family.getOrDefault(function, found);
  }

  private List<Type> withinLimits(Function function, List<Type> types, int depth, Span at) {
    boolean endless =
        depth > DEEPEST_RECURSION
            || (function.parent() == null && of(function).size() > MOST_COPIES);
    for (Type type : types) {
      endless |= Lattice.isEndless(type, null, 0) || (inference.lattice.isDynamic() && depth > 3);
    }
    if (!endless) {
      return types;
    }
    if (!inference.lattice.isDynamic()) {
      throw new Rejection(at, CoreMessage.ENDLESS_INSTANCES, function.spelling());
    }
    List<Type> dynamic = new ArrayList<>();
    for (Variable parameter : function.parameters()) {
      dynamic.add(parameter.isDeclared() ? parameter.type() : Type.DYNAMIC);
    }
    return dynamic;
  }

  private Instance register(Instance instance) {
    byTemplate.computeIfAbsent(instance.template, template -> new ArrayList<>()).add(instance);
    byTyped.put(instance.typed, instance);
    instance.family.put(instance.template, instance);
    return instance;
  }

  /** What overrides such a method has other types in the place of the type parameters. */
  private static boolean isOfGenericType(Function method) {
    return method.owner() != null && !method.owner().typeParameters().isEmpty();
  }

  private void addOverrides(Instance root, Function above) {
    for (Function method : above.overriders()) {
      if (!root.family.containsKey(method)) {
        boolean ownTypes = isOfGenericType(above);
        List<Type> types =
            ownTypes
                ? method.parameters().stream().map(Variable::type).toList()
                : root.argumentTypes;
        Instance override =
            ownTypes
                ? find(method, types, method.span(), null)
                : register(
                    new Instance(
                        method,
                        null,
                        types,
                        root.result,
                        root.requestedAt,
                        root.requestedBy,
                        root.family));
        override.typed.setOverridden(root.typed);
      }
      addOverrides(root, method);
    }
  }

  /** The copy of a function whose variables the caller sees. */
  @Nullable Instance enclosing(@Nullable Function function, @Nullable Instance caller) {
    if (function == null) {
      return null;
    }
    for (Instance each = caller; each != null; each = each.parent) {
      if (each.template == function) {
        return each;
      }
    }
    List<Instance> all = of(function);
    return all.isEmpty() ? null : all.get(all.size() - 1);
  }

  /**
   * Two types that are still unknown may turn out different, so they do not match; except in
   * recursion, where each new copy would bring new unknowns.
   */
  private static boolean match(List<Type> left, List<Type> right, boolean recursive) {
    for (int i = 0; i < left.size(); i++) {
      if (left.get(i) instanceof OpenType one
          && right.get(i) instanceof OpenType other
          && one.root() == other.root()) {
        continue;
      }
      Type first = left.get(i).current();
      Type second = right.get(i).current();
      boolean unknown = first == Type.Special.UNKNOWN || second == Type.Special.UNKNOWN;
      if (unknown
          ? !recursive
          : !Lattice.sameShape(first, second) || !match(first.parts(), second.parts(), recursive)) {
        return false;
      }
    }
    return true;
  }
}
