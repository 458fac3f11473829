package dev.loopwright.dialect.lolcode.messages;

import dev.loopwright.frontend.advice.Habits;

/** What learners bring from other languages. */
public final class LolcodeHabits {
  private LolcodeHabits() {}

  public static Habits table() {
    return new Habits(
            "(\"(?:[^\":\\n]++|:.)*+\")|(?s:\\bOBTW\\b.*?\\bTLDR\\b)|\\bBTW\\b.*",
            "HAI KTHXBYE VISIBLE GIMMEH HAS ITZ SUM DIFF PRODUKT QUOSHUNT MOD BIGGR SMALLR BOTH EITHER SAEM DIFFRINT SMOOSH MKAY MAEK NUMBR NUMBAR YARN TROOF BUKKIT NOOB RLY WAI MEBBE OIC WTF OMG OMGWTF GTFO OUTTA UPPIN NERFIN TIL WILE HOW FOUND SAY NOT WIN FAIL CAN NOW ALL ANY WON")
        .advise("^(?://|#).*", "a comment starts with `BTW`")
        .replace("^I (?:HAVE|HAZ) AN?\\b", "I HAS A", "a declaration begins with `I HAS A`")
        .replace(
            "(?<=^I HAS A \\w{1,40} )(?:=|R\\b|IS\\b|ITS\\b)", "ITZ", "a first value follows `ITZ`")
        .advise("^(?i:var|let|int) +(\\w+)", "a variable is declared with `I HAS A $1`")
        .replace(
            "^(\\w+) *=(?!=) *", "$1 R ", "an assignment is written with `R`, as in `$1 R ...`")
        .replace("^(?i:print|println|echo)\\b", "VISIBLE", "printing is written `VISIBLE`")
        .advise(
            "^(?:if|IF(?! U\\b))\\b",
            "write the condition, then `O RLY?`, `YA RLY`, the statements and `OIC`")
        .replace("^(?i:else)\\b", "NO WAI", "`else` is written `NO WAI` in this language")
        .advise("^(?i:for|while)\\b", "a loop runs from `IM IN YR LOOP` to `IM OUTTA YR LOOP`")
        .advise("^(?i:def|function) +(\\w+)", "a function runs from `HOW IZ I $1` to `IF U SAY SO`")
        .advise(
            "([\\w.]+|\"+) *\\+ *([\\w.]+|\"+)", "an operator comes first: write `SUM OF $1 AN $2`")
        .advise(
            "([\\w.]+|\"+) *\\- +([\\w.]+|\"+)",
            "an operator comes first: write `DIFF OF $1 AN $2`")
        .advise(
            "([\\w.]+|\"+) *\\* *([\\w.]+|\"+)",
            "an operator comes first: write `PRODUKT OF $1 AN $2`")
        .advise(
            "([\\w.]+|\"+) */ *([\\w.]+|\"+)",
            "an operator comes first: write `QUOSHUNT OF $1 AN $2`")
        .advise(
            "([\\w.]+|\"+) *% *([\\w.]+|\"+)", "an operator comes first: write `MOD OF $1 AN $2`")
        .advise(
            "([\\w.]+|\"+) *== *([\\w.]+|\"+)",
            "an operator comes first: write `BOTH SAEM $1 AN $2`")
        .advise(
            "([\\w.]+|\"+) *!= *([\\w.]+|\"+)",
            "an operator comes first: write `DIFFRINT $1 AN $2`")
        .advise(
            "(\\w+) *> *(\\w+)", "this comparison is written `DIFFRINT $1 AN SMALLR OF $1 AN $2`")
        .advise(
            "(\\w+) *< *(\\w+)", "this comparison is written `DIFFRINT $1 AN BIGGR OF $1 AN $2`")
        .replace(
            "\\b(SUM|DIFF|PRODUKT|QUOSHUNT|MOD|BIGGR|SMALLR) OFF\\b",
            "$1 OF",
            "this operator is written `$1 OF`")
        .respellNames("TRUE WIN True WIN true WIN FALSE FAIL False FAIL false FAIL")
        .block("\\bIM IN YR (\\w+)", "\\bIM OUTTA YR\\b", "IM OUTTA YR $1")
        .block("\\bO RLY\\?|\\bWTF\\?", "\\bOIC\\b", "OIC")
        .block("\\bHOW (?:IZ|DUZ) \\w+ \\w+", "\\bIF U SAY SO\\b", "IF U SAY SO");
  }
}
