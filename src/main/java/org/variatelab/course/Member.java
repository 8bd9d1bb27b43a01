package org.variatelab.course;

import org.variatelab.account.Account;
import org.variatelab.account.Role;

/**
 * A line of a class's list.
 *
 * @param active false for someone who has been removed; their work is kept
 */
public record Member(Account account, Role role, boolean active) {
  public boolean isStudent() {
    return active && role == Role.STUDENT;
  }

  /** A student here may be staff elsewhere, and a reset link would hand that account over. */
  public boolean mayBeReset() {
    return isStudent() && account.role() == Role.STUDENT;
  }
}
