package dev.loopwright.dialect.lodge.messages;

/** The built-in names that are offered for a misspelt one, the usual ones first. */
public final class Vocabulary {
  public static final String GLOBALS =
      """
      print write length abs min max sum sorted sqrt floor ceil round random open exit true false
      sin cos tan atan exp log file_exists write_file append_file time panic fail stdin None
      """;
  public static final String TYPES =
      """
      int float bool char str var long double Int Float Bool Str Generator Iterable File
      """;

  private Vocabulary() {}
}
