package dev.loopwright.dialect.nougaro.model;

import dev.loopwright.dialect.Environment;
import dev.loopwright.dialect.nougaro.messages.Message;
import dev.loopwright.dialect.nougaro.rules.StandardModule;
import dev.loopwright.dialect.nougaro.rules.Symbol;
import dev.loopwright.dialect.nougaro.syntax.Node;
import dev.loopwright.dialect.nougaro.syntax.Unit;
import dev.loopwright.frontend.modules.Loader;
import dev.loopwright.frontend.names.DefiniteAssignment.Assigned;
import dev.loopwright.source.Problem;
import dev.loopwright.source.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files of a program, their frames, and what is known of their names. */
public final class SourceSet {

  /** How often a file's code is repeated for its imports before they share one function. */
  private static final int MOST_COPIES = 8;

  private static final int MOST_MODULES = 1000;

  /** All frames, each after its parent. */
  public final List<Frame> frames = new ArrayList<>();

  /** The imported files, each after those that it imports. */
  public final List<UserModule> modules = new ArrayList<>();

  /** The imports that make their module at run time; see {@link UserModule#maker}. */
  public final IdentityHashMap<Node, UserModule> madeByImport = new IdentityHashMap<>();

  public final IdentityHashMap<Node, Symbol> definitions = new IdentityHashMap<>();
  final IdentityHashMap<Node.Name, Assigned> assigned = new IdentityHashMap<>();

  /** For the name of a called function, the caller's variables that have no value yet. */
  final IdentityHashMap<Node, Set<String>> unassignedAtCall = new IdentityHashMap<>();

  final Set<String> attributes = new LinkedHashSet<>();
  final Set<String> assignedAttributes = new LinkedHashSet<>();
  final Set<String> boundInFunctions = new HashSet<>();
  boolean usesDefaultArgument;

  /**
   * The {@code for} loops among a call's arguments whose variable ends with them, as it does in the
   * reference interpreter. Published programs count on that.
   */
  public final Set<Node> enclosedLoops = Collections.newSetFromMap(new IdentityHashMap<>());

  private final Environment environment;
  private final SourceFile mainFile;
  private final IdentityHashMap<Node, Frame> framesByNode = new IdentityHashMap<>();
  private final Map<SourceFile, List<UserModule>> loaded = new HashMap<>();
  private final Loader<Frame> loader;
  private final Map<SourceFile, UserModule> makers = new HashMap<>();

  /** How many loops and functions there are around the code that is being read. */
  private int repeaters;

  public SourceSet(SourceFile mainFile, Environment environment) {
    this.mainFile = mainFile;
    this.environment = environment;
    this.loader = new Loader<>(environment, mainFile, "imports");
  }

  /** Parses a file and those that it imports. Returns null after reporting errors. */
  public @Nullable Frame read(SourceFile source) {
    return loader.reload(source, source.span(0, 0), this::readMain);
  }

  private @Nullable Frame readMain(SourceFile source) {
    Unit unit = Unit.parse(source, environment.problems());
    return unit == null ? null : open(unit.body(), unit.body(), null, unit);
  }

  public Frame frameOf(Node definition) {
    return Objects.requireNonNull(framesByNode.get(definition));
  }

  private Frame open(Node node, Node body, @Nullable Frame parent, Unit unit) {
    Frame frame = new Frame(node, body, parent, unit);
    frames.add(frame);
    framesByNode.put(node, frame);
    if (parent != null) {
      parent.children.add(frame);
    }
    if (node instanceof Node.Def function) {
      function.parameters().forEach(parameter -> frame.bind(parameter.text(), parameter));
    }
    scan(body, frame);
    if (parent != null) {
      boundInFunctions.addAll(frame.binders.keySet());
    }
    return frame;
  }

