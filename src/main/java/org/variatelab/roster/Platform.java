package org.variatelab.roster;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The learning platforms whose files need more than their headings read. */
public enum Platform {
  CANVAS("(.+) \\(\\d+\\)"),
  BLACKBOARD("(.+?) \\[[^]]*] ?\\|\\d+"),
  BRIGHTSPACE("(.+) Points Grade(?: <.*>)?"),
  OTHER("(?!)");

  /** The columns that Canvas wants back, in its order. */
  public static final List<String> CANVAS_IDENTITY =
      List.of(
          "Student",
          "ID",
          "SIS User ID",
          "SIS Login ID",
          "Integration ID",
          "Root Account",
          "Section");

  private final String gradeHeading;

  Platform(String gradeHeading) {
    this.gradeHeading = gradeHeading;
  }

  static Platform of(List<String> headings) {
    List<String> keys = headings.stream().map(Field::key).toList();
    if (keys.contains("sisloginid") || keys.contains("sisuserid")) {
      return CANVAS;
    }
    if (keys.contains("orgdefinedid") || keys.contains("endoflineindicator")) {
      return BRIGHTSPACE;
    }
    return keys.contains("availability")
            || headings.stream().anyMatch(heading -> BLACKBOARD.gradeTitle(heading).isPresent())
        ? BLACKBOARD
        : OTHER;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The title of the grade column that a heading names, if it names one. */
  Optional<String> gradeTitle(String heading) {
    Matcher match = Pattern.compile(gradeHeading).matcher(heading);
    return heading.length() < 400 && match.matches()
        ? Optional.of(match.group(1))
        : Optional.empty();
  }
}
