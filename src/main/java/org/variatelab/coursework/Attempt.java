package org.variatelab.coursework;

import java.time.Instant;

/**
 * As much of a submission as its score depends on.
 *
 * @param hints how many had been taken by then
 */
public record Attempt(int number, double credit, int hints, Instant at) {}
