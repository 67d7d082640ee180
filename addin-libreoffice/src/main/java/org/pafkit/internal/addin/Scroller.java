package org.pafkit.internal.addin;

import static org.pafkit.internal.addin.Uno.as;

import com.sun.star.awt.XControl;
import com.sun.star.awt.XScrollBar;

/** A bar that moves a long list through a few lines of controls. */
final class Scroller {
  private final XControl bar;
  private final int lines;
  private int items;

  /** Takes what draws the lines anew. */
  Scroller(Dialog dialog, int lines, Runnable draw) {
    this.lines = lines;
    bar =
        dialog.add(
            "ScrollBar",
            "Orientation",
            1,
            "VisibleSize",
            lines,
            "BlockIncrement",
            lines,
            "LiveScroll",
            true,
            "Tabstop",
            true);
    Dialog.onScroll(bar, draw);
  }

  void place(int x, int y, int height) {
    Dialog.place(bar, x, y, 10, height);
  }

  void count(int count, boolean visible) {
    items = count;
    Uno.set(bar.getModel(), "ScrollValueMax", Math.max(lines, count), "ScrollValue", first());
    Dialog.show(bar, visible && count > lines);
  }

  /** The item in the first line. */
  int first() {
    return Math.max(0, Math.min(items - lines, as(XScrollBar.class, bar).getValue()));
  }
}
