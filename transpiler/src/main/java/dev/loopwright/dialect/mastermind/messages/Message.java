package dev.loopwright.dialect.mastermind.messages;

import dev.loopwright.source.MessageKind;

/** The errors and warnings of Mastermind. */
public enum Message implements MessageKind {
  ARGUMENT_NOT_VARIABLE(
      "an argument must be a variable",
      "arguments are passed by reference, so put this value in a variable first"),
  ARRAY_FROM_NUMBER("an array of cells starts from a list or a string"),
  ARRAY_NEEDS_SPREAD("`$1` is a `$2`, not one cell", "`*$1` stands for all its cells"),
  ASSERTION_NOT_CONSTANT("an assertion needs a constant value"),
  BRACKETS_TOO_DEEP("this is nested too deeply"),
  CONDITION_NOT_VARIABLE(
      "the condition of `while` must be a variable",
      "keep the value in a cell, and update that cell in the loop"),
  COPY_OF_VALUE("`copy` needs a variable", "`drain` takes any value"),
  EARLY_DEF(
      "`def` belongs to an early version of Mastermind", "today a function is `fn f(cell x) { }`"),
  EARLY_LET("`let` is an early spelling of `cell`"),
  EXPANSION_TOO_LARGE("the program grows too large as its functions are expanded"),
  FIELD_TWICE("this struct already has a field `$1`"),
  FUNCTION_TWICE("$1 is already defined in this scope"),
  INCLUDES_TOO_DEEP("includes are nested more than $1 deep"),
  INCLUDES_TOO_LARGE("the included files add up to too large a program"),
  INCLUDE_NOT_FOUND(
      "cannot find `$1` to include",
      "it is looked for beside this file, then along the include path",
      "Mastermind's standard library is not built in: put your own copy in either place"),
  INCLUDE_WITHOUT_NAME("`#include` needs a file name, as in `#include <u8>`"),
  INDEX_NOT_LITERAL("an index must be a plain number"),
  INDEX_PAST_END("index $1 is past the end of `$2`"),
  INITIAL_LENGTH("`$1` is a `$2`, but this has a length of $3"),
  INITIAL_VALUE_OF_STRUCT("a `$1` cannot be given a value; set its cells one by one"),
  LOCATION_IN_USE("`$1` cannot go at @$2, which is already in use"),
  LONE_WORD("`$1` alone is not a statement"),
  NEGATIVE_POSITION("a field's position cannot be negative"),
  NEVER_CALLED("`$1` is never called, and is left out", "$2"),
  NOT_AN_ARRAY("`$1` is not an array"),
  NOT_BRAINFUCK(
      "`$1` is not a Brainfuck command",
      "inside `bf`, put Mastermind in braces and comments after `//`"),
  NOT_ONE_CELL("`$1` is a `$2`, not one cell"),
  NO_EARLY_EXIT(
      "Mastermind has no `$1`", "a block always runs to its end; a loop stops when its cell is 0"),
  NO_FIELD("`$1` has no field `$2`"),
  NO_FUNCTION("there is no function $1 here"),
  NO_STRUCT("there is no `struct $1` here"),
  NO_VARIABLE("there is no variable `$1` here"),
  NO_VARIABLE_IN_BRAINFUCK(
      "there is no variable `$1` here", "Mastermind inside `bf` sees no variables from outside"),
  NUMBER_TOO_LARGE("a length or position can be $1 at most"),
  OVERLAPPING_FIELD("`$1` overlaps an earlier field"),
  OWN_FIRST_VALUE("in its own first value, `$1` is 0"),
  PLACED_AT_VARIABLE("only `bf` can be placed at a variable; give a number here"),
  PLACED_PARAMETER("a parameter is wherever its argument is"),
  RECURSION(
      "`$1` calls itself",
      "Mastermind puts a function's body in place of each call, so it has no recursion"),
  SPREAD_OF_NON_ARRAY("`*` spreads an array of cells, and this is a `$1`"),
  STRUCT_TWICE("`$1` is already defined in this scope"),
  TAPE_FULL("the variables up to here are too large for the tape"),
  TOO_LARGE_FOR_CELL("$1 does not fit in one cell"),
  TOO_MANY_CELLS("a variable can have $1 cells at most"),
  TOO_MANY_DIMENSIONS("an array can have $1 dimensions at most"),
  TOO_MANY_PARAMETERS("a function can use $1 parameters and variables of its caller at most"),
  TWO_DIMENSIONS("two-dimensional Brainfuck is not supported"),
  UNCLOSED_BRACKET("this `[` has no `]` in the same `bf` block"),
  UNOPENED_BRACKET("this `]` has no `[` in the same `bf` block"),
  VARIABLE_TWICE("`$1` is already declared in this scope"),
  WIDE_CHARACTER("this character does not fit in a cell", "a string may hold any character");

  private final String wording;

  Message(String... lines) {
    wording = String.join("\n", lines);
  }

  @Override
  public String wording() {
    return wording;
  }
}
