package dev.loopwright.dialect.lodge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.loopwright.api.Diagnostic;
import dev.loopwright.api.Options;
import dev.loopwright.api.Source;
import dev.loopwright.api.Transpiler;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Wrong programs. In the tables, two spaces stand for a line break. */
class LodgeDiagnosticsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          int x := "a" => 1: expected int, found str
          var x := 1  x := 2.5 => 2: expected int, found double
          int n := 7  n /= 2 => `/` gives a Float, and `//` a whole number
          Int big := 1  int small := big => convert it with `:int`
          ubyte b := 300 => expected ubyte, found int
          if 1 print(1); => expected bool, found int
          (int | None) v := 1  print(v + 1) => 2: this is (int | None), so it may be None
          (int | str) v := 1  int y := v => use `swype`
          str s := None => only a union such as `(str | None)` can hold None
          print("v" + 1) => convert the other side with `:str`
          var xs := <1>  <Int> ys := xs => the element types must be the same
          [int: 3] a := [1, 2] => expected [int: 3], found [int: 2]
          fun f(int a) print(a);  f() => 2: `f` needs a value for `a`
          fun f(int a) print(a);  f(b = 2) => `f` has no parameter `b`
          fun f(int a) print(a);  f(1, a = 2) => `a` is given twice
          fun f(int a) print(a);  f(1, 2) => `f` takes 1 argument, and gets more here
          fun f(int a := f()) int return a;  f() => this default value needs itself
          fun f(bool b) int  if b return 1;  ; => 1: this function can end without returning int
          fun g() Generator<int> yield "a"; => expected int, found str
          fun g() int yield 1; => `yield` needs a function whose return type is `Generator<type>`
          interface S get a int;  class A int x;  S s := new A() => `A` has no `a`
          interface S get a int;  class A promises S int x; => 2: `A` promises `S`, but
          class A int _p;  print(new A()._p) => `_p` is internal to A
          class A int x;  print(new A() + 1) => `+` does not apply to A and int
          class A int x;  var a := new A(1) => a class takes them in a method `fun new(...)`
          fun f() print(n);  int n := 1 => its declaration comes later
          loop over x from 5 print(x); => int has no elements to go through
          """)
  void typesAreCheckedInLodgesTerms(String program, String message) {
    assertThat(errors(program)).singleElement().asString().contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          auto x := 1 => `auto` is not supported
          import a.b include c => cannot find `a/b.lodge`
          class A uses B  ; => `uses`
          var o := class int x; => anonymous objects
          (A & B) x => type intersections
          var t := int => types as objects
          try  print(1); => exceptions are not supported
          while true  print(1); => a loop begins with `loop`
          print(true && false) => Lodge has no `&&`; write `and`
          int n := 2  [int: n] a => the size of an array must be written as a number
          loop for int i from 0  print(i); => `to` and the end of the range must follow
          swype a.next int print(1); => `swype` tests a variable
          var x := <1, 2 3> => expected `,` or `>` before this
          print(1 => this `(` is never closed
          print(1); => there is no open block for this `;` to close
          """)
  void whatIsLeftOutOrMisspelledIsNamed(String program, String message) {
    assertThat(errors(program)).singleElement().asString().contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          if true { }  if true print(1); ==> mixes Lodge's two syntaxes
          if true print(1);  if true { } ==> mixes Lodge's two syntaxes
          if true { [Int] xs := ["a"] } ==> expected Int, found Str
          if 1 = 1 { } ==> write `==`
          loop { break 2 } ==> there is 1 loop around this `break`
          loop { print(1) ==> this `{` is never closed
          fun f(Int a | Int b) { }  f(1, 2) ==> takes 1 argument by position
          fun f(Int a) { }  f(a = 1) ==> given by position, not by name
          fun f(Int a = 1, Int b = 2) { }  f(a = 1, 2) ==> cannot follow one by name
          fun f Int(Int! a) { a! } ==> needs a function whose result may be one
          fun f Int(Bool b) { if b { 1 } } ==> can end without returning Int
          struct B<(Int | Str) T> { }  var b := B<Float>() ==> `T` must fit (Int | Str)
          struct B<T>(T x) { }  B<Int>(1).x := "a" ==> expected Int, found Str
          struct B<T> { }  var b := B() ==> nothing here says what `T` of `B` is
          enum E { A }  print(E.B) ==> this enum has no value `B`
          switch 1, 2 { 1 : { } } ==> each case here needs 2 patterns
          with lock { } ==> `with` statements are not supported
          struct A { Data _d = 4 } ==> `Data` fields are not supported
          fun f((| Int k)=>Int g) { g() } ==> needs a value for `k`
          if true { }  shapes include * ==> cannot find `shapes.lodge`
          """)
  void theBraceSyntaxHasItsOwnWords(String program, String message) {
    assertThat(errors(program)).singleElement().asString().contains(message);
  }

  @Test
  void severalErrorsAreReportedTogether() {
    assertThat(errors("int x := \"a\"  str s := 1  print(x + s)")).hasSize(3);
  }

  @Test
  void anUnknownNameHidesNoTypeError() {
    assertThat(errors("int x := 1 // count  str s := x"))
        .satisfiesExactly(
            first ->
                assertThat(first).contains("`count` is not declared", "a comment starts with `!!`"),
            second -> assertThat(second).contains("expected str, found int"));
  }

  private static List<String> errors(String program) {
    Source source = Source.ofText("wrong.lodge", program.replace("  ", "\n"));
    return new Transpiler(Options.defaults())
        .transpile(source).diagnostics().stream()
            .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
            .map(each -> each.location().line() + ": " + each.message() + each.notes())
            .toList();
  }
}
