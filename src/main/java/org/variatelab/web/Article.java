package org.variatelab.web;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The sections and the words of a template that is an article, read from its source. */
public final class Article {
  private static final Pattern HEADING = Pattern.compile("<h2>([^<]+)</h2>");
  private static final Pattern NOT_WORDS =
      Pattern.compile("(?s)<(?:\"[^\"]*+\"|[^>\"]++)*+>|\\[\\[.*?]]|\\\\[a-zA-Z]+|&\\w+;");
  private static final Map<String, List<Section>> SECTIONS = new ConcurrentHashMap<>();

  /** A second-level heading, with the id that it has on the page. */
  public record Section(String id, String title) {}

  private Article() {}

  public static List<Section> sections(String template) {
    return SECTIONS.computeIfAbsent(
        template,
        name ->
            HEADING
                .matcher(Templates.source(name))
                .results()
                .map(heading -> new Section(id(heading.group(1)), heading.group(1)))
                .toList());
  }

  /** Without markup, expressions or TeX commands. */
  public static String text(String template) {
    return NOT_WORDS.matcher(Templates.source(template)).replaceAll(" ");
  }

  /** Gives each section's heading its id. Any other template is left as it is. */
  static String anchored(String source) {
    if (!source.contains("<article")) {
      return source;
    }
    return HEADING
        .matcher(source)
        .replaceAll(
            heading ->
                "<h2 id=\"%s\">%s</h2>"
                    .formatted(id(heading.group(1)), Matcher.quoteReplacement(heading.group(1))));
  }

  private static String id(String title) {
    return title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
  }
}
