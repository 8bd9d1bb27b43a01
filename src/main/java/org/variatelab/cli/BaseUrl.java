package org.variatelab.cli;

import picocli.CommandLine.Option;

/** The --base-url flag. */
public final class BaseUrl {
  @Option(
      names = "--base-url",
      paramLabel = "URL",
      defaultValue = "",
      description =
          "The site's public address, for links and Secure cookies behind a proxy"
              + " [VARIATE_LAB_BASE_URL]")
  private String url = "";

  /** The address with no closing slash, or empty if none was given. */
  public String get() {
    if (!url.isEmpty() && !url.matches("https?://[^/\\s?#]+/?")) {
      throw new CommandFailure(
          "--base-url takes an address with no path, such as https://lab.example.edu.");
    }
    return url.replaceFirst("/$", "");
  }
}
