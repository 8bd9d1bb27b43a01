package org.variatelab.coursework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.variatelab.coursework.OneExercise.COLOURS;
import static org.variatelab.coursework.OneExercise.TRIPS;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.variatelab.Classroom;
import org.variatelab.Engine;
import org.variatelab.OnBothDatabases;
import org.variatelab.Person;
import org.variatelab.exercise.Exercise;
import org.variatelab.input.DecimalMark;

@Tag("slow")
@OnBothDatabases
class LaterAttemptsTest {
  private final Engine engine;

  LaterAttemptsTest(Engine engine) {
    this.engine = engine;
  }

  @Test
  void aPickIsWorthHalfAfterEachMissAndNothingWhenItIsTheLastOneLeft() {
    try (OneExercise set = new OneExercise(engine, COLOURS, "attempts=5")) {
      List<String> wrong = List.of("Red", "Green", "Brown");
      List<String> scores = List.of("4 / 4", "2 / 4", "1 / 4", "0 / 4");
      for (int misses = 0; misses <= 3; misses++) {
        Person student = set.room.student("sim" + misses);
        wrong.subList(0, misses).forEach(colour -> set.pick(student, colour));
        assertThat(student.open(set.sheet).select("#pick-warning").eachText())
            .hasSize(Math.min(1, misses))
            .allMatch(Pattern.compile("at most " + scores.get(misses)).asPredicate());

        Document right = set.pick(student, "Blue");
        assertThat(right.select("#score").text()).isEqualTo(scores.get(misses));
        assertThat(right.select("#attempts-left").text()).isEqualTo("Finished");
        assertThat(right.selectFirst(".attempt").text().contains("for a pick missed before"))
            .isEqualTo(misses > 0);
      }
      assertThat(set.totals()).isEqualTo(scores);
      assertThat(set.room.download("submissions.csv")).containsPattern(",100,1,.*,75,no");
      assertThat(set.instructor.open(set.assignment + "/regrade").select("tbody tr")).isEmpty();
    }
  }

  @Test
  void anOldAttemptForfeitsNothingUntilARegrade() {
    try (OneExercise set = new OneExercise(engine, COLOURS, "")) {
      Person ann = set.room.student("ann");
      set.pick(ann, "Red");
      set.pick(ann, "Blue");
      set.campus.database().execute("DELETE FROM box_marks");
      set.campus.database().execute("UPDATE marking SET forfeit = 0");

      assertThat(ann.open(set.sheet).select("#score").text()).isEqualTo("4 / 4");
      assertThat(set.instructor.open(set.assignment + "/regrade").select("tbody tr").eachText())
          .containsExactly("ann 4 / 4 2 / 4 −50");
    }
  }

  @Test
  void eachAttemptIsShownSolvedAndRegradedWithItsOwnNumbers() {
    try (OneExercise set = new OneExercise(engine, TRIPS, "fresh-numbers=on")) {
      Person ann = set.room.student("ann");
      Document first = ann.submit(ann.open(set.sheet), "do=hint");
      Document marked = set.answerTrips(ann, 2);
      assertThat(marked.select("#sheet-table .verdict")).hasSize(3);
      assertThat(marked.select("#submit, #hint, .solution")).isEmpty();
      assertThat(
              ann.submit(first, Classroom.shuttleAnswers(first, 3) + "&attempts=1")
                  .select("#message")
                  .text())
          .contains("have had their attempt");

      Document second = ann.submit(marked, "do=new-numbers");
      assertThat(second.select("#sheet-table td.random").text())
          .isNotEqualTo(first.select("#sheet-table td.random").text());
      assertThat(ann.submit(marked, "do=new-numbers").select("#sheet-table td.random").text())
          .isEqualTo(second.select("#sheet-table td.random").text());
      assertThat(ann.submit(second, "do=new-numbers").select("#sheet-table td.random").text())
          .isEqualTo(second.select("#sheet-table td.random").text());
      assertThat(second.select("#sheet-1-x").val()).isEmpty();
      assertThat(second.select(".hints li")).hasSize(1);
      assertThat(second.select(".attempt").text())
          .contains(first.selectFirst("#sheet-table td.random").text());
      assertThat(second.select(".solution")).isEmpty();

      assertThat(set.answerTrips(ann, 3).select("#score").text()).isEqualTo("3.6 / 4");
      set.instructor.submit(set.instructor.open(set.assignment + "/regrade"), "do=apply");
      set.campus.setTime("2027-01-20T09:00:00Z");
      Document closed = ann.open(set.sheet);
      assertThat(closed.select(".attempt > summary strong").eachText())
          .containsExactly("Attempt 2: 3.6 / 4", "Attempt 1: 2.27 / 4");
      assertThat(closed.select(".solution")).hasSize(2);
    }
  }

  @Test
  void anExtensionAfterTheSolutionBringsOneNewSetOfNumbers() {
    try (OneExercise set =
        new OneExercise(engine, TRIPS, "fresh-numbers=on&attempts=1&solutions=FINISHED")) {
      Person ann = set.room.student("ann");
      Document solved = set.answerTrips(ann, 1);
      assertThat(solved.select("#new-numbers")).isEmpty();
      assertThat(solved.select(".solution")).hasSize(1);

      set.instructor.post(set.assignment + "/students/" + set.room.idOf("ann"), "extra-attempts=1");

      assertThat(ann.open(set.sheet).select("#sheet-table td.random").text())
          .isNotEqualTo(solved.select("#sheet-table td.random").text());
      assertThat(set.answerTrips(ann, 3).select("#score").text()).isEqualTo("4 / 4");
    }
  }

