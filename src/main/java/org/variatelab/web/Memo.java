package org.variatelab.web;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.thymeleaf.ITemplateEngine;

/**
 * Renders small fragments once and keeps them: most of a form is blank boxes that every student
 * gets alike. A fragment sees only its prefix and its subject, so equal ones give equal markup.
 */
final class Memo {
  private static final int MOST_KEPT = 5_000;
  private static final int LONGEST_KEPT = 6_000;

  private record Key(String template, String fragment, String prefix, Object subject) {}

  private final ITemplateEngine engine;
  private final Map<Key, String> kept = new ConcurrentHashMap<>();

  Memo(ITemplateEngine engine) {
    this.engine = engine;
  }

  /** The subject must be a value: a record, an enum, or a list of them. */
  public String of(String template, String fragment, String prefix, Object subject) {
    Key key = new Key(template, fragment, prefix, subject);
    String html = kept.get(key);
    if (html == null) {
      html =
          engine.process(
              template,
              Set.of(fragment),
              new org.thymeleaf.context.Context(
                  Locale.ENGLISH, Map.of("prefix", prefix, "subject", subject, "memo", this)));
      if (kept.size() >= MOST_KEPT) {
        kept.clear();
      }
      if (html.length() <= LONGEST_KEPT) {
        kept.put(key, html);
      }
    }
    return html;
  }
}
