package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.ProgramError;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An exception that an 11l program can catch. A type that the program throws extends it. */
public class Failure extends ProgramError {
  private static final long serialVersionUID = 1;
  private static final Pattern JAVA_INDEX = Pattern.compile("(?:String )?[Ii]ndex\\D*?(-?\\d+).*");

  private final String type;
  private final String detail;

  /** For a subclass that its program never makes, and that so has no constructor of its own. */
  protected Failure() {
    this("Exception");
  }

  /** Makes an exception with the name of its 11l type. */
  protected Failure(String type) {
    this(type, "");
  }

  /** Makes an exception with the name of its 11l type, and what it says, if anything. */
  Failure(String type, String detail) {
    super(detail.isEmpty() ? type : detail);
    this.type = type;
    this.detail = detail;
  }

  /** Returns the message as an error report shows it, after the name of the 11l type. */
  @Override
  public String getLocalizedMessage() {
    return type.equals(getMessage()) ? type : type + ": " + getMessage();
  }

  /** Returns what the exception says, without its type. */
  public String detail() {
    return detail;
  }

  /** Returns what 11l shows for an IndexError: the index alone, without Java's words around it. */
  public static String index(IndexOutOfBoundsException error) {
    String message = Objects.requireNonNullElse(error.getMessage(), "");
    Matcher matcher = JAVA_INDEX.matcher(message);
    return matcher.matches() ? matcher.group(1) : message;
  }
}
