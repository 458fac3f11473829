package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class ModulesTest {
  @Test
  void aTypeIsOneForAllFilesAndGlobalsAreSetUp() {
    assertEquals(new Money.Price("roll", 100), Menu.find("roll"));
    assertEquals("Price[name=soup, cents=450]", Menu.find("soup").toString());
    assertEquals("no tea", assertThrows(Menu.Unknown.class, () -> Menu.find("tea")).getMessage());
  }

  @Test
  void aTemplateServesAllItsCallers() {
    assertEquals(2, Money.larger(1, 2));
    assertEquals("b", Money.larger("a", "b"));
    assertEquals(300, Bill.each(List.of(400, 200), 2));
  }

  @Test
  void aStackTraceNamesTheProgramsLines() {
    StackTraceElement[] trace =
        assertThrows(ArithmeticException.class, () -> Bill.each(List.of(), 0)).getStackTrace();
    int line = 7 + Integer.getInteger("moved", 0);
    assertEquals("com.acme.Money.split(money.11l:" + line + ")", trace[0].toString());
    assertEquals("com.acme.Bill.each(bill.11l:2)", trace[1].toString());
  }

  @Test
  void soDoesThatOfATestProgram() {
    Throwable error = assertThrows(ArithmeticException.class, () -> Expected.half(1, 0));
    assertEquals("com.acme.Expected.half(expected.11l:2)", error.getStackTrace()[0].toString());
  }
}
