package org.variatelab.web;

/** Who may use a route. The last three are about the class named by {class} in its path. */
public enum Access {
  ANYONE,
  /** The lab and the API: they store nothing, and a quiz or --require-sign-in closes them. */
  TOOL,
  /** Closed like a tool, but it records the progress of those who are signed in. */
  PRACTICE,
  SIGNED_IN,
  /** Anyone with an instructor's account. */
  INSTRUCTOR,
  CLASS_MEMBER,
  CLASS_STAFF,
  CLASS_INSTRUCTOR;

  public boolean isAboutAClass() {
    return compareTo(CLASS_MEMBER) >= 0;
  }

  public boolean isTool() {
    return this == TOOL || this == PRACTICE;
  }

  boolean isForStaff() {
    return this == INSTRUCTOR || this == CLASS_STAFF || this == CLASS_INSTRUCTOR;
  }
}
