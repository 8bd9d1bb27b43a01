package org.variatelab.account;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PasswordsTest {
  /** Made by another library, Password4j 1.8.4. */
  private static final String STORED =
      "$argon2id$v=19$m=19456,t=2,p=1$c2FsdHNhbHRzYWx0c2FsdA$lr9LxSC3otZnDv5cXam6VxUWEN6+UHS3vWzpIsf6iPc";

  @Test
  void readsAHashThatAnotherLibraryMade() {
    assertThat(Passwords.matches("correct horse \u00e9", STORED)).isTrue();
    assertThat(Passwords.matches("correct horse e", STORED)).isFalse();
    assertThat(Passwords.matches("correct horse e\u0301", STORED)).isTrue();
  }
}
