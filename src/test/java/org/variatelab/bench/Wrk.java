package org.variatelab.bench;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs wrk on loopback, with 32 connections that go through a list of raw requests in order. */
final class Wrk {
  private static final String SCRIPT =
      """
      local requests, sent = {}, 0
      function init(arguments)
        for request in io.open(arguments[1]):read("*a"):gmatch("(.-)\\1") do requests[#requests + 1] = request end
      end
      function request()
        sent = sent % #requests + 1
        return requests[sent]
      end
      """;

  record Run(long requests, double perSecond) {}

  private Wrk() {}

  static String post(String path, String headers, String body) {
    return "POST %s HTTP/1.1\r\nHost: 127.0.0.1\r\n%sContent-Length: %d\r\n\r\n%s"
        .formatted(path, headers, body.length(), body);
  }

  static Run run(Path folder, String site, List<String> requests, int seconds) throws Exception {
    Path script = Files.writeString(folder.resolve("requests.lua"), SCRIPT);
    Path list =
        Files.writeString(folder.resolve("requests.txt"), String.join("\1", requests) + "\1");
    Process wrk =
        new ProcessBuilder(
                "wrk",
                "-t1",
                "-c32",
                "-d" + seconds + "s",
                "--timeout",
                "30s",
                "-s",
                script.toString(),
                site,
                "--",
                list.toString())
            .redirectErrorStream(true)
            .start();
    String report = new String(wrk.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    Matcher figures =
        Pattern.compile("(?s)(\\d+) requests in.*Requests/sec: +([\\d.]+)").matcher(report);
    if (wrk.waitFor() != 0
        || report.contains("Non-2xx")
        || report.contains("Socket errors")
        || !figures.find()) {
      throw new IllegalStateException("Some requests failed: " + report);
    }
    return new Run(Long.parseLong(figures.group(1)), Double.parseDouble(figures.group(2)));
  }
}
