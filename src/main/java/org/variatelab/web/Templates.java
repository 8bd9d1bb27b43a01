package org.variatelab.web;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.cache.StandardCacheManager;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.templateresolver.AbstractConfigurableTemplateResolver;
import org.thymeleaf.templateresource.ITemplateResource;
import org.thymeleaf.templateresource.StringTemplateResource;

/** Loads templates from the jar, without their indentation, which would be a third of each page. */
final class Templates extends AbstractConfigurableTemplateResolver {
  private Templates() {
    setTemplateMode(TemplateMode.HTML);
  }

  static TemplateEngine engine() {
    ViewMethods.install();
    TemplateEngine engine = new TemplateEngine();
    engine.setTemplateResolver(new Templates());
    // The library's usual caches are too small to hold every template and expression of the site.
    StandardCacheManager caches = new StandardCacheManager();
    caches.setTemplateCacheMaxSize(1_000);
    caches.setExpressionCacheMaxSize(20_000);
    engine.setCacheManager(caches);
    return engine;
  }

  @Override
  protected ITemplateResource computeTemplateResource(
      IEngineConfiguration configuration,
      String owner,
      String template,
      String resource,
      String encoding,
      Map<String, Object> attributes) {
    return new StringTemplateResource(Article.anchored(source(template)));
  }

  static String source(String template) {
    try (InputStream file =
        Objects.requireNonNull(
            Templates.class.getResourceAsStream("/templates/" + template + ".html"), template)) {
      return new String(file.readAllBytes(), StandardCharsets.UTF_8).replaceAll("(?m)^ +", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
