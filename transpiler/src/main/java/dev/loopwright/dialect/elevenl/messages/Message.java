package dev.loopwright.dialect.elevenl.messages;

import dev.loopwright.source.MessageKind;

/** The errors and warnings of 11l. */
public enum Message implements MessageKind {
  ABSTRACT_INSTANCE(
      "no `$1` can be made, because its method `$2` is abstract",
      "give it a body with `F.virtual.assign`"),
  ABS_OF_NON_NUMBER("`abs` needs a number, not $1"),
  ALIAS_OF_LATER_TYPE("`$1` must be defined above the alias `$2`"),
  ALREADY_DEFINED("`$1` is already defined here"),
  AMBIGUOUS_CONSTANT("several enums have a `$1`", "write the enum's name before it"),
  AMBIGUOUS_LOOP(
      "`L $1` could count passes or test `$1`", "write `L 1..$1` to count, or `L $1 != 0` to test"),
  APPEND_TO_NON_ARRAY("`[+]=` needs an array on its left, not $1"),
  ARGUMENT_MISSING("`$1` needs $2"),
  ARGUMENT_TYPE("`$1` needs $2 here, not $3"),
  ARROW_OUTSIDE_ARGUMENT("`(->)` can only stand in an argument"),
  ASSIGNED_CALL(
      "assigning to this call is not supported",
      "the function must be defined above with `-> &` and do nothing but return a place"),
  BODY_MISSING("this function needs a body, indented or in braces"),
  CAUGHT_VALUE("catching a value of this type is not supported"),
  CHAR_LENGTH("a Char needs a string of exactly one character"),
  COLLECTION_COUNT("`$1` takes from 2 to $2 collections"),
  COMPLEX_CONVERSION("a Complex does not convert to $1"),
  CONDITION_ASSIGNS("this condition assigns", "to compare, write `==`"),
  CONSTANT_EXPECTED("expected the name of a constant"),
  DECLARATION_IN_EXPRESSION(
      "a variable cannot be declared inside an expression", "write `I V name = value`"),
  DESTRUCTOR_IN_MODULE(
      "an object with a destructor at the top level of a module is not supported",
      "make it in a function, or after `:start:`"),
  DESTRUCTOR_MISUSED(
      "$1 is not supported",
      "make it in the declaration of a variable or a field, and pass that to functions"),
  DESTRUCTOR_OUTSIDE_TYPE("only a type can have a destructor"),
  EMBEDDED_CPP("embedded C++ is not supported", "a comment starts with `//`"),
  ENTRY_EXPECTED("expected `key = value` in this dictionary"),
  ENUM_FROM_NUMBER("an enum's constant is made from one number"),
  ENUM_VALUE_NOT_LITERAL("the value of an enum's constant must be an integer literal"),
  FILE_ENCODING("the encoding `$1` is not supported", "a File is `utf-8` or `utf-8-sig`"),
  FLOAT_TOO_LARGE("this number is too large for a Float"),
  FORMAT_FIELD_COUNT("this format has $1 fields for $2 values"),
  FRACTION_DROPPED(
      "`$1` needs an integer here, so the fraction of this $2 is dropped",
      "write `Int(…)` around it if that is meant"),
  FUNCTION_EXPECTED("expected a function, found $1"),
  FUNCTION_PRINTED("a function has no text to print"),
  FUNCTION_WITHOUT_VALUE("this function gives no value"),
  HANDLER_WITHOUT_STATEMENT("there is no statement before this handler"),
  INDEX_TYPE("an index must be an integer, not $1"),
  INNER_INCLUDE("`$1` belongs at the top level of a file"),
  INTEGER_TOO_LARGE("this number needs more than 64 bits", "write BigInt(‘$1’)"),
  LAMBDA_ARGUMENT_COUNT("this function is called with $1"),
  LAMBDA_PARAMETER_EXPECTED("expected the name of a parameter before `->`"),
  LATER_BASE("a type can only extend a type that is defined above it"),
  LATER_FIELD(
      "the field `$1` has no value yet", "a field's value can use only the fields above it"),
  LATE_BASE_CONSTRUCTOR(
      "calling the base type's constructor is supported only as a constructor's first statement"),
  LONG_MIXED_TUPLE("a tuple of more than 8 items must have one type for all"),
  MALFORMED_NUMBER("this is not a number; are its `'` separators in the right places?"),
  MEMBER_NOT_ASSIGNABLE("`$1` cannot be assigned"),
  MEMBER_WITHOUT_OBJECT("a leading `.` means an object's member, and there is no object here"),
  METHOD_ASSIGNMENT_NEEDS_CALL("`.=` needs a method call on its right"),
  METHOD_NEEDED("a value of type $1 cannot be $2", "give $1 a method `$3`"),
  MISPLACED_FALLTHROUGH("`$1` must end a case"),
  MISSING_OPERATOR("expected `,` or an operator before `$1`"),
  MIXED_ELEMENTS("this is $1, among elements of type $2"),
  MODULE_MEMBER_EXPECTED("expected the name of something in the module $1"),
  NAME_EXPECTED("expected a name after `V`"),
  NEXT_PASS_UNKNOWN(
      "`$1` needs a loop over elements or a range",
      "this loop cannot know what its next pass will be"),
  NOTHING_TO_CLOSE("this `$1` closes nothing that is open here"),
  NOTHING_TO_COMPARE("`$1` needs something to compare"),
  NOTHING_TO_OVERRIDE("no base type has a virtual method like `$1`"),
  NOTHING_TO_PRINT("this has no value to print"),
  NOTHING_TO_REMOVE("$1 has no elements that a loop can remove"),
  NOT_CALLABLE("a value of type $1 cannot be called"),
  NOT_DEFINED("`$1` is not defined"),
  NOT_UNPACKABLE("cannot unpack a value of type $1"),
  NO_BASE_METHOD("there is no base type with such a method here"),
  NO_BREAK_WITHOUT_LOOP("`L.was_no_break` must follow a loop, or end its body"),
  NO_CURRENT_ELEMENT("this loop has no current element to remove"),
  NO_ELEMENTS("a value of type $1 has no elements"),
  NO_GLOBAL("there is no global variable `$1`"),
  NO_JSON_FORM("a value of type $1 has no form in JSON"),
  NO_LOOP_MEMBER("a loop has no `$1`"),
  NO_LOOP_OVER("no loop around this one runs over `$1`", "$2"),
  NO_MEMBER("a value of type $1 has no $2 `$3`"),
  NO_MODULE_MEMBER("the module $1 has no `$2`"),
  NO_STATIC_MEMBER("`$1` has no member `$2`"),
  NO_SUBSCRIPTS("a value of type $1 has no subscripts"),
  NO_TUPLE_ITEM("a tuple of type $1 has no item $2"),
  NO_TYPE_MEMBER("the type $1 has no member `$2`"),
  NULLABLE_ARGUMENTS("`$1?` takes one value"),
  OPERATOR_OUTSIDE_TYPE("an operator must be defined inside a type"),
  OUTSIDE_LOOP("`$1` is not inside a loop"),
  OUTSIDE_SWITCH("`$1` is not inside a switch"),
  PARTLY_NAMED_TUPLE("name all the items of a tuple, or none"),
  POSITIONAL_AFTER_NAMED("an argument without a name cannot follow one with a name"),
  PYTHON_CONSTRUCTOR(
      "`__init__` is an ordinary method here",
      "a constructor has no name and no `self`: write `F (name)`, and `.name = name` in it"),
  RANGE_BOUND_TYPE("a range needs numbers or characters, not $1"),
  READ_COUNT("`read` reads everything, or with the argument 1 a single character"),
  READ_ONLY("`$1` cannot be changed", "$2"),
  REFERENCE_FIELD_TO_SCALAR(
      "a field that refers to a number or a string is not supported",
      "refer to the object or array that holds it"),
  REFERENCE_TYPE(
      "`$1` takes a reference to $2, and this is $3",
      "a reference cannot convert what it refers to; give both the same type"),
  RESULT_WITHOUT_TYPE("a function that uses `F.result` must declare its result's type"),
  RETHROW_OUTSIDE_HANDLER("only a handler can throw without saying what"),
  RUSSIAN_KEYWORD("Russian keywords are not supported"),
  SECOND_DEFAULT("this switch has more than one `E`"),
  SECOND_NO_BREAK("this loop already has an `L.was_no_break`"),
  SEVERAL_BASES("extending more than one type is not supported"),
  SINGLE_QUOTES("a string needs ‘curly quotes’ or \"double quotes\", not `'`"),
  STATEMENT_IN_TYPE("a type holds only fields, functions and other types"),
  STRAY_CLOSING_QUOTE("this `’` closes no string"),
  SUBSCRIPT_COUNT("a subscript needs exactly one index"),
  SUBSCRIPT_NOT_ASSIGNABLE("cannot assign to a subscript of $1"),
  THROWN_VALUE(
      "throwing a value of type $1 is not supported", "throw an object of a type defined with `T`"),
  TOO_FEW_LOOPS("there $1 around this"),
  TOO_MANY_ARGUMENTS("too many arguments for `$1`"),
  TUPLE_ITEM_WITHOUT_VALUE("this has no value to put in a tuple"),
  TYPE_ARGUMENT_COUNT("`$1` takes $2 in square brackets"),
  TYPE_AS_VALUE("`$1` is a type, not a value"),
  TYPE_COMPARISON("types are compared with `==`, `!=` or `>=`"),
  TYPE_EXPECTED("expected a type, found `$1`"),
  TYPE_OF_VALUE("`$1` as a type is not supported here"),
  UNCLOSED_BRACE("this `$1` is never closed by a `}`"),
  UNCLOSED_BRACKET("this `$1` is never closed by a `]`"),
  UNCLOSED_PARENTHESIS("this `$1` is never closed by a `)`"),
  UNCLOSED_STRING("this `‘` is never closed by a `’`"),
  UNDECLARED_METHOD(
      "`$1` does not declare this method",
      "repeat its heading in the type, with `...` as the body"),
  UNKNOWN_METHOD_OWNER("`$1` is no type that is defined beside this method"),
  UNMATCHED_INDENTATION("this line's indentation matches none of the blocks around it"),
  UNNAMED_DURATION("the arguments of `TimeDelta` need names, as in `TimeDelta(days' 3)`"),
  UNNAMED_FUNCTION("this function needs a name"),
  UNPACKED_COUNT("cannot unpack $1 into $2 names"),
  UNPACKED_FIELD_COUNT("cannot unpack the $1 of $2 into $3 names"),
  UNREADABLE_TYPE("`>>` reads numbers, strings and characters, not $1"),
  UNSUPPORTED_HERE("`$1` is not supported here"),
  UNSUPPORTED_MODULE("the module `$1` is not supported"),
  VALUE_PARAMETER_OF_ALIAS("a value as a parameter of an alias is not supported"),
  VIRTUAL_OUTSIDE_TYPE("only a method of a type can be virtual");

  private final String wording;

  Message(String... lines) {
    wording = String.join("\n", lines);
  }

  @Override
  public String wording() {
    return wording;
  }
}
