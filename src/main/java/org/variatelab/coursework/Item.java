package org.variatelab.coursework;

import org.variatelab.exercise.Exercise;

/** An exercise in an assignment, at the version that it had when it was put there. */
public record Item(String id, Exercise exercise, double points) {}
