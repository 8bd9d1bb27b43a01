package org.variatelab.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.variatelab.Campus;
import org.variatelab.Person;

/**
 * Each fixture is a database that a release made, from {@link ScriptedClass} and {@link
 * MakeFixture}. Every later release must open it whole. Add a file for a new format, and change
 * none.
 */
class FixtureTest {
  static final Path FIXTURES = Path.of("src/test/resources/fixtures");

  @TempDir Path folder;

  static List<Path> fixtures() throws IOException {
    try (Stream<Path> files = Files.list(FIXTURES)) {
      return files.filter(file -> file.toString().endsWith(".db")).toList();
    }
  }

  private static Map<String, Integer> rowCounts(Database database, Collection<String> tables) {
    return tables.stream()
        .collect(
            Collectors.toMap(
                table -> table, table -> database.count("SELECT COUNT(*) FROM " + table)));
  }

  private static List<String> markings(Database database) {
    return database.list(
        row -> row.getString(1),
        "SELECT credit || ' ' || causes || ' ' || COALESCE(marks, '') FROM marking LEFT JOIN"
            + " box_marks USING (item_id, account_id, attempt) ORDER BY item_id, account_id,"
            + " attempt");
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void opensWhole(Path fixture) throws IOException {
    Path file = Files.copy(fixture, folder.resolve(Database.SQLITE_FILE));
    Map<String, Integer> stored;
    try (Database untouched = new Database(new SqliteStore(file))) {
      stored =
          rowCounts(
              untouched,
              untouched.list(
                  row -> row.getString(1),
                  "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE"
                      + " 'flyway%'"));
    }
    try (Campus campus = new Campus(() -> Database.sqlite(folder), false, List.of())) {
      campus.setTime("2027-01-16T12:00:00Z");
      assertThat(rowCounts(campus.database(), stored.keySet())).isEqualTo(stored);
      Person ada = campus.visitor();
      ada.signIn("ada", Person.PASSWORD);
      String course =
          "/classes/"
              + campus.database().list(row -> row.getString(1), "SELECT id FROM course").get(0);
      Map<String, String> assignments = new HashMap<>();
      campus
          .database()
          .forEach(
              row -> assignments.put(row.getString(1), course + "/assignments/" + row.getString(2)),
              "SELECT title, id FROM assignment");

      // Dee has 2 for her calls, and 4 set by hand for the shuttle.
      assertThat(
              ada.open(assignments.get("Homework")).select(".data tbody td:last-child").eachText())
          .containsExactly("9 / 9", "7 / 9", "3 / 9", "6 / 9", "Excused", "0 / 9");
      assertThat(ada.open(course + "/overview").select("#mistakes").text())
          .contains("Base-10 logarithm", "Rate and mean confused");
      assertThat(ada.send(ada.request(course + "/export/canvas.csv")).body())
          .contains("Homework (4711)", "Żak, Łucja");
      assertThat(ada.open("/exercises").text()).contains("My own");
      assertThat(ada.open(course + "/log").text()).contains("Done on paper");
      List<String> marked = markings(campus.database());
      for (String assignment : assignments.values()) {
        ada.submit(ada.open(assignment + "/edit"), "title=Renamed");
      }
      assertThat(ada.open(course + "/log").text())
          .contains("Renamed")
          .doesNotContain("marked again");
      assertThat(markings(campus.database())).isEqualTo(marked);
      Person ann = campus.visitor();
      ann.signIn("ann", Person.PASSWORD);
      assertThat(ada.open(assignments.get("Every kind")).select(".numbered a").eachAttr("href"))
          .hasSize(6)
          .allSatisfy(
              sheet ->
                  assertThat(ann.open(sheet).select(".attempt").text())
                      .contains("Attempt 1", "after 1 hint"));
    }
  }
}
