package org.variatelab.coursework;

import org.variatelab.db.Tokens;
import org.variatelab.exercise.Exercise;
import org.variatelab.marking.Standard;

/**
 * An exercise in an assignment, at the version that it had when it was put there.
 *
 * @param exercise with the precision and convention that the assignment sets for it
 * @param dropped whether it counts for nobody; its submissions are kept
 */
public record Item(String id, Exercise exercise, double points, boolean dropped) {
  public static Item of(Exercise exercise) {
    return new Item(Tokens.id(), exercise, exercise.points(), false);
  }

  public Standard standard() {
    return exercise.standard();
  }

  /** The points that it adds to the assignment. */
  public double worth() {
    return dropped ? 0 : points;
  }

  /** Whether the same answers get the same marks in both. */
  boolean isMarkedLike(Item other) {
    return exercise.version().equals(other.exercise.version())
        && standard().equals(other.standard());
  }
}
