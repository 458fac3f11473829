package dev.loopwright.dialect.mastermind.messages;

import dev.loopwright.frontend.advice.Foreign;
import dev.loopwright.frontend.advice.Habits;
import dev.loopwright.source.CoreMessage;

/** What learners bring from other languages. */
public final class MastermindHabits {
  private MastermindHabits() {}

  public static Habits table() {
    return new Habits(
            "(\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+')|//.*|(?s:/\\*.*?\\*/)",
            "cell struct output input while drain copy into if else not fn assert equals unknown")
        .advise(Foreign.CLASS, "a type of your own is `struct $1 { cell x; }`")
        .advise(Foreign.SWITCH, "there is no switch; use `if` and `else`")
        .advise("^#(?!include|define).*", "a comment starts with `//`")
        .advise("^for\\b", "there is no `for`; `drain 3 { ... }` repeats a block 3 times")
        .replace(
            "^(?:int|char|byte|bool|let|var) +(\\w+)",
            "cell $1",
            "a variable is declared with `cell $1`")
        .replace("^(?:def|void|fun|func|function)(?= +\\w)", "fn", "a function begins with `fn`")
        .advise(
            "^(?:print|printf|println|putchar)\\b *[(\"]",
            "write `output` and a value, as in `output \"hi\";`")
        .advise("^(?:import|include|use)\\b", "another file is read with `#include \"name.mmi\"`")
        .replace("^([\\w.]+)(\\+\\+|--)", "$2$1", "this operator comes first: write `$2$1`")
        .replace("(?<=^if )!", "not ", "`!` is written `not` in this language")
        .advise("&&|\\|\\|", "a condition is one value; put one `if` inside another")
        .advise(
            "(?<=^(?:if|while)\\b[^{]{0,200})[<>]",
            "there are no comparisons, only tests for 0; count both cells down in a `while`")
        .advise(
            "(?<==[^;]{0,100})[*/%]|[*/%]=",
            "there are only `+` and `-`; to multiply, repeat: `copy n { total += 2; }`")
        .advise(
            "=\\s*input\\b", "`input` is a statement: declare the cell, then write `input name;`")
        .advise(
            "=\\s*\\w+\\(", "a function returns nothing; it can change the cells that it is given")
        .replace("(?<=^cell.{0,100}= )\\{(.*)}", "[$1]", "a list stands in square brackets")
        .advise("^fn +\\w+\\((?!cell|struct|\\))(\\w+)", "a parameter has a type: `cell $1`")
        .advise("\\b\\d+\\.\\d", "a cell holds a whole number from 0 to 255")
        .advise("^(?:loop|do|repeat)\\b", "the loops are `while`, `drain` and `copy`")
        .advise(
            "^(?:string|String|str) +(\\w+)", "a text is an array of cells: `cell[2] $1 = \"hi\";`")
        .advise("\\bcell\\[]", "an array needs its length: `cell[2]`")
        .advise("\\belse +(?!if\\b)\\w", "a block always stands between `{` and `}`")
        .advise(
            "^output +(?:\"+ *\\+|[^;]*,)",
            "`output` takes one value; write one statement for each")
        .advise(
            "^input *[(\"]", "`input` reads one byte into a cell, without a prompt: `input name;`")
        .advise(
            "\\) *(?:->|:) *\\w",
            "a function returns nothing; it can change the cells that it is given")
        .advise("^struct +\\w+ *\\{ *(?!cell|struct)(\\w+)", "a field has a type: `cell $1;`")
        .note(
            CoreMessage.UNCLOSED_QUOTE,
            "'[^'\\n]{2,}'",
            "single quotes hold one character, and a string has double quotes")
        .replace(
            "^([A-Z]\\w* \\w+)(?=;)",
            "struct $1",
            "a variable of a struct is declared as `struct $1`")
        .advise(
            "\\breturn\\b", "a function returns nothing; it can change the cells that it is given")
        .advise(
            "(?<=^(?:if|while)\\b.{0,200})[=!]?=",
            "there are no comparisons; `if a - b` runs if they differ, `if not a - b` if not")
        .advise(
            "(?<=^(?:if|else|while|fn)\\b.{0,200}):$",
            "a block stands between `{` and `}`, without a colon")
        .replace("\\belif\\b", "else if", "`elif` is written `else if` in this language")
        .declare("^(\\w+)(?= *=(?!=))", "cell $1", "to declare it, write `cell $1 = ...`")
        .respellNames("True true False false")
        .brackets();
  }
}
