package org.variatelab.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.variatelab.TestSite.page;
import static org.variatelab.TestSite.send;
import static org.variatelab.TestSite.swap;

import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.variatelab.TestSite;
import org.variatelab.web.Form;

class LabPagesTest {
  /** What a browser would send from this page, with some fields changed. */
  private static Map<String, String> filled(Document page, String changes) {
    Map<String, String> fields = new LinkedHashMap<>();
    ((FormElement) page.selectFirst("form.widget"))
        .formData()
        .forEach(field -> fields.put(field.key(), field.value()));
    fields.putAll(Form.parse(changes).fields());
    return fields;
  }

  @Test
  void worksWithoutJavaScriptAndEndsOnALink() {
    HttpResponse<String> posted =
        send(
            TestSite.form(
                "/lab/exponential",
                filled(page("/lab/exponential"), "1.x=0.539&2.x=0.0304&do=check")));
    assertThat(posted.statusCode()).isEqualTo(303);
    Document linked = page(posted.headers().firstValue("Location").orElseThrow());
    assertThat(linked.select(".verdict").eachText())
        .containsExactly("✓ Correct", "✕ A known mistake");
    assertThat(linked.select("#lab-row-2-remarks").text()).contains("log₁₀");
  }

  @Test
  void theTrueValueStaysHiddenUntilAskedFor() {
    String problem = "/lab/exponential?rate=1&r=0.6597&1.x=0.47";
    assertThat(TestSite.get(problem).body()).doesNotContain("1.0779");
    assertThat(page(problem + "&reveal=all").select(".truth").text()).contains("1.0779");
    assertThat(page(problem + "&step=3").select(".lines li")).hasSize(3);
  }

  @Test
  void newNumbersAreCoveredUpAgain() {
    Document revealed = page("/lab/exponential?rate=1&r=0.6597&reveal=all&step=3");
    assertThat(
            swap("/lab/exponential", filled(revealed, "1.x=1&do=update")).select(".answer .truth"))
        .hasSize(1);
    assertThat(
            swap("/lab/exponential", filled(revealed, "r=0.35&do=check")).select(".truth, .lines"))
        .isEmpty();
  }

  @Test
  void aCheckSendsOnlyTheMarksUnlessTheProblemHasChanged() {
    Document blank = page("/lab/exponential");
    Document marks = swap("/lab/exponential", filled(blank, "1.x=0.539&2.x=0.0304&do=check"));
    assertThat(marks.select("form, input, canvas")).isEmpty();
    assertThat(marks.select("[hx-swap-oob$='#lab-2-x-mark']").text()).contains("A known mistake");
    assertThat(marks.select("[hx-swap-oob$='#lab-summary']").text())
        .isEqualTo("1 of 2 answers right.");
    assertThat(
            swap("/lab/exponential", filled(blank, "rate=5&1.x=0.539&do=check"))
                .select("form #lab-1-x-mark")
                .text())
        .contains("Not right");
  }

  @Test
  void aMeanReplacesThePrefilledRateAndTheHeadlineFollowsTheForm() {
    Document reply = swap("/lab/exponential", filled(page("/lab/exponential"), "mean=3&do=check"));
    assertThat(filled(reply, "")).containsEntry("mean", "3").containsEntry("rate", "");
    for (String method :
        List.of(
            "exponential",
            "weibull",
            "pareto",
            "geometric",
            "erlang",
            "poisson-process",
            "thinning",
            "custom-inverse")) {
      Map<String, String> example = filled(page("/lab/" + method), "do=update");
      for (String form : List.of("r", "1-r")) {
        example.put("form", form);
        assertThat(
                swap("/lab/" + method, example)
                    .select("form")
                    .attr("data-rule")
                    .contains("1 - \\rn{R"))
            .as(method)
            .isEqualTo(form.equals("1-r"));
      }
    }
  }

