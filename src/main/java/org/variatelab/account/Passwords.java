package org.variatelab.account;

import com.password4j.Argon2Function;
import com.password4j.types.Argon2;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.variatelab.db.Tokens;
import org.variatelab.web.Fields;

/** Hashes passwords with Argon2id, at 19 MiB and two passes. */
final class Passwords {
  private static final int SHORTEST = 10;
  private static final int LONGEST = 200;
  private static final Argon2Function ARGON2 =
      Argon2Function.getInstance(19_456, 2, 1, 32, Argon2.ID);

  /** A whole class signs in together, and each hash holds its memory until it is done. */
  private static final Semaphore AT_ONCE =
      new Semaphore(Math.min(4, Runtime.getRuntime().availableProcessors()), true);

  private Passwords() {}

  /** Reads a new password from the field "password". */
  static String read(Fields fields) {
    String password = fields.value("password");
    if (password.length() < SHORTEST || password.length() > LONGEST) {
      fields.refuse(
          "password",
          "A password needs "
              + SHORTEST
              + " to "
              + LONGEST
              + " characters. A few words make a good one.");
    }
    return password;
  }

  static String hash(String password) {
    return inTurn(
        () ->
            ARGON2
                .hash(bytes(password), Tokens.secret().getBytes(StandardCharsets.US_ASCII))
                .getResult());
  }

  /** With no real hash it takes just as long, so that timing does not tell which accounts exist. */
  static boolean matches(String password, String hash) {
    if (!hash.startsWith("$argon2")) {
      hash(password);
      return false;
    }
    return inTurn(
        () ->
            Argon2Function.getInstanceFromHash(hash)
                .check(bytes(password), hash.getBytes(StandardCharsets.US_ASCII)));
  }

  /** Keyboards differ in how they compose an accent. */
  private static byte[] bytes(String password) {
    return Normalizer.normalize(password, Normalizer.Form.NFKC).getBytes(StandardCharsets.UTF_8);
  }

  private static <T> T inTurn(Supplier<T> work) {
    AT_ONCE.acquireUninterruptibly();
    try {
      return work.get();
    } finally {
      AT_ONCE.release();
    }
  }
}
