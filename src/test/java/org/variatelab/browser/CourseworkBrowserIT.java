package org.variatelab.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.support.ui.Select;
import org.variatelab.Campus;
import org.variatelab.Classroom;
import org.variatelab.Engine;
import org.variatelab.Jar;
import org.variatelab.Person;
import org.variatelab.TestSite;
import org.variatelab.exercise.Kind;

class CourseworkBrowserIT {
  private static void register(Browser browser, String name) {
    browser.type("#name", name);
    browser.type("#username", name.toLowerCase(Locale.ROOT) + "@example.edu");
    browser.type("#password", Person.PASSWORD);
    browser.assertSound();
    browser.go("main button.primary");
  }

  @Test
  void fromAnEmptyFolderToAScoreThatSurvivesARestart(@TempDir Path folder) throws Exception {
    Map<String, String> farAway = Map.of("TZ", "Pacific/Auckland");
    try (Browser browser = new Browser()) {
      browser.driver.executeCdpCommand(
          "Emulation.setTimezoneOverride", Map.of("timezoneId", "America/Chicago"));
      String port;
      try (Jar jar = new Jar(folder, farAway, "serve", "--port", "0", "--data", "course")) {
        port = jar.address().replaceAll(".*:", "");
        browser.open(jar.awaitOutput("(http\\S+/link/\\w+)\\R"));
        register(browser, "Ada");
        String joinLink = makeAClassAndAssign(browser);
        browser.click(".me summary");
        browser.go("#sign-out");

        browser.display(360, "dark");
        browser.open(joinLink);
        register(browser, "Zoe");
        assertThat(browser.text(".task")).contains("Due Fri 3 Apr 2099, 23:59 CEST");
        browser.assertSound();
        browser.go(".task a");
        browser.assertSound();
        browser.go(".numbered a");
        makeOneSlip(browser);
      }
      try (Jar jar = new Jar(folder, Map.of(), "serve", "--port", port, "--data", "course")) {
        jar.address();
        browser.driver.navigate().refresh();
        assertThat(browser.text("#score")).isEqualTo("3.5 / 4");
        assertThat(browser.text("#attempts-left")).isEqualTo("2 attempts left");
        assertThat(jar.output()).doesNotContain("/link/");
      }
    }
  }

  private static String makeAClassAndAssign(Browser browser) {
    assertThat(browser.value("#zone")).isEqualTo("America/Chicago");
    browser.type("#name", "Simulation");
    new Select(browser.find("#zone")).selectByValue("Europe/Berlin");
    browser.assertSound();
    browser.go("main button.primary");
    browser.open(
        browser.driver.getCurrentUrl().replaceFirst("(/classes/\\w+).*", "$1/assignments"));
    String joinLink = browser.value("#join-link");
    browser.assertSound();
    browser.go("a[href$='/new']");
    browser.type("#title", "Week 1");
    browser.script("document.getElementById('due').value = '2099-04-03T23:59'");
    browser.click(".topic:has([name='pick:truck-arrivals']) > summary");
    browser.click("[name='pick:truck-arrivals']");
    browser.click("a[href$=truck-arrivals]");
    assertThat(browser.text(".preview .card")).contains("Trucks reach a depot");
    browser.assertSound();
    browser.go("#save");
    browser.assertSound();
    return joinLink;
  }

  /**
   * Eight steps, of which the first complement is 0.1 too large and all that follows is in step.
   */
  private static void makeOneSlip(Browser browser) {
    double mean = Classroom.promptNumbers(Jsoup.parse(browser.driver.getPageSource()))[0];
    browser.type("#sheet-1-rate", String.format(Locale.ROOT, "%.5g", 1 / mean));
    for (int row = 1; row <= 2; row++) {
      double r = Double.parseDouble(browser.text("#sheet-row-" + row + " td.random"));
      double complement = 1 - r + (row == 1 ? 0.1013 : 0);
      Map<String, Double> steps =
          Map.of(
              "complement",
              complement,
              "log",
              Math.log(complement),
              "x",
              -mean * Math.log(complement));
      for (Map.Entry<String, Double> step : steps.entrySet()) {
        browser.type(
            "#sheet-" + row + "-" + step.getKey(),
            String.format(Locale.ROOT, "%.5g", step.getValue()));
      }
    }
    browser.await(() -> browser.text("#saved").equals("Draft saved"));
    browser.driver.navigate().refresh();
    browser.click("#submit");
    assertThat(browser.text("#score")).isEqualTo("3.5 / 4");
    assertThat(browser.count("#sheet-table .verdict.carried")).isEqualTo(2);
    browser.assertSound();
  }

  @Test
  void anExpiredSessionIsSaidAndCostsNoAnswer() {
    try (Campus campus = new Campus(Engine.SQLITE);
        Browser browser = new Browser()) {
      Classroom room = new Classroom(campus);
      String sheet = room.sheets(room.assign("pick:shuttle-trips=on")).get(0);
      browser.open(campus.url(room.joinLink()));
      register(browser, "Zoe");
      browser.open(campus.url(sheet));
      campus.database().execute("DELETE FROM session");
      browser.type("#sheet-2-x", "17.25");
      browser.await(() -> browser.text("#saved").contains("you are signed out"));
      browser.click("#submit");
      browser.type("#username", "zoe@example.edu");
      browser.type("#password", Person.PASSWORD);
      browser.go("main button.primary");
      assertThat(browser.value("#sheet-2-x")).isEqualTo("17.25");
    }
  }

  @Test
  void everyExerciseIsTypesetWithItsHintsAndSolution() {
    try (Browser browser = new Browser()) {
      Set<Kind> audited = new HashSet<>();
      for (var exercise : Campus.BANK.exercises()) {
        browser.open(
            TestSite.url(
                "/practice/"
                    + exercise.id()
                    + "?variant=1&hints=9&solved=yes&choice=1&1.x=1&1.cdf=x"));
        if (audited.add(exercise.kind()) || exercise.id().equals("five-numbers-by-ks")) {
          browser.assertSound();
        } else {
          browser.assertTypeset();
        }
        assertThat(browser.prose()).doesNotContain("$", "{{");
      }
    }
  }
}
