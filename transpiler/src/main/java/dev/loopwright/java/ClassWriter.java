package dev.loopwright.java;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Generics;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.java.layout.Page;
import dev.loopwright.java.layout.Style;
import dev.loopwright.passes.notes.LoopNotes;
import dev.loopwright.passes.types.Supertypes;
import dev.loopwright.source.SourceFile;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Builds the program's class, with its fields, methods and nested types. */
final class ClassWriter {
  private final Program program;
  private final TypeNames types;
  private final SettleCasts casts;
  private final LoopNotes notes;
  private final Page page;
  private final Set<Variable> globals;
  private final Set<Object> usedElsewhere;

  /** How many classes lie around that of the file being written. */
  private int nesting;

  private final Map<TypeDeclaration, Visibility.Members> memberNames = new HashMap<>();

  ClassWriter(Program program, SettleCasts casts, LoopNotes notes, Page page) {
    this.program = program;
    this.types = casts.types;
    this.casts = casts;
    this.notes = notes;
    this.page = page;
    this.globals = program.globalVariables();
    this.usedElsewhere = types.modules.usedElsewhere();
  }

  TypeSpec write(SourceFile source) {
    boolean isMain = source == program.main().span().file();
    types.enter(source);
    ClassName name = types.current();
    nesting = name.simpleNames().size() - 1;
    types.modules.all().values().stream()
        .filter(each -> each.topLevelClassName().equals(name))
        .forEach(each -> types.reserve(each.simpleName()));
    List<TypeDeclaration> ownTypes =
        program.types().stream().filter(each -> program.homeOf(each.span()) == source).toList();
    ownTypes.forEach(nested -> types.reserve(nested.name()));
    TypeSpec.Builder type = TypeSpec.classBuilder(name).addModifiers(Modifier.FINAL);
    if (nesting == 0) {
      type.addModifiers(Modifier.PUBLIC);
    } else {
      type.addModifiers(shown(Modifier.PUBLIC)).addModifiers(Modifier.STATIC);
    }
    type.addJavadoc(
        javadoc(
            isMain
                ? program.main().comments()
                : program.files().stream()
                    .filter(file -> file.source() == source)
                    .flatMap(file -> file.comments().stream())
                    .toList(),
            nesting));
    program.globals().stream()
        .filter(global -> program.homeOf(global.variable().span()) == source)
        .forEach(global -> type.addField(staticField(global)));
    Function initializer = program.initializerAt(source.span(0, 0));
    if (!initializer.body().isEmpty()) {
      Output out = body(initializer);
      type.addStaticBlock(page.body(out, depthIn(null), null))
          .addAnnotations(suppressing(out.suppressedWarnings));
    }
    program.functions().stream()
        .filter(function -> program.homeOf(function.span()) == source && function != initializer)
        .sorted(Comparator.comparing(function -> function.is(Function.Trait.ENTRY)))
        .forEach(function -> type.addMethod(method(function)));
    if (isMain) {
      type.addMethod(method(program.main()));
    }
    ownTypes.forEach(nested -> type.addType(nested(nested)));
    types
        .modules
        .all()
        .forEach(
            (module, inner) -> {
              if (name.equals(inner.enclosingClassName())) {
                type.addType(write(module));
              }
            });
    if (name.equals(types.modules.ofInterfaces())) {
      List.copyOf(types.ownInterfaces()).forEach(shape -> type.addType(shape.declaration()));
    }
    return type.build();
  }

  private FieldSpec staticField(Stmt.Declare global) {
    List<Modifier> modifiers =
        new ArrayList<>(
            List.of(
                shown(
                    usedElsewhere.contains(global.variable())
                        ? Modifier.PUBLIC
                        : Modifier.PRIVATE)));
    modifiers.addAll(
        global.variable().constantValue() == null
            ? List.of(Modifier.STATIC)
            : List.of(Modifier.STATIC, Modifier.FINAL));
    return field(global, null, modifiers.toArray(new Modifier[0]));
  }

