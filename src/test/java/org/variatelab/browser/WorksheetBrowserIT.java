package org.variatelab.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.variatelab.TestSite.url;

import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.variatelab.Campus;
import org.variatelab.Classroom;
import org.variatelab.Engine;
import org.variatelab.Person;

/** The worksheet as a spreadsheet, on a desk and on a phone. */
@ParameterizedClass
@ValueSource(ints = {1280, 375})
class WorksheetBrowserIT {
  private static final String CALLS = "/lab/exponential?rate=2&r=0.6597+0.1306+0.7965";
  private static Browser browser;

  private final int width;

  WorksheetBrowserIT(int width) {
    this.width = width;
  }

  @BeforeEach
  void display() {
    browser = browser == null ? new Browser() : browser;
    browser.display(width, "light");
  }

  @AfterAll
  static void quit() {
    browser.close();
  }

  private static void press(CharSequence... keys) {
    for (CharSequence key : keys) {
      browser.driver.switchTo().activeElement().sendKeys(key);
      browser.settle();
    }
  }

  private static String focused() {
    return browser.driver.switchTo().activeElement().getDomAttribute("id");
  }

  private static void paste(String text) {
    browser.driver.executeScript(
        "const clipboardData = new DataTransfer(); clipboardData.setData('text/plain',"
            + " arguments[0]); document.activeElement.dispatchEvent( new ClipboardEvent('paste',"
            + " {clipboardData, bubbles: true, cancelable: true}))",
        text);
  }

  private static double top(String selector) {
    String box = "return document.querySelector('%s').getBoundingClientRect().top";
    return ((Number) browser.script(box.formatted(selector))).doubleValue();
  }

  @Test
  void enterChecksAndMovesDownAndTheOtherKeysGoFromCellToCell() {
    browser.open(url(CALLS));
    browser.script("document.querySelector('#lab-1-x').kept = true");
    browser.click("#lab-1-x");
    press("0.539", Keys.ENTER);
    assertThat(browser.verdict("#lab-1-x")).isEqualTo("Correct");
    assertThat(browser.script("return document.querySelector('#lab-1-x').kept")).isEqualTo(true);
    assertThat(focused()).isEqualTo("lab-2-x");
    press(Keys.TAB);
    assertThat(focused()).isEqualTo("lab-3-x");
    press(Keys.ARROW_UP, Keys.chord(Keys.SHIFT, Keys.TAB));
    assertThat(focused()).isEqualTo("lab-1-x");

    browser.click("#lab-working");
    browser.click("#lab-2-complement");
    press(Keys.ARROW_RIGHT, Keys.ARROW_DOWN);
    assertThat(focused()).isEqualTo("lab-3-log");
    press("-1.59", Keys.ARROW_LEFT);
    assertThat(focused()).isEqualTo("lab-3-log");
    press(Keys.END, Keys.ARROW_RIGHT, Keys.TAB);
    assertThat(focused()).isEqualTo("lab-check");
    browser.assertSound();
  }

  @Test
  void aPastedColumnOrBlockFillsTheCells() {
    browser.open(url(CALLS + "&working=on"));
    browser.click("#lab-1-complement");
    paste("0.3403\t-1.0779\r\n0.8694\t-0.1400\r\n");
    browser.click("#lab-1-x");
    paste("0.539\n0.0700\n0.796\n9");
    assertThat(browser.text("#trouble")).contains("no cell for 1 of the pasted values");
    browser.click("#lab-check");
    assertThat(List.of("#lab-2-complement", "#lab-1-log", "#lab-2-log", "#lab-3-x"))
        .map(browser::verdict)
        .containsOnly("Correct");
  }

  /** The limit is 0.1353, and the products are 0.6, 0.3 and 0.12. */
  @Test
  void roundsComeAsTheyAreNeededEachBesideItsNumber() {
    browser.open(url("/lab/poisson?mean=2&r=0.6+0.5+0.4+0.07&working=on"));
    assertThat(browser.find("#lab-1-product-2").isDisplayed()).isFalse();
    assertThat(browser.text("#lab-row-2 .random")).isEqualTo("…");
    browser.click("#lab-1-product-1");
    press("0.6", Keys.TAB, "n", Keys.TAB, "0.3", Keys.TAB, "n", Keys.TAB, "0.12", Keys.TAB, "y");
    assertThat(browser.text("#lab-row-1 tr:nth-child(3) .random")).isEqualTo("0.4");
    assertThat(browser.find("#lab-1-product-4").isDisplayed()).isFalse();
    assertThat(browser.text("#lab-row-2 .random")).isEqualTo("0.07");
    press(Keys.TAB, "2", Keys.ENTER);
    assertThat(browser.verdict("#lab-1-x")).isEqualTo("Correct");
    browser.assertSound();
  }

