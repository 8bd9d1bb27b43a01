package org.variatelab.lab;

import java.util.List;
import java.util.Optional;
import org.variatelab.engine.Catalogue;
import org.variatelab.engine.Method;

/**
 * What stands around the lab on its own page.
 *
 * @param siblings the methods of its family
 * @param lesson the link to the lesson that teaches the method
 * @param fed for a generator, the methods that it can feed
 */
record Heading(
    Method.About method, List<Method.About> siblings, String lesson, List<Method.About> fed) {

  static Heading of(Method method, Catalogue catalogue, List<Family> families) {
    Optional<Family> family =
        families.stream().filter(each -> each.lessons().containsKey(method.id())).findFirst();
    List<Method.About> fed =
        method.role() == Method.Role.GENERATOR
            ? catalogue.methods().stream()
                .filter(other -> other.role().takesNumbers())
                .map(Method::about)
                .toList()
            : List.of();
    return new Heading(
        method.about(),
        family.map(each -> each.methods(catalogue)).orElse(List.of(method.about())),
        family.map(each -> each.lessons().get(method.id())).orElse("/lessons"),
        fed);
  }
}
