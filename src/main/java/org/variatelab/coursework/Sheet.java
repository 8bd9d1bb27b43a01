package org.variatelab.coursework;

import java.util.Map;
import org.variatelab.exercise.Variant;

/**
 * One student's copy of one exercise.
 *
 * @param round counts the variants issued: there is a new one if work reopens after its solution
 *     was seen
 * @param draft what they have typed so far
 */
public record Sheet(
    Variant variant, int round, Map<String, String> draft, int hints, boolean solutionSeen) {}
