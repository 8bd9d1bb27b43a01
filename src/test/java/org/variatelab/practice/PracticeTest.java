package org.variatelab.practice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.variatelab.Classroom.shuttleAnswers;

import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.variatelab.Campus;
import org.variatelab.Classroom;
import org.variatelab.Engine;
import org.variatelab.OnBothDatabases;
import org.variatelab.Person;
import org.variatelab.exercise.Exercise;

@OnBothDatabases
class PracticeTest {
  private final Campus campus;

  PracticeTest(Engine engine) {
    campus = new Campus(engine);
  }

  @AfterEach
  void close() {
    campus.close();
  }

  private static Document check(Person person, int right) {
    Document page = person.open("/practice/shuttle-trips");
    return person.submit(page, shuttleAnswers(page, right) + "&do=check");
  }

  @Test
  void aVisitorGetsFreshNumbersHintsOneAtATimeAndTheSolution() {
    Person visitor = campus.visitor();
    Document page = visitor.open("/practice/shuttle-trips");
    assertThat(visitor.open("/practice/shuttle-trips").select(".given").text())
        .isNotEqualTo(page.select(".given").text());
    assertThat(page.select(".hints, .solution")).isEmpty();
    Document hinted = visitor.submit(page, "do=hint&1.x=12");
    assertThat(hinted.select(".hints li")).hasSize(1);
    Document solved = visitor.submit(visitor.submit(hinted, "do=hint"), "do=solution");
    assertThat(solved.select(".hints li")).hasSize(2);
    assertThat(solved.select(".solution .lines")).hasSize(3);
    assertThat(solved.select("#sheet-1-x").val()).isEqualTo("12");
    assertThat(check(visitor, 3).select(".notice").text()).isEqualTo("All right.");
    assertThat(visitor.cookies).isEmpty();
  }

  @Test
  void practiseNextPicksWhatWasLastGotWrong() {
    Person zoe = new Classroom(campus).student("zoe");
    Document older = zoe.open("/practice/help-desk-calls");
    zoe.submit(older, "do=check&1.x=999");
    campus.setTime("2027-01-11T09:05:00Z");
    check(zoe, 1);
    assertThat(zoe.open("/practise-next").location()).isEqualTo("/practice/shuttle-trips");
    check(zoe, 3);
    assertThat(zoe.open("/practise-next").location()).isEqualTo("/practice/help-desk-calls");
    assertThat(zoe.open("/practice").select("section:contains(Uniform variates) .gauge").text())
        .isEqualTo("1 of 4 right");
  }

  @Test
  void copyingTheSolutionIsNoProgress() {
    Person zoe = new Classroom(campus).student("zoe");
    Document solved = zoe.submit(zoe.open("/practice/shuttle-trips"), "do=solution");
    zoe.submit(solved, shuttleAnswers(solved, 3) + "&do=check");
    assertThat(zoe.open("/practice").select(".verdict")).isEmpty();
  }

  @Test
  void anExerciseCanBeKeptOutOfPractice() {
    Exercise secret =
        Campus.BANK
            .reader()
            .read(
                "exam",
                "title: Exam\n"
                    + "practice: false\n"
                    + "method: uniform\n"
                    + "params: {a: 1, b: 3}\n"
                    + "prompt: Between 1 and 3.");
    campus.restart(false, secret);
    assertThat(campus.visitor().status("/practice/exam?variant=1")).isEqualTo(404);
    assertThat(campus.visitor().open("/lessons/uniform").text()).doesNotContain("Exam");
    assertThat(campus.firstInstructor().open("/exercises/exam").text())
        .contains("Between 1 and 3.");
  }
}