  private TypeSpec nested(TypeDeclaration declaration) {
    String name = declaration.name();
    TypeSpec.Builder type =
        switch (declaration.kind()) {
          case CLASS -> TypeSpec.classBuilder(name).addModifiers(Modifier.STATIC);
          case INTERFACE -> TypeSpec.interfaceBuilder(name);
          case ENUM -> TypeSpec.enumBuilder(name);
          case RECORD -> TypeSpec.recordBuilder(name).recordConstructor(components(declaration));
        };
    Modifier access =
        declaration.isHelper() && !types.modules.areSeparate() ? Modifier.PRIVATE : Modifier.PUBLIC;
    type.addModifiers(shown(access)).addJavadoc(javadoc(declaration.comments(), depthIn(null)));
    type.addTypeVariables(types.variables(declaration.typeParameters()));
    addSealing(declaration, type);
    addSupertypes(declaration, type);
    for (Stmt.Declare field : declaration.fields()) {
      if (declaration.kind() == TypeDeclaration.Kind.ENUM) {
        type.addEnumConstant(field.variable().name());
      } else if (declaration.kind() != TypeDeclaration.Kind.RECORD) {
        Modifier own =
            field.variable().isPrivate() && !usedElsewhere.contains(field.variable())
                ? Modifier.PRIVATE
                : access;
        type.addField(field(field, declaration, shown(own)));
      }
    }
    declaration.methods().stream()
        .filter(method -> !isImplied(method, declaration))
        .forEach(method -> type.addMethod(method(method)));
    if (declaration.kind() == TypeDeclaration.Kind.CLASS) {
      if (isAbstract(declaration)) {
        type.addModifiers(Modifier.ABSTRACT);
      }
      type.addAnnotations(suppressing(warningsAbout(declaration)));
      type.addMethods(
          new ObjectMethods(program, types, declaration, page, depthIn(declaration)).missing());
    }
    return type.build();
  }

  /** A file that stands alone has nobody to hide anything from. */
  private Modifier[] shown(Modifier access) {
    return program.purpose() == Purpose.SINGLE_FILE ? new Modifier[0] : new Modifier[] {access};
  }

  private boolean implementsInterface(TypeDeclaration type) {
    return program.purpose() == Purpose.SINGLE_FILE
        && program.types().stream()
            .anyMatch(other -> other.kind() == TypeDeclaration.Kind.INTERFACE)
        && !type.isHelper();
  }

  private MethodSpec components(TypeDeclaration record) {
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
    record
        .fields()
        .forEach(
            field ->
                constructor.addParameter(
                    types.of(field.variable().type()), field.variable().name()));
    return constructor.build();
  }

  private void addSupertypes(TypeDeclaration declaration, TypeSpec.Builder type) {
    for (Type supertype : declaration.supertypes()) {
      boolean isInterface =
          supertype instanceof Type.User user
              ? user.declaration().kind() == TypeDeclaration.Kind.INTERFACE
              : ((Type.Library) supertype).javaClass().isInterface();
      if (isInterface) {
        type.addSuperinterface(types.of(supertype));
      } else {
        type.superclass(types.of(supertype));
      }
    }
  }

  private static Set<String> warningsAbout(TypeDeclaration type) {
    Set<String> warnings = new TreeSet<>();
    if (Supertypes.viewAs(type.type(), Serializable.class) != null) {
      warnings.add("serial");
    }
    if (declares(type, "equals") && !declares(type, "hashCode")) {
      warnings.add("overrides");
    }
    return warnings;
  }

