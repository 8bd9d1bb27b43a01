package org.variatelab.engine;

/**
 * Another way in which the same method is taught.
 *
 * @param description completes the sentence "This is right …"
 */
public record Convention(Cause cause, String description, Model model) {}