  private void scan(Node node, Frame frame) {
    int around = repeaters;
    repeaters += node instanceof Node.Loop || node instanceof Node.Def ? 1 : 0;
    node.children().forEach(child -> scan(child, frame));
    node.boundNames().forEach(name -> frame.bind(name, node));
    usesDefaultArgument |= node instanceof Node.DefaultArgument;
    if (node instanceof Node.Def function) {
      open(node, function.body(), frame, frame.unit);
    } else if (node instanceof Node.ClassDef type) {
      open(node, type.body(), frame, frame.unit);
    } else if (node instanceof Node.Import load) {
      Symbol module = load(load, frame.bindersOf(load.name()).size() > 1);
      if (module instanceof UserModule file && file.maker() != null) {
        madeByImport.put(node, file);
      } else if (module != null) {
        definitions.put(node, module);
      }
      if (module instanceof UserModule file) {
        file.imports.add(load);
      }
    } else if (node instanceof Node.Attribute attribute) {
      attributes.add(attribute.name());
    } else if (node instanceof Node.Assign assignment) {
      for (Node target : assignment.targets()) {
        if (target instanceof Node.Attribute attribute && !attribute.isOfThis()) {
          assignedAttributes.add(attribute.name());
        }
      }
    }
    repeaters = around;
  }

  private @Nullable Symbol load(Node.Import load, boolean rebinds) {
    String relative = String.join("/", load.path()) + ".noug";
    String name = String.join(".", load.path());
    Path found = environment.find(relative, mainFile);
    if (found == null && StandardModule.NAMES.contains(name)) {
      return new StandardModule(name);
    }
    found = found != null ? found : environment.find(relative, load.span().file());
    if (found != null) {
      return loadFile(found, load, rebinds);
    } else if (StandardModule.LEFT_OUT.contains(name)) {
      environment.problems().error(load.span(), Message.UNSUPPORTED_MODULE, name);
    } else {
      environment
          .problems()
          .add(
              Problem.error(load.span(), Message.NO_MODULE, name, relative)
                  .suggesting(name, StandardModule.NAMES));
    }
    return null;
  }

  private @Nullable UserModule loadFile(Path file, Node.Import load, boolean rebinds) {
    SourceFile key = loader.open(file, load.span());
    List<UserModule> copies = loaded.computeIfAbsent(key, unused -> new ArrayList<>());
    boolean atRunTime = repeaters > 0 || rebinds || copies.size() >= MOST_COPIES;
    if (!copies.isEmpty() && !copies.get(0).hasState) {
      return copies.get(0);
    } else if (atRunTime && makers.containsKey(key)) {
      return makers.get(key);
    } else if (modules.size() >= MOST_MODULES) {
      environment.problems().error(load.span(), Message.TOO_MANY_MODULES, MOST_MODULES);
      return null;
    }
    UserModule module =
        loader.reload(
            key,
            load.span(),
            source -> {
              // Each copy has places of its own.
              Unit unit =
                  Unit.parse(
                      new SourceFile(source.name(), source.path(), source.text()),
                      environment.problems());
              return unit == null ? null : module(unit, load, atRunTime);
            });
    if (module != null) {
      modules.add(module);
      if (module.maker() != null) {
        makers.put(key, module);
      } else {
        copies.add(module);
      }
    }
    return module;
  }

  private UserModule module(Unit unit, Node.Import load, boolean atRunTime) {
    String name = load.path().get(load.path().size() - 1);
    Node.Block code = unit.body();
    boolean ownState = ModuleState.isIn(code);
    if (atRunTime
        && (ownState || ModuleState.mayBeImportedBy(code))
        && !ModuleState.hasClass(code)) {
      Node maker = new Node.Def(code.span(), "import_" + name, List.of(), List.of(), code);
      Node file = new Node.Block(code.span(), List.of(maker));
      Frame frame = open(file, file, null, unit);
      frameOf(maker).makesModule = name;
      return new UserModule(name, frame, true);
    }
    if (repeaters > 0 && ownState) {
      environment.problems().error(load.span(), Message.REPEATED_STATEFUL_IMPORT);
    }
    Frame frame = open(code, code, null, unit);
    return new UserModule(
        name,
        frame,
        ownState
            || code.contains(
                node ->
                    madeByImport.containsKey(node)
                        || (definitions.get(node) instanceof UserModule other && other.hasState)));
  }

  /** Whether anything that the program defines or assigns could be an attribute of this name. */
  public boolean mayHaveAttribute(String name) {
    return assignedAttributes.contains(name)
        || frames.stream().anyMatch(frame -> frame.binds(name));
  }
}
