package org.variatelab.lab;

import java.util.List;
import java.util.Map;
import org.variatelab.engine.Catalogue;
import org.variatelab.engine.Method;

/**
 * Methods that are taught together.
 *
 * @param lessons the link to each method's lesson, by the method's id, in teaching order
 */
public record Family(String title, Map<String, String> lessons) {

  List<Method.About> methods(Catalogue catalogue) {
    return lessons.keySet().stream().map(id -> catalogue.get(id).about()).toList();
  }
}
