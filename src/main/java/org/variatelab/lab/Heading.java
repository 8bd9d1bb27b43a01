package org.variatelab.lab;

import java.util.List;
import org.variatelab.engine.Method;

/**
 * What stands above the lab on its own page.
 *
 * @param lesson the link to the lesson that teaches the method
 */
record Heading(Method.About method, List<Method.About> methods, String lesson) {}
