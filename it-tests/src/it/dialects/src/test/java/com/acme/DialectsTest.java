package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.acme.shapes.Geometry;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class DialectsTest {
  @Test
  void elevenL() {
    assertEquals("Gr\u00fc\u00df dich, Ida", Greetings.greet("Ida"));
  }

  @Test
  void lodgeAgainstATestSource() {
    assertEquals(4950, Sums.sumBelow(100));
    assertEquals(4950, ExpectedSums.gauss(100));
  }

  @Test
  void nougaroInSeveralFiles() {
    assertEquals("225", String.valueOf(Geometry.squareFeet(5)));
  }

  @Test
  void lolcode() {
    assertEquals("HAI DOG", Cheers.cheer("DOG"));
  }

  @Test
  void functionsThatOnlyJavaCallsTakeItsNumbers() {
    assertEquals("120", String.valueOf(Cheers.factorial(5)));
    assertEquals("14", String.valueOf(Geometry.perimeter(3, 4)));
    assertEquals("5.0", String.valueOf(Geometry.perimeter(1.5, 1)));
  }

  @Test
  void mastermindWithAnInclude() {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream former = System.out;
    System.setOut(new PrintStream(printed, true));
    try {
      Banner.stars((byte) 5);
      System.out.flush();
    } finally {
      System.setOut(former);
    }
    assertEquals("*****\n", printed.toString());
  }
}
