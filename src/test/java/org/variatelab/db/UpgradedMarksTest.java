package org.variatelab.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.variatelab.Campus;
import org.variatelab.Classroom;
import org.variatelab.Person;

/**
 * The class of format 4, whose attempts have a credit and no marks. Dee's calls are made to look as
 * if an older marker had been kinder, and Bob's shuttle as if it had been harsher.
 */
@Tag("slow")
class UpgradedMarksTest {
  private static final String COURSE = "/classes/dh3xyp5h9hu3";
  private static final String HOMEWORK = COURSE + "/assignments/b67yrn9w6hgu";
  private static final List<String> AS_STORED =
      List.of("9 / 9", "6 / 9", "3 / 9", "6.5 / 9", "Excused", "0 / 9");

  private final Campus campus;
  private final Person ada;
  private final String shuttle;
  private final String calls;

  UpgradedMarksTest(@TempDir Path folder) throws IOException {
    Path file =
        Files.copy(
            FixtureTest.FIXTURES.resolve("format-4.db"), folder.resolve(Database.SQLITE_FILE));
    try (Database old = new Database(new SqliteStore(file))) {
      String change =
          "UPDATE marking SET credit = ? WHERE first_fault = '3.x' AND account_id = (SELECT id FROM"
              + " account WHERE username = ?)";
      old.execute(change, 5 / 6.0, "dee");
      old.execute(change, 0.5, "bob");
    }
    campus = new Campus(() -> Database.sqlite(folder), false, List.of());
    campus.setTime("2027-01-16T12:00:00Z");
    ada = signedIn("ada");
    List<String> sheets = ada.open(HOMEWORK).select(".numbered a").eachAttr("href");
    shuttle = sheets.get(0);
    calls = sheets.get(1);
  }

  @AfterEach
  void close() {
    campus.close();
  }

  private Person signedIn(String name) {
    Person person = campus.visitor();
    person.signIn(name, Person.PASSWORD);
    return person;
  }

  private List<String> totals() {
    return ada.open(HOMEWORK).select(".data tbody td:last-child").eachText();
  }

  private String download(String file) {
    return ada.send(ada.request(COURSE + "/export/" + file)).body();
  }

  @Test
  void everyPageAgreesWithTheStoredScore() {
    assertThat(totals()).isEqualTo(AS_STORED);

    Document dee = signedIn("dee").open(calls);
    assertThat(dee.select("#score").text()).isEqualTo("2.5 / 3");
    assertThat(dee.select(".attempt").text())
        .contains("83% of the marks", "0.403498", "earlier version of the marker");
    assertThat(dee.select(".verdict")).isEmpty();

    Document ann = signedIn("ann").open(calls);
    assertThat(ann.select(".attempt .verdict.correct")).hasSize(3);
    assertThat(ann.text()).doesNotContain("earlier version");

    assertThat(ada.open(COURSE + "/overview").select("[data-cause=rate-mean]").text())
        .contains("Rate and mean confused", "dee made it in “Calls to a help desk”");
    assertThat(download("submissions.csv")).contains(",83.33,2.5,3.x,rate-mean,");
  }

  @Test
  void savingMarksAgainOnlyWhatWasChanged() {
    Document saved = ada.submit(ada.open(HOMEWORK + "/edit"), "title=Renamed&attempts=3");
    assertThat(saved.select(".flash").text()).contains("No score has changed");
    assertThat(totals()).isEqualTo(AS_STORED);

    Document preview = ada.submit(ada.open(HOMEWORK + "/edit"), "stated:help-desk-calls=on");
    assertThat(preview.select("#summary").text()).startsWith("6 submissions marked again");
    assertThat(preview.select("tbody th").eachText()).containsExactly("dee");
  }

