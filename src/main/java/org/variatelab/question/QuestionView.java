package org.variatelab.question;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.variatelab.engine.Convention;
import org.variatelab.exercise.Exercise;
import org.variatelab.exercise.Paper;
import org.variatelab.exercise.Question;
import org.variatelab.exercise.Variant;
import org.variatelab.figure.Figure;
import org.variatelab.marking.Mark;
import org.variatelab.marking.Verdict;

/** A variant with a student's answers and marks in it. It never holds the solution. */
public record QuestionView(
    Exercise exercise,
    Variant variant,
    Paper paper,
    Map<String, String> answers,
    Map<String, Mark> marks) {
  /** The boxes of one variate. */
  public record RowView(int number, String given, List<StepField> asked, List<StepField> optional) {
    public List<StepField> filled() {
      return Stream.concat(optional.stream(), asked.stream())
          .filter(field -> !field.value().isEmpty())
          .toList();
    }

    public boolean showsWorking() {
      return optional.stream().anyMatch(field -> !field.value().isEmpty());
    }
  }

  /** One thing to pick: a choice as HTML, or a line of working. */
  public record Pick(String value, String html, Variant.@Nullable ShownLine line, boolean picked) {}

  public static QuestionView blank(Exercise exercise, Variant variant) {
    return new QuestionView(exercise, variant, exercise.pose(variant).paper(), Map.of(), Map.of());
  }

  public QuestionView with(Map<String, String> typed, Map<String, Mark> given) {
    return new QuestionView(exercise, variant, paper, typed, given);
  }

  public String promptHtml() {
    return exercise.html(exercise.prompt(), variant);
  }

  public List<String> hintsHtml(int count) {
    return hintsHtml(IntStream.range(0, Math.min(count, exercise.hints().size())).boxed().toList());
  }

  /** The hints at those places, counted from 0. */
  public List<String> hintsHtml(List<Integer> places) {
    return places.stream()
        .map(place -> exercise.html(exercise.hints().get(place), variant))
        .toList();
  }

  /** How many digits to give, or empty if the exercise has only counts and choices. */
  public String digitsAsked() {
    boolean measured =
        paper.rows().stream().flatMap(row -> row.asked().stream()).anyMatch(Paper.Box::measured);
    return measured
        ? "Keep "
            + exercise.standard().digitsToAsk()
            + " significant digits or more in every value."
        : "";
  }

  /** Which other conventions earn nothing, or empty if any will do. */
  public String conventionAsked() {
    List<String> others =
        !exercise.standard().conventionStated()
            ? List.of()
            : exercise.pose(variant).solution().trace().stream()
                .flatMap(trace -> trace.model().conventions().stream())
                .map(Convention::description)
                .toList();
    return others.isEmpty()
        ? ""
        : "Only one convention counts. An answer that is right only "
            + String.join(" or ", others)
            + " earns nothing.";
  }

  public List<Pick> picks() {
    String picked = answers.getOrDefault(Question.CHOICE, "");
    return IntStream.range(0, Math.max(paper.lines().size(), paper.choices().size()))
        .mapToObj(
            i -> {
              String value = Integer.toString(i + 1);
              return paper.lines().isEmpty()
                  ? new Pick(
                      value,
                      exercise.html(paper.choices().get(i), variant),
                      null,
                      value.equals(picked))
                  : new Pick(value, "", paper.lines().get(i), value.equals(picked));
            })
        .toList();
  }

  public @Nullable Mark pickMark() {
    return marks.get(Question.CHOICE);
  }

  public String pickFeedbackHtml() {
    Mark mark = pickMark();
    return mark == null ? "" : exercise.html(mark.feedback(), variant);
  }

  public List<RowView> rows() {
    return paper.rows().stream()
        .map(
            row ->
                new RowView(
                    row.number(),
                    row.given(),
                    fields(row, row.asked()),
                    fields(row, row.optional())))
        .toList();
  }

  private StepField.@Nullable Formulas formulas(Paper.Box box) {
    if (box.formulaHelp().isEmpty()) {
      return null;
    }
    String tex =
        answers.containsKey(box.key())
            ? exercise.pose(variant).typeset(answers).getOrDefault(box.key(), "")
            : "";
    return new StepField.Formulas(box.formulaHelp(), tex);
  }

  /** Marked formulas over the true ones, for pages that may show the solution. */
  public List<Figure> overlays() {
    boolean marked = marks.values().stream().anyMatch(mark -> mark.verdict() != Verdict.UNREADABLE);
    return marked ? exercise.pose(variant).overlays(answers) : List.of();
  }

  /** What introduces the list of random numbers. */
  public String numbersLead() {
    return paper.keys().contains("1.reject")
        ? "The numbers to test, in order:"
        : "Take these random numbers in order, as far as you need them:";
  }

  private List<StepField> fields(Paper.Row row, List<Paper.Box> boxes) {
    List<Map.Entry<String, Mark>> marked =
        marks.entrySet().stream()
            .filter(entry -> entry.getKey().startsWith(row.number() + "."))
            .toList();
    // With one box there is no "first" to point out.
    String first =
        marked.size() < 2
            ? ""
            : marked.stream()
                .filter(entry -> entry.getValue().isFault())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("");
    return boxes.stream()
        .map(
            box ->
                new StepField(
                    box.key(),
                    box.label(),
                    box.decision(),
                    answers.getOrDefault(box.key(), ""),
                    marks.get(box.key()),
                    box.key().equals(first),
                    formulas(box)))
        .toList();
  }
}
