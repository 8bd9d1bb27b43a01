package org.variatelab;

import io.javalin.util.JavalinException;
import java.util.concurrent.Callable;
import org.variatelab.cli.CommandFailure;
import org.variatelab.cli.DataFolder;
import org.variatelab.web.WebServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Serves the site until the process is stopped. */
@Command(name = "serve", description = "Serve the site.", sortOptions = false)
final class ServeCommand implements Callable<Integer> {
  private static final int LAST_PORT = 65_535;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      defaultValue = "7070",
      description = "Port to listen on; 0 takes a free one (default: 7070) [VARIATE_LAB_PORT]")
  private int port;

  @Option(
      names = "--host",
      paramLabel = "HOST",
      defaultValue = "127.0.0.1",
      description =
          "Address to listen on; 0.0.0.0 lets other machines in (default: 127.0.0.1)"
              + " [VARIATE_LAB_HOST]")
  private String host = "";

  @Mixin private DataFolder data = new DataFolder();

  @Override
  public Integer call() throws InterruptedException {
    if (port < 0 || port > LAST_PORT) {
      throw new CommandFailure(
          "There is no port " + port + ". Give --port a number from 0 to " + LAST_PORT + ".");
    }
    data.prepare();
    WebServer server = listen(Site.server());
    Runtime.getRuntime().addShutdownHook(new Thread(server::close));
    System.out.println("Variate Lab is running at " + address(server) + "/");
    server.awaitStop();
    return 0;
  }

  private WebServer listen(WebServer server) {
    try {
      return server.start(host, port);
    } catch (JavalinException e) {
      Throwable root = e;
      while (root.getCause() != null) {
        root = root.getCause();
      }
      String reason = root.getMessage() == null ? "the host name is unknown" : root.getMessage();
      throw new CommandFailure(
          reason.contains("in use")
              ? "Port "
                  + port
                  + " is already in use on "
                  + host
                  + ". Stop the other program, or choose another with --port."
              : "Cannot listen on "
                  + host
                  + ", port "
                  + port
                  + ": "
                  + reason
                  + ". Check --host and --port.",
          e);
    }
  }

  private String address(WebServer server) {
    String name =
        host.equals("0.0.0.0") || host.equals("::")
            ? "localhost"
            : host.contains(":") ? "[" + host + "]" : host;
    return "http://" + name + ":" + server.port();
  }
}
