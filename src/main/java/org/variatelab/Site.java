package org.variatelab;

import java.util.List;
import org.variatelab.api.ApiRoutes;
import org.variatelab.engine.Catalogue;
import org.variatelab.lab.LabRoutes;
import org.variatelab.lesson.LessonRoutes;
import org.variatelab.lesson.Syllabus;
import org.variatelab.method.Methods;
import org.variatelab.web.Feature;
import org.variatelab.web.Pages;
import org.variatelab.web.WebServer;

/** Wires the features together. */
final class Site {
  private Site() {}

  static WebServer server() {
    Catalogue catalogue = Methods.catalogue();
    Pages pages = new Pages();
    Feature health = routes -> routes.get("/healthz", ctx -> ctx.result("ok"));
    return new WebServer(
        pages,
        List.of(
            health,
            new LessonRoutes(catalogue, pages),
            new LabRoutes(catalogue, Syllabus::linkFor, pages),
            new ApiRoutes(catalogue)));
  }
}
