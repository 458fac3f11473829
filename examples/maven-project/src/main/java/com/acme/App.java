package com.acme;

/** Calls a function that is written in 11l. */
public final class App {
  private App() {}

  public static void main(String[] args) {
    int primes = NumberTheory.countPrimes(100);
    System.out.println("There are " + primes + " primes below 100.");
  }
}
