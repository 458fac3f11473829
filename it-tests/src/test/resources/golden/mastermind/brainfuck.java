import dev.loopwright.runtime.mastermind.Tape;

public final class Brainfuck {
  public static void main(String[] args) {
    int greetingText = 0;
    Tape tape = new Tape();

    int greeting = 0;
    tape.set(greeting + greetingText, 'h');
    tape.set(greeting + greetingText + 1, 'i');
    tape.right(greeting + greetingText);
    while (tape.get() != 0) {
      tape.write();
      tape.right(1);
    } // up to the zero
    tape.left(2);
    tape.left(greeting + greetingText);
    System.out.flush();
  }
}
