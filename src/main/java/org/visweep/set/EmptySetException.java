package org.visweep.set;

import org.visweep.PublicApi;

/** A set holds no point, or its description makes no sense. The message is meant for users. */
@PublicApi
public final class EmptySetException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** An error whose {@code message} gives the cause and the way out. */
  public EmptySetException(String message) {
    super(message);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
