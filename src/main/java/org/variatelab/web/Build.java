package org.variatelab.web;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** What Maven recorded about this build. */
public final class Build {
  private static final Properties FACTS = load();

  private Build() {}

  public static String version() {
    return fact("version");
  }

  static String fact(String name) {
    return FACTS.getProperty(name, "");
  }

  private static Properties load() {
    try (InputStream file = Build.class.getResourceAsStream("/variate-lab.properties")) {
      Properties facts = new Properties();
      facts.load(file);
      return facts;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
