package org.variatelab.account;

import java.lang.ref.SoftReference;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.Collections;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator.BlockPool;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator.FixedBlockPool;
import org.bouncycastle.crypto.params.Argon2Parameters;

/** An Argon2id hash, as the PHC string format writes one. The salt and the digest are in Base64. */
record Argon2Hash(int kibibytes, int passes, int lanes, String salt, String digest) {
  private static final int KIBIBYTES = 19_456;
  private static final int PASSES = 2;
  private static final int DIGEST_BYTES = 32;
  private static final int SPARE_BLOCKS = 8;
  private static final Base64.Encoder BASE64 = Base64.getEncoder().withoutPadding();
  private static final Pattern FORMAT =
      Pattern.compile("\\$argon2id\\$v=19\\$m=(\\d+),t=(\\d+),p=(\\d+)\\$([^$]+)\\$([^$]+)");

  /**
   * One for each hash that may run at once. Using the memory again spares the collector 19 MiB a
   * sign-in, and it is held softly, so that other work can have it back.
   */
  private static final BlockingQueue<SoftReference<BlockPool>> MEMORIES = memories();

  static Argon2Hash of(byte[] password, byte[] salt) {
    return new Argon2Hash(KIBIBYTES, PASSES, 1, BASE64.encodeToString(salt), "").with(password);
  }

  static Argon2Hash read(String text) {
    Matcher parts = FORMAT.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException("A stored password hash is damaged");
    }
    return new Argon2Hash(
        Integer.parseInt(parts.group(1)),
        Integer.parseInt(parts.group(2)),
        Integer.parseInt(parts.group(3)),
        parts.group(4),
        parts.group(5));
  }

  String text() {
    return "$argon2id$v=19$m="
        + kibibytes
        + ",t="
        + passes
        + ",p="
        + lanes
        + "$"
        + salt
        + "$"
        + digest;
  }

  boolean isOf(byte[] password) {
    return MessageDigest.isEqual(
        Base64.getDecoder().decode(digest), Base64.getDecoder().decode(with(password).digest));
  }

  private Argon2Hash with(byte[] password) {
    BlockPool memory =
        Objects.requireNonNullElseGet(
            takeTurn().get(), () -> new FixedBlockPool(KIBIBYTES + SPARE_BLOCKS));
    try {
      Argon2BytesGenerator generator = new Argon2BytesGenerator();
      generator.init(
          new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
              .withVersion(Argon2Parameters.ARGON2_VERSION_13)
              .withMemoryAsKB(kibibytes)
              .withIterations(passes)
              .withParallelism(lanes)
              .withSalt(Base64.getDecoder().decode(salt))
              .withBlockPool(memory)
              .build());
      byte[] bytes = new byte[DIGEST_BYTES];
      generator.generateBytes(password, bytes);
      return new Argon2Hash(kibibytes, passes, lanes, salt, BASE64.encodeToString(bytes));
    } finally {
      MEMORIES.add(new SoftReference<>(memory));
    }
  }

  private static SoftReference<BlockPool> takeTurn() {
    try {
      return MEMORIES.take();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private static BlockingQueue<SoftReference<BlockPool>> memories() {
    int atOnce = Math.min(4, Runtime.getRuntime().availableProcessors());
    return new ArrayBlockingQueue<>(
        atOnce, true, Collections.nCopies(atOnce, new SoftReference<>(null)));
  }
}
