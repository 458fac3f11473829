package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class NumberTheoryTest {
  @Test
  void countsThePrimesBelowAHundred() {
    assertEquals(25, NumberTheory.countPrimes(100));
  }
}
