package dev.loopwright.dialect.elevenl.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Types;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Spelling;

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
      return "len empty last code format is_digit is_alpha is_lowercase is_uppercase is_space lowercase uppercase capitalize starts_with ends_with count find index rfind replace zfill ljust rjust center ltrim rtrim trim split";
    } else if (Types.isDict(type)) {
      return "len empty keys values items find get set_default pop update clear";
    } else if (Types.isSet(type)) {
      return "len empty add discard remove pop clear update union intersection difference is_subset";
    }
    return Types.isList(type)
        ? "len empty last append extend insert pop remove clear sort reverse map filter reduce join count index find"
        : "";
  }
}
