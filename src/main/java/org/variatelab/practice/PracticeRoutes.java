package org.variatelab.practice;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.NotFoundResponse;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.variatelab.account.Account;
import org.variatelab.exercise.Bank;
import org.variatelab.exercise.Exercise;
import org.variatelab.exercise.Result;
import org.variatelab.exercise.Variant;
import org.variatelab.input.DecimalMark;
import org.variatelab.lesson.Lesson;
import org.variatelab.lesson.Syllabus;
import org.variatelab.marking.Mark;
import org.variatelab.question.Answers;
import org.variatelab.question.Points;
import org.variatelab.question.QuestionView;
import org.variatelab.question.SolutionView;
import org.variatelab.web.Access;
import org.variatelab.web.Feature;
import org.variatelab.web.Form;
import org.variatelab.web.Pages;
import org.variatelab.web.Redirects;
import org.variatelab.web.Requests;
import org.variatelab.web.Routes;

/**
 * Practice needs no account. A variant's seed stands in its address, so a reload keeps its numbers.
 */
public record PracticeRoutes(Bank bank, Progress progress, Pages pages) implements Feature {
  record Topic(Lesson lesson, List<Exercise> exercises, long mastered) {}

  record IndexView(List<Topic> topics, Map<String, Double> credits) {
    /** "right", "again" or "new". */
    public String state(Exercise exercise) {
      Double credit = credits.get(exercise.id());
      return credit == null ? "new" : credit == 1 ? "right" : "again";
    }
  }

  /** Of the first so many hints, only the helpful ones are shown. */
  record TryView(
      QuestionView question,
      Lesson lesson,
      int seed,
      int hints,
      List<Integer> helpful,
      String summary,
      boolean perfect,
      @Nullable SolutionView solution) {}

  private static final int SEEDS = 1_000_000_000;

  @Override
  public void register(Routes routes) {
    routes.get("/practice", Access.PRACTICE, this::index);
    routes.get(
        "/practise-next", Access.PRACTICE, ctx -> Redirects.to(ctx, freshVariant(next(ctx))));
    routes.getAndPost("/practice/{exercise}", Access.PRACTICE, this::practise);
  }

  private void index(Context ctx) {
    Map<String, Double> credits = credits(ctx);
    List<Topic> topics =
        Syllabus.LESSONS.stream()
            .map(
                lesson -> {
                  List<Exercise> exercises = bank.forLesson(lesson.id());
                  return new Topic(
                      lesson,
                      exercises,
                      exercises.stream()
                          .filter(exercise -> credits.getOrDefault(exercise.id(), 0.0) == 1)
                          .count());
                })
            .toList();
    pages.page(ctx, "practice/index", new IndexView(topics, credits));
  }

  /** What was last got wrong, or else the first untried, or else any. */
  private Exercise next(Context ctx) {
    Map<String, Double> credits = credits(ctx);
    List<Exercise> all = bank.exercises();
    if (all.isEmpty()) {
      throw new NotFoundResponse();
    }
    return credits.entrySet().stream()
        .filter(entry -> entry.getValue() < 1)
        .flatMap(entry -> bank.find(entry.getKey()).stream())
        .findFirst()
        .or(
            () ->
                all.stream()
                    .filter(
                        exercise ->
                            Account.signedIn(ctx).isPresent()
                                && !credits.containsKey(exercise.id()))
                    .findFirst())
        .orElseGet(() -> all.get(ThreadLocalRandom.current().nextInt(all.size())));
  }

  private void practise(Context ctx) {
    Exercise exercise = bank.find(ctx.pathParam("exercise")).orElseThrow(NotFoundResponse::new);
    Form form = Form.of(ctx);
    int seed = form.count("variant", -1);
    if (seed < 0) {
      Redirects.to(ctx, freshVariant(exercise));
      return;
    }
    Variant variant = exercise.draw(seed);
    QuestionView blank = QuestionView.blank(exercise, variant);
    Map<String, String> answers = Answers.from(form, blank.paper());
    String action = ctx.method().equals(HandlerType.POST) ? form.text("do") : "";
    boolean solved = action.equals("solution") || form.has("solved");
    Optional<Result> marked =
        Optional.of(answers)
            .filter(typed -> !typed.isEmpty())
            .map(
                typed ->
                    exercise
                        .pose(variant)
                        .mark(typed, DecimalMark.of(Requests.language(ctx)), exercise.standard()));
    // Asking for a hint must not give the verdicts away too.
    Optional<Result> result = marked.filter(any -> !action.equals("hint"));
    if (action.equals("check") && !solved) {
      result
          .filter(checked -> checked.unreadable().isEmpty())
          .ifPresent(
              checked ->
                  Account.signedIn(ctx)
                      .ifPresent(
                          account -> progress.record(account, exercise.id(), checked.credit())));
    }
    Map<String, Mark> marks = marked.map(Result::marks).orElse(Map.of());
    List<Integer> helpful =
        IntStream.range(0, exercise.hints().size())
            .filter(hint -> !exercise.isHintNeedless(hint, marks))
            .boxed()
            .toList();
    int before = Math.min(exercise.hints().size(), form.count("hints", 0));
    Optional<Integer> next = helpful.stream().filter(hint -> hint >= before).findFirst();
    int hints = action.equals("hint") ? next.map(hint -> hint + 1).orElse(before) : before;
    String idle =
        switch (action) {
          case "check" -> "There is no answer to check yet.";
          case "hint" ->
              next.isEmpty() && before < exercise.hints().size()
                  ? "Your working already has what the other hints would tell you."
                  : "";
          default -> "";
        };
    TryView view =
        new TryView(
            blank.with(answers, result.map(Result::marks).orElse(Map.of())),
            Syllabus.find(exercise.lesson()).orElseThrow(),
            seed,
            hints,
            helpful.stream().filter(hint -> hint < hints).toList(),
            result.map(PracticeRoutes::summary).orElse(idle),
            result.filter(Result::isPerfect).isPresent(),
            solved ? SolutionView.of(exercise, variant) : null);
    pages.pageOrFragment(ctx, "practice/try", "swap", view);
  }

  private static String summary(Result result) {
    return result.isPerfect()
        ? "All right."
        : "That would earn " + Points.percent(result.credit()) + " of the marks.";
  }

  private Map<String, Double> credits(Context ctx) {
    return Account.signedIn(ctx).map(progress::latest).orElse(Map.of());
  }

  private static String freshVariant(Exercise exercise) {
    return "/practice/"
        + URLEncoder.encode(exercise.id(), StandardCharsets.UTF_8)
        + "?variant="
        + ThreadLocalRandom.current().nextInt(SEEDS);
  }
}
