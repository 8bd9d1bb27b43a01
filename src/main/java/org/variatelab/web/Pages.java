package org.variatelab.web;

import io.javalin.http.Context;
import java.util.List;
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

  /** Changes only those parts of the page that sent an htmx request. */
  public void patch(Context ctx, List<Patch> patches) {
    sendPatches(ctx, patches, "");
  }

  /** The same, together with a fragment whose elements replace those with their ids. */
  public void patch(
      Context ctx, List<Patch> patches, String template, String fragment, Record view) {
    sendPatches(ctx, patches, html(ctx, template, Set.of(fragment), view));
  }

  private static void sendPatches(Context ctx, List<Patch> patches, String more) {
    StringBuilder html = new StringBuilder(more);
    patches.forEach(patch -> html.append(MEMO.of("web/marks", "patch", "", patch)));
    ctx.header("HX-Reswap", "none").contentType("text/html; charset=utf-8").result(html.toString());
  }

  private void render(Context ctx, String template, Set<String> fragments, Record view) {
    String html = html(ctx, template, fragments, view);
    ctx.contentType("text/html; charset=utf-8").result(html);
  }

  private String html(Context ctx, String template, Set<String> fragments, Record view) {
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
    return ENGINE.process(
        template, fragments, new org.thymeleaf.context.Context(Locale.ENGLISH, variables));
  }
}
