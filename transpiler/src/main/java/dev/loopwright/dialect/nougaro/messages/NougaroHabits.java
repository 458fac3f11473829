package dev.loopwright.dialect.nougaro.messages;

import dev.loopwright.frontend.advice.Foreign;
import dev.loopwright.frontend.advice.Habits;
import dev.loopwright.source.CoreMessage;

/** What learners bring from other languages. */
public final class NougaroHabits {
  private NougaroHabits() {}

  public static Habits table() {
    return new Habits(
            "(\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+'|«[^»]*»)|#.*|(?s:/\\*.*?\\*/)",
            "var if then elif else end for to step in while do loop def class return break continue import export and or not")
        .advise(Foreign.COMPREHENSION, "a loop gives a list: `for $1 in $2 then ...`")
        .advise(
            Foreign.CONDITIONAL, "a choice of values is written `if condition then one else other`")
        .advise(Foreign.COUNTING_LOOP, "a counting loop is written `for i = 0 to n then`")
        .advise(Foreign.EXTENDS, "a parent stands in brackets: `class Name($1)`")
        .advise(Foreign.LAMBDA, "a function value is written `def (x) -> x + 1`")
        .advise(Foreign.NEW, "an object is made without `new`: `$1()`")
        .advise(Foreign.PASS, "a block that does nothing is written `void()`")
        .advise(Foreign.SWITCH, "there is no switch; use `if` and `elif`")
        .advise(
            Foreign.THROW,
            "there are no exceptions; `assert condition, \"message\"` ends the program")
        .advise("^//.*", "a comment starts with `#`")
        .replace(
            "(?<=^(?:if|elif|while|for)\\b.{0,200}):$",
            " then",
            "write `then` in place of the colon")
        .replace(
            "(?<=^(?:else|def|class)\\b.{0,200}):$",
            "",
            "a block opens without a colon; remove the `:`")
        .advise("[=(,] *\\{", "there are no dictionaries; use a list of pairs, or a class")
        .replace("(?<=^(?:if|elif|while) [^=<>!]{1,100} )=(?!=)", "==", "to compare, write `==`")
        .replace(
            "(?<=^def\\b.{0,200}) then$",
            "",
            "a function's body follows its heading, without `then`")
        .replace("(?<=^(?:while|for)\\b.{0,200} )do$", "then", "a loop's body follows `then`")
        .replace("^end(?:if|for|while|def)$", "end", "every block closes with `end`")
        .advise("^from +(\\w+) +import +(\\w+)", "write `import $1`, and then `$1.$2`")
        .replace("^print +([^(].*)", "print($1)", "the arguments go in brackets: `print($1)`")
        .advise("\\bf\"", "there are no format strings; join with `+` and `str(value)`")
        .forName(
            "(?<![.\\w])(sqrt|pi|floor|ceil|abs|sin|cos|tan|log)\\b",
            "math.$1",
            "write `import math`, and then `math.$1`")
        .forName(
            "(?<![.\\w])(randint|choice|shuffle)\\b",
            "random.$1",
            "write `import random`, and then `random.$1`")
        .advise("\\{", "a block has no braces: it runs from `then`, or from its heading, to `end`")
        .replace(
            "^(?:let|const|int|float) +(\\w+)", "var $1", "a variable is assigned with `var $1`")
        .replace("^(?:fun|func|function)(?= +\\w)", "def", "a function begins with `def`")
        .advise(
            "(?<=\\bfor (\\w{1,20}) in )range\\(([^,()]+)\\)",
            "a counting loop is written `for $1 = 0 to $2`")
        .replace("!(?!=)", "not ", "`!` is written `not` in this language")
        .advise(Foreign.RANGE, "a counting loop is written `for i = 0 to n`")
        .advise(Foreign.TRY, "there are no exceptions; test with `if` before the operation")
        .replace("(?<=^else) then\\b", "", "`else` is not followed by `then`")
        .replace("(?<= )is(?= )", "==", "to compare, write `==`")
        .note(
            CoreMessage.UNEXPECTED,
            "^unexpected `end`",
            "no `if`, loop, `def` or `class` is open here")
        .note(
            Message.CLASS_ARGUMENTS,
            "",
            "make the object, and then set its attributes or call a method that does")
        .note(
            Message.NOT_EXPORTED,
            "`randrange`",
            "a whole number at random is `random.randint(first, last)`")
        .note(
            Message.ARGUMENT_COUNT,
            "many arguments for `print`",
            "it prints one value; join several with `+` and `str(value)`")
        .respell("** ^ && and || or elseif elif elsif elif")
        .respellNames("true True false False none None println print self this")
        .block(
            "^[ \\t]*+(?:(?:if|while|for)\\b.*\\bthen *$|(?:def|class)\\b(?!.*->))",
            "\\bend\\b",
            "end")
        .brackets();
  }
}
