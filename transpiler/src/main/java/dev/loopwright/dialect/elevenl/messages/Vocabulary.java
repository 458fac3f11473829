package dev.loopwright.dialect.elevenl.messages;

/** The built-in names that are offered for a misspelt one, the usual ones first. */
public final class Vocabulary {
  public static final String GLOBALS =
      """
      print input assert exit sleep swap copy hex bin sum product any all min max sorted reversed
      enumerate zip sqrt exp log sin cos tan floor ceil round abs pow gcd factorial divmod Int
      Int64 BigInt Float Bool Char String Byte Array Set Deque Dict DefaultDict File Counter
      Complex Fraction Bytes Time TimeDelta UInt32 UInt64 ValueError KeyError IndexError
      RuntimeError StopIteration tuple_sorted cart_product multiloop multiloop_filtered
      print_elements move share hash commatize gconvfmt format_float format_float_exp
      bytes_from_int asin acos atan sinh cosh tanh log10 log2 cbrt degrees radians floori ceili
      atan2 hypot copysign trunc fract modf lgamma fmod wrap sign conjugate rotl rotr bit_length
      bsr bsf dot cross sqlen distance normalize perp
      """;
  public static final String MODULE_MEMBERS =
      """
      math:pi math:e random:seed random:shuffle random:choice random:sample bits:length
      bits:popcount bisect:left bisect:right minheap:push minheap:pop minheap:heapify maxheap:push
      maxheap:pop maxheap:heapify csv:read csv:read_str csv:Writer os:getenv os:setenv os:environ
      os:env_path_sep fs:get_temp_dir fs:list_dir fs:walk_dir fs:is_dir fs:is_file fs:is_symlink
      fs:file_size fs:create_dir fs:create_dirs fs:remove_file fs:remove_dir fs:remove_all
      fs:rename fs:path:sep fs:path:join fs:path:dir_name fs:path:base_name fs:path:absolute
      fs:path:split_ext fs:path:relative time:perf_counter time:today time:from_unix_time
      time:strptime
      """;
  public static final String OF_TEXT =
      """
      len empty last code format is_digit is_alpha is_lowercase is_uppercase is_space lowercase
      uppercase capitalize starts_with ends_with count find findi index rfind rfindi replace zfill
      ljust rjust center ltrim rtrim trim split split_py split_sg encode is_surrogate
      """;
  public static final String OF_ARRAY =
      """
      len empty last append extend insert pop remove clear sort reverse map filter reduce join
      count index find append_left extend_left pop_left pop_fast drop del resize reserve
      sort_range reverse_range next_permutation is_sorted step decode hex map2 map3 filter2
      filter3
      """;
  public static final String OF_DICT =
      """
      len empty keys values items find get set_default pop update clear drop
      """;
  public static final String OF_SET =
      """
      len empty add discard remove pop clear drop update union intersection difference
      symmetric_difference is_subset lower_bound upper_bound
      """;
  public static final String OF_FILE =
      """
      read read_line read_lines read_bytes read_bytes_at_most write write_bytes at_eof tell seek
      get_file_size flush close is_associated_with_console
      """;
  public static final String OF_PATTERN =
      """
      search match find_strings find_matches
      """;
  public static final String OF_MATCH =
      """
      group start end
      """;
  public static final String OF_TIME =
      """
      unix_time strftime format
      """;
  public static final String OF_INTEGER =
      """
      to_bytes bit bits bit_length
      """;

  private Vocabulary() {}
}
