package org.variatelab.lab;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.variatelab.engine.Catalogue;
import org.variatelab.engine.Method;
import org.variatelab.engine.Sampler;
import org.variatelab.input.DecimalMark;
import org.variatelab.web.Access;
import org.variatelab.web.Downloads;
import org.variatelab.web.Feature;
import org.variatelab.web.Form;
import org.variatelab.web.Pages;
import org.variatelab.web.Requests;
import org.variatelab.web.Routes;

/** The routes under /lab. One address serves a page, its fragment and its form. */
public final class LabRoutes implements Feature {
  record Index(List<Method.About> methods) {}

  record Page(Heading heading, Record widget) {}

  /** A request once its button or upload has been acted on. */
  private record Visit(LabState state, Messages messages, String action, boolean uploaded) {}

  private final Catalogue catalogue;
  private final UnaryOperator<String> lessonLinks;
  private final Pages pages;

  /** The operator gives the link to the lesson for a method's id. */
  public LabRoutes(Catalogue catalogue, UnaryOperator<String> lessonLinks, Pages pages) {
    this.catalogue = catalogue;
    this.lessonLinks = lessonLinks;
    this.pages = pages;
  }

  @Override
  public void register(Routes routes) {
    routes.get("/lab", Access.TOOL, ctx -> pages.page(ctx, "lab/index", new Index(methods())));
    routes.getAndPost("/lab/{method}", Access.TOOL, this::check);
    routes.getAndPost("/lab/{method}" + FitView.PAGE, Access.TOOL, this::distribution);
    routes.getAndPost("/lab/{method}/sample.csv", Access.TOOL, this::download);
  }

  private void check(Context ctx) throws IOException {
    Visit visit = visit(ctx);
    LabView view = LabView.of(visit.state(), visit.messages(), visit.action().equals("check"));
    reply(ctx, visit, "lab/check", view.shell(), view);
  }

  private void distribution(Context ctx) throws IOException {
    showDistribution(ctx, visit(ctx));
  }

  private void showDistribution(Context ctx, Visit visit) {
    FitView view = FitView.of(visit.state(), visit.messages());
    reply(ctx, visit, "lab/distribution", view.shell(), view);
  }

  private void download(Context ctx) throws IOException {
    Visit visit = visit(ctx);
    Optional<Sampler> sample =
        new Setup(visit.state(), new Messages())
            .model()
            .flatMap(model -> new Messages().attempt(() -> FitView.draw(visit.state(), model)));
    if (sample.isEmpty()) {
      showDistribution(ctx.status(HttpStatus.BAD_REQUEST), visit);
      return;
    }
    OutputStream file = Downloads.start(ctx, visit.state().method().id() + "-sample.csv");
    try (Writer csv = new BufferedWriter(new OutputStreamWriter(file, StandardCharsets.UTF_8))) {
      csv.write("i,x\r\n");
      int row = 0;
      for (double x : sample.get().values()) {
        csv.write(
            ++row + "," + (x == (int) x ? Integer.toString((int) x) : Double.toString(x)) + "\r\n");
      }
    }
  }

  private Visit visit(Context ctx) throws IOException {
    Method method = catalogue.find(ctx.pathParam("method")).orElseThrow(NotFoundResponse::new);
    Form form = Form.of(ctx);
    // Without htmx, a lesson's small lab goes on in the full one.
    Form fields = Requests.isHtmx(ctx) ? form : form.without(LabState.LAYOUT, LabState.WIDGET);
    LabState state = LabState.of(method, fields, DecimalMark.of(Requests.language(ctx)));
    Messages messages = new Messages();
    Optional<byte[]> file = Form.file(ctx, "file");
    if (file.isPresent()) {
      state = new Actions(state, messages).upload(file.get(), Requests.language(ctx));
    }
    String action = form.text("do");
    return new Visit(
        action.isEmpty() ? state : new Actions(state, messages).apply(action),
        messages,
        action,
        file.isPresent());
  }

  private void reply(Context ctx, Visit visit, String template, Shell shell, Record view) {
    boolean posted = ctx.method().equals(HandlerType.POST);
    if (Requests.isHtmx(ctx) && shell.full() && posted) {
      ctx.header(
          visit.action().equals("restore") ? "HX-Replace-Url" : "HX-Push-Url",
          shell.link().split("#", 2)[0]);
    } else if (!Requests.isHtmx(ctx)
        && posted
        && !shell.faulty()
        && !shell.linkIsLong()
        && !visit.uploaded()) {
      ctx.redirect(shell.link(), HttpStatus.SEE_OTHER);
      return;
    }
    Method method = visit.state().method();
    Heading heading = new Heading(method.about(), methods(), lessonLinks.apply(method.id()));
    pages.pageOrFragment(ctx, template, "swap", new Page(heading, view));
  }

  private List<Method.About> methods() {
    return catalogue.methods().stream().map(Method::about).toList();
  }
}
