package org.variatelab.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.variatelab.Engine;

class DatabaseTest {
  @Test
  void sqliteIsDurableAndKeepsItsKeys() {
    try (Database database = Engine.SQLITE.create().get()) {
      assertThat(database.find(row -> row.getString(1), "PRAGMA journal_mode")).contains("wal");
      assertThat(database.count("PRAGMA synchronous")).as("2 is FULL").isEqualTo(2);
      assertThat(database.count("PRAGMA foreign_keys")).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aSecretIsTheSameAfterReopeningAndDiffersBetweenDatabases(Engine engine) {
    Supplier<Database> storage = engine.create();
    try (Database first = storage.get();
        Database again = storage.get();
        Database other = engine.create().get()) {
      assertThat(new Secret(first, "test").sign("a"))
          .isEqualTo(new Secret(again, "test").sign("a"))
          .isNotEqualTo(new Secret(other, "test").sign("a"));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aFailedTransactionUndoesTheCallsInsideIt(Engine engine) {
    try (Database database = engine.create().get()) {
      assertThatThrownBy(
              () ->
                  database.change(
                      () -> {
                        database.execute("INSERT INTO secret VALUES ('a', 'b')");
                        throw new IllegalStateException("undo");
                      }))
          .hasMessage("undo");
      assertThat(database.count("SELECT COUNT(*) FROM secret")).isZero();
    }
  }

  @ParameterizedTest
  @EnumSource
  void aDatabaseFromANewerVersionIsRefused(Engine engine) {
    Supplier<Database> storage = engine.create();
    try (Database database = storage.get()) {
      database.execute(
          "INSERT INTO flyway_schema_history (installed_rank, version, description, type, script,"
              + " checksum, installed_by, execution_time, success) VALUES (999, '999', 'later',"
              + " 'SQL', 'V999__later.sql', 1, '', 1, TRUE)");
    }
    assertThatThrownBy(storage::get).isInstanceOf(NewerDatabaseException.class);
  }
}
