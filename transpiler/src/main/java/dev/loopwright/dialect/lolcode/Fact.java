package dev.loopwright.dialect.lolcode;

/** What the translation of one construct needs to know about the rest of the program. */
enum Fact {
  /** Of the program: SRS names a variable somewhere. */
  USES_SRS,
  /** Of the program: SRS may spell any slot's name, since it is given more than numbers. */
  SPELLS_SLOTS,

  /** Of the program: it mentions ME. */
  USES_ME,
  /** Of a block or function: SRS could reach its variables, if the program uses SRS. */
  IN_REACH,
  /** Of a function's definition: its name is assigned, so it is a variable. */
  REASSIGNED,
  /** Of a function's definition or an expression statement: someone looks at its value. */
  RESULT_USED,
  /** Of a function's definition: it has a result in the Java. */
  RETURNS,
  /** Of a function's definition: calling it may print. */
  PRINTS,
  /** Of a declaration without a value: its NOOB may be seen. */
  NOOB_SEEN,
  /** Of a name: a function reads its caller's variable of that name without assigning it first. */
  READ_BY_A_FUNCTION,
  /** Of a loop's counter or a method's ME: something reads or assigns it. */
  MENTIONED,
  /** Of a statement that sets IT: the value must be kept in a variable. */
  IT_KEPT,
  /** Of a loop's label or target: it needs a variable that is declared before the loop. */
  OUTLIVES,
  /** Of a name: a variable of that name may hold a BUKKIT or a file. */
  MAY_BE_EDIBLE
}
