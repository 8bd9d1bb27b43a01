package org.variatelab.coursework;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.variatelab.Classroom;
import org.variatelab.Engine;
import org.variatelab.OnBothDatabases;
import org.variatelab.Person;
import org.variatelab.ScriptedClass;

@Tag("slow")
@OnBothDatabases
class CorrectionsTest {
  private final ScriptedClass script;
  private final Person instructor;

  CorrectionsTest(Engine engine) {
    script = new ScriptedClass(engine);
    instructor = script.room.instructor;
  }

  @AfterEach
  void close() {
    script.close();
  }

  private Document correct(String name, String fields) {
    String item = script.shuttle.substring(script.shuttle.lastIndexOf('/') + 1);
    return instructor.post(
        script.assignment + "/students/" + script.room.idOf(name),
        "item=" + item + "&" + fields.replace("@", item));
  }

  private Document preview(String changes) {
    return instructor.submit(instructor.open(script.assignment + "/edit"), changes);
  }

  private List<String> log() {
    return script.page("/log").select(".log li").eachText();
  }

  @Test
  void anOverrideNeedsAReasonIsLoggedAndSurvivesARegrade() {
    assertThat(correct("cy", "do=override&points-@=7&reason-@=").select(".error").eachText())
        .containsExactly("Give a number from 0 to 6.", "The reason is missing. Fill it in.");
    correct("cy", "do=override&points-@=4,5&reason-@=Right <b>method</b>");
    assertThat(script.totals().get(2)).isEqualTo("5.5 / 9");
    assertThat(script.students.get("cy").open(script.shuttle).text())
        .contains("4.5 / 6", "Right <b>method</b>");
    assertThat(log().get(0))
        .contains(
            "for cy from 2 to 4.5. Reason: Right <b>method</b>",
            "ada (ada), Sat 16 Jan 2027, 13:00 CET");

    instructor.submit(preview("points:shuttle-trips=12&due=2027-01-12T23:59"), "do=apply");
    assertThat(script.totals()).containsExactly("15 / 15", "11 / 15", "9 / 15", "0 / 15", "0 / 15");
    correct("cy", "do=remove-override");
    assertThat(script.totals().get(2)).isEqualTo("0 / 15");
    assertThat(log()).hasSize(4);
  }

  @Test
  void anExcusedStudentCountsNeitherWay() {
    correct("eve", "do=excuse&excusal=Ill");
    assertThat(script.totals().get(4)).isEqualTo("Excused");
    Document overview = script.page("/overview");
    assertThat(overview.select(".progression dd").first().text()).isEqualTo("4 of 4");
    assertThat(overview.select("#concerns .name").eachText()).containsExactly("cy");
    assertThat(script.room.download("grades.csv")).contains(",eve,,eve,,excused,0,0");
    correct("eve", "do=remove-excusal");
    assertThat(script.totals().get(4)).isEqualTo("0 / 9");
  }

  @Test
  void aRegradeIsPreviewedBeforeAnythingChanges() {
    Document preview = preview("dropped:help-desk-calls=on");
    assertThat(preview.select("#summary").text()).isEqualTo("0 students gain and 2 lose.");
    assertThat(preview.select("tbody tr").eachText())
        .containsExactly(
            "dee 2 / 9 0 / 6 −22.22",
            "bob 7 / 9 4 / 6 −11.11",
            "ann 9 / 9 6 / 6 the same",
            "cy 3 / 9 2 / 6 the same");
    assertThat(script.totals().get(1)).isEqualTo("7 / 9");
    assertThat(
            instructor
                .submit(preview, "do=back")
                .select("[name='dropped:help-desk-calls']")
                .hasAttr("checked"))
        .isTrue();
    instructor.submit(preview, "do=apply");
    assertThat(script.totals()).containsExactly("6 / 6", "4 / 6", "2 / 6", "0 / 6", "0 / 6");
    assertThat(log().get(0)).contains("“Calls to a help desk” from counted to dropped", "2 lose");
  }

  @Test
  void anEarlierDeadlineMakesStoredAttemptsLate() {
    instructor.submit(preview("due=2027-01-12T23:59&late-hours=1&late-penalty=50"), "do=apply");
    assertThat(script.totals()).containsExactly("9 / 9", "7 / 9", "1.5 / 9", "1 / 9", "0 / 9");
  }

  @Test
  void precisionAndConventionAreReplayedFromTheTextAsTyped() {
    Person eve = script.students.get("eve");
    Document page = eve.open(script.calls);
    String answers = Classroom.callAnswers(page, "right right right");
    double rate = Classroom.promptNumbers(page)[0];
    // One row has three digits, and one takes ln R. That row is the one furthest from R = 1/2.
    int far =
        Math.abs(Classroom.randomNumber(page, 1) - 0.5)
                > Math.abs(Classroom.randomNumber(page, 2) - 0.5)
            ? 1
            : 2;
    answers +=
        String.format(
            Locale.ROOT,
            "&%d.x=%.6g&3.x=%.3g",
            far,
            -Math.log(Classroom.randomNumber(page, far)) / rate,
            -Math.log(1 - Classroom.randomNumber(page, 3)) / rate);
    eve.submit(page, answers);
    assertThat(script.totals().get(4)).isEqualTo("3 / 9");

    instructor.submit(preview("digits:help-desk-calls=5"), "do=apply");
    assertThat(script.totals()).containsExactly("9 / 9", "7 / 9", "3 / 9", "2 / 9", "2.5 / 9");
    instructor.submit(preview("stated:help-desk-calls=on"), "do=apply");
    assertThat(script.totals().get(4)).isEqualTo("1.5 / 9");
    assertThat(script.page("/overview").select("#mistakes li").eachAttr("data-cause"))
        .contains("ln-r");
    Document undo = preview("stated:help-desk-calls=&digits:help-desk-calls=0");
    assertThat(undo.select("tbody tr").eachText()).containsExactly("eve 1.5 / 9 3 / 9 +16.67");
  }
}
