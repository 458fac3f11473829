package dev.loopwright.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.loopwright.api.Diagnostic;
import dev.loopwright.api.Options;
import dev.loopwright.api.Source;
import dev.loopwright.api.Transpiler;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A learner's mistake gets one message, on its line, that holds the fix. A tilde ends a line. */
class AdviceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      11l @ V width = 2~print(widht) @ 2 @ did you mean `width`?
      11l @ print(‘a’.uppercse()) @ 1 @ did you mean `uppercase`?
      11l @ T Dog~   age = 1~print(Dog().aeg) @ 3 @ did you mean `age`?
      11l @ size = 1~print(size) @ 1 @ `V size = ...`
      11l @ for k in range(9):~   print(k) @ 1 @ `L(k) 0 .< 9`
      11l @ print(1) ~# note @ 2 @ starts with `//`
      lodge @ flaot x := 1.5 @ 1 @ did you mean `float`?
      lodge @ # note~print(1) @ 1 @ starts with `!!`
      lodge @ print(True) @ 1 @ `true`
      noug @ var speed = 1~print(sped) @ 2 @ did you mean `speed`?
      noug @ if 1 then~  while 0 then~    print(1)~end @ 2 @ close it with `end`
      noug @ if 1 && 2 then print("**") @ 1 @ `and`
      11l @ V k = 1~L k = 0~   print(k) @ 2 @ write `==`
      11l @ print([1] * [2]) @ 1 @ does not apply to [Int] and [Int]
      11l @ V a = nope + 1~V b = [a]~L(x) b~   print(x.len, a) @ 1 @ `nope` is not defined
      lodge @ int score := 0~scroe := 1~print(score) @ 2 @ did you mean `score`?
      noug @ print("a".upper()) @ 1 @ `upper("a")`
      lol @ HAI 1.2~I HAS A N~GIMMEH N~I HAS A B ITZ DIFFRINT 1 AN N~KTHXBYE @ 4 @ `N IS NOW A NUMBR`
      11l @ hits++ @ 1 @ `hits` is not defined
      11l @ F f(x)~   R x + nope @ 2 @ `nope` is not defined
      noug @ print(!1) @ 1 @ `not`
      mmi @ cell a;~if a { a -= 1; } else if a { a += 1; }~b = 1; @ 3 @ `cell b = ...`
      lol @ HAI 1.2~IM IN YR LAPS~GTFO~IM OUTTA YR LPAS~KTHXBYE @ 4 @ `LAPS`
      11l @ V s = "abc @ 1 @ is never closed
      mmi @ cell a = True; @ 1 @ `true`
      mmi @ fn greet() {}~gret(); @ 2 @ did you mean `greet`?
      mmi @ cell a;~whiel a { a -= 1; } @ 2 @ did you mean `while`?
      mmi @ output 1~output 2; @ 1 @ expected `;`
      lol @ HAI 1.2~VISIBLE 6 * 7~KTHXBYE @ 2 @ `PRODUKT OF 6 AN 7`
      lol @ HAI 1.2~HOW IZ I GO~VISIBLE "IF U SAY SO"~KTHXBYE @ 2 @ close it with `IF U SAY SO`
      """)
  void namesTheFix(String extension, String program, int line, String advice) {
    assertThat(diagnostics(extension, program))
        .singleElement()
        .satisfies(
            message -> {
              assertThat(message.location().line()).isEqualTo(line);
              assertThat(message.render()).contains(advice);
            });
  }

  @Test
  void anUnknownNameHidesNoTypeError() {
    assertThat(diagnostics("11l", "print(nope)~print([1] - 1)"))
        .extracting(each -> each.location().line())
        .containsExactly(1, 2);
  }

  @Test
  void offersNothingThatIsFarOff() {
    assertThat(diagnostics("11l", "V width = 2~print(colour)").get(0).notes()).isEmpty();
  }

  private static List<Diagnostic> diagnostics(String extension, String program) {
    Source source = Source.ofText("case." + extension, program.replace('~', '\n') + "\n");
    return new Transpiler(Options.defaults()).transpile(source).diagnostics();
  }
}
