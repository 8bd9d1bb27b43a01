package org.variatelab.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.variatelab.Person.PASSWORD;

import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.variatelab.Campus;
import org.variatelab.Classroom;
import org.variatelab.Engine;
import org.variatelab.OnBothDatabases;
import org.variatelab.Person;

@Tag("slow")
@OnBothDatabases
class AccountsTest {
  private final Campus campus;

  AccountsTest(Engine engine) {
    campus = new Campus(engine);
  }

  @AfterEach
  void close() {
    campus.close();
  }

  private static boolean isSignedIn(Person person) {
    return person.status("/account") == 200;
  }

  private Document reset(Classroom room, Person by, String username) {
    return by.post(room.path + "/people/" + room.idOf(username) + "/reset", "");
  }

  @Test
  void aSetupLinkWorksOnceAndNotAfterThereIsAnInstructor() {
    String first = campus.setupLink();
    String second = campus.setupLink();
    Person ada = campus.visitor();
    Document refused = ada.submit(ada.open(first), "name=Ada&username=ada&password=short");
    assertThat(refused.select("#password-about .error").text()).contains("10 to 200 characters");
    assertThat(refused.select("#name").val()).isEqualTo("Ada");
    ada.register(first, "ada");
    assertThat(List.of(first, second, campus.setupLink()))
        .allMatch(link -> campus.visitor().status(link) == 410);
  }

  @Test
  void secretsAreStoredOnlyAsHashes() {
    Person ada = campus.firstInstructor();
    assertThat(campus.database().list(row -> row.getString(1), "SELECT password_hash FROM account"))
        .singleElement()
        .asString()
        .startsWith("$argon2id$v=19$m=19456,t=2,p=1$");
    assertThat(
            campus
                .database()
                .count(
                    "SELECT COUNT(*) FROM session WHERE token_digest = ?",
                    ada.cookies.get("variate_session")))
        .isZero();
  }

  @Test
  void signingInMakesANewSessionWithGuardedCookies() {
    Person ada = campus.firstInstructor();
    Person thief = campus.visitor();
    thief.cookies.putAll(ada.cookies);
    Document form = ada.open("/sign-in");
    HttpResponse<String> plain =
        ada.send(ada.filled(form, "main form", "username= ADA &password=" + PASSWORD));
    assertThat(plain.headers().firstValue("Set-Cookie").orElseThrow())
        .contains("HttpOnly", "SameSite=Lax")
        .doesNotContain("Secure");
    assertThat(isSignedIn(thief)).isFalse();
  }

  @Test
  void aSessionEndsAtSignOutOrAfterAFortnight() {
    Person ada = campus.firstInstructor();
    Map<String, String> kept = Map.copyOf(ada.cookies);
    ada.post("/sign-out", "");
    ada.cookies.putAll(kept);
    assertThat(isSignedIn(ada)).isFalse();
    ada.signIn("ada", PASSWORD);
    campus.setTime("2027-01-25T08:59:00Z");
    assertThat(isSignedIn(ada)).isTrue();
    campus.setTime("2027-01-25T09:00:00Z");
    assertThat(isSignedIn(ada)).isFalse();
  }

  @Test
  void signingInLeadsOnlyToThisSite() {
    Person ada = campus.firstInstructor();
    for (String next :
        List.of(
            "//example.invalid",
            "https://example.invalid",
            "/\\example.invalid",
            "/\t/example.invalid")) {
      var request =
          ada.filled(
              ada.open("/sign-in"),
              "main form",
              "username=ada&password=" + PASSWORD + "&next=" + next);
      assertThat(ada.send(request).headers().firstValue("Location")).contains("/classes");
    }
  }

  @Test
  void guessingIsThrottledWithoutLockingOutTheRoom() {
    Classroom room = new Classroom(campus);
    room.student("zoe");
    room.student("max");
    Person guesser = campus.visitor();
    for (int guess = 0; guess < 8; guess++) {
      assertThat(guesser.signIn("zoe", "guess " + guess).select(".error").text())
          .isEqualTo(guesser.signIn("nobody", "guess").select(".error").text());
    }
    assertThat(guesser.signIn("zoe", PASSWORD).select(".error").text()).contains("too many tries");
    assertThat(campus.visitor().signIn("max", PASSWORD).location()).isEqualTo("/classes");
    campus.setTime("2027-01-11T09:10:00Z");
    assertThat(guesser.signIn("zoe", PASSWORD).location()).isEqualTo("/classes");
  }

