package org.variatelab.table;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.variatelab.input.InputException;
import org.variatelab.input.Limits;

/**
 * An uploaded table as text, so that it can be shown, mended and read just like a pasted one.
 *
 * @param notes sentences that tell the user what was left out
 */
public record Upload(String text, List<String> notes) {
  private static final String SAVE_AS = " Save it as .xlsx or CSV, or paste the column.";

  /**
   * Reads a file by its content, whatever its name says.
   *
   * @throws InputException naming the field, if the file is no table
   */
  public static Upload read(String field, byte[] bytes, Locale locale) {
    if (bytes.length > Limits.FILE_BYTES) {
      throw new InputException(
          field,
          "This file is past the limit of "
              + (Limits.FILE_BYTES >> 20)
              + " MB. Save just the column that you need.");
    }
    String start = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
    if (start.equals("PK\3\4")) {
      return Workbook.read(field, bytes);
    }
    if (start.equals("\320\317\21\340")) {
      throw new InputException(
          field, "This is an old .xls workbook, or one with a password." + SAVE_AS);
    }
    String text =
        TextDecoder.decode(bytes, locale)
            .filter(decoded -> !decoded.startsWith("%PDF") && !decoded.startsWith("{\\rtf"))
            .orElseThrow(
                () ->
                    new InputException(
                        field, "This file is not a spreadsheet or a text table." + SAVE_AS));
    if (text.isBlank()) {
      throw new InputException(field, "This file is empty. Choose one with data in it.");
    }
    List<String> notes =
        TextDecoder.guess(bytes, locale)
            .map(
                guess ->
                    "What is not UTF-8 in this file is read as "
                        + guess.name()
                        + ". Check its accents; if they are wrong, save it as CSV UTF-8.")
            .stream()
            .toList();
    return new Upload(text.replaceAll("\r+\n|\r", "\n"), notes);
  }
}