  /** Java wants each subtype of a sealed interface to say whether it can have subtypes itself. */
  private void addSealing(TypeDeclaration declaration, TypeSpec.Builder type) {
    boolean isPermitted =
        declaration.supertypes().stream()
            .anyMatch(each -> each instanceof Type.User user && isSealed(user.declaration()));
    if (isSealed(declaration)) {
      type.addModifiers(Modifier.SEALED);
    } else if ((isPermitted || declaration.isHelper())
        && declaration.kind() != TypeDeclaration.Kind.RECORD) {
      type.addModifiers(
          declaration.kind() == TypeDeclaration.Kind.CLASS ? Modifier.FINAL : Modifier.NON_SEALED);
    }
  }

  /** Java finds the subtypes of a sealed interface only in its own file. */
  private boolean isSealed(TypeDeclaration type) {
    return !type.permitted().isEmpty()
        && (!types.modules.areSeparate()
            || type.permitted().stream()
                .allMatch(
                    each ->
                        each instanceof Type.User user
                            && user.declaration().span().file() == type.span().file()));
  }

  /** Whether it is the constructor that Java gives a class without any. */
  private static boolean isImplied(Function method, TypeDeclaration owner) {
    return method.is(Function.Trait.CONSTRUCTOR)
        && method.parameters().isEmpty()
        && method.body().isEmpty()
        && method.comments().isEmpty()
        && owner.constructors().size() == 1;
  }

  private static boolean declares(TypeDeclaration type, String method) {
    return type.methods().stream().anyMatch(each -> each.name().equals(method));
  }

  /** Whether it has or inherits a method without a body that nothing implements. */
  private static boolean isAbstract(TypeDeclaration type) {
    Set<Function> open = new HashSet<>();
    Set<String> implemented = new HashSet<>();
    for (Type each : type.type().lineage()) {
      for (Function method :
          each instanceof Type.User user ? user.declaration().methods() : List.<Function>of()) {
        if (method.is(Function.Trait.ABSTRACT)) {
          open.add(method);
        } else {
          implemented.add(method.name());
        }
      }
    }
    return open.stream()
        .anyMatch(method -> method.owner() == type || !implemented.contains(method.name()));
  }

  private FieldSpec field(
      Stmt.Declare declare, @Nullable TypeDeclaration owner, Modifier... modifiers) {
    Variable variable = declare.variable();
    FieldSpec.Builder field =
        FieldSpec.builder(types.of(variable.type()), variable.name(), modifiers)
            .addJavadoc(javadoc(variable.comments(), depthIn(owner)));
    boolean startsNull = declare.value() != null && declare.value().isNull();
    if (declare.value() != null && !(startsNull && variable.constantValue() == null)) {
      Output out = new Output(types);
      Visibility visibility = visibility(owner, Uses.of(declare.value()));
      if (owner != null) {
        visibility.hideFieldsFrom(declare, owner);
      }
      ExprWriter writer = new StmtWriter(out, visibility, new Jumps(declare, notes), casts).exprs;
      // JavaPoet's text before the value cannot be broken, but a break may follow it at once.
      out.origin(declare.span())
          .group(
              Style.RELUCTANT,
              () -> {
                out.joint();
                writer.write(requireNonNull(declare.value()));
              });
      out.text(";").endLine();
      int before =
          Arrays.stream(modifiers).mapToInt(modifier -> modifier.toString().length() + 1).sum()
              + types.widthOf(types.of(variable.type()))
              + (" " + variable.name() + " = ").length();
      field
          .initializer(page.value(out, depthIn(owner), before))
          .addAnnotations(suppressing(out.suppressedWarnings));
    }
    return field.build();
  }

