package org.variatelab.play;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the latest replies, gzipped, because a class in a lecture all ask for the same few. New
 * ones are made one at a time, so that figures never take more than a core from coursework.
 */
final class PackedReplies {
  private static final long MOST_BYTES = 12L << 20;

  /** Writes a reply. */
  @FunctionalInterface
  interface Writer {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Map<Record, byte[]> kept = new LinkedHashMap<>(64, 0.75f, true);
  private final Semaphore turn = new Semaphore(1, true);
  private long bytes;

  byte[] get(Record key, Writer writer) throws IOException, InterruptedException {
    byte[] packed = find(key);
    if (packed != null) {
      return packed;
    }
    turn.acquire();
    try {
      // Someone ahead in the queue may have asked for the same.
      packed = find(key);
      return packed == null ? keep(key, pack(writer)) : packed;
    } finally {
      turn.release();
    }
  }

  private static byte[] pack(Writer writer) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      writer.writeTo(out);
    }
    return packed.toByteArray();
  }

  private synchronized byte @Nullable [] find(Record key) {
    return kept.get(key);
  }

  private synchronized byte[] keep(Record key, byte[] packed) {
    kept.put(key, packed);
    bytes += packed.length;
    for (Iterator<byte[]> oldest = kept.values().iterator(); bytes > MOST_BYTES; oldest.remove()) {
      bytes -= oldest.next().length;
    }
    return packed;
  }
}
