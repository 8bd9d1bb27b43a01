package org.variatelab.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.variatelab.engine.Catalogue;
import org.variatelab.engine.Method;
import org.variatelab.engine.Parameter;
import org.variatelab.engine.Step;

/** The reply of GET /api/v1/methods. */
record MethodListing(List<Item> methods) {
  record Item(
      String id,
      String title,
      String summary,
      List<Input> parameters,
      List<String> steps,
      Method.Example example) {}

  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  record Input(
      String name,
      String label,
      String type,
      boolean required,
      @JsonProperty("default") String fallback,
      List<String> options) {}

  static MethodListing of(Catalogue catalogue) {
    return new MethodListing(catalogue.methods().stream().map(MethodListing::item).toList());
  }

  private static Item item(Method method) {
    return new Item(
        method.id(),
        method.about().title(),
        method.about().summary(),
        method.parameters().stream().map(MethodListing::input).toList(),
        method.steps().stream().map(Step::id).toList(),
        method.example());
  }

  private static Input input(Parameter parameter) {
    if (parameter instanceof Parameter.Real real) {
      return new Input(
          real.name(), real.label(), "number", real.required(), real.fallback(), real.words());
    }
    if (parameter instanceof Parameter.Choice choice) {
      List<String> options = choice.options().stream().map(Parameter.Option::value).toList();
      return new Input(choice.name(), choice.label(), "choice", false, choice.fallback(), options);
    }
    return new Input(parameter.name(), parameter.label(), "list", true, "", List.of());
  }
}