  @Test
  void theTableOfALoopIsAlikeWhateverItsCounts() {
    // The counts are 0 and 3 in the one, and 3 and 0 in the other.
    List<String> tables =
        Stream.of("0.1+0.9+0.8+0.7+0.1", "0.9+0.8+0.7+0.1+0.1")
            .map(r -> page("/lab/poisson?mean=2&r=" + r).selectFirst(".work-table"))
            .peek(
                table ->
                    assertThat(table.select("#lab-row-2 .random").eachText()).containsOnly("…"))
            .map(
                table ->
                    table.select("tr").eachAttr("class")
                        + ""
                        + table.select("input, select").eachAttr("name"))
            .toList();
    assertThat(tables.get(0)).contains("2.product.3").isEqualTo(tables.get(1));
  }

  @Test
  void poissonAsksForAnotherNumberAndGoesOn() {
    Document waiting = page("/lab/poisson?mean=0.2&r=%5B0.8353,+0.9952%5D");
    assertThat(waiting.select(".needs-more").text()).contains("ran out");
    Document refused = swap("/lab/poisson", filled(waiting, "more=7&do=add"));
    assertThat(refused.select(".needs-more .error").text()).contains("outside [0, 1]");
    Document done = swap("/lab/poisson", filled(refused, "more=0.8004&reveal=all&do=add"));
    assertThat(done.select("#lab-row-1 tr"))
        .map(
            line ->
                String.join(" ", line.select(".given, .truth").eachText())
                    .replace("True value ", ""))
        .containsExactly("0 0.8353 0.8353 no 2", "1 0.9952 0.8313 no", "2 0.8004 0.6654 yes", "3");
  }

  @Test
  void showsThePublishedSlopes() {
    assertThat(page("/lab/empirical").select(".grid td:last-child").eachText())
        .containsExactly("4", "2.2", "1.05", "1.9", "4.65");
    assertThat(page("/lab/empirical-grouped").select(".grid td:last-child").eachText())
        .containsExactly("0.8065", "5", "2", "1.4706");
  }

