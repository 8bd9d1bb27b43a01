package org.variatelab.db;

import java.util.function.Function;

/** Lends out connections, in the way that suits one kind of database. */
sealed interface Store extends AutoCloseable permits SqliteStore, PostgresStore {
  /** For one short query. */
  <T> T read(Function<Channel, T> queries);

  /** For queries that must see one moment, or whose rows must not all be held at once. */
  <T> T snapshot(Function<Channel, T> queries);

  /** Returns only once the work is committed, and undoes all of it if it throws. */
  <T> T write(Function<Channel, T> work);

  @Override
  void close();
}