  @Test
  void aPhoneGetsDigitsAMinusAndAWideTableThatScrollsByItself() {
    browser.display(width == 375 ? 360 : width, "light");
    browser.open(url("/lab/box-muller?working=on"));
    browser.click("#lab-1-log");
    press("1.5446");
    assertThat(browser.find("#lab-1-log").getDomAttribute("inputmode")).isEqualTo("decimal");
    if (width == 375) {
      browser.click(".minus");
    } else {
      press(Keys.HOME, "-");
    }
    press(Keys.ENTER);
    assertThat(browser.verdict("#lab-1-log")).isEqualTo("Correct");
    browser.type("#lab-2-x2", "3", Keys.ENTER);
    assertThat(
            browser.script(
                "const said = document.querySelector('#lab-row-2-remarks').getBoundingClientRect();"
                    + " return said.height > 0 && said.left >= 0 && said.right <= innerWidth"))
        .isEqualTo(true);
    browser.assertSound();
  }

  @Test
  void checkEnterAndNextLeaveThePageWhereItIs() {
    browser.open(url("/lab/exponential?rate=2&r=" + "0.31+".repeat(10)));
    browser.type("#lab-3-x", "0.186");
    for (String control : List.of("#lab-3-x", "#lab-check", "#lab-next", "#lab-next")) {
      browser.script(
          "document.querySelector('%s').scrollIntoView({block: 'center'})".formatted(control));
      double before = top(control);
      if (control.endsWith("x")) {
        press(Keys.ENTER);
      } else {
        browser.click(control);
      }
      assertThat(top(control)).as(control).isCloseTo(before, within(40.0));
    }
  }

  @Test
  void whatIsShownFollowsWhatIsTyped() {
    browser.open(url(CALLS + "&1.x=0.539"));
    browser.find("#lab-1-x").sendKeys("7");
    assertThat(browser.verdict("#lab-1-x")).isEmpty();
    browser.driver.navigate().refresh();
    browser.await(() -> browser.value("#lab-1-x").equals("0.5397"));
    assertThat(browser.verdict("#lab-1-x")).isEmpty();

    browser.type("#lab-r", "0.25 0.75");
    browser.await(() -> browser.count(".work-table td.random") == 2);
    assertThat(browser.text("#lab-row-2 .random")).isEqualTo("0.75");

    String before = browser.picture(".trace");
    browser.type("#lab-mean", "40");
    assertThat(browser.value("#lab-rate")).isEmpty();
    browser.await(() -> browser.driver.getCurrentUrl().contains("mean=40"));
    browser.settle();
    assertThat(browser.count(".error")).isZero();
    assertThat(browser.picture(".trace")).isNotEqualTo(before);

    browser.find("#lab-form").sendKeys(Keys.ARROW_DOWN);
    browser.await(
        () -> !browser.find("#rule annotation").getDomProperty("textContent").contains("1 -"));
    browser.assertSound();
  }

  @Test
  void practiceSurvivesAReload() {
    browser.open(url("/practice/shuttle-trips?variant=1"));
    browser.type("#sheet-1-x", "999.5", Keys.ENTER);
    assertThat(browser.verdict("#sheet-1-x")).isEqualTo("Not right");
    press("12.5");
    browser.driver.navigate().refresh();
    browser.await(() -> browser.value("#sheet-2-x").equals("12.5"));
    assertThat(browser.value("#sheet-1-x")).isEqualTo("999.5");
  }

  @Test
  void inGradedWorkEnterOnlyMovesAndASubmissionChangesOnlyItsMarks() {
    try (Campus campus = new Campus(Engine.SQLITE)) {
      Classroom room = new Classroom(campus);
      String sheet = room.sheets(room.assign("pick:shuttle-trips=on&attempts=1")).get(0);
      room.student("ann");
      browser.open(campus.url(sheet));
      browser.type("#username", "ann");
      browser.type("#password", Person.PASSWORD);
      browser.go("main button.primary");
      browser.script("document.querySelector('#sheet-1-x').kept = true");
      browser.click("#sheet-1-x");
      press("501.5", Keys.ENTER, "502.5", Keys.ENTER, "503.5", Keys.ENTER);
      assertThat(browser.count(".verdict, .attempt, #message")).isZero();
      browser.click("#submit");
      assertThat(browser.verdict("#sheet-3-x")).isEqualTo("Not right");
      assertThat(browser.script("return document.querySelector('#sheet-1-x').kept"))
          .isEqualTo(true);
      assertThat(browser.find("#sheet-1-x").isEnabled()).isFalse();
      assertThat(browser.find("#announcer").getDomProperty("textContent"))
          .contains("Attempt 1 is marked");
      browser.click(".attempt > summary");
      browser.await(() -> browser.text(".attempt").contains("502.5"));
      browser.assertSound();
      browser.driver.manage().deleteAllCookies();
    }
  }
}
