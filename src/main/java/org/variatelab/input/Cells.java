package org.variatelab.input;

import java.util.regex.Pattern;

/**
 * Tells a heading from a first value that is no number. Such a value must be refused as a later one
 * is, and not vanish as the column's name.
 */
public final class Cells {
  /** How a heading may start with digits, as in "2019 sales", "1st run" and "5-day mean". */
  static final String NUMBERED_NAME =
      "(?:(?:19|20)\\d\\d(?:[-/]\\d{2,4})?[ _](?:\\p{L}{4}|\\p{Lu})"
          + "|\\d{1,3}(?:st|nd|rd|th)\\b|\\d{1,3}-\\p{L}{2,9} \\p{L})";

  private static final String NUMBER = "[-+]?[.,]?\\d[\\d.,/]*";
  private static final String NUMBER_AND_UNIT = NUMBER + "(?: ?[\\p{L}%?*]{1,10}\\.?)?";
  private static final int LONGEST_VALUE = 60;

  private static final Pattern MISSING = Pattern.compile("(?i)|#?n/?a|nan|null|none|[-–—?.]");
  private static final Pattern SPOILT =
      Pattern.compile(
          String.join(
              "|",
              // A spreadsheet's errors are translated, but keep their shape.
              "#[¡¿]?[\\p{L}\\d/_.]+[!?]|#\\p{Lu}/\\p{Lu}|#NV|#{3,}|Err: ?\\d{3}",
              "(?i:[-+]?(?:inf|infinity|∞)|missing|unknown|tbd|n\\.[ad]\\.?|\\?{2,})",
              // A letter typed for the digit that it looks like.
              "[OoIl][.,]?\\d[\\d.,]*",
              "(?iu:approx(?:imately)?|appx|about|around|roughly|nearly|almost|circa|ca|est|maybe"
                  + "|etwa|environ|aprox)(?:\\.? |\\.)~?"
                  + NUMBER_AND_UNIT,
              "(?:c\\.|over|under|(?:less|more) than|at (?:least|most)|up to) " + NUMBER_AND_UNIT,
              "\\p{Ll}{2,} [-+]?\\d+[.,]\\d+",
              "(?:sqrt|ln|exp)\\(" + NUMBER + "\\)"));
  private static final Pattern STARTS_AS_A_NUMBER =
      Pattern.compile(
          "(?!" + NUMBERED_NAME + ")[-+<>≤≥~=.,'\\p{Sc} ]{0,4}\\d.*|\\(" + NUMBER + "\\)");

  private Cells() {}

  /** Whether the cell is empty, or says that it has no value. */
  public static boolean isMissing(String cell) {
    return MISSING.matcher(cell).matches();
  }

  /** Whether it stands for a value wherever it is, as "#DIV/0!" and "approx 2.76" do. */
  public static boolean isSpoiltValue(String cell) {
    return cell.length() <= LONGEST_VALUE && SPOILT.matcher(plain(cell)).matches();
  }

  /** The same, or like "3 min" and "<5", which may also be a title or the name of a class. */
  public static boolean looksLikeAValue(String cell) {
    return isSpoiltValue(cell)
        || (cell.length() <= LONGEST_VALUE && STARTS_AS_A_NUMBER.matcher(plain(cell)).matches());
  }

  /** What to add to a note on this heading, if it could have been meant as a value. */
  public static String doubtAbout(String heading) {
    return heading.chars().anyMatch(Character::isDigit)
        ? " If that is a value, type it as a plain number."
        : "";
  }

  private static String plain(String cell) {
    return Glyphs.fold(cell).replace(Glyphs.TIGHT_SPACE, ' ').strip();
  }
}
