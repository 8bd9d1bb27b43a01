package org.variatelab.engine;

/**
 * A named mistake or convention.
 *
 * @param id stored with students' work, so it never changes
 * @param title a few words for a list of mistakes
 */
public record Cause(String id, String title) {}
