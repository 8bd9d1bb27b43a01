package org.variatelab;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.variatelab.db.Database;
import org.variatelab.db.Tokens;

/** The two databases on which stored behaviour is tested. */
public enum Engine {
  SQLITE,
  POSTGRESQL;

  private static final class Postgres {
    static final EmbeddedPostgres SERVER = start();

    private static EmbeddedPostgres start() {
      try {
        return postgres().start();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  static List<Engine> tested() {
    return Boolean.getBoolean("quick") ? List.of(SQLITE) : List.of(values());
  }

  public static EmbeddedPostgres.Builder postgres() {
    return EmbeddedPostgres.builder()
        .setPGStartupWait(Duration.ofSeconds(60))
        .setServerConfig("listen_addresses", "127.0.0.1");
  }

  /** Makes an empty database. Each call of the result opens it again. */
  public Supplier<Database> create() {
    if (this == POSTGRESQL) {
      String url = postgresUrl();
      return () -> Database.postgresql(url);
    }
    try {
      Path folder =
          Files.createTempDirectory(
              Files.createDirectories(Path.of("target", "test-data")), "sqlite ?#");
      return () -> Database.sqlite(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The URL of a new, empty PostgreSQL database. */
  public static String postgresUrl() {
    String name = "lab_" + Tokens.id();
    try (Connection connection = Postgres.SERVER.getPostgresDatabase().getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute("CREATE DATABASE " + name + " ENCODING 'UTF8' TEMPLATE template0");
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
    return Postgres.SERVER.getJdbcUrl("postgres", name);
  }
}
