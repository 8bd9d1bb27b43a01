package org.variatelab.figure;

import java.util.List;

/** Charts and tables that belong together. */
public record Portrait(List<Figure> figures, List<Table> tables) {
  public static final Portrait NONE = new Portrait(List.of(), List.of());

  public boolean isEmpty() {
    return figures.isEmpty() && tables.isEmpty();
  }
}
