package org.variatelab.account;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import org.variatelab.db.Tokens;
import org.variatelab.web.Fields;

/** What a password must be, and whether it is the right one. */
final class Passwords {
  private static final int SHORTEST = 10;
  private static final int LONGEST = 200;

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
    return Argon2Hash.of(bytes(password), Tokens.secret().getBytes(StandardCharsets.US_ASCII))
        .text();
  }

  /** With no real hash it takes just as long, so that timing does not tell which accounts exist. */
  static boolean matches(String password, String hash) {
    if (!hash.startsWith("$argon2")) {
      hash(password);
      return false;
    }
    return Argon2Hash.read(hash).isOf(bytes(password));
  }

  /** Keyboards differ in how they compose an accent. */
  private static byte[] bytes(String password) {
    return Normalizer.normalize(password, Normalizer.Form.NFKC).getBytes(StandardCharsets.UTF_8);
  }
}
