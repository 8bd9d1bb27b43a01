package org.variatelab.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.variatelab.input.InputException;
import org.variatelab.input.Limits;
import org.variatelab.input.Words;

/** Text cut into rows and cells at whichever separator it uses. Blank rows are left out. */
public record Grid(List<Row> rows) {
  /**
   * A row that holds something, with its cells trimmed.
   *
   * @param number as a spreadsheet counts, blank rows included
   */
  public record Row(int number, List<String> cells) {
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    /** The cells that are not blank. */
    public List<String> filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }
  }

  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t]*\\R");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern PADDING =
      Pattern.compile("^[\\s\\p{Z}\\p{Cf}]++|(?<![\\s\\p{Z}\\p{Cf}])[\\s\\p{Z}\\p{Cf}]++$");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("[-+−]?\\d[\\d.\\h]*(?:,\\d+)?(?:[eE][-+]?\\d+)?\\h?%?");
  private static final Pattern TEXT_AT_COMMA = Pattern.compile("^[^\\d]*,[^ ]|^\\p{L}[^,]*,\\p{L}");
  private static final int SAMPLE_LINES = 200;
  private static final int SAMPLE_WIDTH = 300;
  private static final char NO_SEPARATOR = '\u001f';

  /**
   * Cuts the text up.
   *
   * @throws InputException naming the field, if it is too large or its quotes do not close
   */
  public static Grid of(String field, String text) {
    Matcher declared = DECLARED.matcher(text);
    boolean isDeclared = declared.lookingAt() && !declared.group(1).equals("\"");
    String body = isDeclared ? text.substring(declared.end()) : text;
    char separator = isDeclared ? declared.group(1).charAt(0) : separator(body);
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(separator != '\t')
            .setTrailingData(true)
            .get();
    List<Row> rows = new ArrayList<>();
    int number = 0;
    try (CSVParser parser = CSVParser.parse(body, format)) {
      for (CSVRecord record : parser) {
        add(field, rows, ++number, record);
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          field, "Row " + (number + 1) + " opens a quotation mark that is never closed.");
    }
    return new Grid(rows);
  }

  private static void add(String field, List<Row> rows, int number, CSVRecord record) {
    int width = record.size();
    while (width > 0 && trimmed(record.get(width - 1)).isEmpty()) {
      width--;
    }
    if (number > Limits.SHEET_ROWS) {
      throw new InputException(
          field,
          "This is too long: the limit is "
              + Words.count(Limits.OBSERVATIONS, "row")
              + " of data.");
    }
    if (width > 0) {
      rows.add(new Row(number, record.stream().limit(width).map(Grid::trimmed).toList()));
    }
  }

  private static String trimmed(String cell) {
    boolean plain =
        cell.isEmpty()
            || (isVisibleAscii(cell.charAt(0)) && isVisibleAscii(cell.charAt(cell.length() - 1)));
    return plain ? cell : PADDING.matcher(cell).replaceAll("");
  }

  private static boolean isVisibleAscii(char c) {
    return c > ' ' && c < 0x7f;
  }

  private static char separator(String text) {
    String sample =
        QUOTED.matcher(text.substring(0, Math.min(text.length(), 100_000))).replaceAll("q");
    List<String> lines =
        sample
            .lines()
            .filter(line -> !line.isBlank())
            .limit(SAMPLE_LINES)
            .map(line -> line.substring(0, Math.min(line.length(), SAMPLE_WIDTH)))
            .toList();
    for (char candidate : new char[] {'\t', ';', '|'}) {
      if (lines.stream().filter(line -> line.indexOf(candidate) >= 0).count() * 3 >= lines.size()) {
        return candidate;
      }
    }
    return commasSeparate(lines) ? ',' : sample.indexOf('\t') >= 0 ? '\t' : NO_SEPARATOR;
  }

  /** In a lone column, 2,76 is one number. It is two only under a heading that has two names. */
  private static boolean commasSeparate(List<String> lines) {
    int first = 0;
    while (first < lines.size() && !DECIMAL_COMMA.matcher(lines.get(first).strip()).matches()) {
      first++;
    }
    List<String> withCommas = lines.stream().filter(line -> line.contains(",")).toList();
    long numbers =
        withCommas.stream().filter(line -> DECIMAL_COMMA.matcher(line.strip()).matches()).count();
    if (numbers * 2 < withCommas.size()) {
      return withCommas.size() * 3 >= lines.size()
          && (withCommas.size() == lines.size()
              || withCommas.stream().anyMatch(line -> line.matches(".*(?:[\\d@]|\\S,\\S).*")));
    }
    return first > 0 && numbers > 0 && TEXT_AT_COMMA.matcher(lines.get(first - 1)).find();
  }
}
