package org.variatelab.term;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.variatelab.Classroom;
import org.variatelab.Engine;
import org.variatelab.OnBothDatabases;
import org.variatelab.Person;
import org.variatelab.ScriptedClass;
import org.variatelab.TestSite;

@Tag("slow")
@OnBothDatabases
class TermTest {
  private final ScriptedClass script;
  private final Person instructor;

  TermTest(Engine engine) {
    script = new ScriptedClass(engine);
    instructor = script.room.instructor;
  }

  @AfterEach
  void close() {
    script.close();
  }

  private int rowsAbout(String id) {
    return List.of(
            "box_marks",
            "marking",
            "submission",
            "work",
            "extension",
            "audit",
            "roster_entry",
            "member",
            "progress",
            "session")
        .stream()
        .mapToInt(
            table ->
                script
                    .campus
                    .database()
                    .count("SELECT COUNT(*) FROM " + table + " WHERE account_id = ?", id))
        .sum();
  }

  @Test
  void aCopyHasTheAssignmentsAtTheSameTimesOfDayAndNoStudents() {
    Document copy = instructor.post(script.room.path + "/copy", "name=Autumn&start=2027-09-06");
    assertThat(copy.text()).contains("Autumn", "No students yet", "2 exercises, 9 points");
    assertThat(instructor.open(copy.selectFirst(".task a").attr("href")).text())
        .contains(
            "Opens Mon 6 Sep 2027, 08:00 CEST", "Due Mon 13 Sep 2027, 23:59 CEST", "2 attempts");
    assertThat(script.totals().get(0)).isEqualTo("9 / 9");
  }

  @Test
  void anArchivedClassCanBeReadButNotChanged() {
    Person eve = script.students.get("eve");
    Document open = eve.open(script.shuttle);
    String join = script.room.joinLink();
    instructor.post(script.room.path + "/archive", "do=archive");
    assertThat(eve.submit(open, Classroom.shuttleAnswers(open, 3)).text()).contains("archived");
    assertThat(script.campus.visitor().open(join).select(".error")).hasSize(1);
    assertThat(script.room.download("grades.csv")).contains("bob,,7,7,9", "eve,,,0,0");
    instructor.post(script.room.path + "/archive", "do=restore");
    assertThat(eve.submit(open, Classroom.shuttleAnswers(open, 3)).select("#score").text())
        .isEqualTo("6 / 6");
  }

  @Test
  void oneStudentsDataAreExportedAndErasedWithoutTouchingAnothers() {
    String id = script.room.idOf("cy");
    String person = script.room.path + "/people/" + id;
    instructor.post(script.assignment + "/students/" + id, "extra-attempts=1");
    instructor.open(script.assignment + "/paper");
    JsonNode data = TestSite.json(instructor.send(instructor.request(person + "/data.json")));
    assertThat(data.get("submission")).hasSize(3);
    assertThat(data.get("box_marks")).hasSize(3);
    assertThat(data.get("printed")).hasSize(2);
    assertThat(data.toString())
        .contains("extra_attempts")
        .doesNotContain("argon2", script.room.idOf("bob"));

    instructor.post(person + "/erase", "");
    assertThat(rowsAbout(id)).isPositive();
    instructor.post(person + "/erase", "sure=on");
    assertThat(rowsAbout(id)).isZero();
    assertThat(script.campus.database().list(row -> row.getString(1), "SELECT holder FROM printed"))
        .hasSize(8)
        .doesNotContain(id);
    assertThat(script.campus.visitor().signIn("cy", Person.PASSWORD).select(".error")).hasSize(1);
    assertThat(script.totals()).containsExactly("9 / 9", "7 / 9", "2 / 9", "0 / 9");
    assertThat(script.page("/log").select(".log").text())
        .contains("Erased one student")
        .doesNotContain("cy");
  }

  @Test
  void erasingLeavesAStudentsOtherClassAlone() {
    Classroom other = new Classroom(script.campus, instructor);
    Person cy = script.students.get("cy");
    cy.post(other.joinLink(), "");
    instructor.post(script.room.path + "/people/" + script.room.idOf("cy") + "/erase", "sure=on");
    assertThat(cy.status(script.room.path + "/work")).isEqualTo(404);
    assertThat(cy.status(other.path + "/work")).isEqualTo(200);
  }
}
