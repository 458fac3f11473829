package dev.loopwright.source;

/** The errors and warnings that any dialect can meet. */
public enum CoreMessage implements MessageKind {
  ARGUMENT_COUNT("$1 takes $2, not $3"),
  ARGUMENT_MISSING("`$1` needs a value for `$2`"),
  ARGUMENT_NEEDS_NAME("this argument must be named: write `$1`"),
  ARGUMENT_TWICE("`$1` is given twice"),
  CASE_TEXT_TOO_LONG("this text is too long to be the value of a case"),
  CHARACTER_NAME_EXPECTED("expected the name of a character between `{` and `}`"),
  CODE_TOO_LARGE("this is too large to translate in one piece", "move some of it into functions"),
  COUNTER_TYPE("a loop cannot count in values of type $1"),
  CURLY_QUOTE(
      "unexpected curly quote $1",
      "a word processor or web page may have put it here; type a straight quote instead"),
  CYCLE_OF_FILES("$1 $2 itself, through a cycle of files", "$1 $2 $3$1"),
  DASH("unexpected dash $1", "a word processor or web page may have put it here; type `-` instead"),
  DIVISION_BY_ZERO("division by zero"),
  ELEMENTS_NOT_REPLACEABLE("the elements of this collection cannot be replaced while looping"),
  ENDLESS_DEFAULT(
      "this default value needs itself, without end", "give this call all its arguments"),
  ENDLESS_INSTANCES("`$1` is called with ever new types, without end", "give its parameters types"),
  ESCAPE_TOO_SHORT("`$1` needs $2"),
  EXPECTED_OTHER("expected $1, found $2"),
  FILE_NOT_FOUND(
      "cannot find `$1`",
      "it is looked for beside this file, then in the folders of the include path"),
  FILE_REFUSED("$1"),
  FILE_USES_ITSELF("$1 $2 itself"),
  GARBLED_TEXT(
      "unexpected `$1`",
      "a curly quote or a dash turns into this when UTF-8 is opened as Windows-1252"),
  HABIT("$1"),
  LOOP_WITHOUT_ELEMENTS("this needs a loop over the elements of one collection or range"),
  MAIN_NOT_CALLED(
      "nothing calls `main`", "a program is the statements at its top level; call it there"),
  MISUSED("`$1` cannot be used like this"),
  MORE_ERRORS("there are more errors from here on"),
  NEGATIVE_INDEX(
      "an index counts from 0, and is never negative", "to count from the end, write `[$1 - $2]`"),
  NEIGHBOURS_OF_FRACTIONS("a loop over fractions cannot tell its neighbours or its last pass"),
  NESTED_TOO_DEEPLY(
      "this is nested too deeply, or is part of too long a chain",
      "move some of it into variables or functions"),
  NOT_AN_ESCAPE("`$1` is not an escape", "the escapes are $2"),
  NOT_ASSIGNABLE("this cannot be assigned to"),
  NOT_A_CHARACTER_CODE("`$1` is not the code of a character"),
  NOT_A_KEYWORD("`$1` is not a keyword"),
  NOT_CALLABLE("$1 cannot be called"),
  NOT_ITERABLE("a loop cannot run over a value of type $1"),
  NOT_SET_UP_FOR_JAVA(
      "Java code that calls `$1` before `main` would find `$2` not set up",
      "this cannot run when the class loads: it does input or output, or must follow something that stays in `main`"),
  NOT_UNICODE(
      "this file is not UTF-8, so it was read as Windows-1252",
      "save it as UTF-8, or name its encoding"),
  NO_CHARACTER_NAMED("no Unicode character has this name"),
  NO_COLLECTION_TO_REMOVE_FROM("this loop has no collection to remove an element from"),
  NO_OBJECT("there is no object here: this is outside any method"),
  NO_OVERLOAD("none of the $1 definitions of `$2` takes these arguments"),
  NO_PARAMETER("`$1` has no parameter `$2`"),
  NO_VALUE("this gives no value"),
  OPERAND_TYPES("`$1` does not apply to $2"),
  OUTER_OBJECT_NEEDED("`$1` uses the members of `$2`, so only the code of `$2` can make one"),
  OVERLOAD_TWICE("`$1` is already defined with these parameters"),
  REPLACED_AND_REMOVED("a loop cannot both replace and remove elements"),
  RETURNED_REFERENCE_ASSIGNED(
      "assigning through the reference that this call returns is not supported",
      "pass the place itself"),
  RETURN_VALUE_MISSING("a value of type $1 must be returned here"),
  SEMICOLON_EXPECTED("expected `;` at the end of this statement"),
  SPECIAL_SPACE(
      "unexpected special space $1",
      "a word processor or web page may have put it here; type a plain space instead"),
  STRAY_CHARACTER("unexpected character $1"),
  TOO_MANY_ARGUMENTS("`$1` takes $2, and gets more here"),
  TOO_MANY_CONSTANTS(
      "there are too many functions, shared variables and constants here to translate"),
  TOO_MANY_MEMBERS("`$1` has too many members to translate"),
  TOO_MANY_PARAMETERS(
      "this function takes too many values",
      "its parameters and the outer local variables that it uses may come to $1, where a 64-bit number counts twice"),
  TOO_MANY_TOKENS("the program is too large: a file may have a million words, numbers and signs"),
  TYPES_NEVER_SETTLE("the types in this program never stop changing"),
  TYPE_MISMATCH("expected $1, found $2"),
  TYPE_TOO_DEEP("the type of this value is nested too deeply"),
  TYPE_UNKNOWN("cannot tell the type of this"),
  UNCALLED_TEMPLATE(
      "nothing calls `$1`, so it is left out", "giving its parameters types would keep it"),
  UNCLOSED("this $1 is never closed", "close it with `$2`"),
  UNCLOSED_QUOTE("this $1 is never closed"),
  UNEXPECTED("unexpected $1"),
  UNNAMED_PACKAGE(
      "the class $1 needs $2, but Java cannot reach the unnamed package from another",
      "give all the files a package, with `--package` or the plugin's `packageName`"),
  UNREADABLE_FILE("$1: $2"),
  WRONG_DIALECT("too many errors; is this file in the right dialect?"),
  YIELD_IN_STATEMENT("a generator cannot yield inside this statement"),
  YIELD_OUTSIDE_GENERATOR("only a generator can yield");

  private final String wording;

  CoreMessage(String... lines) {
    wording = String.join("\n", lines);
  }

  @Override
  public String wording() {
    return wording;
  }
}
