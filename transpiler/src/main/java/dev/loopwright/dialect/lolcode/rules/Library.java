package dev.loopwright.dialect.lolcode.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.runtime.lolcode.Stdio;
import dev.loopwright.runtime.lolcode.Stdlib;
import dev.loopwright.runtime.lolcode.Yarns;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The libraries that {@code CAN HAS} knows. */
public enum Library {
  STDIO,
  STRING,
  STDLIB;

  /**
   * One of a library's functions, which is the runtime's method of that name.
   *
   * @param parameters their types; a first one that is a file is the method's receiver
   */
  public record Member(String name, Class<?> owner, boolean hasResult, List<Type> parameters)
      implements Casts.CastingRule {
    @Override
    public Expr apply(Site site, Casts casts) {
      List<Expr> arguments = new ArrayList<>();
      for (Type type : parameters) {
        Expr value = site.operand(arguments.size());
        if (type.equals(Types.FILE)) {
          arguments.add(casts.file(value));
        } else if (type == Types.NUMBR) {
          arguments.add(casts.numbr(value));
        } else {
          arguments.add(hasResult ? casts.text(value) : casts.yarn(value));
        }
      }
      Span span = site.span();
      String method = name.toLowerCase(Locale.ROOT);
      Expr call =
          parameters.get(0).equals(Types.FILE)
              ? Exprs.callMethod(
                  span, arguments.get(0), method, arguments.subList(1, arguments.size()))
              : Exprs.callStatic(span, owner, method, arguments);
      return hasResult || site.isUnused() ? call : Exprs.nullAfter(call);
    }
  }

  public static @Nullable Library named(String name) {
    for (Library library : values()) {
      if (library.name().equals(name)) {
        return library;
      }
    }
    return null;
  }

  public static boolean hasFunction(String name) {
    return Arrays.stream(values())
        .flatMap(library -> library.members().stream())
        .anyMatch(member -> member.name().equals(name));
  }

  public List<Member> members() {
    return switch (this) {
      case STDIO ->
          List.of(
              new Member("OPEN", Stdio.class, true, List.of(Types.YARN, Types.YARN)),
              new Member("DIAF", Stdio.class, true, List.of(Types.FILE)),
              new Member("LUK", Stdio.class, true, List.of(Types.FILE, Types.NUMBR)),
              new Member("SCRIBBEL", Stdio.class, false, List.of(Types.FILE, Types.YARN)),
              new Member("AGEIN", Stdio.class, false, List.of(Types.FILE)),
              new Member("CLOSE", Stdio.class, false, List.of(Types.FILE)));
      case STRING ->
          List.of(
              new Member("LEN", Yarns.class, true, List.of(Types.YARN)),
              new Member("AT", Yarns.class, true, List.of(Types.YARN, Types.NUMBR)));
      case STDLIB ->
          List.of(
              new Member("MIX", Stdlib.class, false, List.of(Types.NUMBR)),
              new Member("BLOW", Stdlib.class, true, List.of(Types.NUMBR)));
    };
  }
}
