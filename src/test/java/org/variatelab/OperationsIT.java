package org.variatelab;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.variatelab.db.Database;

/** Real processes: killed, doubled, backed up and moved. */
class OperationsIT {
  @TempDir Path folder;

  private String run(int status, String... arguments) throws Exception {
    try (Jar jar = new Jar(folder, Map.of(), arguments)) {
      assertThat(jar.exitCode()).as(jar.output()).isEqualTo(status);
      return jar.output();
    }
  }

  @Test
  void aKilledServerKeepsEachAcknowledgedSubmissionOnce() throws Exception {
    Crashes.Tally tally = Crashes.run(folder, 2);
    assertThat(tally.acknowledged()).isGreaterThan(50);
    assertThat(tally.interrupted()).isPositive();
    assertThat(List.of(tally.lost(), tally.doubled(), tally.unmarked()))
        .as("%s", tally)
        .containsOnly(0);
  }

  @Test
  void twoInstancesShareSessionsAndLimitsAndOutliveEachOther() throws Exception {
    String url = Engine.postgresUrl();
    try (Database database = Database.postgresql(url);
        Jar one = Jar.serving(folder, "--database", url + "&password=swordfish");
        Jar two = Jar.serving(folder, "--database", url)) {
      LargeClass room = new LargeClass(database, 2, 1);
      List<String> sites = List.of(one.address(), two.address());
      Person first = new Person(sites.get(0));
      first.signIn(LargeClass.username(0), "not the password");
      first.signIn(LargeClass.username(0), Person.PASSWORD);
      Person second = new Person(sites.get(1));
      second.cookies.putAll(first.cookies);
      assertThat(second.submit(first.open(room.sheet(0)), "do=submit&1.x=91&2.x=92&3.x=93").text())
          .contains("Attempt 1 is marked and saved");

      // Eight different answers race for each attempt, through both instances, once too often.
      ExecutorService tabs = Executors.newFixedThreadPool(8);
      for (int seen = 0; seen <= LargeClass.ATTEMPTS; seen++) {
        int attempts = seen;
        List<CompletableFuture<HttpResponse<String>>> race =
            IntStream.range(0, 8)
                .mapToObj(
                    i ->
                        CompletableFuture.supplyAsync(
                            () ->
                                TestSite.send(
                                    room.tagged(
                                        sites.get(i % 2), 1, 0, attempts, 10 * attempts + i)),
                            tabs))
                .toList();
        assertThat(
                race.stream().filter(reply -> reply.join().body().contains("is marked and saved")))
            .hasSize(seen < LargeClass.ATTEMPTS ? 1 : 0);
      }
      tabs.shutdown();

      Document page = first.open(room.sheet(0));
      one.kill();
      assertThat(second.submit(page, "do=submit&1.x=94&2.x=95&3.x=96").text())
          .contains("Attempt 2 is marked and saved");
      assertThat(database.count("SELECT COUNT(*) FROM submission"))
          .isEqualTo(2 + LargeClass.ATTEMPTS);

      // A failure that quotes a row is the likeliest to leak into a log.
      database.execute(
          "ALTER TABLE session ADD CONSTRAINT refuse CHECK (expires_at < 0) NOT VALID");
      assertThat(
              second
                  .send(
                      second.filled(
                          second.open("/sign-in"),
                          "main form",
                          "username=sim1&password=" + Person.PASSWORD))
                  .statusCode())
          .isEqualTo(503);
      assertThat(one.output() + two.output())
          .contains("The database failed")
          .doesNotContain(
              "swordfish", "password", Person.PASSWORD, second.csrf(), "token-", LargeClass.id(0))
          .doesNotContain(second.cookies.values())
          .doesNotContainPattern("[0-9a-f]{32}");
    }
  }

  @Test
  void backsUpWhileServingAndOverwritesNothingUnasked() throws Exception {
    Files.copy(
        Path.of("src/test/resources/fixtures/format-4.db"),
        Files.createDirectory(folder.resolve("data")).resolve(Database.SQLITE_FILE));
    try (Jar server = Jar.serving(folder)) {
      server.address();
      assertThat(run(0, "backup", "night.db")).contains("7 accounts, 1 class and 15 submissions");
      assertThat(run(1, "backup", "night.db")).contains("exists already");
      assertThat(run(1, "restore", "night.db", "--replace")).contains("A server is using");
    }
    assertThat(run(1, "restore", "night.db")).contains("has a database already");
    assertThat(run(0, "restore", "night.db", "--replace")).contains("Restored 7 accounts");
    assertThat(folder.resolve("data/backups")).isDirectoryContaining("glob:**before-restore-*.db");

    String url = Engine.postgresUrl();
    assertThat(run(0, "move", "--database", url))
        .contains("Moved 7 accounts, 1 class and 15 submissions");
    assertThat(run(1, "restore", "night.db", "--database", url)).contains("add --replace");
    try (Campus moved = new Campus(() -> Database.postgresql(url), false, List.of())) {
      assertThat(moved.visitor().signIn("ann", Person.PASSWORD).select(".me summary").text())
          .isEqualTo("ann");
    }
  }
}
