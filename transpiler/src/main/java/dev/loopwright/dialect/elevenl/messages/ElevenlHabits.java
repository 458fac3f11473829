package dev.loopwright.dialect.elevenl.messages;

import dev.loopwright.frontend.advice.Habits;

/** What learners bring from other languages. */
public final class ElevenlHabits {
  private ElevenlHabits() {}

  public static Habits table() {
    return new Habits(
            "(\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|‘[^’]*’)|//.*",
            "else loop return switch type var null")
        .advise("^#.*", "a comment starts with `//`")
        .advise(
            "^(?:def|fun|func|function) +(\\w+\\([^)]*\\))",
            "a function is written `F $1`, with its body indented below")
        .advise("^for +(\\w+) +in +range\\(([^,()]+)\\)", "this loop is written `L($1) 0 .< $2`")
        .advise("^for +([\\w, ]+) +in +([^:]+)", "this loop is written `L($1) $2`")
        .advise("^for\\b", "a counting loop is written `L(i) 0 .< n`")
        .advise("^while\\b *([^:]+)", "this loop is written `L $1`")
        .replace("^elif\\b", "E I", "`elif` is written `E I` in this language")
        .advise(
            "^(?:class|struct) +(\\w+)",
            "a type is written `T $1`, with its members indented below")
        .replace("^(break|continue)$", "L.$1", "a jump names its loop: write `L.$1`")
        .replace("^(?:let|const|auto|int) +(\\w+)", "V $1", "a variable is declared with `V $1`")
        .forName("^(\\w+)(?= *=(?!=))", "V $1", "to declare it, write `V $1 = ...`")
        .replace("\\blen\\(([\\w.]+)\\)", "$1.len", "the length is written `$1.len`")
        .advise("\\blen\\(", "the length of `x` is written `x.len`")
        .advise("\\brange\\(", "a range is written `0 .< n`, or `1 .. n` to include its end")
        .advise("\\blambda\\b", "a function value is written `x -> x + 1`")
        .respell("and & or | not ! && & || | ** ^ True 1B true 1B False 0B false 0B None N")
        .respellNames("str String int Int float Float println print");
  }
}
