package org.variatelab.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.variatelab.Campus;
import org.variatelab.Classroom;
import org.variatelab.Engine;
import org.variatelab.LargeClass;
import org.variatelab.Person;
import org.variatelab.TestSite;

/** What the site believes and allows of the network. */
@Tag("slow")
class ExposureTest {
  private static String sessionCookie(Person ada, String proto) {
    HttpRequest.Builder form =
        ada.filled(ada.open("/sign-in"), "main form", "username=ada&password=" + Person.PASSWORD);
    return ada.send(form.header("X-Forwarded-Proto", proto))
        .headers()
        .firstValue("Set-Cookie")
        .orElseThrow();
  }

  @Test
  void forwardedHeadersCountOnlyWhenTheProxyIsTrusted() {
    try (Campus campus = new Campus(Engine.SQLITE)) {
      Classroom room = new Classroom(campus);
      Person ada = room.instructor;
      Supplier<String> link =
          () ->
              ada.follow(
                      ada.request(room.path + "/people")
                          .header("X-Forwarded-Host", "lab.example.edu")
                          .header("X-Forwarded-Proto", "https"))
                  .select("#join-link")
                  .val();
      Supplier<List<String>> addresses =
          () -> {
            campus.database().execute("DELETE FROM sign_in_try");
            ada.send(
                ada.filled(ada.open("/sign-in"), "main form", "username=x&password=y")
                    .header("X-Forwarded-For", "192.0.2.1, 198.51.100.7"));
            return campus
                .database()
                .list(row -> row.getString(1), "SELECT address FROM sign_in_try");
          };
      assertThat(sessionCookie(ada, "https")).doesNotContain("Secure");
      assertThat(link.get()).startsWith("http://127.0.0.1:");
      assertThat(addresses.get()).containsExactly("127.0.0.1");

      campus.restart(new Exposure("", true, true));
      assertThat(sessionCookie(ada, "https")).contains("Secure");
      assertThat(link.get()).startsWith("https://lab.example.edu/join/");
      assertThat(addresses.get()).containsExactly("198.51.100.7");

      campus.restart(new Exposure("https://sim.example.edu", false, true));
      assertThat(sessionCookie(ada, "http")).contains("Secure");
      assertThat(link.get()).startsWith("https://sim.example.edu/join/");
    }
  }

  @Test
  void aRunawayAccountIsSlowedAndFiveHundredBehindItsAddressAreNot() {
    try (Campus campus = new Campus(Engine.SQLITE)) {
      new LargeClass(campus.database(), 501, 0);
      String probe = campus.url("/healthz");
      Supplier<Stream<HttpResponse<String>>> flood =
          () -> Stream.generate(() -> TestSite.send(LargeClass.get(probe, 500)));
      HttpResponse<String> refusal =
          flood
              .get()
              .limit(20_000)
              .filter(reply -> reply.statusCode() != 200)
              .findFirst()
              .orElseThrow();
      assertThat(refusal.statusCode()).isEqualTo(429);
      assertThat(refusal.headers().firstValue("Retry-After")).isPresent();
      for (int student = 0; student < 500; student++) {
        assertThat(TestSite.send(LargeClass.get(probe, student)).statusCode()).isEqualTo(200);
        // These stand for the same students before they sign in, and outnumber any one allowance.
        IntStream.range(0, 3)
            .forEach(i -> assertThat(campus.visitor().status("/healthz")).isEqualTo(200));
      }
      campus.restart(new Exposure("", false, false));
      assertThat(
              IntStream.range(0, 1_500)
                  .map(
                      i -> TestSite.send(LargeClass.get(campus.url("/healthz"), 500)).statusCode()))
          .containsOnly(200);
    }
  }

  @Test
  void aVisitorsFormIsSmallAndTheLabsMayBeLarge() {
    String padding = "x".repeat(600_000);
    HttpResponse<String> refused =
        TestSite.send(TestSite.form("/sign-in", Map.of("username", padding)));
    assertThat(refused.statusCode()).isEqualTo(413);
    assertThat(refused.body()).contains("512 KB");
    assertThat(
            TestSite.send(
                    TestSite.form("/lab/uniform", Map.of("padding", padding))
                        .header("HX-Request", "true"))
                .statusCode())
        .isEqualTo(200);
  }
}
