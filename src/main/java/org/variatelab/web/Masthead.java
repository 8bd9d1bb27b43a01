package org.variatelab.web;

import java.util.ArrayList;
import java.util.List;

/** The top of every page, for one person at one address. */
record Masthead(Viewer viewer, String path) {
  private static final String SITE = "Variate Lab";

  record Link(String title, String address, boolean current) {}

  /** The home page has no title of its own. */
  public String title(String page) {
    return page.isEmpty() ? SITE : page + " · " + SITE;
  }

  /** The search's own page has a larger box. */
  public boolean hasSearch() {
    return !path.equals("/search");
  }

  public List<Link> links() {
    List<Link> links = new ArrayList<>();
    links.add(link("Lessons", "/lessons"));
    links.add(link("Lab", "/lab"));
    links.add(link("Practice", "/practice"));
    links.add(viewer.signedIn() ? link("Classes", "/classes") : link("Sign in", "/sign-in"));
    if (viewer.instructor()) {
      // The editor, at /exercise-editor, belongs here too.
      links.add(new Link("Exercises", "/exercises", path.startsWith("/exercise")));
    }
    return links;
  }

  private Link link(String title, String address) {
    return new Link(title, address, path.startsWith(address));
  }
}
