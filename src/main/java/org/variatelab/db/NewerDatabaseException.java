package org.variatelab.db;

/** A database that a later release has migrated, and that this one must not touch. */
public final class NewerDatabaseException extends RuntimeException {
  NewerDatabaseException(String version) {
    super(
        "This database was made by a newer version of Variate Lab: its format, "
            + version
            + ", is unknown to this one. Nothing was changed. Run the newer version, or restore a"
            + " backup from before the upgrade.");
  }
}
