package dev.loopwright.dialect.lodge.messages;

import dev.loopwright.frontend.advice.Foreign;
import dev.loopwright.frontend.advice.Habits;
import dev.loopwright.source.CoreMessage;

/** What learners bring from other languages. */
public final class LodgeHabits {
  private static final String COMMENT = "a comment starts with `!!`; `//` divides whole numbers";

  private LodgeHabits() {}

  public static Habits table() {
    return new Habits(
            "(\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+')|!!.*|(?s:!-.*?-!)",
            "loop while until for if else fun return class interface break continue import yield over from swype switch struct enum promises")
        .advise(Foreign.COMPREHENSION, "a list is built in a loop over `$2`")
        .advise(Foreign.CONDITIONAL, "there is no `? :`; use `if` and `else`")
        .advise(
            Foreign.EXTENDS, "a class inherits nothing; it fits any interface whose members it has")
        .advise(Foreign.GLOBAL, "a function can assign `$1` without a declaration")
        .advise(
            Foreign.MODIFIER, "there is no `$1`; a member whose name starts with `_` is internal")
        .advise(Foreign.PASS, "a block may be empty, and needs no `pass`")
        .advise(Foreign.PRINT_STATEMENT, "the arguments go in brackets: `print($1)`")
        .advise(Foreign.RANGE, "a counting loop is written `loop for int i to n`")
        .advise("^(?://|#|/\\*).*", "a comment starts with `!!`")
        .replace(
            "(?<=[{;,] {0,40})//|//(?=\\s*\\w+\\s+(?!(?:and|or|xor|is|isnt|to|by|at|if)\\b)\\w)",
            "!!",
            COMMENT)
        .forName("(?<=\\s// ?)\\w+", COMMENT)
        .replace(
            "(?<=^(?:if|else|loop|fun|class)\\b.{0,200}):$",
            "",
            "a block opens without a colon; remove the `:`")
        .advise("^(?:def|func|function)\\b", "a function begins with `fun`")
        .replace(
            "(?<=^loop over [\\w, ()]{1,100} )in\\b",
            "from",
            "the source follows `from`, as in `loop over x from xs`")
        .replace(
            "(?<=^loop for [\\w, ()]{1,100} )in\\b(?=.*\\{)",
            "=",
            "the source follows `=`, as in `loop for x = xs`")
        .advise("^fun +\\w+\\((\\w+) *: *(\\w+)", "a parameter's type comes first: `$2 $1`")
        .advise(
            "^fun +(\\w+) +(\\w+)\\((?!.*\\{)",
            "the result's type follows the parameters: `fun $2(...) $1`")
        .forName(
            "(?<=^fun (\\w{1,40}) )(\\w+)(?=\\()",
            "the result's type follows the name: `fun $2 $1(...)`")
        .forName(
            "(?<=^fun \\w{1,40}\\((?:[^()]{0,200}, )?)(\\w+)(?=[,)])",
            "a parameter needs a type before its name, as in `int $1`")
        .replace(
            "(?<=} )elif\\b([^{]*)", "else if$1", "`elif` is written `else if` in this language")
        .replace(
            "^(?:let|const) +(\\w+) *=", "var $1 :=", "a variable is declared with `var $1 := ...`")
        .replace("\\bSystem\\.out\\.println\\b", "print", "printing is written `print`")
        .forName("\\binput\\(\\)", "stdin.read_line()", "a line is read with `stdin.read_line()`")
        .advise(
            "\\b(?:List|ArrayList|list)<(\\w+)>",
            "a list of that type is written `<$1>`, or `[$1]` in a file with braces")
        .advise("\\b(\\w+)\\[]", "an array of that type is written `[$1]`")
        .forName("(?<=[\\w\"] )in (\\w+)", "there is no `in`; write `$1.contains(value)`")
        .replace("\\blen\\(", "length(", "the length of `x` is written `length(x)`")
        .forName("\\bthen$", "", "a block opens without `then`")
        .forName("^end\\w*$", ";", "a block is closed with `;`")
        .note(
            CoreMessage.TYPE_MISMATCH,
            "^expected [bB]ool, found [iI]nt",
            "a condition is a comparison, such as `n != 0`")
        .note(
            Message.NO_MEMBER,
            "^\\([^|]*,[^|]*\\) has no member",
            "the values of a tuple are `t[0]`, `t[1]` and so on")
        .note(
            CoreMessage.OPERAND_TYPES,
            "Bool[^\\n]*\\n.*(?:&&|\\|\\|)",
            "`&&` and `||` work on bits; conditions are joined with `&` and `|`")
        .note(
            Message.NO_MEMBER,
            "^\\[\\w+: \\d+] has no member `(?:append|push|pop|insert|remove)`",
            "square brackets make an array, whose size is fixed; a list is written `<1, 2>`")
        .note(
            Message.NOTHING_TO_CLOSE,
            "\\n.*\\S;",
            "a statement ends with its line, and needs no `;`")
        .note(
            Message.LOOP_KEYWORD_MISSING,
            "\\bfor +\\w+ +in\\b",
            "to visit elements, write `loop over x from xs`")
        .note(
            Message.LOOP_KEYWORD_MISSING,
            "\\bfor *\\(.*\\{",
            "to count, write `loop for i = <0:n> {`")
        .note(
            CoreMessage.FILE_NOT_FOUND, "\\bmath\\b", "`sqrt`, `floor` and the like need no import")
        .respellNames("True true False false println print");
  }
}
