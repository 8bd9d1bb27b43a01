package org.variatelab.coursework;

import java.util.List;
import java.util.Optional;
import org.variatelab.course.Course;
import org.variatelab.input.Words;
import org.variatelab.question.Points;

/** Exercises set to a class, with the rules for them. */
public record Assignment(String id, Course course, String title, Policy policy, List<Item> items) {
  public double points() {
    return items.stream().mapToDouble(Item::worth).sum();
  }

  public String sizeText() {
    return Words.count(items.size(), "exercise")
        + ", "
        + Points.text(points())
        + (points() == 1 ? " point" : " points");
  }

  public Optional<Item> item(String itemId) {
    return items.stream().filter(item -> item.id().equals(itemId)).findFirst();
  }

  /** The same, with this item in place of the one that has its id. */
  Assignment with(Item changed) {
    return new Assignment(
        id,
        course,
        title,
        policy,
        items.stream().map(item -> item.id().equals(changed.id()) ? changed : item).toList());
  }

  /** The terms of a student who has no extension. */
  public Terms terms() {
    return terms(Extension.NONE);
  }

  public Terms terms(Extension extension) {
    return new Terms(policy, course.zone(), extension);
  }

  public String staffPath() {
    return course.path() + "/assignments/" + id;
  }

  public String studentPath() {
    return course.path() + "/work/" + id;
  }
}
