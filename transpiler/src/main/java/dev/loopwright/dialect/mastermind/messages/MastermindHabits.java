package dev.loopwright.dialect.mastermind.messages;

import dev.loopwright.frontend.advice.Habits;

/** What learners bring from other languages. */
public final class MastermindHabits {
  private MastermindHabits() {}

  public static Habits table() {
    return new Habits(
            "(\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+')|//.*|(?s:/\\*.*?\\*/)",
            "cell struct output input while drain copy into if else not fn assert equals unknown")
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
        .advise(
            "^return\\b", "a function returns nothing; it can change the cells that it is given")
        .advise(
            "(?<=^(?:if|while)\\b.{0,200})(?:==|!=)",
            "there are no comparisons; `if a - b` runs if they differ, `if not a - b` if not")
        .advise(
            "(?<=^(?:if|else|while|fn)\\b.{0,200}):$",
            "a block stands between `{` and `}`, without a colon")
        .replace("\\belif\\b", "else if", "`elif` is written `else if` in this language")
        .forName("^(\\w+)(?= *=(?!=))", "cell $1", "to declare it, write `cell $1 = ...`")
        .respellNames("True true False false")
        .brackets();
  }
}
