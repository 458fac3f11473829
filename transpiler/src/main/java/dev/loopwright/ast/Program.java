package dev.loopwright.ast;

import dev.loopwright.source.Problem;
import dev.loopwright.source.SourceFile;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A whole program, which becomes one Java class and one for each module. Passes change it in place.
 */
public final class Program {
  private final Function main;
  private final TypeRules rules;
  private final List<Function> functions = new ArrayList<>();
  private final List<TypeDeclaration> types = new ArrayList<>();
  private final List<Stmt.Declare> globals = new ArrayList<>();
  private final Function initializer;
  private final List<ModuleFile> files = new ArrayList<>();
  private final List<Problem> setupWarnings = new ArrayList<>();
  private ModuleLayout layout = ModuleLayout.MERGED;
  private boolean optimises = true;
  private Purpose purpose = Purpose.LIBRARY;

  public Program(Span span, TypeRules rules) {
    this.rules = rules;
    Variable arguments = Variable.declared(span, "args", new Type.Array(Type.STRING));
    main = new Function(span, "main").setParameters(List.of(arguments));
    main.setResult(Type.Primitive.VOID);
    initializer = new Function(span, "initialize").setResult(Type.Primitive.VOID);
  }

  /**
   * The top-level statements, whose variables any function may use. Its parameter holds the
   * program's arguments, and its comments describe the program.
   */
  public Function main() {
    return main;
  }

  public TypeRules rules() {
    return rules;
  }

  /**
   * Whether passes may use what they can prove. If not, they choose the plain form that is always
   * right, which the tests compare with. The system property {@code loopwright.plain} asks for it.
   */
  public boolean optimises() {
    return optimises;
  }

  public void setOptimises(boolean value) {
    optimises = value;
  }

  /** Whether it is only run through main, so that all the callers of its functions are known. */
  public boolean isStandalone() {
    return purpose != Purpose.LIBRARY;
  }

  public Purpose purpose() {
    return purpose;
  }

  public void setPurpose(Purpose value) {
    purpose = value;
  }

  /** Every function but main and the methods, nested ones too. The list may be changed. */
  public List<Function> functions() {
    return functions;
  }

  /** The list may be changed, also by a rule during inference. */
  public List<TypeDeclaration> types() {
    return types;
  }

  /** The static fields. Front ends leave this empty; a pass moves shared variables here. */
  public List<Stmt.Declare> globals() {
    return globals;
  }

  /** The static block, which runs after the globals get their values. A pass fills it. */
  public Function initializer() {
    return initializer;
  }

  /** Its files, each after those that it uses; empty if all of it becomes one class. */
  public List<ModuleFile> files() {
    return Collections.unmodifiableList(files);
  }

  public ModuleLayout layout() {
    return layout;
  }

  public void setFiles(List<ModuleFile> all, ModuleLayout value) {
    files.addAll(all);
    layout = value;
  }

  /** The file whose class holds what is defined at a place. */
  public SourceFile homeOf(Span place) {
    return files.stream().anyMatch(file -> file.source() == place.file())
        ? place.file()
        : main.span().file();
  }

  /** The static block of the class that holds what is defined at a place. */
  public Function initializerAt(Span place) {
    return files.stream()
        .filter(file -> file.source() == place.file() && file.source() != main.span().file())
        .map(ModuleFile::initializer)
        .findFirst()
        .orElse(initializer);
  }

  /** The globals that a Java caller would find unset. A pass fills the list. */
  public List<Problem> setupWarnings() {
    return setupWarnings;
  }

  /** The list in which a function stands, or would stand. */
  public List<Function> siblingsOf(Function function) {
    return function.owner() == null ? functions : function.owner().methods();
  }

  /** Whether Java code that is not part of the program may call the function. */
  public boolean exports(Function function) {
    return !isStandalone()
        && !function.is(Function.Trait.HELPER)
        && !function.is(Function.Trait.PRIVATE);
  }

  /** Everything that has a body. */
  public List<Function> allFunctions() {
    List<Function> all = new ArrayList<>(functions);
    for (TypeDeclaration type : types) {
      all.addAll(type.methods());
    }
    all.add(initializer);
    all.add(main);
    return all;
  }

  /** The variables of the static fields. */
  public Set<Variable> globalVariables() {
    Set<Variable> variables = new HashSet<>();
    globals.forEach(field -> variables.add(field.variable()));
    return variables;
  }

  /** The static fields and those of every type. */
  public List<Stmt.Declare> allFields() {
    List<Stmt.Declare> all = new ArrayList<>(globals);
    types.forEach(type -> all.addAll(type.fields()));
    return all;
  }

  /** All that can run: every field's declaration and every body. */
  public List<Stmt> allCode() {
    List<Stmt> all = new ArrayList<>(allFields());
    allFunctions().forEach(function -> all.add(function.body()));
    return all;
  }

  /** Whether any of its code runs after an exception. */
  public boolean catches() {
    return allCode().stream()
        .anyMatch(
            code ->
                Trees.anyStmt(
                    code,
                    stmt ->
                        stmt instanceof Stmt.Try attempt
                            && !(attempt.catches().isEmpty() && attempt.always().isEmpty())));
  }

  /** Replaces every field's declaration. */
  public void replaceFields(UnaryOperator<Stmt.Declare> replacement) {
    globals.replaceAll(replacement);
    types.forEach(type -> type.fields().replaceAll(replacement));
  }

  /** Rewrites every body and every field's declaration. */
  public void rewrite(Rewriter rewriter) {
    replaceFields(field -> field.map(rewriter));
    for (Function function : allFunctions()) {
      function.setBody(rewriter.block(function.body()));
    }
  }

  /**
   * Whether a function value whose type mentions a type parameter can pass into generic code, or
   * out of it.
   */
  public boolean hasGenericFunctionValues() {
    return Stream.concat(
            allFields().stream().map(field -> field.variable().type()),
            allFunctions().stream()
                .flatMap(
                    function ->
                        Stream.concat(
                            Stream.of(function.result()),
                            function.parameters().stream().map(Variable::type))))
        .anyMatch(Generics::holdsGenericFunction);
  }
}
