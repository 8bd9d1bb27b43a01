package org.variatelab.coursework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.variatelab.Classroom.shuttleAnswers;

import java.net.URI;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.variatelab.Campus;
import org.variatelab.Classroom;
import org.variatelab.Engine;
import org.variatelab.OnBothDatabases;
import org.variatelab.Person;
import org.variatelab.TestSite;

@OnBothDatabases
class SubmittingTest {
  private final Campus campus;
  private final Classroom room;
  private final Person student;
  private final String sheet;
  private final Document page;

  SubmittingTest(Engine engine) {
    campus = new Campus(engine);
    room = new Classroom(campus);
    sheet = room.sheets(room.assign("pick:shuttle-trips=on&points:shuttle-trips=6")).get(0);
    student = room.student("zoe");
    page = student.open(sheet);
  }

  @AfterEach
  void close() {
    campus.close();
  }

  private int attempts() {
    return campus.database().count("SELECT COUNT(*) FROM submission");
  }

  private void race(int racers, IntFunction<HttpRequest.Builder> request) throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(racers);
    List<Callable<Integer>> calls =
        IntStream.range(0, racers)
            .mapToObj(request)
            .<Callable<Integer>>map(each -> () -> TestSite.send(each).statusCode())
            .toList();
    for (Future<Integer> status : threads.invokeAll(calls)) {
      assertThat(status.get()).isEqualTo(200);
    }
    threads.shutdown();
  }

  @Test
  void marksAtOnceWithPartialCredit() {
    Document marked = student.submit(page, shuttleAnswers(page, 2));
    assertThat(marked.select("#score").text()).isEqualTo("4 / 6");
    assertThat(marked.select("#attempts-left").text()).isEqualTo("2 attempts left");
    assertThat(marked.select("#sheet-table .verdict").eachText())
        .containsExactly("✓ Correct", "✓ Correct", "✕ Not right");
    assertThat(student.open(room.path + "/work").select("#total").text()).isEqualTo("4 / 6");
  }

  @Test
  void aDoubleClickOrARetryUsesOneAttempt() throws Exception {
    race(6, racer -> student.filled(page, "#sheet", shuttleAnswers(page, 1)));
    assertThat(student.submit(page, shuttleAnswers(page, 1)).select("#score").text())
        .isEqualTo("2 / 6");
    assertThat(attempts()).isEqualTo(1);
  }

  @Test
  void anUnchangedResubmissionUsesNoneHoweverItIsSpelt() {
    Document marked = student.submit(page, "do=submit&1.x=1.5&2.x=2.5&3.x=3.5");
    assertThat(student.submit(marked, "do=submit&1.x= 1,5 ").select("#message").text())
        .contains("already submitted");
    assertThat(attempts()).isEqualTo(1);
  }

  @Test
  void twoTabsUseOneAttemptAndTheSecondKeepsItsText() {
    student.submit(page, shuttleAnswers(page, 1));
    Document second = student.submit(page, "do=submit&1.x=7&2.x=8&3.x=9");
    assertThat(attempts()).isEqualTo(1);
    assertThat(second.select("#message").text()).contains("Another tab");
    assertThat(second.select("#sheet-2-x").val()).isEqualTo("8");
    student.submit(second, "do=submit");
    assertThat(attempts()).isEqualTo(2);
  }

  @Test
  void racingSubmissionsNeverExceedTheLimit() throws Exception {
    for (int wave = 0; wave < 4; wave++) {
      int first = 100 * (wave + 1);
      race(
          12,
          racer ->
              student.filled(
                  page,
                  "#sheet",
                  "do=submit&2.x=1&3.x=1&1.x=" + (first + racer) + "&attempts=" + racer % 6));
    }
    assertThat(attempts()).isEqualTo(3);
    assertThat(student.open(sheet).select("#attempts-left").text()).isEqualTo("No attempts left");
  }

  @Test
  void anUnreadableOrBlankAnswerUsesNoneAndTellsNothing() {
    Document unreadable = student.submit(page, shuttleAnswers(page, 1) + "&3.x=about 12");
    assertThat(unreadable.select(".verdict").eachText()).containsExactly("? Unreadable");
    assertThat(unreadable.select("#sheet-3-x").val()).isEqualTo("about 12");
    assertThat(student.submit(page, "do=submit-with-blanks&1.x= ").select("#message").text())
        .contains("nothing to mark");
    Document partial = student.submit(page, shuttleAnswers(page, 2) + "&3.x=");
    assertThat(partial.select(".verdict")).isEmpty();
    assertThat(attempts()).isZero();
    assertThat(student.submit(partial, "do=submit-with-blanks").select("#score").text())
        .isEqualTo("4 / 6");
  }

  @Test
  void answersAreSavedAsTheyAreTyped() {
    var autosave =
        student
            .filled(page, "#sheet", "2.x=1<b>\u0000")
            .uri(URI.create(campus.url(page.select("#sheet").attr("data-autosave"))));
    assertThat(student.send(autosave).statusCode()).isEqualTo(204);
    assertThat(student.open(sheet).select("#sheet-2-x").val()).startsWith("1<b>");
    assertThat(attempts()).isZero();
  }

  @Test
  void answersSentOnAnExpiredSessionSurviveSigningInAgain() {
    campus.database().execute("UPDATE session SET expires_at = 0");
    Document challenge = student.submit(page, shuttleAnswers(page, 3));
    Document mistyped = student.submit(challenge, "username=zoe&password=not the password");
    Document back = student.submit(mistyped, "username=zoe&password=" + Person.PASSWORD);
    assertThat(back.location()).isEqualTo(sheet);
    assertThat(back.select("#message").text()).contains("not been submitted yet");
    assertThat(student.submit(back, "do=submit").select("#score").text()).isEqualTo("6 / 6");
  }

  @Test
  void heldAnswersDoNotGoToSomeoneElseWhoSignsIn() {
    room.student("max");
    student.cookies.clear();
    Document back =
        student.submit(
            student.submit(page, shuttleAnswers(page, 3)),
            "username=max&password=" + Person.PASSWORD);
    assertThat(back.select("#sheet-1-x").val()).isEmpty();
  }

  @Test
  void aHintCostsOnceAndOnlyTheAttemptsAfterIt() {
    Document first = student.submit(page, shuttleAnswers(page, 1));
    student.submit(first, "do=hint");
    Document hinted = student.submit(first, "do=hint");
    assertThat(hinted.select(".hints li")).hasSize(1);
    assertThat(hinted.select("#score").text()).isEqualTo("2 / 6");
    assertThat(student.submit(hinted, shuttleAnswers(page, 3)).select("#score").text())
        .isEqualTo("5.4 / 6");
  }

  @Test
  void noAnswerReachesTheBrowserBeforeSolutionsOpen() {
    double[] ends = Classroom.promptNumbers(page);
    double distance = (ends[1] - ends[0]) * Classroom.randomNumber(page, 1);
    String truth = String.format(Locale.ROOT, "%.4f", ends[0] + distance).replaceFirst("0+$", "");
    String rounded = String.format(Locale.ROOT, "%.3f", ends[0] + Math.floor(distance * 100) / 100);
    Document marked = student.submit(page, "do=submit&2.x=1&3.x=1&1.x=" + rounded);
    for (Document reply :
        List.of(
            page,
            marked,
            student.submit(marked, "do=solution"),
            student.open(sheet + "?do=solution"))) {
      assertThat(reply.html().replace(rounded, ""))
          .doesNotContain(truth, "data-figure", "Without rounding", "fraction");
    }
    campus.setTime("2027-01-18T23:00:00Z");
    assertThat(student.open(sheet).select(".solution").text()).contains(truth);
  }

  @Test
  void eachStudentHasTheirOwnNumbersOnEveryInstance() {
    assertThat(room.student("max").open(sheet).select("#sheet-table td.random").text())
        .isNotEqualTo(page.select("#sheet-table td.random").text());
    try (Campus other = campus.twin()) {
      student.moveTo(other);
      assertThat(student.submit(page, shuttleAnswers(page, 3)).select("#score").text())
          .isEqualTo("6 / 6");
    }
  }

  @Test
  void submissionsNeverChangeAndGiveTheirScoreAgain() {
    student.submit(page, shuttleAnswers(page, 2) + "&3.x=X3 = 1,5");
    assertThatThrownBy(() -> campus.database().execute("UPDATE submission SET answers = '{}'"))
        .hasMessageContaining("never changes");
    Item item =
        new Item(
            sheet.substring(sheet.lastIndexOf('/') + 1),
            Campus.BANK.find("shuttle-trips").orElseThrow(),
            6,
            false);
    Submission stored = new Submissions(campus.database()).of(item).get(0);
    assertThat(stored.answers()).containsEntry("3.x", "X3 = 1,5");
    assertThat(stored.mark().credit()).isEqualTo(2 / 3.0);
  }

  @Test
  void staffViewAsAStudentWithoutTouchingTheGrades() {
    Document trial = room.instructor.open(sheet);
    assertThat(room.instructor.submit(trial, shuttleAnswers(trial, 2)).select("#message").text())
        .contains("would get 4 / 6");
    assertThat(attempts()).isZero();
    assertThat(campus.database().count("SELECT COUNT(*) FROM work")).isEqualTo(1);
  }
}