  private MethodSpec method(Function function) {
    boolean constructs = function.is(Function.Trait.CONSTRUCTOR);
    MethodSpec.Builder method =
        constructs
            ? MethodSpec.constructorBuilder()
            : MethodSpec.methodBuilder(function.name())
                .returns(boxedIf(Boxing.boxesResult(function), function.result()));
    method.addJavadoc(
        javadoc(
            function == program.main() ? List.of() : function.comments(),
            depthIn(function.owner())));
    TypeDeclaration owner = function.owner();
    if (function.overridden() != null || function.is(Function.Trait.OVERRIDES_LIBRARY)) {
      method.addAnnotation(Override.class);
    }
    boolean inInterface = owner != null && owner.kind() == TypeDeclaration.Kind.INTERFACE;
    if (usedElsewhere.contains(function)) {
      method.addModifiers(Modifier.PUBLIC);
    } else if (function.is(Function.Trait.PRIVATE)) {
      method.addModifiers(shown(Modifier.PRIVATE));
    } else if (inInterface
        || function == program.main()
        || function.is(Function.Trait.OVERRIDES_LIBRARY)
        || (owner != null && implementsInterface(owner))) {
      method.addModifiers(
          function.is(Function.Trait.HELPER) && !inInterface && !function.isVirtual()
              ? new Modifier[0]
              : new Modifier[] {Modifier.PUBLIC});
    } else if (!function.is(Function.Trait.HELPER)) {
      method.addModifiers(shown(Modifier.PUBLIC));
    } else if (owner == null) {
      method.addModifiers(shown(Modifier.PRIVATE));
    }
    if (owner == null || function.is(Function.Trait.STATIC)) {
      method.addModifiers(Modifier.STATIC);
    }
    Set<Type.Parameter> generic = Generics.parametersIn(function);
    if (owner != null && !function.is(Function.Trait.STATIC)) {
      owner.typeParameters().forEach(generic::remove);
    }
    method.addTypeVariables(types.variables(generic));
    for (int i = 0; i < function.parameters().size(); i++) {
      Variable parameter = function.parameters().get(i);
      boolean takesRows =
          function.is(Function.Trait.CONVENIENCE) && parameter.type().is(Collection.class);
      method.addParameter(
          takesRows
              ? types.covariant(parameter.type())
              : boxedIf(Boxing.boxesParameter(function, i), parameter.type()),
          parameter.name());
    }
    method.varargs(types.isVariadic(function));
    if (function.is(Function.Trait.ABSTRACT)) {
      return method.addModifiers(Modifier.ABSTRACT).build();
    }
    if (inInterface) {
      method.addModifiers(Modifier.DEFAULT);
    }
    Output out = body(function);
    return method
        .addCode(
            page.body(
                out,
                depthIn(owner),
                function == program.main() || function.is(Function.Trait.ENTRY)
                    ? null
                    : function.span()))
        .addAnnotations(suppressing(out.suppressedWarnings))
        .build();
  }

  private TypeName boxedIf(boolean boxed, Type type) {
    return boxed ? types.of(type).box() : types.of(type);
  }

  private Visibility visibility(@Nullable TypeDeclaration owner, Uses uses) {
    Visibility.Members members =
        owner == null
            ? Visibility.Members.NONE
            : memberNames.computeIfAbsent(owner, Visibility.Members::of);
    return new Visibility(globals, members, uses);
  }

  private Output body(Function function) {
    Output out = new Output(types);

    Visibility visibility = visibility(function.owner(), Uses.of(function));
    new StmtWriter(out, visibility, new Jumps(function.body(), notes), casts)
        .write(function.body().statements());
    return out;
  }

  private static CodeBlock javadoc(List<String> lines, int depth) {
    return Page.javadoc(lines.stream().map(JavaText::javadoc).toList(), depth);
  }

  private int depthIn(@Nullable TypeDeclaration owner) {
    return nesting + (owner == null ? 1 : 2);
  }

  private static List<AnnotationSpec> suppressing(Set<String> warnings) {
    if (warnings.isEmpty()) {
      return List.of();
    }
    String names = "\"" + String.join("\", \"", warnings) + "\"";
    return List.of(
        AnnotationSpec.builder(SuppressWarnings.class)
            .addMember("value", "$L", warnings.size() == 1 ? names : "{" + names + "}")
            .build());
  }
}