  @Test
  void newNumbersWipeNoMissAtAConceptQuestionAndTheOptionIsCopied() {
    String varied =
        COLOURS.replace("a clear sky?", "the sky on day {{day}}?")
            + "given: {day: {from: 1, to: 300}}";
    for (String source : List.of(COLOURS, varied)) {
      try (OneExercise set = new OneExercise(engine, source, "fresh-numbers=on")) {
        Person ann = set.room.student("ann");
        Document missed = set.pick(ann, "Red");
        assertThat(missed.select("#new-numbers")).hasSize(source.equals(varied) ? 1 : 0);
        ann.submit(missed, "do=new-numbers");
        assertThat(set.pick(ann, "Blue").select("#score").text()).isEqualTo("2 / 4");

        Document copy =
            set.instructor.post(set.room.path + "/copy", "name=Autumn&start=2027-09-06");
        assertThat(set.instructor.open(copy.selectFirst(".task a").attr("href")).text())
            .contains("Each attempt has new numbers.");
      }
    }
  }

  @Test
  void aMissCountsOnlyAgainstTheSameNumbers() {
    Exercise trips = OneExercise.read(TRIPS);
    List<Submission> earlier =
        List.of(
            new Submission(
                "i",
                "s",
                1,
                trips,
                trips.draw(1),
                Map.of("1.x", "999"),
                DecimalMark.UNKNOWN,
                0,
                Instant.EPOCH));

    assertThat(Misses.in(earlier, trips.draw(1)).byKey()).isEqualTo(Map.of("1.x", 1));
    assertThat(Misses.in(earlier, trips.draw(2)).byKey()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hint-cost=25 | Hint (costs 1 point) |
          hint-cost=0 | Hint (free) |
          hint-cost=40 | Hint (costs 1.6 points) | at most 2.4 / 4, so you could not beat your best score so far, 2.67 / 4.
          hint-cost=40&scoring=LAST | Hint (costs 1.6 points) | at most 2.4 / 4, so you could not match your 2.67 / 4, and the last attempt counts.
          due=2027-01-11T23:59&late-hours=48&late-penalty=30 | Hint (costs 0.28 points) | at most 2.52 / 4, so you could not beat your best score so far, 2.67 / 4.
          """)
  void aHintSaysWhatItCostsAndWhenItLeavesNothingToGain(
      String settings, String label, String warning) {
    try (OneExercise set = new OneExercise(engine, TRIPS, settings)) {
      Person ann = set.room.student("ann");
      assertThat(ann.open(set.sheet).select("#hint-warning")).isEmpty();
      set.answerTrips(ann, 2);
      set.campus.setTime("2027-01-12T09:00:00Z");

      Document page = ann.open(set.sheet);
      assertThat(page.select("#hint").text()).isEqualTo(label);
      assertThat(page.select("#hint-warning").text())
          .isEqualTo(warning == null ? "" : "After this hint you could score " + warning);
    }
  }

  @Test
  void aHintsWarningCountsTheMissesToo() {
    try (OneExercise set = new OneExercise(engine, COLOURS, "hint-cost=25")) {
      Person ann = set.room.student("ann");
      assertThat(set.pick(ann, "Red").select("#hint-warning")).isEmpty();
      assertThat(set.pick(ann, "Green").select("#hint-warning").text())
          .contains("no attempt could earn any points");
    }
  }

  @Test
  void aHintIsPassedOverOnceAnAttemptShowsItsStep() {
    String source =
        TRIPS.replace(
            "[Start at the shortest time.]",
            "[{step: width, text: Find the width.}, {step: x, text: Add the start.}]");
    try (OneExercise set = new OneExercise(engine, source, "")) {
      Person ann = set.room.student("ann");
      Document page = ann.open(set.sheet);
      Document marked = ann.submit(page, Classroom.shuttleAnswers(page, 2));
      Document hinted = ann.submit(marked, "do=hint");
      assertThat(hinted.select(".hints li").eachText()).containsExactly("Add the start.");
      assertThat(hinted.select("#hint")).isEmpty();
      assertThat(set.answerTrips(ann, 3).select("#score").text()).isEqualTo("3.6 / 4");
      assertThat(ann.open(set.sheet).select(".hints li").eachText())
          .containsExactly("Add the start.");
    }
  }

  @Test
  void aCountThatWasMissedIsWorthHalfUnlessItsWorkingIsShown() {
    String source =
        "title: Ships\nmethod: poisson\nparams: {mean: 2}\nr: [0.6, 0.5, 0.4]\nprompt: Count.";
    try (OneExercise set = new OneExercise(engine, source, "")) {
      for (String working : List.of("", "&1.limit=0.1353&1.product.3=0.12")) {
        Person student = set.room.student("sim" + working.length());
        Document missed = student.submit(student.open(set.sheet), "do=submit&1.x=1");
        assertThat(missed.select("#pick-warning").text())
            .contains("unless your working supports it");
        student.submit(missed, "do=submit&1.x=2" + working);
      }
      assertThat(set.totals()).containsExactly("2 / 4", "4 / 4");
    }
  }
}
