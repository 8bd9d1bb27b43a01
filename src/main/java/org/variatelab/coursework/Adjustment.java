package org.variatelab.coursework;

/** A score set by hand, as a share of the exercise's points. It stands whatever the marker says. */
public record Adjustment(double share, String reason) {}
