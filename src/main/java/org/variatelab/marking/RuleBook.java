package org.variatelab.marking;

import java.util.List;
import org.variatelab.engine.Convention;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Model;

/**
 * A model's conventions and wrong rules, built once for a sheet because some hold large tables.
 *
 * @param conventionalMistakes the wrong rules of a student who was taught another convention
 */
record RuleBook(
    List<Convention> conventions,
    List<Mistake> mistakes,
    List<Mistake> rarerMistakes,
    List<Mistake> conventionalMistakes) {
  RuleBook withoutConventions() {
    return new RuleBook(List.of(), mistakes, rarerMistakes, List.of());
  }

  static RuleBook of(Model model) {
    List<Convention> conventions = model.conventions();
    return new RuleBook(
        conventions,
        model.mistakes(),
        model.rarerMistakes(),
        conventions.stream()
            .flatMap(convention -> convention.model().mistakes().stream())
            .toList());
  }
}
