package org.variatelab;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JarIT {
  @TempDir Path folder;

  @Test
  void servesEverythingFromAnyFolderAndReadsTheEnvironment() throws Exception {
    try (Jar jar =
        new Jar(
            folder,
            Map.of("VARIATE_LAB_PORT", "1", "VARIATE_LAB_DATA", "kept/here"),
            "serve",
            "--port",
            "0")) {
      String site = jar.address();
      assertThat(TestSite.send(HttpRequest.newBuilder(URI.create(site + "/healthz"))).body())
          .isEqualTo("ok");
      String lesson =
          TestSite.send(HttpRequest.newBuilder(URI.create(site + "/lessons/poisson"))).body();
      List<String> files =
          Jsoup.parse(lesson).select("script, link").stream()
              .map(tag -> tag.attr("src") + tag.attr("href"))
              .toList();
      assertThat(files)
          .hasSizeGreaterThan(5)
          .allSatisfy(
              file ->
                  assertThat(
                          TestSite.send(HttpRequest.newBuilder(URI.create(site + file)))
                              .statusCode())
                      .isEqualTo(200));
      assertThat(folder.resolve("kept/here")).isDirectory();
    }
  }

  @Test
  void aPortInUseGetsOneClearLine() throws Exception {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
        Jar jar = new Jar(folder, Map.of("VARIATE_LAB_PORT", "" + taken.getLocalPort()), "serve")) {
      assertThat(jar.exitCode()).isEqualTo(1);
      assertThat(jar.output().lines())
          .singleElement()
          .asString()
          .startsWith("Port " + taken.getLocalPort() + " is already in use");
    }
  }

  @Test
  void aDataFolderThatIsAFileGetsOneClearLine() throws Exception {
    Files.writeString(folder.resolve("notes"), "");
    try (Jar jar = new Jar(folder, Map.of(), "serve", "--data", "notes")) {
      assertThat(jar.exitCode()).isEqualTo(1);
      assertThat(jar.output().lines()).singleElement().asString().contains("it is a file");
    }
  }

  @Test
  void rescuesAnInstructorOnPostgresqlWhileServing() throws Exception {
    Map<String, String> database = Map.of("VARIATE_LAB_DATABASE", Engine.postgresUrl());
    try (Jar jar = new Jar(folder, database, "serve", "--port", "0")) {
      Person ada = new Person(jar.address()).register(jar.awaitOutput("(/link/\\w+)\\R"), "ada");
      try (Jar unknown = new Jar(folder, database, "rescue", "bob");
          Jar rescue = new Jar(folder, database, "rescue", "ADA")) {
        assertThat(unknown.exitCode()).isEqualTo(1);
        assertThat(unknown.output()).contains("The instructors are ada.");
        assertThat(rescue.exitCode()).isZero();
        ada.submit(
            ada.open(rescue.output().replaceAll("(?s).*(/link/\\w+).*", "$1")),
            "password=a new password");
      }
      assertThat(ada.signIn("ada", "a new password").location()).isEqualTo("/classes");
      assertThat(folder.resolve("data")).doesNotExist();
    }
  }

  @Test
  void checksAndServesAnInstructorsOwnExercises() throws Exception {
    Path file = Files.createDirectory(folder.resolve("mine")).resolve("lift.yaml");
    Files.writeString(
        file, "title: Lift\nmethod: uniform\nparams: {a: 2, b: 9}\nprompt: Wait for the lift.\n");
    try (Jar check = new Jar(folder, Map.of(), "exercises", "check", "mine");
        Jar jar = new Jar(folder, Map.of(), "serve", "--port", "0", "--exercises", "mine")) {
      assertThat(check.exitCode()).isZero();
      assertThat(check.output()).contains("No faults in 1 exercise: 600 answer sheets");
      assertThat(new Person(jar.address()).open("/practice/lift").text())
          .contains("Wait for the lift.");
    }
    Files.writeString(file, Files.readString(file) + "pionts: 2\n");
    try (Jar check = new Jar(folder, Map.of(), "exercises", "check", "mine")) {
      assertThat(check.exitCode()).isEqualTo(1);
      assertThat(check.output()).startsWith("mine/lift.yaml:5: pionts: This key is unknown");
    }
  }

  @Test
  void previewsARosterInUtf8OrSaysWhyNot() throws Exception {
    Files.writeString(
        folder.resolve("good.txt"),
        "Nom\tPrénom\tMatricule\r\nŻak\tŁucja\t007\r\n",
        StandardCharsets.UTF_16);
    Files.writeString(folder.resolve("twice.csv"), "ID,Name\n1,A\n1,B\n");
    try (Jar good = new Jar(folder, Map.of("LC_ALL", "C"), "roster", "preview", "good.txt");
        Jar twice = new Jar(folder, Map.of(), "roster", "preview", "twice.csv")) {
      assertThat(good.exitCode()).isZero();
      assertThat(good.output()).isEqualTo("id,username,email,name,section\n007,,,Łucja Żak,\n");
      assertThat(twice.exitCode()).isEqualTo(1);
      assertThat(twice.output()).startsWith("twice.csv: Rows 2 and 3 have the same student number");
    }
  }

  @Test
  void givesHelpAndItsVersion() throws Exception {
    try (Jar help = new Jar(folder, Map.of(), "serve", "--help");
        Jar version = new Jar(folder, Map.of(), "--version")) {
      assertThat(help.exitCode() + version.exitCode()).isZero();
      assertThat(help.output()).contains("--port", "--host", "--data", "VARIATE_LAB_PORT");
      assertThat(version.output()).matches("Variate Lab \\d+\\.\\d+\\.\\d+\\R");
    }
  }
}
