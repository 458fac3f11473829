package dev.loopwright.dialect.elevenl.messages;

import dev.loopwright.frontend.advice.Foreign;
import dev.loopwright.frontend.advice.Habits;
import dev.loopwright.source.CoreMessage;

/** What learners bring from other languages. */
public final class ElevenlHabits {
  private ElevenlHabits() {}

  public static Habits table() {
    return new Habits(
            "(\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|‘[^’]*’)|//.*",
            "else loop return switch type var null")
        .advise(Foreign.BLOCK_COMMENT, "a comment starts with `//`")
        .advise(Foreign.COMPREHENSION, "an array is made from another with `$2.map($1 -> ...)`")
        .advise(Foreign.CONDITIONAL, "a choice of values is written `I condition {one} E other`")
        .advise(Foreign.COUNTING_LOOP, "a counting loop is written `L(i) 0 .< n`")
        .advise(Foreign.EXTENDS, "a base type stands in brackets: `T Name($1)`")
        .advise(
            Foreign.GLOBAL, "a function reaches a global variable as `:$1`, without a declaration")
        .advise(Foreign.LAMBDA, "a function value is written `x -> x + 1`")
        .advise(Foreign.MAIN_TEST, "what only the main program does follows a line with `:start:`")
        .advise(Foreign.NEW, "an object is made without `new`: `$1()`")
        .advise(Foreign.PASS, "a block that does nothing is written `{}`")
        .advise(
            Foreign.SWITCH,
            "a switch is `S value`, with each case's value and block indented below")
        .advise(Foreign.THROW, "an exception is thrown with `X.throw $1`")
        .advise(Foreign.TRY, "a block is tried with `X.try`, and a handler begins with `X.catch`")
        .advise("^#.*", "a comment starts with `//`")
        .advise(
            "^(?:def|fun|func|function) +(\\w+\\([^)]*\\))",
            "a function is written `F $1`, with its body indented below")
        .advise("^for +(\\w+) +in +range\\(([^,()]+)\\)", "this loop is written `L($1) 0 .< $2`")
        .advise("^for +([\\w, ]+) +in +([^:]+)", "this loop is written `L($1) $2`")
        .advise("^L +(\\w+) +(?:in|C) +([^:]+)", "this loop is written `L($1) $2`")
        .advise("^for\\b", "a counting loop is written `L(i) 0 .< n`")
        .advise("^while\\b *([^:]+)", "this loop is written `L $1`")
        .replace("^elif\\b", "E I", "`elif` is written `E I` in this language")
        .advise(
            "^(?:class|struct) +(\\w+)",
            "a type is written `T $1`, with its members indented below")
        .replace(
            "(?<=^(?:I|E|L|F|T|if|else|loop)\\b.{0,200}):$",
            "",
            "a block opens without a colon; remove the `:`")
        .advise(
            "^(?:import|from) +(\\w+)",
            "a module needs no import; write its name before a colon: `$1:name`")
        .replace("^print +([^(].*)", "print($1)", "the arguments go in brackets: `print($1)`")
        .forName(
            "\\b(math|random|time|re|os|fs|json|csv)\\.(\\w+)",
            "$1:$2",
            "a colon follows the name of a module: `$1:$2`")
        .advise("\\brandom:rand(?:int|range)\\b", "a whole number at random is `random:(1 .. 6)`")
        .forName("\\b(?:this|self)\\.(\\w+)", ".$1", "a member of the object is written `.$1`")
        .forName("\\bf(?=\")", "f:", "a format string begins with `f:`")
        .advise(
            "\\w\\[[\\w-]*:[\\w-]*]",
            "a slice is written with a range: `xs[1 .< 3]`, or `xs[1 ..]` to the end")
        .advise("[\\[{] *(?:\"+|\\w+) *: ", "a dictionary is written `[key = value]`")
        .replace("^(break|continue)$", "L.$1", "a jump names its loop: write `L.$1`")
        .replace("^(?:let|const|auto|int) +(\\w+)", "V $1", "a variable is declared with `V $1`")
        .declare("^(\\w+)(?= *=(?!=))", "V $1", "to declare it, write `V $1 = ...`")
        .replace("\\blen\\(([\\w.]+)\\)", "$1.len", "the length is written `$1.len`")
        .advise("\\blen\\(", "the length of `x` is written `x.len`")
        .advise(Foreign.RANGE, "a range is written `0 .< n`, or `1 .. n` to include its end")
        .advise(
            "^V +(\\w+(?:, *\\w+)+) *=",
            "several variables are declared as a tuple: `V ($1) = (...)`")
        .note(
            Message.NO_MEMBER,
            "`(?:has_key|contains|containsKey|includes)`",
            "to ask whether it is there, write `value C collection`")
        .note(Message.NO_MEMBER, "`charAt`", "a character is read with `text[index]`")
        .note(CoreMessage.TYPE_MISMATCH, "’\\.join\\(", "the array comes first: `xs.join(‘, ’)`")
        .note(
            CoreMessage.OPERAND_TYPES,
            "`\\+` does not apply to .*String",
            "to join, write them side by side: `‘age: ’age`; to add, convert with `Int(text)`")
        .note(
            Message.TOO_MANY_ARGUMENTS,
            "`print`",
            "it prints one value; join several by writing them side by side: `a‘ ’b`")
        .note(
            Message.UNCLOSED_PARENTHESIS,
            "//.*\\)",
            "`//` starts a comment; whole numbers are divided with `I/`")
        .note(
            Message.NO_MEMBER,
            "no member `(?:append|pop|sort|reverse|keys|values|items)`",
            "a method is called with brackets")
        .note(
            CoreMessage.EXPECTED_OTHER,
            "expected indented block",
            "indent the lines that belong to this one")
        .modules("math random re bits bisect minheap maxheap time os fs csv json")
        .respell("and & or | not ! && & || | ** ^ True 1B true 1B False 0B false 0B None N")
        .respellNames("str String int Int float Float println print");
  }
}
