package org.variatelab.db;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Function;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.statement.SqlLogger;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/** SQLite or PostgreSQL, migrated and pooled. The same SQL runs on both. */
public final class Database implements AutoCloseable {
  /** Takes what it needs from the current row. */
  @FunctionalInterface
  public interface RowReader {
    void read(ResultSet row) throws SQLException;
  }

  public static final String SQLITE_FILE = "variate-lab.db";

  private static final int PATIENCE_MILLIS = 15_000;

  private final HikariDataSource pool;
  private final Jdbi jdbi;
  private final LongAdder statements = new LongAdder();

  private Database(HikariConfig config, String dialect) {
    config.setConnectionTimeout(PATIENCE_MILLIS);
    pool = new HikariDataSource(config);
    try {
      Flyway.configure(Database.class.getClassLoader())
          .dataSource(pool)
          .locations("db/common", "db/" + dialect)
          .ignoreMigrationPatterns(new String[0])
          .load()
          .migrate();
    } catch (RuntimeException e) {
      pool.close();
      throw e;
    }
    jdbi =
        Jdbi.create(pool)
            .setSqlLogger(
                new SqlLogger() {
                  @Override
                  public void logBeforeExecution(StatementContext context) {
                    statements.increment();
                  }
                });
  }

  /** How many statements have run since it was opened. */
  public long statementsRun() {
    return statements.sum();
  }

  public static Database sqlite(Path folder) {
    HikariConfig config = new HikariConfig();
    // As a URI, so that a ? or # in the folder's name stays part of the path.
    config.setJdbcUrl("jdbc:sqlite:" + folder.resolve(SQLITE_FILE).toAbsolutePath().toUri());
    config.addDataSourceProperty("journal_mode", "WAL");
    config.addDataSourceProperty("synchronous", "FULL");
    config.addDataSourceProperty("foreign_keys", "true");
    config.addDataSourceProperty("busy_timeout", Integer.toString(PATIENCE_MILLIS));
    // A transaction that reads and then writes would otherwise fail at once if another had written.
    config.addDataSourceProperty("transaction_mode", "IMMEDIATE");
    config.setMaximumPoolSize(6);
    return new Database(config, "sqlite");
  }

  public static Database postgresql(String url) {
    HikariConfig config = new HikariConfig();
    config.setJdbcUrl(url);
    config.setMaximumPoolSize(10);
    config.setMinimumIdle(2);
    return new Database(config, "postgresql");
  }

  /** Runs queries, each on its own. */
  public <T> T read(Function<Handle, T> queries) {
    return jdbi.withHandle(queries::apply);
  }

  /** Runs statements in one transaction. Calls made inside it, on this thread, join it. */
  public <T> T write(Function<Handle, T> work) {
    return jdbi.inTransaction(work::apply);
  }

  public void change(Consumer<Handle> work) {
    jdbi.useTransaction(work::accept);
  }

  /** Runs one statement, and gives the number of rows that it changed. */
  public int execute(String sql, @Nullable Object... arguments) {
    return jdbi.withHandle(handle -> handle.execute(sql, arguments));
  }

  public <T> List<T> list(RowMapper<T> mapper, String sql, Object... arguments) {
    return read(handle -> handle.select(sql, arguments).map(mapper).list());
  }

  public <T> Optional<T> find(RowMapper<T> mapper, String sql, Object... arguments) {
    return read(handle -> handle.select(sql, arguments).map(mapper).findFirst());
  }

  /** Reads rows one at a time, without keeping them. */
  public void forEach(RowReader reader, String sql, Object... arguments) {
    read(
        handle ->
            handle
                .select(sql, arguments)
                .scanResultSet(
                    (results, context) -> {
                      try (context;
                          ResultSet rows = results.get()) {
                        while (rows.next()) {
                          reader.read(rows);
                        }
                        return true;
                      }
                    }));
  }

  public int count(String sql, Object... arguments) {
    return read(handle -> handle.select(sql, arguments).mapTo(Integer.class).one());
  }

  @Override
  public void close() {
    pool.close();
  }
}
