package org.visweep.input;

import org.visweep.PublicApi;

/** Bad input. The message names the place, the cause and the way out, and is all a user sees. */
@PublicApi
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** An error whose {@code message} is complete. */
  public InputException(String message) {
    super(message);
  }
}
