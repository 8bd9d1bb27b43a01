package org.variatelab.figure;

/** A position on a chart, in the units of its axes. */
public record Point(double x, double y) {}