  @Test
  void aRegradeIsPreviewedAppliedAndLogged() {
    Document preview = ada.open(HOMEWORK + "/regrade");
    assertThat(preview.select("tbody tr").eachText())
        .containsExactly("dee 6.5 / 9 6 / 9 −5.56", "bob 6 / 9 7 / 9 +11.11");
    assertThat(totals()).isEqualTo(AS_STORED);

    ada.submit(preview, "do=apply");

    assertThat(totals()).containsExactly("9 / 9", "7 / 9", "3 / 9", "6 / 9", "Excused", "0 / 9");
    assertThat(ada.open(COURSE + "/log").select(".log li").first().text())
        .contains("Regraded “Homework”. 9 submissions marked again: 1 student gains and 1 loses.");
    assertThat(signedIn("dee").open(calls).select(".attempt .verdict").eachText())
        .containsExactly("✓ Correct", "✓ Correct", "✕ A known mistake");
    assertThat(download("submissions.csv")).contains(",66.67,2,3.x,rate-mean,");
    assertThat(ada.open(HOMEWORK + "/regrade").select("tbody tr")).isEmpty();
  }

  @Test
  void aPreviewThatNewWorkHasOvertakenIsShownAgainAndNotApplied() {
    Document preview = ada.open(HOMEWORK + "/regrade");
    Person bob = signedIn("bob");
    Document sheet = bob.open(shuttle);
    bob.submit(sheet, Classroom.shuttleAnswers(sheet, 3));

    Document again = ada.submit(preview, "do=apply");

    assertThat(again.select("#outdated").text()).contains("Nothing was applied");
    assertThat(again.select("tbody th").eachText()).containsExactly("dee");
    assertThat(totals().get(3)).isEqualTo("6.5 / 9");
    ada.submit(again, "do=apply");
    assertThat(totals().get(3)).isEqualTo("6 / 9");
  }

  @Test
  void storedMarksAreShownWhateverTodaysMarkerSays() {
    ada.submit(ada.open(HOMEWORK + "/regrade"), "do=apply");
    campus
        .database()
        .execute(
            "UPDATE box_marks SET marks = REPLACE(marks, 'Rate and mean confused', 'An older"
                + " name')");

    assertThat(signedIn("dee").open(calls).select(".attempt").text()).contains("An older name");
    assertThat(ada.open(COURSE + "/overview").select("[data-cause=rate-mean]").text())
        .contains("An older name", "typed 0.403498");
  }

  /** Format 4 kept no worksheets, so these must come from their seeds. Its release printed them. */
  @Test
  void worksheetsHaveTheNumbersThatFormat4Printed() {
    assertThat(printedNumbers("?spares=1"))
        .containsExactly(
            "0.5168 0.4636 0.5723 0.8463 0.4711 0.7917",
            "0.9266 0.7903 0.4821 0.1912 0.3072 0.2000",
            "0.8347 0.3125 0.5744 0.9567 0.5405 0.9015",
            "0.3780 0.7196 0.7767 0.6189 0.8217 0.7851",
            "0.7431 0.7405 0.5538 0.1585 0.2788 0.8340",
            "0.6186 0.9580 0.0445 0.4608 0.7453 0.1713",
            "0.7488 0.1501 0.6933 0.2259 0.3236 0.6784");
    assertThat(printedNumbers("?numbers=online"))
        .containsExactly(
            "0.6248 0.9226 0.7053 0.6898 0.6807 0.2104",
            "0.8878 0.8156 0.4395 0.2648 0.2519 0.3947",
            "0.7032 0.3758 0.4893 0.7603 0.5358 0.7981",
            "0.0942 0.4377 0.1884 0.7598 0.2536 0.1827",
            "0.8808 0.4729 0.3392 0.8493 0.0271 0.8642",
            "0.3353 0.9057 0.9583 0.1296 0.2667 0.2463");
  }

  @Test
  void printedNumbersStayWhenTheirSeedsGiveOthers() {
    List<String> paper = printedNumbers("?spares=1");
    List<String> online = printedNumbers("?numbers=online");
    campus.database().execute("UPDATE secret SET secret = 'another' WHERE name = 'variants'");
    campus.restart(false);

    assertThat(printedNumbers("?spares=1")).isEqualTo(paper);
    assertThat(printedNumbers("?numbers=online")).isEqualTo(online);
    assertThat(Classroom.randomNumber(signedIn("eve").open(shuttle), 1))
        .isEqualTo(Double.parseDouble(online.get(4).substring(0, 6)));
  }

  private List<String> printedNumbers(String query) {
    return ada.open(HOMEWORK + "/paper" + query).select(".worksheet").stream()
        .map(sheet -> sheet.select("td.random").text().replaceAll("[^\\d.]+", " ").strip())
        .toList();
  }
}
