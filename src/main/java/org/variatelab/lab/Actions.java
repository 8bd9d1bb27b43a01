package org.variatelab.lab;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.variatelab.engine.Digits;
import org.variatelab.engine.Method;
import org.variatelab.engine.Model;
import org.variatelab.engine.Parameter;
import org.variatelab.engine.RandomNumbers;
import org.variatelab.engine.SeededStream;
import org.variatelab.input.Limits;
import org.variatelab.input.NumberList;
import org.variatelab.input.Raw;
import org.variatelab.input.TypedNumber;
import org.variatelab.input.WholeNumbers;
import org.variatelab.method.generator.Source;
import org.variatelab.table.Upload;

/** What the lab's buttons do. Each turns one state into the next, or leaves it with a message. */
final class Actions {
  private static final int SEEDS = 10_000;

  private final LabState state;
  private final Messages messages;

  Actions(LabState state, Messages messages) {
    this.state = state;
    this.messages = messages;
  }

  /** Does what a button's value says, such as "draw" or "trace:2:0". */
  LabState apply(String action) {
    List<String> words = List.of(action.split(":", -1));
    return switch (words.get(0)) {
      case "trace" ->
          words.size() == 3
              ? state.with(LabState.ROW, words.get(1)).with(LabState.STEP, words.get(2))
              : state;
      case "reveal" -> state.with(LabState.REVEAL, "all");
      case "hide" -> state.with(LabState.REVEAL, "").with(LabState.STEP, 0);
      case "clear" -> state.withoutAnswers();
      case "draw" -> messages.attempt(this::draw).orElse(state);
      case "draw-one" -> append(numbers(anySeed(), 1));
      case "size" -> state.with(LabState.SIZE, words.get(words.size() - 1));
      case "reseed" -> state.with(LabState.SAMPLE_SEED, anySeed());
      default -> state.form().has(LabState.MORE) ? append(state.form().text(LabState.MORE)) : state;
    };
  }

  /** Puts a file's table in the data field. */
  LabState upload(byte[] file, Locale language) {
    Optional<String> field =
        state.method().parameters().stream().filter(Setup::isData).map(Parameter::name).findFirst();
    Optional<Upload> upload =
        field.flatMap(name -> messages.attempt(() -> Upload.read(name, file, language)));
    if (upload.isEmpty()) {
      return state;
    }
    if (upload.get().text().codePoints().noneMatch(Character::isDigit)) {
      messages.refuse(
          field.orElseThrow(),
          "This file holds no numbers. Choose one with data under its headings.");
      return state;
    }
    messages.notes(field.orElseThrow()).addAll(upload.get().notes());
    return state.with(field.orElseThrow(), upload.get().text()).with(LabState.COLUMN, "");
  }

  private LabState draw() {
    String typedCount = state.form().text(LabState.DRAW_COUNT);
    String typedSeed = state.form().text(LabState.DRAW_SEED);
    long count =
        typedCount.isBlank()
            ? usualCount(state.method().role())
            : WholeNumbers.read(
                LabState.DRAW_COUNT, "The count", typedCount, 1, Limits.RANDOM_NUMBERS);
    long seed = typedSeed.isBlank() ? anySeed() : WholeNumbers.seed(LabState.DRAW_SEED, typedSeed);
    Optional<Source> source = SourceField.chosen(state);
    String numbers =
        source.map(chosen -> numbers(chosen, count)).orElseGet(() -> numbers(seed, count));
    messages
        .notes(LabState.R)
        .add(
            source.isPresent()
                ? "Drawn from that generator, which starts from its own seed."
                : "Drawn from the seed " + seed + ".");
    // Answers to other numbers would only be marked wrong. Back brings them back.
    return numbers.equals(state.form().text(LabState.R))
        ? state
        : state.withoutAnswers().with(LabState.R, numbers);
  }

  static int usualCount(Method.Role role) {
    return role == Method.Role.TEST ? 50 : 5;
  }

  private static String numbers(Source source, long count) {
    return DoubleStream.generate(source.generator().stream())
        .limit(count)
        .mapToObj(r -> Digits.plain(r, 6).replace('−', '-'))
        .collect(Collectors.joining(" "));
  }

  private String numbers(long seed, long count) {
    Optional<Model> model = new Setup(state, new Messages()).model();
    return DoubleStream.generate(new SeededStream(seed))
        .limit(count)
        .mapToObj(
            r ->
                model
                    .map(known -> known.asPrinted(r))
                    .orElseGet(() -> RandomNumbers.fourDecimals(r)))
        .collect(Collectors.joining(" "));
  }

  private LabState append(String more) {
    Messages trial = new Messages();
    Optional<NumberList> added = trial.attempt(() -> read(more));
    Optional<NumberList> before = trial.attempt(() -> read(state.form().text(LabState.R)));
    if (added.isEmpty() || before.isEmpty()) {
      messages.refuse(LabState.MORE, trial.firstError());
      return state;
    }
    String joined = spelt(before.get()) + " " + spelt(added.get());
    Optional<Model> model = new Setup(state, trial).model();
    if (model.isPresent()
        && trial.attempt(() -> RandomNumbers.forModel(model.get(), read(joined))).isEmpty()) {
      messages.refuse(LabState.MORE, trial.firstError());
      return state;
    }
    return state.with(LabState.R, joined).with(LabState.MORE, "");
  }

  private NumberList read(String text) {
    return RandomNumbers.read(new Raw.Text(text), state.decimalMark());
  }

  private static String spelt(NumberList list) {
    return list.numbers().stream().map(TypedNumber::text).collect(Collectors.joining(" "));
  }

  private static long anySeed() {
    return ThreadLocalRandom.current().nextInt(1, SEEDS);
  }
}
