package org.variatelab.engine;

import java.util.List;
import java.util.Optional;
import org.variatelab.input.InputException;
import org.variatelab.input.Words;

/** The methods on offer, in teaching order. */
public record Catalogue(List<Method> methods) {
  public Optional<Method> find(String id) {
    return methods.stream().filter(method -> method.id().equals(id)).findFirst();
  }

  /**
   * The method with this id.
   *
   * @throws InputException if there is none
   */
  public Method get(String id) {
    return find(id).orElseThrow(() -> unknown(id));
  }

  private InputException unknown(String id) {
    String known = Words.series(methods.stream().map(Method::id).toList(), "or");
    return new InputException(
        "method", "There is no method " + Words.quote(id) + ". Use " + known + ".");
  }
}
