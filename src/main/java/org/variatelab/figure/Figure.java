package org.variatelab.figure;

import java.util.List;

/**
 * A chart.
 *
 * @param caption a sentence that says what the picture shows, for those who cannot see it
 */
public record Figure(Axis x, Axis y, List<Series> series, String caption) {}
