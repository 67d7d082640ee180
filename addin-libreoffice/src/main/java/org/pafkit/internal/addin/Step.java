package org.pafkit.internal.addin;

/** One page of an analysis's dialog. */
interface Step {
  /** The room that a step has, in dialog units. */
  int LEFT = 8;

  int TOP = 22;
  int WIDTH = 440;
  int BOTTOM = 232;

  /** The key of the line that says what it asks. */
  String question();

  void show(boolean visible);

  /** Takes its answers before the next step, or refuses them. */
  default void finish() {}
}
