package org.variatelab.engine;

/**
 * Another way in which the same method is taught.
 *
 * @param description completes the sentence "This is right …"
 * @param approximate whether it only approximates the problem's own way, so that no variant could
 *     keep the two apart
 */
public record Convention(Cause cause, String description, Model model, boolean approximate) {
  public Convention(Cause cause, String description, Model model) {
    this(cause, description, model, false);
  }
}
