package org.variatelab.browser;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.variatelab.TestSite;
import org.variatelab.lesson.Syllabus;

/** What a browser really fetches for a lesson, by its own count of the bytes transferred. */
public final class PageWeight {
  /** The bytes of a first visit, and how many static files a second one fetched. */
  record Visit(String path, long firstBytes, long filesFetchedAgain) {}

  private static final String FETCHED =
      "return document.fonts.ready.then(() => [...performance.getEntriesByType('navigation'),"
          + " ...performance.getEntriesByType('resource')]";

  private PageWeight() {}

  static Visit measure(Browser browser, String path) {
    browser.driver.executeCdpCommand("Network.clearBrowserCache", Map.of());
    browser.open(TestSite.url(path));
    browser.await(() -> browser.count(".play:not(:has(svg path))") == 0);
    long bytes =
        (Long) browser.script(FETCHED + ".reduce((sum, file) => sum + file.transferSize, 0))");
    browser.open("about:blank");
    browser.open(TestSite.url(path));
    return new Visit(
        path,
        bytes,
        (Long)
            browser.script(
                FETCHED
                    + ".filter(file => file.entryType === 'resource' && file.transferSize >"
                    + " 0).length)"));
  }

  public static void report() {
    try (Browser browser = new Browser()) {
      List<Visit> visits =
          Syllabus.LESSONS.stream()
              .map(lesson -> measure(browser, lesson.link()))
              .sorted(Comparator.comparingLong(Visit::firstBytes))
              .toList();
      for (Visit visit :
          List.of(visits.get(0), visits.get(visits.size() / 2), visits.get(visits.size() - 1))) {
        System.out.printf("%-32s %,d bytes%n", visit.path(), visit.firstBytes());
      }
      System.out.println(
          "static files fetched again, over all lessons: "
              + visits.stream().mapToLong(Visit::filesFetchedAgain).sum());
    }
  }
}
