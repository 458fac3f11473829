package dev.loopwright.dialect.lolcode.messages;

import dev.loopwright.frontend.advice.Foreign;
import dev.loopwright.frontend.advice.Habits;
import dev.loopwright.source.CoreMessage;

/** What learners bring from other languages. */
public final class LolcodeHabits {
  private LolcodeHabits() {}

  public static Habits table() {
    return new Habits(
            "(\"(?:[^\":\\n]++|:.)*+\")|(?s:\\bOBTW\\b.*?\\bTLDR\\b)|\\bBTW\\b.*",
            "HAI KTHXBYE VISIBLE GIMMEH HAS ITZ SUM DIFF PRODUKT QUOSHUNT MOD BIGGR SMALLR BOTH EITHER SAEM DIFFRINT SMOOSH MKAY MAEK NUMBR NUMBAR YARN TROOF BUKKIT NOOB RLY WAI MEBBE OIC WTF OMG OMGWTF GTFO OUTTA UPPIN NERFIN TIL WILE HOW FOUND SAY NOT WIN FAIL CAN NOW ALL ANY WON")
        .advise(Foreign.BLOCK_COMMENT, "a comment of several lines runs from `OBTW` to `TLDR`")
        .advise(
            Foreign.LIST,
            "there are no lists; a `BUKKIT` can have numbered slots, named with `SRS`")
        .advise(Foreign.SWITCH, "a switch is `WTF?`, and each case begins with `OMG`")
        .advise(Foreign.SEMICOLON, "a statement ends with its line or a comma, not with `;`")
        .replace("^IF (?:YOU|YA|YR) SAY SO", "IF U SAY SO", "a function ends with `IF U SAY SO`")
        .replace(
            "^IM OUT(?:TA| OF)(?: YR| YOUR| UR)?(?= )",
            "IM OUTTA YR",
            "a loop ends with `IM OUTTA YR`")
        .replace("^VISIBLE *\\((.*)\\)", "VISIBLE $1", "`VISIBLE` takes no brackets")
        .replace(
            "^(\\w+) IS(?! NOW)\\b", "$1 R", "an assignment is written with `R`, as in `$1 R ...`")
        .replace("^LOL (?=\\w+ R )", "", "an assignment has not begun with `LOL` since version 1.0")
        .replace(
            "(?<=^I HAS A )(\\w+) (?!ITZ|ITS|IS|R\\b)([A-Za-z]\\w*)(?= ITZ|$)",
            "$1_$2",
            "a name is one word, such as `$1_$2`")
        .advise("\\b(\\w+ OF|BOTH SAEM|DIFFRINT) (\\w+)$", "`$1` takes two values: `$1 $2 AN ...`")
        .forName("(?<=^GIMMEH )(\\w+)", "declare it first, with `I HAS A $1`")
        .declare(
            "(?<=^VISIBLE )([A-Za-z]\\w*(?: [A-Za-z]\\w*)+)$",
            "\"$1\"",
            "text stands in double quotes")
        .advise("^(?://|#).*", "a comment starts with `BTW`")
        .replace("^I (?:HAVE|HAZ) AN?\\b", "I HAS A", "a declaration begins with `I HAS A`")
        .replace("^I HAS (?!AN?\\b)", "I HAS A ", "a declaration begins with `I HAS A`")
        .replace("^(?i:return)\\b", "FOUND YR", "a function gives its value with `FOUND YR`")
        .replace(
            "(?<=\\b(?:UPPIN|NERFIN) )(?!YR\\b)(\\w+)",
            "YR $1",
            "the counter follows `YR`: `YR $1`")
        .replace(
            "(?<=[^,] )O RLY\\?",
            ", O RLY?",
            "`O RLY?` goes on a line of its own, or after a comma")
        .replace(
            "\\b(SUM|DIFF|PRODUKT|QUOSHUNT|MOD|BIGGR|SMALLR)\\b(?! OF)",
            "$1 OF",
            "this operator is written `$1 OF`")
        .replace("'(?!Z\\b)([^'\"]*)'", "\"$1\"", "a YARN stands in double quotes")
        .replace("^(\\w+)\\+\\+", "$1 R SUM OF $1 AN 1", "to add one, write `$1 R SUM OF $1 AN 1`")
        .advise(
            "(\\w+)\\(([^()]*)\\)",
            "a call is written `I IZ $1 YR $2 MKAY`, with `AN YR` between arguments")
        .replace("\\b([A-Za-z]\\w*)\\.([A-Za-z]\\w*)", "$1'Z $2", "a slot is written `$1'Z $2`")
        .advise(
            "(\"{2,}) *\\+ *(\\w+|\"+)",
            "YARNs are joined with `SMOOSH $1 AN $2 MKAY`, or side by side after `VISIBLE`")
        .declare("^(\\w+)(?= R )", "I HAS A $1, $1", "to declare it, write `I HAS A $1 ITZ ...`")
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
        .modules("STDIO STRING STDLIB")
        .respell("UNTIL TIL WHILE WILE")
        .note(
            CoreMessage.EXPECTED_OTHER,
            "expected `HAI`",
            "a program begins with a line such as `HAI 1.2`")
        .note(
            CoreMessage.EXPECTED_OTHER,
            "expected `KTHXBYE`, found end",
            "a program ends with the line `KTHXBYE`")
        .note(
            Message.NOT_CASTABLE,
            "^NOOB",
            "a variable is NOOB until it gets a value, as with `ITZ` or `R`")
        .respellNames(
            "BREAK GTFO break GTFO CONTINUE WHATEVER continue WHATEVER TRUE WIN True WIN true WIN FALSE FAIL False FAIL false FAIL")
        .block("\\bIM IN YR (\\w+)", "\\bIM OUTTA YR\\b", "IM OUTTA YR $1")
        .block("\\bO RLY\\?|\\bWTF\\?", "\\bOIC\\b", "OIC")
        .block("\\bHOW (?:IZ|DUZ) \\w+ \\w+", "\\bIF U SAY SO\\b", "IF U SAY SO");
  }
}
