package org.variatelab.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.http.Context;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.variatelab.Problems;
import org.variatelab.engine.Sampler;

@Tag("slow")
class LanesTest {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private static final Routes.Gate OPEN =
      new Routes.Gate() {
        @Override
        public void identify(Context ctx) {}

        @Override
        public boolean admits(Context ctx, Access access) {
          return true;
        }
      };

  private static CompletableFuture<HttpResponse<String>> get(WebServer server, String path) {
    return HTTP.sendAsync(
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + path)).build(),
        HttpResponse.BodyHandlers.ofString());
  }

  /** More long jobs than the server has threads, and none of them ends until the test says so. */
  @Test
  void longJobsTakeNeitherTheThreadsNorTheCoresOfOtherWork() throws Exception {
    CountDownLatch release = new CountDownLatch(1);
    AtomicInteger running = new AtomicInteger();
    Feature work =
        routes -> {
          routes.get(
              "/api/long",
              Access.TOOL,
              ctx -> {
                Sampler.seeded(Problems.model("uniform?a=0&b=1"), 1, 200_000);
                running.incrementAndGet();
                release.await();
              });
          routes.get(
              "/api/short",
              Access.TOOL,
              ctx -> Sampler.seeded(Problems.model("uniform?a=0&b=1"), 1, 200));
          routes.get("/graded", Access.SIGNED_IN, ctx -> ctx.result("saved"));
        };
    try (WebServer server =
        new WebServer(new Pages(), Exposure.USUAL, OPEN, List.of(work)).start("127.0.0.1", 0)) {
      CountDownLatch turnedAway = new CountDownLatch(200);
      List<CompletableFuture<HttpResponse<String>>> jobs =
          Stream.generate(
                  () ->
                      get(server, "/api/long")
                          .whenComplete((reply, failure) -> turnedAway.countDown()))
              .limit(300)
              .toList();
      try {
        assertThat(turnedAway.await(60, TimeUnit.SECONDS)).isTrue();
        assertThat(get(server, "/graded").get(60, TimeUnit.SECONDS).body()).isEqualTo("saved");
        assertThat(get(server, "/api/short").get(60, TimeUnit.SECONDS).statusCode()).isEqualTo(200);
        assertThat(running.get())
            .isLessThanOrEqualTo(Math.max(1, Runtime.getRuntime().availableProcessors() / 2));
      } finally {
        release.countDown();
      }
      assertThat(jobs.stream().map(job -> job.join().statusCode()).distinct())
          .containsExactlyInAnyOrder(200, 503);
    }
  }

  @Test
  void moreSignInsThanThreadsHoldUpNoOtherWork() throws Exception {
    CountDownLatch release = new CountDownLatch(1);
    CountDownLatch arrived = new CountDownLatch(300);
    Routes.Gate counting =
        new Routes.Gate() {
          @Override
          public void identify(Context ctx) {
            arrived.countDown();
          }

          @Override
          public boolean admits(Context ctx, Access access) {
            return true;
          }
        };
    Feature work =
        routes -> {
          routes.postWithPassword(
              "/sign-in",
              Access.ANYONE,
              ctx -> {
                release.await();
                ctx.result("in");
              });
          routes.get("/graded", Access.SIGNED_IN, ctx -> ctx.result("saved"));
        };
    try (WebServer server =
        new WebServer(new Pages(), Exposure.USUAL, counting, List.of(work)).start("127.0.0.1", 0)) {
      HttpRequest form =
          HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + "/sign-in"))
              .POST(HttpRequest.BodyPublishers.ofString("password=x"))
              .build();
      List<CompletableFuture<HttpResponse<String>>> waiting =
          Stream.generate(() -> HTTP.sendAsync(form, HttpResponse.BodyHandlers.ofString()))
              .limit(300)
              .toList();
      try {
        assertThat(arrived.await(60, TimeUnit.SECONDS)).isTrue();
        assertThat(get(server, "/graded").get(60, TimeUnit.SECONDS).body()).isEqualTo("saved");
      } finally {
        release.countDown();
      }
      assertThat(waiting.stream().map(reply -> reply.join().body())).containsOnly("in");
    }
  }

  @Test
  void aStopLetsARequestUnderWayFinish() throws Exception {
    CountDownLatch begun = new CountDownLatch(1);
    CountDownLatch release = new CountDownLatch(1);
    Feature work =
        routes -> {
          routes.get("/quick", Access.ANYONE, ctx -> ctx.result("ok"));
          routes.get(
              "/slow",
              Access.ANYONE,
              ctx -> {
                begun.countDown();
                release.await();
                ctx.result("saved");
              });
        };
    WebServer server =
        new WebServer(new Pages(), Exposure.USUAL, OPEN, List.of(work)).start("127.0.0.1", 0);
    HttpRequest quick =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + "/quick")).build();
    CompletableFuture<HttpResponse<String>> reply = get(server, "/slow");
    begun.await();
    CompletableFuture<Void> stopped =
        CompletableFuture.runAsync(server::close, task -> new Thread(task).start());
    while (HTTP.sendAsync(quick, HttpResponse.BodyHandlers.discarding())
        .handle((answer, failure) -> failure == null && answer.statusCode() == 200)
        .join()) {
      Thread.sleep(10);
    }
    release.countDown();
    assertThat(reply.get(60, TimeUnit.SECONDS).body()).isEqualTo("saved");
    stopped.get(60, TimeUnit.SECONDS);
  }
}
