// Writes n lines of numbers with commas between them, and reads each back.
import java.util.Scanner;

public final class Fields {
  static String line(int start) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < 10; i++) {
      if (i > 0) {
        line.append(',');
      }
      line.append((start + i * 37) % 10007);
    }
    return line.toString();
  }

  public static void main(String[] args) {
    int n = new Scanner(System.in).nextInt();
    int check = 0;
    for (int i = 0; i < n; i++) {
      for (String field : line(i).split(",")) {
        check = (check + Integer.parseInt(field)) % 1000003;
      }
    }
    System.out.println(check);
  }
}
