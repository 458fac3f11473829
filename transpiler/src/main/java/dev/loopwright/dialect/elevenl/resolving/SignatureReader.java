package dev.loopwright.dialect.elevenl.resolving;

import dev.loopwright.ast.Function;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.model.Types;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.dialect.elevenl.rules.NumberArithmetic;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.FunctionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ParameterContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ParametersContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ProgramContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ResultContext;
import dev.loopwright.dialect.elevenl.syntax.Headings;
import dev.loopwright.dialect.elevenl.syntax.Syntax;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Reads the headings of functions, methods and constructors. */
public final class SignatureReader {
  private final Context context;
  private final Map<FunctionContext, Signature> signatures = new HashMap<>();

  public SignatureReader(Context context) {
    this.context = context;
  }

  public void announce(FunctionContext tree) {
    Signature signature = announce(tree, null);
    TerminalNode name = tree.functionName() == null ? tree.FUNCTION() : tree.functionName().NAME();
    if (name == null) {
      throw context.reject(tree.functionName(), Message.OPERATOR_OUTSIDE_TYPE);
    }
    if (context.scope().findHere(signature.name()) instanceof Symbol.Named earlier) {
      signature.overload(earlier.signature());
    } else {
      context.define(name, signature.name(), new Symbol.Named(signature));
    }
    context.program.functions().add(signature.function().setParent(context.frame().function));
  }

  public Signature announce(FunctionContext tree, @Nullable UserType owner) {

    signatures.put(tree, read(tree, owner));
    return signatures.get(tree);
  }

  public boolean isAnnounced(FunctionContext tree) {
    return signatures.containsKey(tree);
  }

  /** Null for a function whose heading was faulty. */
  public @Nullable Signature of(FunctionContext tree) {
    return signatures.get(tree);
  }

  /** The owner is null for a function, also for a type's static one. */
  private Signature read(FunctionContext tree, @Nullable UserType owner) {
    boolean isOfModule =
        tree.functionName() == null
            && tree.getParent().getParent() instanceof ProgramContext
            && context.prescan.callsModules();
    String name = isOfModule ? Syntax.MODULE_FUNCTION : Syntax.name(tree);
    String keyword = tree.FUNCTION().getText();
    Span span = context.span(tree.getStart()).to(context.span(tree.parameters()));
    if (name.isEmpty() && owner == null) {
      throw new Rejection(span, Message.UNNAMED_FUNCTION);
    } else if (owner == null && keyword.contains(".virtual")) {
      throw new Rejection(span, Message.VIRTUAL_OUTSIDE_TYPE);
    } else if (owner == null && Headings.isDestructor(tree.FUNCTION().getSymbol())) {
      throw new Rejection(span, Message.DESTRUCTOR_OUTSIDE_TYPE);
    } else if (tree.block() == null && !keyword.endsWith(".abstract")) {
      throw new Rejection(span, Message.BODY_MISSING);
    }
    List<Signature.Parameter> parameters = parameters(tree.parameters());
    Function function = new Function(span, javaName(name, parameters.size(), owner));
    function.setSpelling(name.isEmpty() ? function.name() : name);

    if (name.isEmpty()) {
      function.mark(Function.Trait.CONSTRUCTOR);
    } else if (owner != null && name.equals("String")) {
      function.mark(Function.Trait.OVERRIDES_LIBRARY).setResult(Types.STRING);
    } else if (tree.result() != null && tree.result().expression() != null) {
      function.setResult(TypeReader.at(context).declared(tree.result().expression()));
    }
    if (returnsReference(tree)) {
      function.mark(Function.Trait.RETURNS_REFERENCE);
    }
    if (tree.block() == null) {
      function.mark(Function.Trait.ABSTRACT);
    }
    return new Signature(name.isEmpty() ? function.name() : name, function, parameters);
  }

  private static boolean returnsReference(FunctionContext tree) {
    ResultContext result = tree.result();
    return result != null
        && (result.expression() == null || Syntax.isReference(result.expression()));
  }

  private List<Signature.Parameter> parameters(ParametersContext tree) {
    List<Signature.Parameter> parameters = new ArrayList<>();
    boolean namedOnly = false;
    for (ParameterContext each : tree.parameter()) {
      if (each.NAME() == null) {
        namedOnly = true;
      } else {
        parameters.add(
            parameter(each, TypeReader.at(context).declared(Syntax.typeOf(each)), namedOnly));
      }
    }
    return parameters;
  }

  private Signature.Parameter parameter(ParameterContext tree, Type type, boolean namedOnly) {
    String name = tree.NAME().getText();
    boolean reference = Syntax.isReference(tree);
    Variable variable = Variable.declared(context.span(tree.NAME()), name, type);
    Symbol.Local local =
        context.localFor(variable.setByReference(reference).setOwnsValue(tree.COPY() != null));
    if (!reference && tree.COPY() == null) {
      local.makeReadOnly(
          "write `="
              + name
              + "` in the function's heading to change a copy, or `&"
              + name
              + "` to change the argument");
    }

    String label = tree.LABEL() == null ? name : tree.LABEL().getText().replace("'", "");
    Signature.Parameter parameter =
        new Signature.Parameter(label, variable).setOptional(tree.initial != null);
    if (namedOnly) {
      parameter.requireName(label + "' …");
    }
    return parameter;
  }

  private static String javaName(String name, int parameters, @Nullable UserType owner) {
    if (owner == null && Character.isJavaIdentifierStart(name.charAt(0))) {
      return name;
    }
    return switch (name) {
      case "" -> Objects.requireNonNull(owner).declaration().name();
      case "String" -> "toString";
      case "Int", "Float", "Bool" -> "to" + name;
      case "()" -> "apply";
      case "[]" -> "get";
      case "C" -> "contains";
      case "-" -> (parameters == 0 ? Operator.NEGATE : Operator.SUBTRACT).methodName();
      case "+",
          "*",
          "/",
          "I/",
          "%",
          "==",
          "!=",
          "<",
          "<=",
          ">",
          ">=",
          "<<",
          ">>",
          "[&]",
          "[|]",
          "(+)" ->
          NumberArithmetic.javaOperator(name).methodName();
      case "^" -> "power";
      case "~" -> Operator.COMPLEMENT.methodName();
      case "!" -> Operator.NOT.methodName();
      case "[+]" -> "concat";
      default ->
          name.endsWith("=")
              ? javaName(name.substring(0, name.length() - 1), 1, owner) + "Assign"
              : name;
    };
  }
}
