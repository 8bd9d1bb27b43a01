package org.variatelab.input;

import java.text.Normalizer;

/** Folds the many ways to type or copy a character of a number into one. */
public final class Glyphs {
  /** Stands for a no-break or thin space, which inside a list may group digits. */
  static final char TIGHT_SPACE = '\u00a0';

  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
  private static final String ON_THE_LINE = "0123456789-+";

  private Glyphs() {}

  public static String fold(String text) {
    StringBuilder folded = new StringBuilder(text.length());
    boolean raised = false;
    for (int i = 0; i < text.length(); ) {
      int glyph = text.codePointAt(i);
      i += Character.charCount(glyph);
      int superscript = glyph < 0x80 ? -1 : SUPERSCRIPTS.indexOf(glyph);
      if (superscript >= 0) {
        folded.append(raised ? "" : "^").append(ON_THE_LINE.charAt(superscript));
      } else if (glyph < 0x80) {
        folded.append((char) glyph);
      } else {
        folded.append(plain(glyph));
      }
      raised = superscript >= 0;
    }
    return folded.toString();
  }

  private static String plain(int glyph) {
    return switch (Character.getType(glyph)) {
      case Character.DECIMAL_DIGIT_NUMBER -> Integer.toString(Character.digit(glyph, 10));
      case Character.FORMAT -> "";
      case Character.DASH_PUNCTUATION -> "-";
      case Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> "\n";
      case Character.SPACE_SEPARATOR -> String.valueOf(TIGHT_SPACE);
      case Character.OTHER_NUMBER -> otherNumber(glyph);
      default -> symbol(glyph);
    };
  }

  /** The brackets keep 1½ from reading as 11/2. Subscripts stay, so 0.5₁ is not 0.51. */
  private static String otherNumber(int glyph) {
    String spelt = Normalizer.normalize(Character.toString(glyph), Normalizer.Form.NFKC);
    return spelt.contains("⁄") ? "(" + spelt.replace('⁄', '/') + ")" : Character.toString(glyph);
  }

  private static String symbol(int glyph) {
    return switch (glyph) {
      case '−', '˗', '➖', '⁒' -> "-";
      case '×', '⋅', '∙', '∗', '✕' -> "*";
      case '÷', '⁄', '∕' -> "/";
      case '٫' -> ".";
      case '٬', '’', 'ʼ' -> "'";
      case '،', '、' -> ", ";
      case '؛' -> ";";
      case '٪' -> "%";
      case '≈', '≃', '≅' -> "=";
      case '\ufe0e', '\ufe0f', '\u034f' -> "";
      default ->
          isFullWidth(glyph) ? Character.toString(glyph - '！' + '!') : Character.toString(glyph);
    };
  }

  private static boolean isFullWidth(int glyph) {
    return glyph >= '！' && glyph <= '～';
  }
}
