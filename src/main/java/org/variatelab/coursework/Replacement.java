package org.variatelab.coursework;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.variatelab.exercise.Bank;
import org.variatelab.exercise.Exercise;
import org.variatelab.marking.Standard;
import org.variatelab.web.Form;

/** An exercise that an instructor could put in an item's place, to repair its key. */
record Replacement(Item item, Exercise exercise) {
  /** The editor gives this to the id of each exercise that it saves. */
  private static final String OWN = "own-";

  /**
   * A later version of each item, and the instructor's own exercises that could be corrected copies
   * of it.
   */
  static List<Replacement> offered(Assignment assignment, Bank bank) {
    Set<String> assigned =
        assignment.items().stream().map(item -> item.exercise().id()).collect(Collectors.toSet());
    return assignment.items().stream()
        .flatMap(item -> bank.exercises().stream().map(each -> new Replacement(item, each)))
        .filter(
            each -> each.isEdit() || (each.couldBeCopy() && !assigned.contains(each.exercise.id())))
        .toList();
  }

  public boolean isEdit() {
    return exercise.id().equals(item.exercise().id())
        && !exercise.version().equals(item.exercise().version());
  }

  public String offer() {
    String title = "“" + item.exercise().title() + "”";
    return isEdit()
        ? title + " has been edited since it was assigned."
        : "Your “" + exercise.title() + "” could take the place of " + title + ".";
  }

  private boolean couldBeCopy() {
    return exercise.id().startsWith(OWN)
        && exercise.kind() == item.exercise().kind()
        && exercise.lesson().equals(item.exercise().lesson());
  }

  public String link(Assignment assignment) {
    return assignment.staffPath()
        + "/regrade?"
        + new Form(Map.of()).with("correct", item.id()).with("with", exercise.id()).query();
  }

  /**
   * The assignment keeps its points, and its precision and convention unless they were corrected.
   */
  Item corrected(Versions versions) {
    Standard was = versions.get(item.exercise().version()).standard();
    Standard is = exercise.standard();
    Standard standard =
        new Standard(
            (is.digits() == was.digits() ? item.standard() : is).digits(),
            (is.conventionStated() == was.conventionStated() ? item.standard() : is)
                .conventionStated());
    return new Item(item.id(), exercise.withStandard(standard), item.points(), item.dropped());
  }
}
