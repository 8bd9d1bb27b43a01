package org.variatelab.roster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.variatelab.input.Words;
import org.variatelab.table.Grid;

/**
 * Which column of a roster holds what.
 *
 * @param headingRow the index of the row of headings, or −1 if there is none
 * @param doubt why the user must confirm the columns, or empty
 */
record Layout(int headingRow, Map<Field, Integer> columns, String doubt) {
  private static final int MOST_TITLE_ROWS = 30;

  static Layout guess(List<Grid.Row> rows) {
    int best = -1;
    long most = 0;
    for (int i = 0; i < Math.min(rows.size(), MOST_TITLE_ROWS); i++) {
      long known = recognised(rows.get(i));
      // One word alone, such as "Class" in a title, is not a row of headings in a wider table.
      if (known > most
          && (known > 1
              || i + 1 == rows.size()
              || rows.get(i).filled().size() >= rows.get(i + 1).filled().size())
          && rows.get(i).cells().stream().noneMatch(cell -> cell.contains("@"))) {
        best = i;
        most = known;
      }
    }
    return best < 0 ? byContent(rows) : byHeadings(best, rows.get(best).cells());
  }

  /** The user's own choice: a field's id, or anything else, for each column in turn. */
  Layout chosen(List<String> ids) {
    Map<Field, Integer> picked = new EnumMap<>(Field.class);
    List<String> twice = new ArrayList<>();
    for (int column = 0; column < ids.size(); column++) {
      Field field = Field.withId(ids.get(column)).orElse(null);
      if (field != null && picked.putIfAbsent(field, column) != null) {
        twice.add(field.label());
      }
    }
    boolean nobody = picked.keySet().stream().allMatch(field -> field == Field.SECTION);
    return new Layout(
        headingRow,
        picked,
        !twice.isEmpty()
            ? "Two columns are marked " + Words.quote(twice.get(0)) + "."
            : nobody ? "No column says who the students are." : "");
  }

  String cell(Grid.Row row, Field field) {
    Integer column = columns.get(field);
    return column == null ? "" : row.cell(column);
  }

  boolean hasIdentifier() {
    return !Collections.disjoint(columns.keySet(), List.of(Field.ID, Field.USERNAME, Field.EMAIL));
  }

  private static long recognised(Grid.Row row) {
    return Stream.of(Field.values())
        .filter(field -> row.filled().stream().limit(60).anyMatch(cell -> field.strength(cell) > 0))
        .count();
  }

  private static Layout byHeadings(int headingRow, List<String> headings) {
    Map<Field, Integer> columns = new EnumMap<>(Field.class);
    String doubt = "";
    for (Field field : Field.values()) {
      int strongest = headings.stream().mapToInt(field::strength).max().orElse(0);
      List<Integer> fits =
          IntStream.range(0, headings.size())
              .filter(i -> strongest > 0 && field.strength(headings.get(i)) == strongest)
              .boxed()
              .toList();
      if (!fits.isEmpty()) {
        columns.put(field, fits.get(0));
      }
      if (fits.size() > 1) {
        doubt =
            "Columns %d and %d could each be the %s."
                .formatted(
                    fits.get(0) + 1, fits.get(1) + 1, field.label().toLowerCase(Locale.ROOT));
      }
    }
    // Beside "Vorname", "Name" is the family name. Beside "Apellidos", "Nombre" is the given one.
    if (columns.containsKey(Field.NAME)
        && columns.containsKey(Field.FIRST) != columns.containsKey(Field.LAST)) {
      Field missing = columns.containsKey(Field.FIRST) ? Field.LAST : Field.FIRST;
      columns.put(missing, columns.remove(Field.NAME));
    }
    Layout layout = new Layout(headingRow, columns, doubt);
    boolean named =
        !Collections.disjoint(columns.keySet(), List.of(Field.NAME, Field.FIRST, Field.LAST));
    boolean unknown =
        headings.stream().filter(heading -> !heading.isEmpty()).count() > columns.size();
    if (doubt.isEmpty()
        && (unknown ? !named || !layout.hasIdentifier() : !named && !layout.hasIdentifier())) {
      return new Layout(
          headingRow,
          columns,
          "No heading clearly names the students’ "
              + (named ? "number, username or email." : "names."));
    }
    return layout;
  }

  /** Only a suggestion: without headings, the user always confirms. */
  private static Layout byContent(List<Grid.Row> rows) {
    Map<Field, Integer> columns = new EnumMap<>(Field.class);
    Grid.Row sample = rows.get(rows.size() - 1);
    for (int column = 0; column < sample.cells().size(); column++) {
      String cell = sample.cell(column);
      if (cell.contains("@") || cell.matches("\\d{3,}") || cell.matches("\\p{L}\\S* .*")) {
        columns.putIfAbsent(
            cell.contains("@") ? Field.EMAIL : cell.contains(" ") ? Field.NAME : Field.ID, column);
      }
    }
    Integer email = columns.get(Field.EMAIL);
    Integer id = columns.get(Field.ID);
    Grid.Row first = rows.get(0);
    boolean unknownHeadings =
        (email != null && !first.cell(email).contains("@"))
            || (id != null && !first.cell(id).matches(".*\\d.*"));
    return new Layout(
        unknownHeadings ? 0 : -1,
        columns,
        "No heading such as Name, Email or Student ID was found.");
  }
}
