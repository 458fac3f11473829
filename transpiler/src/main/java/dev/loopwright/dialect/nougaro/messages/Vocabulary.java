package dev.loopwright.dialect.nougaro.messages;

/** The built-in names that are offered for a misspelt one, the usual ones first. */
public final class Vocabulary {
  public static final String GLOBALS =
      """
      print input input_int input_num len append insert extend pop replace reverse sort max min
      round str int float list type upper lower split exit True False None get all any ord chr
      startswith endswith void clear path_exists is_int is_float is_num is_str is_list is_none
      is_func is_module is_object is_constructor print_ret print_in_red print_in_green
      print_in_red_ret print_in_green_ret
      """;
  public static final String MODULE_MEMBERS =
      """
      pi e tau sqrt_pi sqrt_tau sqrt isqrt root iroot sin cos tan asin acos atan degrees radians
      gcd factorial log log2 floor ceil abs mean median mode multimode scope quantiles
      geometric_mean harmonic_mean random randint seed choice shuffle time epoch sleep
      sleep_milliseconds
      """;

  private Vocabulary() {}
}
