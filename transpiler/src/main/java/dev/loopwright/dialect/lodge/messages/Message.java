package dev.loopwright.dialect.lodge.messages;

import dev.loopwright.source.MessageKind;

/** The errors and warnings of Lodge. */
public enum Message implements MessageKind {
  ARGUMENT_COUNT("`$1` takes $2"),
  ARRAY_AS_KEY("an array cannot be a key or be in a set; use a tuple"),
  ARRAY_SIZE_NOT_LITERAL(
      "the size of an array must be written as a number",
      "a list can have any length: `<0> * n` has n zeros"),
  AUTO("`auto` is not supported", "write the type, or `var`"),
  BANG("Lodge has no `!`; write `not`"),
  BROADCAST_WITHOUT_SEQUENCE("`~` needs one or two sequences to go through"),
  BROKEN_PROMISE("`$1` promises `$2`, but $3"),
  BUILT_IN_AS_VALUE("`$1` is a built-in function; call it with `$1(...)`"),
  CHAR_LENGTH("single quotes hold one char of 16 bits", "a string has double quotes"),
  CIRCULAR_TYPE(
      "`$1` is defined as itself",
      "a type can mention itself inside a tuple, a container or a function type"),
  CLASS_CLOSED_ALREADY("the class is closed already, so this `;` does nothing"),
  COMPARISON_AS_STATEMENT("`=` compares; as a statement it is taken for `:=`"),
  COUNTER_TYPE("a loop counts with a number or a char, not $1"),
  COUNTER_WITHOUT_TYPE(
      "`$1` $2, so the loop needs a type for its counter", "write `loop for int $1 ...`"),
  DECLARED_LATER("`$1` is not declared here", "its declaration comes later; move that above this"),
  DEFAULT_USES_MEMBER("a default value cannot use the object's members"),
  DOES_NOT_FIT("`$1` does not fit here"),
  ELIF("Lodge has no `elif`; write `else if`"),
  EMPTY_TUPLE("a tuple needs at least one value"),
  ENDLESS_LIST("a list cannot be endless", "a generator can: `<0:>`"),
  ERR_NOT_INTERFACE("`Err` must be an interface"),
  EXCEPTIONS("exceptions are not supported", "return a value that fits `Err`"),
  EXPECTED_AFTER("expected $1 after this"),
  FIELD_TYPE_NEEDED(
      "this field needs its type written out",
      "`var` will do for a field that starts as a number, a text or a new object"),
  FLOAT_TOO_LARGE("this number is too large for a Float"),
  FOREIGN_FUNCTION_KEYWORD("a function begins with `fun`"),
  FOREIGN_OPERATOR("Lodge has no `$1`; $2"),
  FUNCTION_ASSIGNED("`$1` is a function, and cannot be assigned"),
  FUNCTION_MISFIT("this function cannot be used as $1", "$2"),
  FUNCTION_TWICE("`$1` is defined twice", "Lodge has no overloading"),
  GENERIC_ARRAY("arrays of a type parameter are not supported", "use a list"),
  HIDDEN_VARIABLE("this hides the `$1` that is declared above"),
  IMMUTABLE("a $1 cannot be changed"),
  IMPOSSIBLE_CASE("`$1` is $2, so it is never $3"),
  INDISTINCT_UNION(
      "$1 cannot be told from $2 at run time", "put one of them in a class of its own"),
  INTEGER_TOO_LARGE("this number does not fit in 64 bits"),
  INTERFACE_FIELD_VALUE("a field of an interface has no value"),
  INTERNAL_IN_INTERFACE("an interface has no internal members"),
  INTERNAL_MEMBER("`$1` is internal to $2", "only its own methods, or a `swype` on $2, can use it"),
  INTERNAL_PROPERTY("a property cannot be internal"),
  KEYWORD_SPREAD_TYPE("$1 cannot give keyword arguments to `$2`"),
  LEFT_OUT("$1 are not supported"),
  LONG_MIXED_TUPLE("a tuple of more than 8 values must have one type for them all"),
  LOOP_KEYWORD_MISSING("a loop begins with `loop`, as in `loop $1`"),
  MALFORMED_NUMBER("`$1` is neither a number nor a name"),
  MAY_BE_NONE("this is $1, so it may be None", "use `swype` to get at the value"),
  MEMBER_NOT_ASSIGNABLE("`$1` of $2 cannot be assigned"),
  MEMBER_TWICE("`$1` has a `$2` already"),
  METHOD_ARGUMENT_COUNT("`$1` does not take $2"),
  METHOD_AS_VALUE("`$1` is a method; call it with `$1()`"),
  METHOD_OUTSIDE_CLASS("`fun $1` can only be a method of a class"),
  MISFIT("expected $1, found $2", "$3"),
  MISPLACED_CAPTURE(
      "a capture comes last among the positional parameters, or among the keyword ones"),
  MISPLACED_CONSTRUCTOR("`fun new` belongs in a class, and has no return type"),
  MISPLACED_ELLIPSIS("only the last parameter can have `...`"),
  MISSING_CASE("this `swype` has no case for $1"),
  MIXED_ENTRIES("either every entry is `key : value`, or none is"),
  MIXED_SIGNS_PRINTED("a value that mixes long and ulong can only be printed in parts"),
  MIXED_SYNTAXES(
      "this file mixes Lodge's two syntaxes: its first block has $1, and $2",
      "close every block with `;`, or put every block between `{` and `}`"),
  MODULE_AS_VALUE("`$1` is a module, not a value"),
  NAMELESS_KEYWORD(
      "a parameter after `|` needs a name",
      "a union needs brackets of its own, as in `((Int | Str))=>Int`"),
  NARROWED_ASSIGNMENT(
      "the `swype` around this has made `$1` $2, and this is $3",
      "put the `swype` inside the loop or function that assigns it"),
  NEW_WITHOUT_CLASS("`new` needs a class, and $1 is not one"),
  NONE_WITHOUT_TYPE(
      "None does not say what the variable will hold",
      "declare it with a union, as in `(int | None)`"),
  NOTHING_TO_CHOOSE("`$1` needs values to choose from"),
  NOTHING_TO_CLOSE("there is no open block for this `;` to close"),
  NOT_ASSIGNABLE("only a variable, a field or an element can be assigned here"),
  NOT_A_FUNCTION("$1 is not a function"),
  NOT_DECLARED("`$1` is not declared here"),
  NOT_SLICEABLE("$1 cannot be sliced"),
  NO_CONVERSION("cannot convert $1 to $2"),
  NO_ELEMENTS("$1 has no elements to go through", "$2"),
  NO_ENUM_VALUE("this enum has no value `$1`", "it has $2"),
  NO_INNER_CLASS("$1 has no class `$2`"),
  NO_LENGTH("$1 has no length"),
  NO_MEMBER("$1 has no member `$2`"),
  NO_MODULE_MEMBER("the module `$1` has no `$2`"),
  NO_OBJECT_CONVERSION(
      "cannot convert $1 to $2", "use `swype` to test what it is, or give its class a `fun :`"),
  NO_OPERATOR("$1 has no operator `$2`"),
  NO_OPERATOR_METHOD(
      "there is no operator method `$1` with $2",
      "a conversion is written `fun : () str`, and a store `fun []:= (int index, T value)`"),
  NO_TUPLE_ITEM("$1 has no value at $2"),
  NO_TYPE("there is no type `$1`"),
  NUMBER_EXPECTED("expected a number, found $1"),
  OPEN_AT_END("no `;` closes this `$1`, so it ends with the file"),
  OUTSIDE_LOOP("there is no loop around this `$1`"),
  PARAMETER_TWICE("there are two parameters called `$1`"),
  PATTERN_COUNT("each case here needs $1"),
  PLAIN_ARGUMENTS_ONLY("`$1` takes neither named arguments nor `*`"),
  POINTLESS_FALLBACK("this is $1, so it is $2$3"),
  POSITIONAL_AFTER_NAMED("an argument by position cannot follow one by name"),
  POSITIONAL_BY_NAME(
      "`$1` is given by position, not by name", "the parameters after a `|` are given by name"),
  PREFIX_BANG("Lodge has no `!` before a value; write `not`"),
  PROMISE_OF_NON_CLASS("only a class or an interface can be promised, not $1"),
  PROPAGATION_WITHOUT_ERROR(
      "`!` returns the error, so it needs a function whose result may be one, such as `Int!`",
      "`!? value` puts a value in the place of the error"),
  RANGE_END_MISSING(
      "`to` and the end of the range must follow this",
      "the whole form is `loop for int i from 0 to 10 by 2`"),
  RANGE_WITHOUT_COLON(
      "a range needs a colon, as in `<0:10>`", "in a file with braces a list is written `[1, 2]`"),
  RETURN_MISSING("this function can end without returning $1"),
  RETURN_OUTSIDE_FUNCTION(
      "there is no function around this `return`", "`exit(0)` ends the program"),
  RETURN_VALUE_IN_GENERATOR("a generator gives its values with `yield`, and returns none"),
  RETURN_VALUE_MISSING("this function must return $1"),
  RETURN_VALUE_UNWANTED(
      "this function has no return type, so it cannot return a value",
      "write the type $1 its parameters"),
  SEPARATOR_EXPECTED("expected `,` or $1 before this"),
  SINGLE_EQUALS("`=` does not compare in a file with braces; write `==`"),
  SIZE_TOO_LARGE("this size may be $1 at most"),
  SLICE_ASSIGNED("a slice of $1 cannot be assigned"),
  SLICE_WITH_STEP("$1 cannot be sliced with a step"),
  SORTED_ARGUMENTS("`sorted` takes the values, and perhaps a function that orders two"),
  SOURCE_COUNT(
      "this loop needs one source for each name, but has $1 for $2",
      "to take a tuple apart, write `$3"),
  SPREAD_TYPE("`*` needs a list, an array or a tuple, not $1"),
  STRAY_ELSE("`else` must come straight after the `;` that closes an `if` or a `swype`"),
  STRUCT_WITHOUT_BRACES("a file whose blocks end with `;` has no `$1`; use a `class`"),
  SUM_OF_NON_NUMBERS("`sum` adds numbers, not $1"),
  SWITCH_WITHOUT_BRACES(
      "a file whose blocks end with `;` has no `$1`; use `else if`, or `swype` for types"),
  SWYPE_ON_PART(
      "`swype` tests a variable, and not a part of one",
      "put the value in a variable of its own first"),
  SWYPE_WITHOUT_VARIABLE("`swype` needs a variable before each type"),
  TEXT_PLUS_OTHER("`+` cannot join $1 and $2", "convert the other side with `$3`"),
  TOO_FEW_LOOPS("there $1 $2 around this `$3`, so it cannot apply to $4"),
  TOO_MANY_POSITIONAL("`$1` takes $2 by position", "give the others by name, as in `$3 = 1`"),
  TYPE_ARGUMENT_COUNT("`$1` takes $2"),
  TYPE_ARGUMENT_MISFIT("`$1` must fit $2, and $3 does not"),
  TYPE_ARGUMENT_UNKNOWN(
      "nothing here says what `$1` of `$2` is", "write the types in angle brackets after its name"),
  TYPE_AS_VALUE("`$1` is a type, and types as objects are not supported", "$2"),
  TYPE_BESIDE_ENUM_VALUES(
      "beside the values of an enum without bodies, a `swype` can test only for None"),
  TYPE_TWICE("there is a type called `$1` already"),
  ULONG_AS_TEXT("a ulong cannot be used here; convert it with `:str`"),
  UNCLOSED("this `$1` is never closed"),
  UNCLOSED_COMMENT("no `-!` closes this comment"),
  UNCLOSED_FORMAT_FIELD(
      "a `{` in this format string is never closed", "write `{{` for the brace itself"),

