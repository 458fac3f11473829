package dev.loopwright.dialect.elevenl.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.messages.Vocabulary;
import dev.loopwright.dialect.elevenl.model.Types;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Spelling;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The members that are offered for a misspelt one. */
public final class MemberNames {
  private MemberNames() {}

  /** The error for a method or other member that the value does not have. */
  public static Rejection missing(ExprBuilder code, Expr owner, String what, String name) {
    UserType user = code.users().of(owner.type());
    return new Rejection(code.span(), Message.NO_MEMBER, code.describe(owner), what, name)
        .suggesting(name, user != null ? user.memberNames() : Spelling.words(common(owner.type())));
  }

  private static String common(Type type) {
    if (Types.isText(type)) {
      return Vocabulary.OF_TEXT;
    } else if (Types.isDict(type)) {
      return Vocabulary.OF_DICT;
    } else if (Types.isSet(type)) {
      return Vocabulary.OF_SET;
    } else if (Types.isList(type)) {
      return Vocabulary.OF_ARRAY;
    } else if (Types.isTuple(type)) {
      return IntStream.range(0, Types.items(type).size())
          .mapToObj(i -> Tuples.nameOf(type, i))
          .collect(Collectors.joining(" "));
    }
    return Numerics.isInteger(type)
        ? Vocabulary.OF_INTEGER
        : Map.of(
                Types.FILE,
                Vocabulary.OF_FILE,
                Types.PATTERN,
                Vocabulary.OF_PATTERN,
                Types.MATCH,
                Vocabulary.OF_MATCH,
                Types.TIME,
                Vocabulary.OF_TIME)
            .getOrDefault(type, "");
  }
}
