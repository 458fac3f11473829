package dev.loopwright.dialect.lodge;

import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.syntax.Import;
import dev.loopwright.frontend.names.Scope;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names that a file's imports bring, in scopes around its top level. */
final class Imports {
  final Scope<Symbol> names = new Scope<>(null);
  final Scope<TypeSymbol> types = new Scope<>(null);
  private final Project project;
  private final List<Import> imports;

  Imports(Project project, List<Import> imports) {
    this.project = project;
    this.imports = imports;
  }

  /** Takes the modules' types, once those are declared. */
  void bindTypes() {
    bind(types, Place::types);
  }

  /** Takes their functions and variables, once those are translated. */
  void bindNames() {
    bind(names, Place::names);
  }

  private <T> void bind(Scope<T> into, java.util.function.Function<Place, Scope<T>> scope) {
    for (Import each : imports) {
      Scope<T> own =
          scope.apply(Objects.requireNonNull(project.topLevels.get(each.module().source())));
      each.names()
          .forEach(
              (here, there) -> {
                T meaning = own.findHere(there);
                if (meaning != null) {
                  into.define(here, meaning);
                }
              });
    }
  }

  /** Why a name that begins a module's name means nothing, or null if it begins none. */
  @Nullable Rejection missing(Span name) {
    Matcher path =
        Pattern.compile("[\\p{L}\\p{N}_.]+")
            .matcher(name.file().text())
            .region(name.start(), name.file().text().length());
    String written = path.lookingAt() ? path.group() : name.text();
    for (Import each : imports) {
      if (written.equals(each.prefix())) {
        return new Rejection(name, Message.MODULE_AS_VALUE, written);
      } else if (written.startsWith(each.prefix() + ".")) {
        String wanted = written.substring(each.prefix().length() + 1).split("\\.", -1)[0];
        if (!each.module().typeNames().contains(wanted)) {
          return new Rejection(name, Message.NO_MODULE_MEMBER, each.prefix(), wanted);
        }
      }
    }
    return null;
  }
}