  UNPACKED_COUNT("$1 does not unpack into $2 values"),
  UNREACHABLE_CASE("an earlier case takes everything, so this never runs"),
  UNREAD_NAMESAKE("this declares a new variable `$1`, which nothing reads"),
  UNTYPED_EMPTY_LITERAL(
      "an empty `$1` does not say what it will hold", "declare the variable with its type"),
  UNTYPED_GENERATOR("`Generator` needs the type that it yields, as in `Generator<int>`"),
  UNTYPED_LIST(
      "nothing can be put in a `list` whose element type is not known",
      "name the element type, as in `<int>`"),
  UNUSED_VALUE("nothing is done with this value"),
  VARIABLE_AND_MODULE(
      "`$1` is both a variable and a module here",
      "rename the variable, or import the module `as` another name"),
  VAR_WITHOUT_VALUE("`var` needs a value to take its type from"),
  WRAPPED_NON_STRUCT("only a struct or an interface can be wrapped"),
  WRAPPER_MISFIT("`$1` wraps `$2`, but $3"),
  WRITE_ONLY("`$1` can be set, but not read"),
  YIELD_OUTSIDE_GENERATOR("`yield` needs a function whose return type is `Generator<type>`");

  private final String wording;

  Message(String... lines) {
    wording = String.join("\n", lines);
  }

  @Override
  public String wording() {
    return wording;
  }
}
