package dev.loopwright.dialect.nougaro.rules;

import static dev.loopwright.dialect.nougaro.rules.Builtin.As.ANY;
import static dev.loopwright.dialect.nougaro.rules.Builtin.As.INDEX;
import static dev.loopwright.dialect.nougaro.rules.Builtin.As.LIST;
import static dev.loopwright.dialect.nougaro.rules.Builtin.As.STR;
import static dev.loopwright.dialect.nougaro.rules.Builtin.As.TEXT;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.runtime.Text;
import dev.loopwright.runtime.nougaro.Convert;
import dev.loopwright.runtime.nougaro.Host;
import dev.loopwright.runtime.nougaro.Lists;
import dev.loopwright.runtime.nougaro.Strings;
import dev.loopwright.runtime.nougaro.Terminal;
import dev.loopwright.runtime.nougaro.TextFiles;
import dev.loopwright.runtime.nougaro.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names that every program starts with. */
public final class Builtins {
  private static final String KEYWORDS =
      "var del end and or not xor if then elif else in for to step while do loop break continue"
          + " def return class import export as write read assert";
  private static final String LEFT_OUT =
      "__python__ run example system_call rickroll nougaro __gpl__ __test__ __py_type__"
          + " __how_many_lines_of_code__ __is_valid_token_type__ __symbol_table__ __base_value__"
          + " __noug_dir__ __python_version__ __exec_from__ __actual_context__"
          + " __disclaimer_of_warranty__";

  private Builtins() {}

  /** Whether the name belongs to what reaches into the reference interpreter or the desktop. */
  public static boolean isLeftOut(String name) {
    return (" " + LEFT_OUT + " ").contains(" " + name + " ");
  }

  /** Finds a built-in, making only that one. The constants that are literals are not among them. */
  public static @Nullable Builtin find(String name) {
    Builtin pure = findPure(name);
    return pure != null ? pure.asPure() : findOther(name);
  }

  private static @Nullable Builtin findPure(String name) {
    return switch (name) {
      case "answerToTheLifeTheUniverseAndEverything" -> Builtin.constant(name, 42L);
      case "numberOfHornsOnAnUnicorn", "theLoneliestNumber" -> Builtin.constant(name, 1L);
      case "__noug_version__" -> Builtin.constant(name, "1.3.0");
      case "__version_id__" -> Builtin.constant(name, "12");
      case "__data_version__" -> Builtin.constant(name, "7");
      case "__os_release__", "__os_version__" ->
          Builtin.constant(name, Builtin.calling(Host.class, "systemVersion"));
      case "__os_name__" -> Builtin.constant(name, Builtin.calling(Host.class, "systemName"));
      case "is_int",
          "is_float",
          "is_num",
          "is_str",
          "is_list",
          "is_none",
          "is_func",
          "is_module",
          "is_object",
          "is_constructor" ->
          Builtin.of(name, 1, 1, new TypeTest(name.substring("is_".length()))).within(0, 1);
      case "type" -> Builtin.of(name, 1, Values.class, "typeName", ANY);
      case "str" -> Builtin.of(name, 1, 1, site -> Coerce.text(site.operand(0)));
      case "int" -> Builtin.of(name, 1, 1, toInt(Convert.class, "toInt"));
      case "float" -> Builtin.of(name, 1, 1, Builtins::toFloat);
      case "round" -> Builtin.of(name, 1, 2, Builtins::round);
      case "list" -> Builtin.of(name, 1, 1, ListRules::convert);
      case "len" -> Builtin.of(name, 1, 1, ListRules::length).within(0, Integer.MAX_VALUE);
      case "get" -> Builtin.of(name, 2, Lists.class, name, LIST, INDEX);
      case "max", "min" -> Builtin.of(name, 1, 2, ListRules.extreme(name));
      case "all", "any" -> Builtin.of(name, 1, Lists.class, name, LIST).within(0, 1);
      case "sort" -> Builtin.of(name, 1, Lists.class, "sorted", LIST, STR);
      case "upper" -> Builtin.of(name, 1, Text.class, "toUpper", STR);
      case "lower" -> Builtin.of(name, 1, Text.class, "toLower", STR);
      case "ord" ->
          Builtin.of(name, 1, Strings.class, name, STR).within(0, Character.MAX_CODE_POINT);
      case "chr" -> Builtin.of(name, 1, Strings.class, name, INDEX);
      case "split" -> Builtin.of(name, 1, 2, fresh(Builtin.calling(Strings.class, name, STR, ANY)));
      case "startswith" -> Builtin.of(name, 2, 2, onStrings("startsWith"));
      case "endswith" -> Builtin.of(name, 2, 2, onStrings("endsWith"));
      case "__is_keyword__" -> Builtin.of(name, 1, 1, Builtins::isKeyword);
      default -> null;
    };
  }

