package dev.loopwright.dialect.lolcode.messages;

import dev.loopwright.source.MessageKind;

/** The errors and warnings of LOLCODE. */
public enum Message implements MessageKind {
  ARGUMENT_COUNT("`$1` takes $2, not $3"),
  CASE_NOT_LITERAL("OMG needs a number, a TROOF, or a YARN without `:{...}`"),
  CASE_TWICE("this WTF? already has an OMG for $1"),
  CAST_TO_BUKKIT("nothing can be cast to a BUKKIT"),
  CONSTANT_CONDITION(
      "this condition is cast to a TROOF, and never changes",
      "to compare it with the counter, write `BOTH SAEM $1 AN $2`"),
  CONTINUE_OUTSIDE_LOOP("WHATEVER needs a loop around it"),
  COUNTER_HIDES_VARIABLE(
      "this counter hides the variable `$1`",
      "a loop's counter is always new, starts at 0, and ends with the loop"),
  DECLARED_TWICE("`$1` is already declared"),
  DIVISION_BY_ZERO("division by zero"),
  EMPTY_CONTINUATION("a line that ends in `...` cannot be followed by an empty line"),
  ESCAPED_CLOSING_QUOTE(
      "this YARN has no closing quote", "`:\"` is a quote inside a YARN; a colon is written `::`"),
  INPUT_COMPARED_WITH_NUMBER(
      "GIMMEH gives a YARN, which is never the same as a $1", "convert it first: `$2 IS NOW A $1`"),
  IT_ASSIGNED("IT cannot be changed with `$1`; a bare expression sets it"),
  JUMP_OUT_OF_OBJECT("jumping out of an `O HAI IM` is not supported"),
  LABEL_IS_VARIABLE(
      "`$1` is a variable, so this loop depends on what it holds",
      "if the label is meant as a name only, give the loop another one"),
  LEFT_OUT("$1 is not supported"),
  LIBRARY_NOT_LOADED("`$1` is not declared here; it needs `CAN HAS $1?`"),
  LIBRARY_USES_CALLER(
      "calling `$1` from another file is not supported, since it uses its caller's variables"),
  LOOSE_SPELLING("this is usually spelt `$1`"),
  MALFORMED_LABEL("a loop's label is a name, a call or an operation"),
  NOT_A_BUKKIT("$1 has no slots; only a BUKKIT does"),
  NOT_A_CHARACTER("`$1` is no Unicode character"),
  NOT_A_FILE("$1 is not a file from STDIO'Z OPEN"),
  NOT_A_FUNCTION("$1 cannot be called; only a function can"),
  NOT_CASTABLE("$1 cannot be used as a $2"),
  NOT_DECLARED("`$1` is not declared here"),
  NOT_EDIBLE("EATIN needs a BUKKIT or a file, not $1"),
  NO_BUILT_IN_FUNCTION("$1 has no function `$2`"),
  NO_LIBRARY_FUNCTION("the library `$1` has no function `$2`"),
  NO_LOOP_CALLED("no loop around this GTFO is called `$1`"),
  NO_ME("there is no ME here, since this was not called on a BUKKIT"),
  NO_OPEN_LOOP("no open loop is called `$1`"),
  NO_SLOT("no BUKKIT has a slot `$1`"),
  NUMBER_TOO_LARGE("this does not fit a NUMBR, and counts as $1"),
  SHELL_COMMAND("`I DUZ`, which runs a shell command, is not supported"),
  SLOT_MAY_BE_METHOD("this may be the name of a method"),
  SOCKS("the SOCKS library is not supported"),
  STORED_IN_UNDECLARED("this goes into a variable that is not declared"),
  SUBJECT_NOT_VARIABLE("`$1` needs a variable before it"),
  TEXT_AFTER_COMMENT("TLDR must end its line, or be followed by a comma"),
  TEXT_BEFORE_COMMENT("OBTW must start its line, or follow a comma"),
  UNCLOSED_COMMENT("this OBTW has no TLDR"),
  UNCLOSED_ESCAPE("this YARN never closes its `$1`; a colon is written `::`"),
  UNCLOSED_YARN("this YARN has no closing quote"),
  WORDS_RUN_TOGETHER("`$1` is not one word; a space may be missing");

  private final String wording;

  Message(String... lines) {
    wording = String.join("\n", lines);
  }

  @Override
  public String wording() {
    return wording;
  }
}
