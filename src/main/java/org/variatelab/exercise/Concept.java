package org.variatelab.exercise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.variatelab.input.DecimalMark;
import org.variatelab.marking.Mark;
import org.variatelab.marking.Standard;

/** A multiple-choice question, with its choices in another order for each student. */
record Concept(Values values, List<Option> options) implements Task {
  record Option(String text, boolean right, String feedback) {}

  static Concept read(YamlNode root, Values values) {
    List<Option> options = new ArrayList<>();
    YamlNode list = root.get("choices");
    for (YamlNode choice : list.items()) {
      choice.allowOnly(List.of("text", "right", "feedback"));
      options.add(
          new Option(
              Placeholders.checked(choice.get("text"), values.names()),
              choice.flag("right", false),
              Placeholders.checked(choice.get("feedback"), values.names())));
    }
    if (options.size() < 2
        || options.size() > 10
        || options.stream().filter(Option::right).count() != 1) {
      throw list.fault("Give 2 to 10 choices, and mark exactly one with “right: true”.");
    }
    return new Concept(values, options);
  }

  @Override
  public Draw draw(Random random) {
    return Redraw.untilFair(
        () -> {
          List<Integer> order =
              new ArrayList<>(IntStream.range(0, options.size()).boxed().toList());
          Collections.shuffle(order, random);
          Variant variant = new Variant(values.draw(random), List.of(), order, null);
          boolean distinct =
              pose(variant).paper().choices().stream().distinct().count() == options.size();
          return new Draw(variant, distinct ? "" : "two choices read the same");
        });
  }

  @Override
  public Question pose(Variant variant) {
    return new Posed(
        variant.order().stream()
            .map(options::get)
            .map(
                option ->
                    new Option(
                        Placeholders.fill(option.text(), variant.values()),
                        option.right(),
                        Placeholders.fill(option.feedback(), variant.values())))
            .toList());
  }

  private record Posed(List<Option> shown) implements Question {
    @Override
    public Paper paper() {
      return new Paper(List.of(), List.of(), shown.stream().map(Option::text).toList(), List.of());
    }

    @Override
    public Result mark(Map<String, String> answers, DecimalMark decimalMark, Standard standard) {
      Optional<Mark> mark = choices().mark(answers);
      double credit = mark.map(Mark::credit).orElse(0.0);
      return new Result(
          credit,
          mark.map(given -> Map.of(CHOICE, given)).orElse(Map.of()),
          List.of(new Result.BarePick(CHOICE, credit, shown.size())),
          false);
    }

    @Override
    public Solution solution() {
      Option right = shown.get(choices().right() - 1);
      return new Solution(
          "**The right choice:** " + right.text() + "\n\n" + right.feedback(), Optional.empty(), 0);
    }

    @Override
    public Map<String, String> rightAnswers() {
      return Map.of(CHOICE, Integer.toString(choices().right()));
    }

    @Override
    public List<Map<String, String>> wrongAnswers() {
      return choices().wrongPicks().stream().map(pick -> Map.of(CHOICE, pick)).toList();
    }

    private Choices choices() {
      int right =
          IntStream.range(0, shown.size())
                  .filter(i -> shown.get(i).right())
                  .findFirst()
                  .orElseThrow()
              + 1;
      return new Choices(shown.size(), right, pick -> shown.get(pick - 1).feedback());
    }
  }
}
