package org.variatelab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.variatelab.db.Database;
import org.variatelab.db.Json;

/** Kills a server again and again under concurrent submissions, and then counts what it kept. */
public final class Crashes {
  private static final int SENDERS = 8;

  /** Of the acknowledged submissions, how many are missing; of all, how many are there twice. */
  public record Tally(
      int kills, int acknowledged, int interrupted, int lost, int doubled, int unmarked) {}

  private final LargeClass room;
  private final Set<Integer> acknowledged = ConcurrentHashMap.newKeySet();
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger interrupted = new AtomicInteger();

  /** Those that a kill cut off. They are sent again, as a student would. */
  private final BlockingQueue<Integer> unanswered = new LinkedBlockingQueue<>();

  private Crashes(LargeClass room) {
    this.room = room;
  }

  public static Tally run(Path folder, int kills) throws Exception {
    Path data = Files.createDirectories(folder.resolve("data"));
    Crashes crashes;
    try (Database database = Database.sqlite(data)) {
      crashes = new Crashes(new LargeClass(database, 100 * kills, 1));
    }
    Random random = new Random(kills);
    for (int kill = 0; kill < kills; kill++) {
      crashes.serveUntilKilled(folder, 30 + random.nextInt(200));
    }
    try (Database database = Database.sqlite(data)) {
      List<Integer> stored =
          database.list(
              row -> Integer.parseInt(Json.readTexts(row.getString(1)).get("1.x").substring(4)),
              "SELECT answers FROM submission");
      Set<Integer> distinct = new HashSet<>(stored);
      return new Tally(
          kills,
          crashes.acknowledged.size(),
          crashes.interrupted.get(),
          (int) crashes.acknowledged.stream().filter(tag -> !distinct.contains(tag)).count(),
          stored.size() - distinct.size(),
          stored.size() - database.count("SELECT COUNT(*) FROM marking"));
    }
  }

  private void serveUntilKilled(Path folder, int more) throws Exception {
    ExecutorService senders = Executors.newFixedThreadPool(SENDERS);
    try (Jar jar = Jar.serving(folder)) {
      String site = jar.address();
      int goal = acknowledged.size() + more;
      List<Future<?>> running =
          IntStream.range(0, SENDERS)
              .<Future<?>>mapToObj(i -> senders.submit(() -> send(site)))
              .toList();
      while (acknowledged.size() < goal && running.stream().noneMatch(Future::isDone)) {
        Thread.sleep(1);
      }
      jar.kill();
      for (Future<?> sender : running) {
        sender.get();
      }
    } finally {
      senders.shutdownNow();
    }
  }

  private void send(String site) {
    while (true) {
      int tag = Objects.requireNonNullElseGet(unanswered.poll(), next::getAndIncrement);
      try {
        HttpResponse<String> reply =
            TestSite.send(
                room.tagged(site, tag / room.items.size(), tag % room.items.size(), 0, tag));
        assertThat(reply.body()).containsAnyOf("is marked and saved", "were already submitted");
        acknowledged.add(tag);
      } catch (UncheckedIOException e) {
        interrupted.incrementAndGet();
        unanswered.add(tag);
        return;
      }
    }
  }
}
