package org.variatelab.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.variatelab.TestSite;
import org.variatelab.method.Methods;

class LessonsTest {
  static List<String> lessons() {
    return Syllabus.LESSONS.stream().map(Lesson::link).toList();
  }

  @ParameterizedTest
  @MethodSource("lessons")
  void hasEveryPartOfALessonInOrder(String link) {
    Document lesson = TestSite.page(link);
    assertThat(lesson.select("article > h2").eachText())
        .containsSubsequence(
            "Why a simulation needs this",
            "A worked example",
            "Your turn",
            "Does it have the right distribution?",
            "Common mistakes",
            "Exercises");
    assertThat(lesson.select("form.widget").eachAttr("id"))
        .containsExactly("example", "turn", "sample");
    assertThat(lesson.select(".error, .needs-more")).isEmpty();
    assertThat(lesson.select("a[href^=/practice/]")).hasSizeGreaterThan(2);
    assertThat(lesson.select("[id]").eachAttr("id")).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @MethodSource("lessons")
  void everyLinkLeadsToASoundPage(String link) {
    for (String target : TestSite.page(link).select("main a[href^=/]").eachAttr("href")) {
      assertThat(TestSite.get(target).statusCode()).as(target).isIn(200, 303);
      assertThat(TestSite.page(target).select(".error, .needs-more")).as(target).isEmpty();
    }
  }

  @Test
  void everyMethodIsTaught() {
    assertThat(Methods.catalogue().methods())
        .allSatisfy(method -> assertThat(Syllabus.linkFor(method.id())).startsWith("/lessons/"));
  }

  @Test
  void theFormulaSheetHasEveryMethodOnce() {
    assertThat(TestSite.page("/formulas").select(".formula a").eachAttr("href"))
        .containsExactlyInAnyOrderElementsOf(
            Methods.catalogue().methods().stream().map(method -> "/lab/" + method.id()).toList());
  }

  @Test
  void theEngineFillsInTheWorkedNumbers() {
    // -ln(0.3403)/2 = 0.5390, and -log10(0.3403)/2 = 0.2341.
    assertThat(TestSite.page("/lessons/exponential").select("article").text())
        .contains("should give \\(\\vx{0.5390}\\)", "gives \\(0.2341\\)");
  }
}
