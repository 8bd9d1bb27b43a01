package org.variatelab;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpRequest;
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
  void givesHelpAndItsVersion() throws Exception {
    try (Jar help = new Jar(folder, Map.of(), "serve", "--help");
        Jar version = new Jar(folder, Map.of(), "--version")) {
      assertThat(help.exitCode() + version.exitCode()).isZero();
      assertThat(help.output()).contains("--port", "--host", "--data", "VARIATE_LAB_PORT");
      assertThat(version.output()).matches("Variate Lab \\d+\\.\\d+\\.\\d+\\R");
    }
  }
}
