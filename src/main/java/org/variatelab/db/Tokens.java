package org.variatelab.db;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;

/** Random ids and secrets, in letters and digits that cannot be taken for one another. */
public final class Tokens {
  private static final String ALPHABET = "abcdefghjkmnpqrstuvwxyz23456789";
  private static final SecureRandom RANDOM = new SecureRandom();

  private Tokens() {}

  public static String id() {
    return random(12);
  }

  /** About 160 bits. */
  public static String secret() {
    return random(32);
  }

  public static String random(int length) {
    StringBuilder token = new StringBuilder();
    RANDOM
        .ints(length, 0, ALPHABET.length())
        .forEach(index -> token.append(ALPHABET.charAt(index)));
    return token.toString();
  }

  /** What is stored of a secret, so that a copy of the database signs nobody in. */
  public static String digest(String secret) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(secret.getBytes(StandardCharsets.UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }
}
