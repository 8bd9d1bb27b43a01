package org.variatelab;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The packaged jar, run as a process of its own in a given folder. */
public final class Jar implements AutoCloseable {
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private static final int PATIENCE_SECONDS = 90;

  private final Process process;
  private final Path log;

  public Jar(Path folder, Map<String, String> environment, String... arguments) {
    this(folder, environment, Stream.concat(launcher().stream(), Stream.of(arguments)).toList());
  }

  /** The command that starts it, in the heap that the docs promise it needs. */
  public static List<String> launcher() {
    return List.of(
        JAVA,
        "-Xmx256m",
        "-XX:TieredStopAtLevel=" + Integer.getInteger("jar.compilerLevel", 4),
        "-jar",
        Path.of("target/variate-lab.jar").toAbsolutePath().toString());
  }

  public static Jar serving(Path folder, String... flags) {
    return new Jar(
        folder,
        Map.of(),
        Stream.concat(Stream.of("serve", "--port", "0"), Stream.of(flags)).toArray(String[]::new));
  }

  public Jar(Path folder, Map<String, String> environment, List<String> command) {
    try {
      log = Files.createTempFile(folder, "output", ".log");
      ProcessBuilder builder =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile());
      builder
          .environment()
          .keySet()
          .removeIf(
              name ->
                  name.startsWith("VARIATE_LAB_")
                      || name.endsWith("JAVA_OPTIONS")
                      || name.equals("JAVA_TOOL_OPTIONS"));
      builder.environment().putAll(environment);
      process = builder.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String output() throws IOException {
    return Files.readString(log);
  }

  /** Waits for the output to match, and gives the first group. */
  public String awaitOutput(String regex) throws IOException, InterruptedException {
    for (int tenths = 0; tenths < PATIENCE_SECONDS * 10 && process.isAlive(); tenths++) {
      Matcher match = Pattern.compile(regex).matcher(output());
      if (match.find()) {
        return match.group(1);
      }
      Thread.sleep(100);
    }
    throw new AssertionError("The jar never printed " + regex + ". It printed: " + output());
  }

  public String address() throws IOException, InterruptedException {
    return awaitOutput("running at (http://\\S+)/\\R");
  }

  public int exitCode() throws InterruptedException, IOException {
    if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
      throw new AssertionError("The jar did not end. It printed: " + output());
    }
    return process.exitValue();
  }

  public long pid() {
    return process.pid();
  }

  /** SIGKILL: no shutdown hook runs. */
  public void kill() {
    process.destroyForcibly();
    process.onExit().join();
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
