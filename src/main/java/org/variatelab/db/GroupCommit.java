package org.variatelab.db;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * SQLite's one writer. Each piece of work runs under a savepoint, and the last one in the queue
 * commits for all of them, so that they share one flush to the disk. None returns before that.
 */
final class GroupCommit implements AutoCloseable {
  private static final int LARGEST_GROUP = 64;

  private final Supplier<Channel> connect;
  private final ReentrantLock turn = new ReentrantLock();
  private @Nullable Channel channel;
  private @Nullable CompletableFuture<Boolean> commit;
  private int members;

  /** The latest failure to begin, which those who were already waiting share. */
  private volatile @Nullable DatabaseException refusal;

  GroupCommit(Supplier<Channel> connect) {
    this.connect = connect;
  }

  <T> T write(Function<Channel, T> work) {
    DatabaseException known = refusal;
    CompletableFuture<Boolean> group;
    T result;
    turn.lock();
    try {
      group = join(known);
      try {
        result = underSavepoint(Objects.requireNonNull(channel), work);
      } finally {
        if (commit != null && (++members == LARGEST_GROUP || !turn.hasQueuedThreads())) {
          end();
        }
      }
    } finally {
      turn.unlock();
    }
    try {
      group.join();
    } catch (CompletionException e) {
      throw new DatabaseException(String.valueOf(e.getMessage()));
    }
    return result;
  }

  @SuppressWarnings("ReferenceEquality") // It asks whether there has been another failure since.
  private CompletableFuture<Boolean> join(@Nullable DatabaseException known) {
    if (commit != null) {
      return commit;
    }
    DatabaseException latest = refusal;
    // Otherwise each in the queue would wait out a locked database in turn.
    if (latest != null && latest != known) {
      throw new DatabaseException(String.valueOf(latest.getMessage()));
    }
    try {
      channel = channel == null ? connect.get() : channel;
      channel.execute("BEGIN IMMEDIATE");
    } catch (DatabaseException e) {
      refusal = e;
      throw e;
    }
    members = 0;
    commit = new CompletableFuture<>();
    return commit;
  }

  private <T> T underSavepoint(Channel writer, Function<Channel, T> work) {
    boolean done = false;
    try {
      writer.execute("SAVEPOINT work");
      T result = work.apply(writer);
      writer.execute("RELEASE work");
      done = true;
      return result;
    } finally {
      if (!done) {
        undo(writer);
      }
    }
  }

  private void undo(Channel writer) {
    try {
      writer.execute("ROLLBACK TO work");
      writer.execute("RELEASE work");
    } catch (DatabaseException e) {
      // On a full disk, SQLite gives up the whole transaction.
      fail(e);
    }
  }

  private void end() {
    try {
      Objects.requireNonNull(channel).execute("COMMIT");
      Objects.requireNonNull(commit).complete(true);
      commit = null;
    } catch (DatabaseException e) {
      fail(e);
    }
  }

  private void fail(DatabaseException cause) {
    Objects.requireNonNull(commit).completeExceptionally(cause);
    commit = null;
    disconnect();
  }

  private void disconnect() {
    Channel old = channel;
    channel = null;
    if (old != null) {
      old.close();
    }
  }

  @Override
  public void close() {
    turn.lock();
    try {
      if (commit != null) {
        end();
      }
      disconnect();
    } finally {
      turn.unlock();
    }
  }
}
