package org.variatelab.db;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.Function;
import javax.sql.DataSource;

/** A PostgreSQL database, behind a pool that replaces the connections that a restart breaks. */
final class PostgresStore implements Store {
  private final HikariDataSource pool;

  PostgresStore(String url) {
    HikariConfig config = new HikariConfig();
    config.setJdbcUrl(url);
    config.setMaximumPoolSize(10);
    config.setMinimumIdle(2);
    config.setConnectionTimeout(Database.PATIENCE_MILLIS);
    config.setValidationTimeout(Database.PATIENCE_MILLIS / 5);
    // The details of an error quote the row's values.
    config.addDataSourceProperty("logServerErrorDetail", "false");
    config.addDataSourceProperty("tcpKeepAlive", "true");
    config.addDataSourceProperty("socketTimeout", "600");
    config.setConnectionInitSql("SET lock_timeout = " + Database.PATIENCE_MILLIS);
    pool = new HikariDataSource(config);
  }

  DataSource source() {
    return pool;
  }

  @Override
  public <T> T read(Function<Channel, T> queries) {
    try (Connection connection = pool.getConnection()) {
      return queries.apply(new Channel(connection));
    } catch (SQLException e) {
      throw new DatabaseException(e);
    }
  }

  @Override
  public <T> T snapshot(Function<Channel, T> queries) {
    return write(
        channel -> {
          channel.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY");
          return queries.apply(channel);
        });
  }

  /** The pool undoes whatever is handed back to it uncommitted. */
  @Override
  public <T> T write(Function<Channel, T> work) {
    try (Connection connection = pool.getConnection()) {
      connection.setAutoCommit(false);
      T result = work.apply(new Channel(connection));
      connection.commit();
      return result;
    } catch (SQLException e) {
      throw new DatabaseException(e);
    }
  }

  @Override
  public void close() {
    pool.close();
  }
}