  private static @Nullable Builtin findOther(String name) {
    return switch (name) {
      case "void" -> Builtin.of(name, 0, -1, Builtins::discard);
      case "print" -> Builtin.of(name, 0, 2, Printing::print);
      case "print_ret" -> Builtin.of(name, 0, 1, Printing.byTerminal("printAndReturn", true));
      case "print_in_red" -> Builtin.of(name, 0, 2, Printing.byTerminal("printInRed", false));
      case "print_in_green" -> Builtin.of(name, 0, 2, Printing.byTerminal("printInGreen", false));
      case "print_in_red_ret" -> Builtin.of(name, 0, 1, Printing.byTerminal("printInRed", true));
      case "print_in_green_ret" ->
          Builtin.of(name, 0, 1, Printing.byTerminal("printInGreen", true));
      case "input" -> Builtin.of(name, 0, Terminal.class, name, TEXT);
      case "input_int" -> Builtin.of(name, 0, Terminal.class, "inputInt", TEXT);
      case "input_num" -> Builtin.of(name, 0, Terminal.class, "inputNumber", TEXT);
      case "clear" -> Builtin.of(name, 0, Terminal.class, name);
      case "exit" -> Builtin.of(name, 0, Host.class, name, ANY);
      case "path_exists" -> Builtin.of(name, 1, TextFiles.class, "exists", STR);
      case "append" -> Builtin.of(name, 2, 2, ListRules::append);
      case "insert" -> Builtin.of(name, 2, 3, ListRules::insert);
      case "replace" -> Builtin.of(name, 3, 3, ListRules::replace);
      case "extend" -> Builtin.of(name, 2, 3, ListRules::extend);
      case "pop" -> Builtin.of(name, 1, Lists.class, name, LIST, INDEX);
      case "reverse", "esrever" -> Builtin.of("reverse", 1, 1, ListRules::reverse);
      default -> null;
    };
  }

  static Rule fileAccess(String operator) {
    return operator.equals("read")
        ? Builtin.calling(TextFiles.class, "read", STR, INDEX)
        : Builtin.calling(
            TextFiles.class, operator.equals(">>") ? "append" : "overwrite", STR, STR, INDEX);
  }

  public static Rule fresh(Rule making) {
    return site -> ListRules.fresh(site, making.apply(site));
  }

  /** A conversion that leaves an int as it is. */
  static Rule toInt(Class<?> owner, String method) {
    return site ->
        Types.isInt(site.type(0))
            ? Coerce.integer(site.operand(0))
            : Exprs.callStatic(site.span(), owner, method, site.operand(0));
  }

  private static Expr toFloat(Site site) {
    return Types.isNumber(site.type(0))
        ? Coerce.real(site.operand(0))
        : Exprs.callStatic(site.span(), Convert.class, "toFloat", site.operand(0));
  }

  private static Expr round(Site site) {
    if (site.operandCount() == 1) {
      return toInt(Convert.class, "round").apply(site);
    }
    Long decimals = Constants.wholeValueOf(site.operand(1));
    boolean staysFloat = site.type(0) == Primitive.DOUBLE && decimals != null && decimals > 0;
    return Builtin.calling(Convert.class, staysFloat ? "roundFloat" : "round", ANY, INDEX)
        .apply(site);
  }

  private static Rule onStrings(String method) {
    return site ->
        Exprs.callMethod(
            site.span(), Coerce.string(site.operand(0)), method, Coerce.string(site.operand(1)));
  }

  private static Expr isKeyword(Site site) {
    Expr keywords =
        Exprs.callStatic(site.span(), Strings.class, "split", Exprs.literal(site.span(), KEYWORDS));
    return Exprs.callMethod(site.span(), keywords, "contains", Coerce.string(site.operand(0)));
  }

  private static Expr discard(Site site) {
    List<Stmt> statements = site.operands().stream().map(Stmt::evaluate).toList();
    return Exprs.sequence(site.span(), statements, Exprs.nothing(site.span()));
  }
}
