package org.variatelab.course;

import java.time.ZoneId;
import java.util.List;
import org.variatelab.web.Fields;

/**
 * The named time zones that a class may keep. A fixed offset would miss the change of the clocks.
 */
final class Zones {
  static final List<String> NAMES =
      ZoneId.getAvailableZoneIds().stream()
          .filter(
              name ->
                  name.matches(
                      "UTC|(?:Africa|America|Antarctica|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.+"))
          .sorted()
          .toList();

  private Zones() {}

  static ZoneId read(Fields fields) {
    if (!NAMES.contains(fields.value("zone"))) {
      fields.refuse("zone", "Choose the class’s time zone from the list.");
      return ZoneId.of("UTC");
    }
    return ZoneId.of(fields.value("zone"));
  }
}
