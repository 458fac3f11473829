package dev.loopwright.dialect.nougaro.messages;

import dev.loopwright.source.MessageKind;

/** The errors and warnings of Nougaro. */
public enum Message implements MessageKind {
  ARGUMENT_COUNT("too $2 arguments for `$1`"),
  ASSIGNMENT_WITHOUT_VAR("an assignment starts with `var`", "write `$1 $2`"),
  CLASS_ARGUMENTS("a class is called without arguments"),
  COMPUTED_PARENT(
      "a parent must be an earlier class whose name is given only once",
      "choosing the parent class at run time is not supported"),
  DEFAULT_BEFORE_ARGUMENT(
      "`<default>` before another argument of a built-in function is not supported"),
  EXPONENT_TOO_LARGE("an exponent may be at most $1"),
  EXPORT_WITHOUT_NAME("expected `as` and a name for what is exported"),
  FALLBACK_AFTER_ATTRIBUTE("`?` after an attribute is not supported, only after a variable"),
  FUNCTION_AS_METHOD("`$1` is a function, not a method", "write `$2`"),
  INDEX_IN_BRACKETS("an index goes in parentheses: `$1(0)`"),
  INTERPRETER_ONLY(
      "`$1` is not supported", "it belongs to the reference interpreter or to the desktop"),
  LOCAL_CLASS_AS_VALUE(
      "using a class as a value is not supported if a function defines it and computes its attributes",
      "return an object of the class, or define the class at the top level"),
  METHOD_IN_CLASS_BODY("using a method in the body of its class is not supported"),
  METHOD_READS_OUTER_VARIABLE(
      "a method that reads `$1`, a variable of the function around its class, is not supported"),
  NOT_ASSIGNABLE("this cannot be assigned; `replace` changes a list's element"),
  NOT_DEFINED("`$1` is not defined"),
  NOT_EXPORTED("the module `$1` does not export `$2`"),
  NO_ATTRIBUTE("$1 has no attribute `$2`", "$3"),
  NO_LENGTH("$1 has no length", "only a list or a str has one"),
  NO_LOOP_LABELLED("no loop around this one has the label `$1`"),
  NO_MODULE("there is no module `$1`", "it would be the file $2"),
  OPERAND_TYPES("`$1` does not work between $2 and $3", "$4"),
  OUTER_VARIABLE_CHANGED("`$1` is not defined here, and a variable from outside cannot be changed"),
  OUTSIDE_LOOP("`$1` is outside any loop"),
  PARAMETER_TWICE("two parameters are called `$1`"),
  REPEATED_STATEFUL_IMPORT(
      "importing a file with both classes and variables is not supported in a loop or a function",
      "import it once, at the top level"),
  RETURN_OUTSIDE_FUNCTION("`return` is outside any function"),
  REVERSED_TEXT_DROPPED(
      "`reverse` leaves a str as it is, and nothing takes its result",
      "write `var $1 = reverse($1)`"),
  SORT_MODE("this sort mode is not supported, only \"timsort\""),
  STATIC_ATTRIBUTE_ASSIGNED(
      "setting an attribute of a module, a class or a function is not supported"),
  TOO_MANY_MODULES("this program imports more than $1 modules"),
  UNSUPPORTED_MODULE(
      "the module `$1` is not supported",
      "if it is written in Nougaro, put its file beside the program or on the include path"),
  VALUE_COUNT("there must be as many values as names");

  private final String wording;

  Message(String... lines) {
    wording = String.join("\n", lines);
  }

  @Override
  public String wording() {
    return wording;
  }
}
