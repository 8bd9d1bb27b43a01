package org.variatelab.db;

import java.util.function.Consumer;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** The migrations of one database. */
record Schema(DataSource source, String dialect) {
  static final String NONE = "0";

  private FluentConfiguration flyway() {
    return Flyway.configure(Schema.class.getClassLoader())
        .dataSource(source)
        .locations("db/common", "db/" + dialect)
        .ignoreMigrationPatterns(new String[0]);
  }

  /**
   * The last migration that has been run, or {@link #NONE}.
   *
   * @throws NewerDatabaseException if this version does not know it
   */
  String version() {
    return version(flyway().load().info());
  }

  private static String version(MigrationInfoService info) {
    MigrationInfo current = info.current();
    if (current != null && !current.getState().isResolved()) {
      throw new NewerDatabaseException(current.getVersion().getVersion());
    }
    return current == null ? NONE : current.getVersion().getVersion();
  }

  /**
   * Brings it up to date. If that changes a database in use, the caller is first told its version.
   */
  void migrate(Consumer<String> beforeUpgrade) {
    Flyway flyway = flyway().load();
    MigrationInfoService info = flyway.info();
    String version = version(info);
    if (!version.equals(NONE) && info.pending().length > 0) {
      beforeUpgrade.accept(version);
    }
    flyway.migrate();
  }

  void migrateTo(String version) {
    flyway().target(MigrationVersion.fromVersion(version)).load().migrate();
  }
}
