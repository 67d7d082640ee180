package org.pafkit.internal.text;

/** Text that is no number or estimate, or that has two readings. */
public final class UnreadableText extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Message reason;

  UnreadableText(Message reason) {
    this.reason = reason;
  }

  public Message reason() {
    return reason;
  }
}
