package org.variatelab.coursework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.variatelab.coursework.OneExercise.COLOURS;
import static org.variatelab.coursework.OneExercise.TRIPS;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.variatelab.Campus;
import org.variatelab.Classroom;
import org.variatelab.Engine;
import org.variatelab.OnBothDatabases;
import org.variatelab.Person;
import org.variatelab.account.Account;
import org.variatelab.account.Accounts;
import org.variatelab.course.Courses;
import org.variatelab.db.Database;
import org.variatelab.input.DecimalMark;

@Tag("slow")
@OnBothDatabases
class WrongKeyTest {
  private static final String GREEN_SKY =
      COLOURS.replace("Blue, right: true", "Blue").replace("Green,", "Green, right: true,");

  private final Engine engine;

  WrongKeyTest(Engine engine) {
    this.engine = engine;
  }

  @Test
  void aWrongChoiceIsRepairedAndLaterAttemptsDoNotCountAgainstThoseWhoWereRight() {
    try (OneExercise set = new OneExercise(engine, GREEN_SKY, "scoring=LAST")) {
      Person ann = set.room.student("ann");
      Person bob = set.room.student("bob");
      Person cy = set.room.student("cy");
      set.pick(ann, "Blue");
      List<String> order = set.pick(ann, "Red").select(".picks label").eachText();
      set.pick(bob, "Green");
      set.pick(cy, "Red");
      set.pick(cy, "Blue");

      Document preview = set.previewCorrection(COLOURS);
      assertThat(preview.select("tbody tr").eachText())
          .containsExactly("bob 4 / 4 0 / 4 −100", "cy 0 / 4 2 / 4 +50", "ann 0 / 4 4 / 4 +100");
      assertThat(set.totals()).containsExactly("0 / 4", "4 / 4", "0 / 4");
      set.instructor.submit(preview, "do=apply");

      assertThat(set.totals()).containsExactly("4 / 4", "0 / 4", "2 / 4");
      Document page = ann.open(set.sheet);
      assertThat(page.select(".picks label").eachText()).isEqualTo(order);
      assertThat(page.select("#attempts-left").text()).isEqualTo("Finished");
      assertThat(page.select(".attempt").first().text()).contains("does not count");
      assertThat(bob.open(set.sheet).select("#submit")).hasSize(1);
      assertThat(set.instructor.open(set.room.path + "/log").text())
          .contains("“Colours” corrected. 5 submissions marked again");
      assertThat(set.instructor.submit(preview, "do=apply").text()).contains("applied already");
    }
  }

  @Test
  void aHiddenParameterIsRepairedInSubmissionsDraftsAndWorksheets() {
    try (OneExercise set = new OneExercise(engine, TRIPS.replace("b: 30", "b: 90"), "")) {
      Person ann = set.room.student("ann");
      Person bob = set.room.student("bob");
      String given = set.answerTrips(ann, 3).select(".prompt, .given").text();
      Document opened = bob.open(set.sheet);
      Document paper = set.instructor.open(set.assignment + "/paper");
      assertThat(set.totals()).containsExactly("0 / 4", "0 / 4");

      set.instructor.submit(set.previewCorrection(TRIPS.replace("from: 8", "from: 2")), "do=apply");
      bob.submit(opened, Classroom.shuttleAnswers(opened, 3));

      assertThat(set.totals()).containsExactly("4 / 4", "4 / 4");
      assertThat(ann.open(set.sheet).select(".prompt, .given").text()).isEqualTo(given);
      assertThat(set.instructor.open(set.assignment + "/paper").select(".worksheet").text())
          .isEqualTo(paper.select(".worksheet").text());
      double a = Classroom.promptNumbers(paper)[0];
      double r =
          Double.parseDouble(paper.selectFirst("td.random").text().replaceAll("[^\\d.]", ""));
      String key =
          set.instructor
              .open(set.assignment + "/paper?show=key")
              .selectFirst(".answer-key .digits")
              .text();
      assertThat(Double.parseDouble(key.replaceFirst("[^:]*: ([\\d.]+).*", "$1")))
          .isCloseTo(a + (30 - a) * r, within(0.01));
      assertThat(set.instructor.open(set.assignment + "/regrade").select("tbody tr")).isEmpty();
    }
  }

  @Test
  void aWrongPrecisionIsRepairedInACopyFromTheEditor() {
    try (OneExercise set =
        new OneExercise(engine, TRIPS + "precision: 8\nr: [0.123457, 0.654321, 0.876543]", "")) {
      set.answerTrips(set.room.student("ann"), 3);
      assertThat(set.totals()).doesNotContain("4 / 4");

      set.instructor.post("/exercise-editor", "mode=yaml&do=save&yaml=" + TRIPS);
      Document offer = set.instructor.open(set.assignment);
      set.instructor.submit(
          set.instructor.open(offer.select("#repairs li a").attr("href")), "do=apply");

      assertThat(set.totals()).containsExactly("4 / 4");
    }
  }

  @Test
  void aCorrectionThatChangesWhatWasShownIsRefusedAndDroppingIsOffered() {
    try (OneExercise set = new OneExercise(engine, TRIPS, "")) {
      set.answerTrips(set.room.student("ann"), 3);

      Document refused = set.previewCorrection(TRIPS.replace("30", "40"));
      assertThat(refused.select("#reason").text()).contains("were shown the number 30");
      assertThat(set.totals()).containsExactly("4 / 4");

      set.instructor.submit(set.instructor.open(refused.select("#drop").attr("href")), "do=apply");
      assertThat(set.totals()).containsExactly("0 / 0");
    }
  }

  @Test
  void answersMarkedJustBeforeACorrectionUseNoAttempt() {
    try (OneExercise set = new OneExercise(engine, GREEN_SKY, "")) {
      set.room.student("ann").open(set.sheet);
      Document preview = set.previewCorrection(COLOURS);
      Clock clock = Clock.fixed(Instant.parse("2027-01-12T09:00:00Z"), ZoneOffset.UTC);
      Database database = set.campus.database();
      Coursework coursework = Coursework.on(database, Campus.BANK.reader(), clock);
      Account ann = new Accounts(database, clock).find(set.room.idOf("ann")).orElseThrow();
      Assignment stale =
          coursework
              .assignments()
              .of(new Courses(database, clock).memberships(ann).get(0).course())
              .get(0);
      Item item = stale.items().get(0);
      Sheet sheet = coursework.sheets().find(item, ann).orElseThrow();

      set.instructor.submit(preview, "do=apply");

      HandIn.Request request =
          new HandIn.Request(Map.of("choice", "1"), DecimalMark.UNKNOWN, 0, false);
      assertThat(coursework.handIn().submit(stale, item, ann, sheet, request).outcome())
          .isEqualTo(HandIn.Outcome.REGRADED);
      assertThat(database.count("SELECT COUNT(*) FROM submission")).isZero();
    }
  }
}
