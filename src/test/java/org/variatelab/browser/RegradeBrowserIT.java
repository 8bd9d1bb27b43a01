package org.variatelab.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.variatelab.Campus;
import org.variatelab.Classroom;
import org.variatelab.Engine;
import org.variatelab.Person;
import org.variatelab.exercise.Exercise;

class RegradeBrowserIT {
  private static final String SKY =
      """
      title: Colours
      kind: concept
      lesson: uniform
      points: 4
      prompt: Which colour is a clear sky?
      choices:
        - {text: Blue, feedback: Look up.}
        - {text: Green, right: true, feedback: That is grass.}
        - {text: Red, feedback: That is a rose.}
      hints: [So is the sea.]
      """;

  private final Campus campus = new Campus(Engine.SQLITE.create(), false, List.of(read(SKY)));
  private final Classroom room = new Classroom(campus);
  private final Browser browser = new Browser();

  private static Exercise read(String source) {
    return Campus.BANK.reader().read("sky", source);
  }

  @AfterEach
  void close() {
    browser.close();
    campus.close();
  }

  private void signIn(String username, String path) {
    browser.driver.manage().deleteAllCookies();
    browser.open(campus.url(path));
    browser.type("#username", username);
    browser.type("#password", Person.PASSWORD);
    browser.go("main button.primary");
  }

  private void assertSoundAtBothWidths() {
    browser.assertSound();
    browser.assertSoundAs(360, "dark");
    browser.display(1280, "light");
  }

  @Test
  void aStudentTriesAgainAndAWrongKeyIsRepaired() {
    String assignment =
        room.assign("pick:sky=on&pick:shuttle-trips=on&fresh-numbers=on&hint-cost=50");
    List<String> sheets = room.sheets(assignment);
    room.student("zoe");

    signIn("zoe", sheets.get(0));
    String first = browser.text(".work-table");
    for (int row = 1; row <= 3; row++) {
      browser.type("#sheet-" + row + "-x", "500.5");
    }
    browser.click("#submit");
    assertSoundAtBothWidths();
    browser.click("#new-numbers");
    assertThat(browser.value("#sheet-1-x")).isEmpty();
    assertThat(browser.text(".work-table")).isNotEqualTo(first);
    browser.click(".attempt > summary");
    assertSoundAtBothWidths();

    browser.open(campus.url(sheets.get(1)));
    browser.driver.findElement(By.xpath("//label[contains(., 'Blue')]")).click();
    browser.click("#submit");
    assertThat(browser.text("#pick-warning")).contains("at most 2 / 4");
    assertThat(browser.text("#hint")).isEqualTo("Hint (costs 2 points)");
    assertSoundAtBothWidths();

    campus.restart(
        false,
        read(
            SKY.replace("Green, right: true", "Green")
                .replace("Blue,", "Blue, right: true,")
                .replace("clear", "cloudless")));
    signIn("ada", assignment);
    assertSoundAtBothWidths();
    browser.go("#repairs li a");
    assertThat(browser.text("#summary")).contains("1 student gains");
    assertThat(browser.text(".rewording")).contains("clear sky", "cloudless sky");
    assertSoundAtBothWidths();
    browser.go("#apply");
    assertThat(browser.text(".data tbody td:last-child")).isEqualTo("4 / 6");

    campus.restart(false, read(SKY.replaceFirst(".*Red.*\n", "")));
    browser.open(campus.url(assignment + "/edit"));
    assertSoundAtBothWidths();
    browser.go(".marking a");
    assertThat(browser.text("#reason")).contains("picked from 3 choices");
    assertSoundAtBothWidths();
  }
}