  @Test
  void aSeedDrawsTheSameNumbersAgain() {
    Map<String, String> draw = filled(page("/lab/uniform"), "draw-seed=42&draw-count=3&do=draw");
    // SplitMix64 from 42 starts 0.74156, 0.15991, 0.27860.
    assertThat(swap("/lab/uniform", draw).select("#lab-r").val()).isEqualTo("0.7415 0.1599 0.2786");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exponential | r=0.5 1.2 | r | outside [0, 1]
          exponential | r=1 | r | infinite
          exponential | rate=0 | rate | greater than 0
          exponential | rate=4&mean=3 | mean | not both
          triangular | mode=12 | mode | outside its ends
          discrete | probabilities=0.5 0.3 0.1 | probabilities | sum to 0.9
          empirical | data=  &lower=1 | data | No data
          uniform | draw-count=many&do=draw | draw-count | whole number
          """)
  void anErrorStandsBesideItsFieldAndNothingIsLost(
      String method, String changes, String field, String cause) {
    Map<String, String> sent = filled(page("/lab/" + method), "2.x=0.123&" + changes);
    sent.putIfAbsent("do", "check");
    Document reply = swap("/lab/" + method, sent);
    assertThat(reply.select("#lab-" + field).attr("aria-invalid")).isEqualTo("true");
    assertThat(reply.select("#lab-" + field + "-about .error").text()).contains(cause);
    assertThat(filled(reply, ""))
        .containsEntry("2.x", "0.123")
        .containsEntry(field, sent.get(field).strip());
  }

  @Test
  void typedMarkupStaysText() {
    Document reply =
        swap(
            "/lab/exponential",
            Map.of("rate", "1", "r", "0.5", "1.x", "<img src=x>\\(x\\)", "widget", "\"><img>"));
    assertThat(reply.select("img")).isEmpty();
    assertThat(reply.select(".feedback").text()).contains("<img src=x>");
    assertThat(reply.select("[data-math] .feedback")).isEmpty();
  }

  @Test
  void anUploadWithSeveralColumnsAsksWhichToUse() {
    byte[] file = "Job;Wait;Repair\n7;1,5;4\n8;2,5;8\n".getBytes(StandardCharsets.UTF_16);
    Document asked =
        Jsoup.parse(
            send(TestSite.upload("/lab/empirical", filled(page("/lab/empirical"), ""), file))
                .body());
    assertThat(asked.select("#lab-column option").eachText())
        .containsExactly("Choose a column…", "Job (7; 8)", "Wait (1,5; 2,5)", "Repair (4; 8)");
    assertThat(
            swap("/lab/empirical", filled(asked, "column=2"))
                .select("#lab-data-about .as-read")
                .text())
        .isEqualTo("Read as 2 numbers: 1.5 · 2.5");
  }

  @Test
  void aRefusedUploadKeepsTheDataAlreadyThere() {
    Document reply =
        Jsoup.parse(
            send(TestSite.upload(
                    "/lab/empirical",
                    Map.of("data", "1 2 3", "r", "0.5"),
                    new byte[] {1, 2, 3, 4, 5}))
                .body());
    assertThat(reply.select("#lab-data-about .error").text()).contains("not a spreadsheet");
    assertThat(reply.select("#lab-data").val()).isEqualTo("1 2 3");
  }

  @Test
  void longListsArePagedAndKeepTheirAnswers() {
    Document second =
        swap(
            "/lab/uniform",
            Map.of(
                "a", "0", "b", "1", "r", "0.5 ".repeat(10_000), "1.x", "0.5", "do", "trace:21:0"));
    assertThat(second.select(".work-table tbody th").eachText()).hasSize(20).startsWith("21");
    assertThat(filled(second, "")).containsEntry("1.x", "0.5");
    assertThat(second.select(".summary").text()).isEqualTo("1 of 1 answer right.");
  }

  @Test
  void aLinkFromAGermanBrowserReadsTheSameInAnyOther() {
    var request =
        TestSite.form("/lab/exponential", Map.of("rate", "1", "r", "0,6597", "1.x", "1,078"))
            .header("Accept-Language", "de");
    assertThat(
            page(send(request).headers().firstValue("Location").orElseThrow())
                .select(".verdict")
                .text())
        .isEqualTo("✓ Correct");
  }

  @Test
  void theDownloadIsTheSampleThatThePageAndTheApiGive() {
    Document report = page("/lab/poisson/distribution?mean=4&size=1000&sample-seed=9");
    HttpResponse<String> csv =
        TestSite.get("/lab/poisson/sample.csv?mean=4&size=1000&sample-seed=9");
    List<Double> values =
        csv.body().lines().skip(1).map(line -> Double.valueOf(line.split(",")[1])).toList();
    assertThat(csv.headers().firstValue("Content-Disposition").orElseThrow())
        .contains("poisson-sample.csv");
    assertThat(
            TestSite.json(
                    TestSite.api(
                        "sample",
                        "{'method': 'poisson', 'params': {'mean': 4}, 'n': 1000, 'seed': 9}"))
                .get("values"))
        .extracting(value -> value.asDouble())
        .isEqualTo(values);
    long total = Math.round(values.stream().mapToDouble(x -> x).sum());
    assertThat(report.select(".grid tbody tr").eachText())
        .contains(
            "Mean " + total / 1000.0 + " 4",
            "Random numbers per variate " + (total + 1000) / 1000.0 + " 5");
    assertThat(report.select("canvas")).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"/", "/lab/weibull", "/static/site.css", "/api/v1/methods", "/nowhere"})
  void everyReplyCarriesAStrictPolicy(String path) {
    assertThat(TestSite.get(path).headers().firstValue("Content-Security-Policy").orElseThrow())
        .startsWith("default-src 'none'")
        .doesNotContain("unsafe", "*");
  }
}
