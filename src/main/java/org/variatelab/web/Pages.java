package org.variatelab.web;

import io.javalin.http.Context;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.thymeleaf.TemplateEngine;

/** Renders templates. Each gets one record, as {@code view}. */
public final class Pages {
  private static final TemplateEngine ENGINE = Templates.engine();
  private static final Memo MEMO = new Memo(ENGINE);

  private final Assets assets = new Assets();

  public void page(Context ctx, String template, Record view) {
    render(ctx, template, Set.of(), view);
  }

  /** One named fragment for htmx, and the whole page for anyone else. */
  public void pageOrFragment(Context ctx, String template, String fragment, Record view) {
    ctx.header("Vary", "HX-Request, Accept-Language, Accept-Encoding");
    render(ctx, template, Requests.isHtmx(ctx) ? Set.of(fragment) : Set.of(), view);
  }

  private void render(Context ctx, String template, Set<String> fragments, Record view) {
    Map<String, Object> variables =
        Map.of(
            "view",
            view,
            "assets",
            assets,
            "memo",
            MEMO,
            "path",
            ctx.path(),
            "viewer",
            Viewer.of(ctx),
            "masthead",
            new Masthead(Viewer.of(ctx), ctx.path()),
            "notice",
            fragments.isEmpty() ? Redirects.takeNotice(ctx) : "");
    String html =
        ENGINE.process(
            template, fragments, new org.thymeleaf.context.Context(Locale.ENGLISH, variables));
    ctx.contentType("text/html; charset=utf-8").result(html);
  }
}
