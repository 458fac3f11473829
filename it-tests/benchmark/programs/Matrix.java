// Multiplies matrices of 120 by 120 whole numbers, n times over.
import java.util.Scanner;

public final class Matrix {
  static int[][] multiply(int[][] a, int[][] b) {
    int size = a.length;
    int[][] product = new int[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        int total = 0;
        for (int k = 0; k < size; k++) {
          total += a[i][k] * b[k][j];
        }
        product[i][j] = total % 1009;
      }
    }
    return product;
  }

  public static void main(String[] args) {
    int n = new Scanner(System.in).nextInt();
    int[][] base = new int[120][120];
    for (int i = 0; i < 120; i++) {
      for (int j = 0; j < 120; j++) {
        base[i][j] = (i * 7 + j * j) % 1009;
      }
    }
    int[][] power = base;
    for (int i = 0; i < n; i++) {
      power = multiply(power, base);
    }
    System.out.println(power[3][5]);
  }
}
