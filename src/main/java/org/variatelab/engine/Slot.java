package org.variatelab.engine;

/**
 * A place in the working of one row.
 *
 * @param occurrence counts from 1 for a repeated step, and is 0 for any other
 */
public record Slot(String stepId, int occurrence) {}
