package org.variatelab.account;

/** What someone is in a class. An account's own role is the highest that it has been given. */
public enum Role {
  STUDENT("student"),
  ASSISTANT("teaching assistant"),
  INSTRUCTOR("instructor");

  private final String title;

  Role(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  public boolean isStaff() {
    return this != STUDENT;
  }
}
