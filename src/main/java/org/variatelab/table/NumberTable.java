package org.variatelab.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.variatelab.input.Cells;
import org.variatelab.input.DecimalMark;
import org.variatelab.input.InputException;
import org.variatelab.input.Limits;
import org.variatelab.input.NumberReader;
import org.variatelab.input.Raw;
import org.variatelab.input.Reading;
import org.variatelab.input.TypedNumber;
import org.variatelab.input.Words;
import org.variatelab.table.Grid.Row;

/** A table's columns of numbers, found under its titles and headings and above its totals. */
public final class NumberTable {
  /**
   * A column that holds numbers.
   *
   * @param position counts from 1; 0 stands for all the columns together
   */
  public record Column(int position, String name, String preview) {}

  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?iu)(?:grand"
              + " |sub)?(?:totale?s?|sum(?:me|a)?|somme|soma|gesamt|mean|average|avg|mittelwert|moyenne|m[eé]dia|promedio|median|count|std"
              + " ?dev)\\b:?");
  private static final Pattern DIGIT_THEN_GAP = Pattern.compile("\\d[ ,;|]");
  private static final int MOST_TITLE_ROWS = 30;
  private static final int ROWS_SAMPLED = 50;

  private final String field;
  private final Row heading;
  private final List<Row> body;
  private final List<String> notes = new ArrayList<>();

  private NumberTable(String field, List<Row> rows, int first) {
    this.field = field;
    boolean withUnits = first > 1 && hasUnitsUnder(rows.get(first - 2), rows.get(first - 1));
    this.heading =
        withUnits
            ? joined(rows.get(first - 2), rows.get(first - 1))
            : first == 0 ? new Row(0, List.of()) : rows.get(first - 1);
    this.body = new ArrayList<>(rows.subList(first, rows.size()));
    if (first > (withUnits ? 2 : 1)) {
      Row title = rows.get(first - (withUnits ? 3 : 2));
      notes.add("The title " + quoted(title) + " above row " + heading.number() + " is left out.");
    }
    if (withUnits) {
      Row units = rows.get(first - 1);
      notes.add(
          "Row " + units.number() + ", " + quoted(units) + ", is read as part of the headings.");
    }
    body.removeIf(row -> row.cells().equals(heading.cells()));
    while (body.size() > 1 && isFooter(body.get(body.size() - 1))) {
      Row footer = body.remove(body.size() - 1);
      notes.add("Row " + footer.number() + ", " + quoted(footer) + ", is left out.");
    }
  }

  private static String quoted(Row row) {
    return Words.quote(String.join(" ", row.filled()));
  }

  private static boolean hasUnitsUnder(Row names, Row units) {
    return units.number() == names.number() + 1
        && names.filled().size() > 1
        && names.filled().size() >= units.filled().size();
  }

  private static Row joined(Row names, Row units) {
    int width = Math.max(names.cells().size(), units.cells().size());
    return new Row(
        names.number(),
        IntStream.range(0, width)
            .mapToObj(i -> (names.cell(i) + " " + units.cell(i)).strip())
            .toList());
  }

  /** The table in the text, or nothing if the text is a plain list. */
  public static Optional<NumberTable> find(String field, String text) {
    if (text.strip().lines().limit(2).count() < 2 || text.stripLeading().matches("(?s)[\\[{].*")) {
      return Optional.empty();
    }
    List<Row> rows =
        byWords(Grid.of(field, text).rows()).stream()
            .filter(row -> !row.cell(0).startsWith("# "))
            .toList();
    int first = firstDataRow(rows);
    if (first == rows.size()) {
      return Optional.empty();
    }
    NumberTable table = new NumberTable(field, rows, first);
    return table.isList() ? Optional.empty() : Optional.of(table);
  }

  /** Cuts a table that is laid out with spaces, if each row has a word for each heading. */
  private static List<Row> byWords(List<Row> rows) {
    if (rows.size() < 2
        || rows.stream().anyMatch(row -> row.cells().size() > 1)
        || !rows.get(1).cell(0).contains(" ")) {
      return rows;
    }
    List<Row> cut =
        rows.stream().map(row -> new Row(row.number(), List.of(row.cell(0).split(" +")))).toList();
    boolean even = cut.stream().allMatch(row -> row.cells().size() == cut.get(0).cells().size());
    return even && !hasNumber(cut.get(0)) && !isNumber(rows.get(1).cell(0)) ? cut : rows;
  }

  private static int firstDataRow(List<Row> rows) {
    int first = 0;
    while (first < rows.size() && !isData(rows.get(first))) {
      first++;
    }
    // A title block such as "Year; 2024" ends with a blank row, and then come the headings.
    for (int i = first;
        i < Math.min(rows.size() - 2, MOST_TITLE_ROWS) && !isNumber(rows.get(i).filled().get(0));
        i++) {
      Row next = rows.get(i + 1);
      if (next.number() > rows.get(i).number() + 1
          && !hasNumber(next)
          && (hasNumber(rows.get(i + 2))
              || hasOnlyFaultyValues(rows, i + 2, numberColumns(rows, i + 2)))
          && (first == 0 || !next.cells().equals(rows.get(first - 1).cells()))) {
        return i + 2;
      }
    }
    Set<Integer> columns = numberColumns(rows, first);
    while (first > 0 && hasOnlyFaultyValues(rows, first - 1, columns)) {
      first--;
    }
    return first;
  }

  private static Set<Integer> numberColumns(List<Row> rows, int from) {
    return rows.stream()
        .skip(from)
        .limit(ROWS_SAMPLED)
        .flatMap(
            row ->
                IntStream.range(0, row.cells().size()).filter(i -> isNumber(row.cell(i))).boxed())
        .collect(Collectors.toSet());
  }

  /** Whether a row is data in which no number can be read. It must not be lost as a heading. */
  private static boolean hasOnlyFaultyValues(List<Row> rows, int index, Set<Integer> columns) {
    Row row = rows.get(index);
    List<String> cells =
        IntStream.range(0, row.cells().size())
            .filter(columns::contains)
            .mapToObj(row::cell)
            .filter(cell -> !cell.isEmpty())
            .toList();
    // Beside other names, "<5" and "O2" name columns, unless the row above has done that.
    boolean mayBeNames =
        row.filled().size() > 1 && (index == 0 || !hasUnitsUnder(rows.get(index - 1), row));
    Predicate<String> faulty =
        mayBeNames
            ? cell ->
                Cells.isSpoiltValue(cell) && !cell.chars().allMatch(Character::isLetterOrDigit)
            : cell -> Cells.looksLikeAValue(cell) || Cells.isMissing(cell);
    return !cells.isEmpty() && cells.stream().allMatch(faulty);
  }

  private static boolean isData(Row row) {
    String only = row.filled().size() == 1 ? row.filled().get(0) : "x";
    return hasNumber(row)
        || Cells.isSpoiltValue(only)
        || Cells.isMissing(only)
        || holdsSeveral(only);
  }

  private boolean isFooter(Row row) {
    boolean remark =
        !hasNumber(row)
            && row.filled().size() == 1
            && !Character.isDigit(row.filled().get(0).charAt(0))
            && row.filled().get(0).contains(" ")
            && !Cells.isSpoiltValue(row.filled().get(0));
    return remark || row.filled().stream().anyMatch(cell -> SUMMARY.matcher(cell).matches());
  }

  /** Lines with several numbers to a cell, or with no headings and no common width, are a list. */
  private boolean isList() {
    boolean ragged = body.stream().map(row -> row.cells().size()).distinct().limit(2).count() > 1;
    boolean crowded =
        body.stream().anyMatch(row -> row.cells().size() == 1 && holdsSeveral(row.cell(0)));
    boolean allNumbers =
        body.stream().allMatch(row -> row.cells().stream().allMatch(NumberTable::isNumber));
    return crowded || (heading.cells().isEmpty() && (body.size() == 1 || (ragged && allNumbers)));
  }

  private static boolean holdsSeveral(String cell) {
    return DIGIT_THEN_GAP.matcher(cell).find()
        && cell.chars().noneMatch(c -> Character.isLetter(c) && c != 'e' && c != 'E')
        && !isNumber(cell);
  }

  /** What there is to pick from. */
  public List<Column> columns() {
    int width = body.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    if (width > Limits.SHEET_COLUMNS) {
      throw new InputException(
          field,
          "This table has more than "
              + Words.count(Limits.SHEET_COLUMNS, "column")
              + ". Give just the one that you need.");
    }
    List<Column> columns = new ArrayList<>();
    IntStream.range(0, width)
        .filter(this::holdsNumbers)
        .forEach(column -> columns.add(describe(column)));
    if (columns.size() > 1 && heading.filled().size() < 2) {
      columns.add(new Column(0, "All columns together", "row by row"));
    }
    return columns;
  }

  private boolean holdsNumbers(int column) {
    return body.stream()
        .map(row -> row.cell(column))
        .filter(cell -> !Cells.isMissing(cell))
        .limit(ROWS_SAMPLED)
        .anyMatch(NumberTable::isNumber);
  }

  private Column describe(int column) {
    String name =
        heading.cell(column).isEmpty()
            ? "Column " + (column + 1)
            : heading.cell(column).replaceAll("\\s+", " ");
    List<String> first =
        body.stream().map(row -> row.cell(column)).filter(NumberTable::isNumber).limit(3).toList();
    return new Column(
        column + 1, name, String.join("; ", first) + (body.size() > first.size() ? "; …" : ""));
  }

  /**
   * The numbers of one column, as text still to be read. What is left out is added to the notes.
   *
   * @throws InputException naming the row of a cell that is not a number
   */
  public Raw.Items cells(Column column, List<String> toNotes) {
    List<String> items = new ArrayList<>();
    int missing = 0;
    for (Row row : body) {
      if (heading.filled().size() > 1
          && row.cells().size() > heading.cells().size()
          && row.cells().size() > body.get(0).cells().size()
          && isNumber(row.cell(row.cells().size() - 1))) {
        throw new InputException(
            field,
            "Row "
                + row.number()
                + " has more cells than there are headings, so its columns may have slipped. Check"
                + " it.");
      }
      for (String cell :
          column.position() == 0 ? row.filled() : List.of(row.cell(column.position() - 1))) {
        if (Cells.isMissing(cell)) {
          missing++;
        } else if (NumberReader.read(bare(cell), DecimalMark.COMMA)
            instanceof Reading.Unreadable refusal) {
          throw new InputException(field, "Row " + row.number() + ": " + refusal.reason());
        } else {
          items.add(bare(cell));
        }
      }
    }
    if (column.position() > 0 && !heading.cell(column.position() - 1).isEmpty()) {
      toNotes.add(
          "These are the numbers under the heading "
              + Words.quote(column.name())
              + "."
              + Cells.doubtAbout(column.name()));
    }
    toNotes.addAll(notes);
    if (missing > 0) {
      toNotes.add(
          Words.count(missing, "cell has no value and is", "cells have no value and are")
              + " left out.");
    }
    return new Raw.Items(items);
  }

  private static boolean hasNumber(Row row) {
    return row.cells().stream().anyMatch(NumberTable::isNumber);
  }

  /** "Year: 2024" is a title here, although a lone field would read it as a labelled number. */
  private static boolean isNumber(String cell) {
    return !cell.isEmpty()
        && !Character.isLetter(cell.charAt(0))
        && NumberReader.read(bare(cell), DecimalMark.COMMA) instanceof TypedNumber;
  }

  /** Without the ' or ="…" by which a spreadsheet marks a number as text. */
  private static String bare(String cell) {
    if (cell.length() > 3 && cell.startsWith("=\"") && cell.endsWith("\"")) {
      return cell.substring(2, cell.length() - 1);
    }
    return cell.startsWith("'") ? cell.replace("'", "") : cell;
  }
}
