package org.variatelab.whatif;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.variatelab.engine.Convention;
import org.variatelab.engine.Method;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Model;
import org.variatelab.engine.Reversal;
import org.variatelab.engine.Step;
import org.variatelab.marking.Shortcuts;
import org.variatelab.method.common.Causes;

/** Finds the wrong rules that go by one cause's id. */
final class WrongRules {
  private WrongRules() {}

  /**
   * There are several where the mistake has a form for each branch, or may err to either side.
   * Generators and tests have none: their mistakes are not about a distribution.
   */
  static List<Mistake> named(String cause, Method method, Model model) {
    if (method.role() != Method.Role.VARIATES || model instanceof Reversal) {
      return List.of();
    }
    return Stream.<Supplier<List<Mistake>>>of(
            model::mistakes,
            () -> Shortcuts.of(model),
            model::rarerMistakes,
            () -> model.conventions().stream().map(WrongRules::asMistake).toList())
        .map(
            some ->
                some.get().stream()
                    .filter(one -> one.cause().id().equals(cause))
                    .map(WrongRules::asHabit)
                    .toList())
        .filter(some -> !some.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static Mistake asMistake(Convention convention) {
    return Mistake.following(
        convention.model(), convention.cause(), "This is right " + convention.description() + ".");
  }

  /**
   * The marker looks only for a reversed test's wrong “no”. The habit gives its wrong “yes” too.
   */
  private static Mistake asHabit(Mistake rule) {
    Step test = rule.step();
    return rule.cause().equals(Causes.REVERSED_TEST) && test != null
        ? Mistake.at(
            rule.algorithm(), test, rule.cause(), rule.explanation(), (right, known) -> 1 - right)
        : rule;
  }
}
