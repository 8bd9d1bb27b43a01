package org.variatelab.db;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** A key that is made once and kept in the database, so that every instance has the same. */
public final class Secret {
  private static final String ALGORITHM = "HmacSHA256";

  private final SecretKeySpec key;

  public Secret(Database database, String name) {
    database.execute(
        "INSERT INTO secret (name, secret) VALUES (?, ?) ON CONFLICT DO NOTHING",
        name,
        Tokens.random(52));
    String secret =
        database
            .find(row -> row.getString(1), "SELECT secret FROM secret WHERE name = ?", name)
            .orElseThrow();
    key = new SecretKeySpec(secret.getBytes(StandardCharsets.UTF_8), ALGORITHM);
  }

  /** Text that only a holder of the key can make from these parts. */
  public String sign(String... parts) {
    return HexFormat.of().formatHex(mac(parts), 0, 16);
  }

  /** The same as a number, to seed a draw. */
  public long seed(String... parts) {
    return ByteBuffer.wrap(mac(parts)).getLong();
  }

  private byte[] mac(String... parts) {
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(key);
      return mac.doFinal(String.join("\n", parts).getBytes(StandardCharsets.UTF_8));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every JDK has " + ALGORITHM, e);
    }
  }
}