  @Test
  void changingAPasswordNeedsTheOldOneAndEndsOtherSessions() {
    Person ada = campus.firstInstructor();
    Person elsewhere = campus.visitor();
    elsewhere.signIn("ada", PASSWORD);
    assertThat(
            ada.post("/account", "name=Ada&password=a new password&current-password=wrong")
                .select(".error"))
        .hasSize(1);
    ada.post("/account", "name=Ada&password=caf\u00e9 au lait&current-password=" + PASSWORD);
    assertThat(isSignedIn(ada)).isTrue();
    assertThat(isSignedIn(elsewhere)).isFalse();
    assertThat(elsewhere.signIn("ada", "cafe\u0301 au lait").location()).isEqualTo("/classes");
  }

  @Test
  void aResetLinkWorksOnceAndEndsTheOldSessions() {
    Classroom room = new Classroom(campus);
    Person zoe = room.student("zoe");
    String link =
        Classroom.oneTimeLink(
            reset(room, campus.visitor().register(room.invitation("assistant"), "tom"), "zoe"));
    Person again = campus.visitor();
    again.submit(again.open(link), "password=a new password");
    assertThat(isSignedIn(again)).isTrue();
    assertThat(isSignedIn(zoe)).isFalse();
    assertThat(zoe.status(link)).isEqualTo(410);

    String unused = Classroom.oneTimeLink(reset(room, room.instructor, "zoe"));
    campus.setTime("2027-01-13T09:00:00Z");
    assertThat(zoe.status(unused)).isEqualTo(410);
  }

  @Test
  void noResetLinkEverOpensAStaffAccount() {
    Classroom room = new Classroom(campus);
    Person rival =
        campus
            .visitor()
            .register(Classroom.oneTimeLink(room.instructor.post("/classes", "do=invite")), "eve");
    Classroom lure = new Classroom(campus, rival);
    Person zoe = lure.student("zoe");
    room.instructor.post(lure.joinLink(), "");
    assertThat(reset(lure, rival, "ada").text()).contains("never for a staff account");
    assertThat(reset(room, room.instructor, "zoe").select("h1").text()).isEqualTo("Page not found");

    String issuedEarlier = Classroom.oneTimeLink(reset(lure, rival, "zoe"));
    zoe.post(room.invitation("assistant"), "");
    assertThat(rival.status(issuedEarlier)).isEqualTo(410);
    assertThat(reset(lure, rival, "zoe").select("#one-time-link")).isEmpty();
  }

  @Test
  void aTakenUsernameDoesNotSpendAnInvitation() {
    Classroom room = new Classroom(campus);
    String link = room.invitation("instructor");
    Person bob = campus.visitor();
    assertThat(
            bob.submit(bob.open(link), "name=Bob&username=Ada&password=" + PASSWORD)
                .select("#username-about .error")
                .text())
        .contains("already has");
    assertThat(bob.register(link, "bob").status(room.path + "/settings")).isEqualTo(200);
  }

  @Test
  void aClassCodeCanBeClosedOrChanged() {
    Classroom room = new Classroom(campus);
    String link = room.joinLink();
    Person zoe = campus.visitor();
    assertThat(
            zoe.open("/join?code=+" + link.substring(6).toLowerCase().replace('-', '+')).location())
        .isEqualTo(link);
    Document form = zoe.open(link);
    room.instructor.post(room.path + "/people", "do=close");
    assertThat(
            zoe.submit(form, "name=Zoe&username=zoe&password=" + PASSWORD).select(".error").text())
        .contains("closed to new students");
    room.instructor.post(room.path + "/people", "do=open");
    room.instructor.post(room.path + "/people", "do=change-code");
    assertThat(zoe.open(link).select(".error").text()).contains("No class has this code");
    assertThat(room.student("zoe").status(room.path + "/work")).isEqualTo(200);
  }

  @Test
  void aRemovedStudentCannotRejoinButCanBePutBack() {
    Classroom room = new Classroom(campus);
    Person zoe = room.student("zoe");
    String membership = room.path + "/people/" + room.idOf("zoe") + "/membership";
    room.instructor.post(membership, "do=remove");
    assertThat(zoe.post(room.joinLink(), "").select(".error").text()).contains("removed");
    assertThat(zoe.status(room.path + "/work")).isEqualTo(404);
    room.instructor.post(membership, "do=restore");
    assertThat(zoe.status(room.path + "/work")).isEqualTo(200);
  }
}
