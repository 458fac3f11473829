package dev.loopwright.passes.types;

import dev.loopwright.ast.Function;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.Span;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One function with one set of argument types, and what has been learnt about it. */
final class Instance {
  final Function template;
  final Function typed;
  final @Nullable Instance parent;
  final List<Type> argumentTypes;

  /** The declared result, or an open type. */
  final Type result;

  /** The call that first asked for these argument types, and the function it stands in. */
  final @Nullable Span requestedAt;

  final @Nullable Instance requestedBy;

  /** The methods that override one another and share this signature, by their templates. */
  final Map<Function, Instance> family;

  final Map<Variable, Cell> cells = new LinkedHashMap<>();
  final Map<List<Object>, OpenType> openTypes = new HashMap<>();
  int typedInRound;

  Instance(
      Function template,
      @Nullable Instance parent,
      List<Type> argumentTypes,
      Type result,
      @Nullable Span requestedAt,
      @Nullable Instance requestedBy,
      Map<Function, Instance> family) {
    this.template = template;
    this.typed = template.emptyCopy().setParent(parent == null ? null : parent.typed);
    this.parent = parent;
    this.argumentTypes = argumentTypes;
    this.result = result;
    this.requestedAt = requestedAt;
    this.requestedBy = requestedBy;
    this.family = family;
    if (isTemplate(template)) {
      typed.mark(Function.Trait.FROM_TEMPLATE);
    }
  }

  static boolean isTemplate(Function function) {
    for (Variable parameter : function.parameters()) {
      if (!parameter.isDeclared()) {
        return true;
      }
    }
    return false;
  }

  /** How many copies of a template led to this one, itself included. */
  int recursionDepth(Function of) {
    int depth = 0;
    for (Instance each = this; each != null; each = each.requestedBy) {
      depth += each.template == of ? 1 : 0;
    }
    return depth;
  }
}
