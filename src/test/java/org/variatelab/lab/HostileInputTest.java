package org.variatelab.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.variatelab.TestSite;
import org.variatelab.engine.Method;
import org.variatelab.engine.Parameter;
import org.variatelab.engine.Step;
import org.variatelab.method.Methods;

/** Seeded extreme and broken input never gives a 500, NaN or Infinity. */
@Tag("slow")
class HostileInputTest {
  private static final List<String> NUMBERS =
      List.of(
          "0",
          "1",
          "-1",
          "2",
          "0.5",
          "0.001",
          "701",
          "1e-100",
          "1e100",
          "-1e100",
          "1e15",
          "1000000000000000.1",
          "0.9999999999999999",
          "1e-300",
          "1/3",
          "min",
          "r",
          "2^64",
          "01");
  private static final List<String> LISTS =
      List.of(
          "0 0",
          "1 1 1",
          "0 1",
          "0.5 0.5",
          "0 0 1",
          "-1e100 0 1e100",
          "0 1e-100",
          "1e-100 1e100",
          "3e9 -3e9",
          "1e-300 0.5 0 1",
          "a;b\n1;2\n3",
          "\"\n1\n2");
  private static final List<String> JUNK =
      List.of("", " ", "x", "1,078", "((", "9^9^9", "\u0000", "%", "-", "9".repeat(300));
  private static final List<String> WRITTEN =
      List.of(
          "1/x^2 for x >= 1",
          "1/(pi(1 + x^2))",
          "F(x) = x for 0<x<1",
          "F(x) = 0 for x<1; 1 for x>=1",
          "F(x) = 1/x",
          "0.5/sqrt(x) for 0<x<1",
          "1/x for 0<x<1",
          "ln(x)",
          "0",
          "1e9 for 0<x<1e-9",
          "e^x",
          "1 for 0<x<1; 0 otherwise",
          "t^2",
          "1/t",
          "sin(t)",
          "inf",
          "-inf",
          "exponential rate=1e-100",
          "cauchy",
          "pareto scale=1 shape=0.01\nbinomial n=3 p=0",
          "box-muller\npoisson mean=3",
          "gamma-inverse shape=0.05 scale=1",
          "lcg a=1 m=2 seed=0",
          "lcg a=17 c=43 m=100 seed=27",
          "lcg a=1 m=100 seed=99",
          "mrg32k3a");
  private static final List<String> ACTIONS =
      List.of(
          "check",
          "draw",
          "draw-one",
          "add",
          "reveal",
          "trace:1:99",
          "trace:2:2",
          "trace:x:-1",
          "trace",
          "size:");

  static List<String> methods() {
    return Methods.catalogue().methods().stream().map(Method::id).toList();
  }

  @ParameterizedTest
  @MethodSource("methods")
  void everyRouteAnswersSensibly(String id) {
    Method method = Methods.catalogue().get(id);
    Random random = new Random(id.hashCode());
    for (int trial = 0; trial < Integer.getInteger("trials", 60); trial++) {
      Map<String, String> params = new HashMap<>(method.example().params());
      method.parameters().stream()
          .filter(parameter -> random.nextInt(3) == 0)
          .forEach(
              parameter ->
                  params.put(
                      parameter.name(),
                      parameter instanceof Parameter.Written && random.nextBoolean()
                          ? pick(random, WRITTEN)
                          : any(random)));
      String r = random.nextBoolean() ? method.example().r() : any(random);
      Map<String, String> working = new HashMap<>();
      for (Step step : method.steps()) {
        working.put(
            "1." + step.id() + (step.scope() == Step.Scope.REPEATED ? ".1" : ""),
            random.nextBoolean() ? "" : any(random));
      }
      Map<String, String> form = new HashMap<>(params);
      form.putAll(working);
      form.putAll(
          Map.of(
              "r",
              r,
              "do",
              pick(random, ACTIONS),
              "step",
              "9",
              "size",
              pick(random, List.of("1", "200", "30"))));

      assertSensible(
          form, TestSite.send(TestSite.form("/lab/" + id, form).header("HX-Request", "true")));
      form.put("source", random.nextInt(4) == 0 ? pick(random, WRITTEN) : "");
      if (method.role().hasSample()) {
        assertSensible(
            form,
            TestSite.send(
                TestSite.form("/lab/" + id + "/distribution", form).header("HX-Request", "true")));
      }
      if (id.equals("custom-inverse")) {
        form.putAll(
            Map.of(
                "cdf", pick(random, WRITTEN), "inverse", pick(random, WRITTEN).replace('x', 'R')));
        assertSensible(
            form,
            TestSite.send(
                TestSite.form("/lab/" + id + "/derivation", form).header("HX-Request", "true")));
      }
      assertSensible(
          form,
          post(
              "check",
              Map.of(
                  "method",
                  id,
                  "params",
                  params,
                  "r",
                  method.role().takesNumbers() ? r : "",
                  "working",
                  working)));
      assertSensible(
          form, post("sample", Map.of("method", id, "params", params, "n", 20, "seed", trial)));
    }
  }

  @Test
  void brokenRequestsAreRefused() {
    var badForm =
        TestSite.request("/lab/uniform")
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(BodyPublishers.ofString("a=%zz&b=%"));
    var badCharset =
        TestSite.request("/lab/uniform")
            .header("Content-Type", "application/x-www-form-urlencoded; charset=nonsense")
            .POST(BodyPublishers.ofString("a=1"));
    var badParts =
        TestSite.request("/lab/empirical")
            .header("Content-Type", "multipart/form-data; boundary=x")
            .POST(BodyPublishers.ofString("--x\r\nrubbish"));
    for (var request :
        List.of(
            badForm,
            badCharset,
            badParts,
            TestSite.request("/lab/nothing"),
            TestSite.request("/static/"),
            TestSite.request("/lab/uniform/sample.csv?a=1&b=0"))) {
      assertThat(TestSite.send(request).statusCode())
          .as(request.build().toString())
          .isLessThan(500);
    }
  }

  private static HttpResponse<String> post(String route, Map<String, Object> body) {
    return TestSite.send(
        TestSite.request("/api/v1/" + route)
            .POST(BodyPublishers.ofString(TestSite.JSON.valueToTree(body).toString())));
  }

  private static void assertSensible(Map<String, String> sent, HttpResponse<String> response) {
    assertThat(response.statusCode()).as("%s %s", response.uri(), sent).isIn(200, 400);
    assertThat(response.body().contains("NaN") || response.body().contains("Infinity"))
        .as("%s %s", response.uri(), sent)
        .isFalse();
  }

  private static String any(Random random) {
    int kind = random.nextInt(10);
    return pick(random, kind < 6 ? NUMBERS : kind < 9 ? LISTS : JUNK);
  }

  private static String pick(Random random, List<String> options) {
    return options.get(random.nextInt(options.size()));
  }
}
