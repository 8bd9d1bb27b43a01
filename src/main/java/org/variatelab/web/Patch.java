package org.variatelab.web;

/**
 * New contents for one element of a page that is already shown.
 *
 * @param subject all that the fragment sees; it must be a value, because the result is kept
 */
public record Patch(String id, String template, String fragment, Object subject) {}
