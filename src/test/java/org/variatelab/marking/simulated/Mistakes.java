package org.variatelab.marking.simulated;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.variatelab.marking.simulated.Box.Kind;
import org.variatelab.marking.simulated.Trials.Reason;

/** Has a student make one known mistake, and leaves out those that cannot be told apart. */
final class Mistakes {
  private static final String SWAP = "swapped-digits";
  private static final String POINT = "decimal-point";
  private static final String COPY = "r-as-variate";

  private final Assignment set;
  private final Student student;
  private final Random random;
  private final Sheet sound;
  private final Sheet truth;

  Mistakes(Assignment set, Student student, Random random) {
    this.set = set;
    this.student = student;
    this.random = random;
    sound = set.sensibleWork(student, "");
    truth = set.work(student.unrounded(), "");
  }

  /** The boxes judged run from the first that shows the mistake to the end of its row. */
  Trial draw() {
    Box answer = Trials.oneOf(random, set.typed(sound, false));
    List<String> rules = new ArrayList<>(sound.mistakes);
    Stream.of(SWAP, POINT, COPY).filter(rule -> canBefall(rule, answer)).forEach(rules::add);
    String rule = Trials.oneOf(random, rules);
    boolean working = rule.endsWith("*") || random.nextBoolean();
    boolean ofAnyMethod = !sound.mistakes.contains(rule);
    Sheet sheet =
        ofAnyMethod
            ? set.slip(student, answer, miscopied(rule, answer))
            : set.sensibleWork(student, rule);
    Sheet unrounded = ofAnyMethod ? sheet : set.work(student.unrounded(), rule);
    List<Box> typed = set.typed(sheet, working);
    Box first =
        typed.stream()
            .filter(box -> shows(box, unrounded.boxes.get(box.key())))
            .findFirst()
            .orElseThrow(() -> new Redraw(Reason.RIGHT_DIGITS));
    if (hasTwin(first, cause(rule), working)) {
      throw new Redraw(Reason.TWIN);
    }
    List<Box> judged =
        typed.stream().dropWhile(box -> box != first).filter(b -> b.row() == first.row()).toList();
    return set.handIn(student, sheet, rule, typed, judged, cause(rule));
  }

  private static String cause(String rule) {
    return rule.split("[/*]")[0];
  }

  private boolean canBefall(String rule, Box box) {
    return switch (rule) {
      case SWAP -> box.answer() && box.kind() != Kind.COUNT;
      case POINT -> box.answer() && box.kind() == Kind.REAL;
      default ->
          box.key().equals(set.typed(sound, false).get(0).key())
              && sound.used() > 0
              && !set.method.endsWith("-test");
    };
  }

  private BigDecimal miscopied(String rule, Box answer) {
    return switch (rule) {
      case SWAP -> Trials.swapped(random, answer);
      case POINT ->
          answer.written().scaleByPowerOfTen(Trials.oneOf(random, List.of(-1, 1, -1, 1, -2, 2)));
      default -> Habit.decimal(sound.firstNumberOf(answer.row()));
    };
  }

  /** Whether a box has wrong digits that the mistake put there, and not the rounding on top. */
  private boolean shows(Box box, Box unrounded) {
    Box right = truth.boxes.get(box.key());
    boolean untouched =
        right != null && unrounded != null && Math.abs(right.value() - unrounded.value()) < 1e-9;
    return !untouched && !isRight(box.key(), box.written());
  }

  private boolean isRight(String key, BigDecimal digits) {
    return gives(truth, key, digits) || gives(sound, key, digits);
  }

  private boolean hasTwin(Box box, String cause, boolean working) {
    return Stream.of(SWAP, POINT, COPY)
            .anyMatch(rule -> !rule.equals(cause) && canBefall(rule, box) && explains(rule, box))
        || hasTwin(box, cause, working, student, sound)
        || hasTwin(box, cause, working, Student.TEXTBOOK, set.solution);
  }

  private boolean hasTwin(Box box, String cause, boolean working, Student other, Sheet theirs) {
    return Stream.concat(theirs.mistakes.stream(), theirs.conventions.stream())
        .filter(rule -> !cause(rule).equals(cause) && (working || !rule.endsWith("*")))
        .flatMap(
            rule -> Stream.of(1, box.row()).distinct().map(row -> set.attempt(other, rule, row)))
        .anyMatch(sheet -> gives(sheet, box.key(), box.written()));
  }

  private boolean explains(String rule, Box box) {
    BigDecimal digits = box.written();
    return switch (rule) {
      case SWAP -> Box.swaps(digits).stream().anyMatch(swap -> isRight(box.key(), swap));
      case POINT ->
          IntStream.of(-3, -2, -1, 1, 2, 3)
              .anyMatch(places -> isRight(box.key(), digits.scaleByPowerOfTen(places)));
      default -> digits.doubleValue() == sound.firstNumberOf(box.row());
    };
  }

  private static boolean gives(Sheet sheet, String key, BigDecimal digits) {
    Box box = sheet.boxes.get(key);
    return box != null && box.gives(digits);
  }
}
