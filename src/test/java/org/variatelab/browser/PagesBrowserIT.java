package org.variatelab.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.variatelab.TestSite.url;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.print.PrintOptions;
import org.variatelab.lesson.Lesson;
import org.variatelab.lesson.Syllabus;
import org.variatelab.method.Methods;

class PagesBrowserIT {
  private static final Browser BROWSER = new Browser();

  @AfterAll
  static void quit() {
    BROWSER.close();
  }

  static Stream<String> pages() {
    return Stream.of(
            Stream.of(
                "/",
                "/lessons",
                "/formulas",
                "/distributions",
                "/lab/lcg/distribution",
                "/lab/custom-inverse/derivation?cdf=x%5E2/4&inverse=-R",
                "/lab",
                "/practice",
                "/sign-in",
                "/lab/poisson/distribution",
                "/lab/triangular?min=1&mode=9&max=3&r=x"),
            Syllabus.LESSONS.stream().map(Lesson::link),
            Methods.catalogue().methods().stream()
                .map(method -> "/lab/" + method.id() + "?step=99&1.x=7"))
        .flatMap(paths -> paths);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void isSoundWideAndLightAndNarrowAndDark(String path) {
    BROWSER.display(1280, "light");
    BROWSER.open(url(path));
    BROWSER.assertSound();
    BROWSER.assertSoundAs(360, "dark");
  }

  @Test
  void aLessonIsLightAndItsFilesAreFetchedOnce() {
    PageWeight.Visit visit = PageWeight.measure(BROWSER, "/lessons/weibull");
    assertThat(visit.firstBytes()).isBetween(100_000L, 300_000L);
    assertThat(visit.filesFetchedAgain()).isZero();
  }

  @Test
  void theAuditFindsAPlantedFault() {
    BROWSER.open(url("/lessons"));
    BROWSER.script("document.querySelector('main').append(document.createElement('input'))");
    assertThat(BROWSER.violations()).singleElement().isEqualTo("label: <input>");
  }

  @Test
  void aDerivationIsMendedInPlace() {
    BROWSER.open(url("/lessons/deriving"));
    assertThat(BROWSER.text("#mend-inverse-mark")).contains("The wrong root");
    String before = BROWSER.picture("#mend .card:last-child");
    BROWSER.type("#mend-inverse", "√(2R) for R ≤ 1/2\n2 − √(2 − 2R) otherwise");
    BROWSER.click("#mend-check");
    assertThat(BROWSER.text("#mend-inverse-mark")).contains("Correct");
    assertThat(BROWSER.text("#mend-cdf-mark")).contains("A constant dropped");
    assertThat(BROWSER.picture("#mend .card:last-child")).isNotEqualTo(before);
    BROWSER.assertTypeset();
  }

  @Test
  void aGeneratorOfOnesOwnSpoilsAnotherLab() {
    BROWSER.open(url("/lab/lcg"));
    BROWSER.type("#lab-seed", "13");
    BROWSER.go("#feed");
    assertThat(BROWSER.value("#lab-source")).isEqualTo("lcg a=17 c=43 m=100 seed=13");
    assertThat(BROWSER.text(".finding")).contains("unusually badly");
    BROWSER.assertTypeset();
  }

  @Test
  void theFormulaSheetPrintsOnOnePage() {
    BROWSER.open(url("/formulas"));
    String pdf =
        new String(
            Base64.getDecoder().decode(BROWSER.driver.print(new PrintOptions()).getContent()),
            StandardCharsets.ISO_8859_1);
    assertThat(Pattern.compile("/Type /Page\\b").matcher(pdf).results()).hasSize(1);
  }

  @Test
  void aLessonsWidgetsWorkApartAndStayOnThePage() {
    BROWSER.open(url("/lessons/exponential"));
    BROWSER.click("#example-next");
    BROWSER.type("#turn-1-x", "0.517", Keys.ENTER);
    BROWSER.click("#sample-preset-1");
    assertThat(BROWSER.count("#example .lines li")).isEqualTo(1);
    assertThat(BROWSER.verdict("#turn-1-x")).contains("Correct");
    assertThat(BROWSER.text("#sample .finding")).contains("samples of 20.");
    assertThat(BROWSER.driver.getCurrentUrl()).isEqualTo(url("/lessons/exponential"));
    BROWSER.assertSound();
  }
}
