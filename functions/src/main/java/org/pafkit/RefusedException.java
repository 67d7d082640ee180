package org.pafkit;

import java.util.Locale;
import org.pafkit.internal.text.Message;

/** The input has no meaningful result. The message names the argument, its value and the remedy. */
public final class RefusedException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final Message reason;

  /** For pafkit's own use: {@link Message} is internal. */
  public RefusedException(Message reason) {
    this.reason = reason;
  }

  /** For pafkit's own use: {@link Message} is internal. */
  public Message reason() {
    return reason;
  }

  @Override
  public String getMessage() {
    return reason.in(Locale.ENGLISH);
  }
}
