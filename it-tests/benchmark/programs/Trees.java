// Allocates and walks binary trees: one that lives long, and n of depth 14 that do not.
import java.util.Scanner;

public final class Trees {
  record Node(int value, Node left, Node right) {}

  static Node build(int depth, int value) {
    if (depth == 0) {
      return new Node(value, null, null);
    }
    return new Node(
        value, build(depth - 1, (value * 2) % 1000), build(depth - 1, (value * 2 + 1) % 1000));
  }

  static int total(Node node) {
    if (node == null) {
      return 0;
    }
    return node.value() + total(node.left()) + total(node.right());
  }

  public static void main(String[] args) {
    int n = new Scanner(System.in).nextInt();
    Node kept = build(17, 1);
    int check = 0;
    for (int i = 0; i < n; i++) {
      check = (check + total(build(14, i % 1000))) % 1000003;
    }
    System.out.println(check);
    System.out.println(total(kept));
  }
}
