package org.pafkit.internal.addin;

import static org.pafkit.internal.addin.Uno.as;
import static org.pafkit.internal.addin.Uno.sure;

import com.sun.star.awt.ActionEvent;
import com.sun.star.awt.AdjustmentEvent;
import com.sun.star.awt.ItemEvent;
import com.sun.star.awt.TextEvent;
import com.sun.star.awt.XActionListener;
import com.sun.star.awt.XAdjustmentListener;
import com.sun.star.awt.XButton;
import com.sun.star.awt.XCheckBox;
import com.sun.star.awt.XControl;
import com.sun.star.awt.XControlContainer;
import com.sun.star.awt.XControlModel;
import com.sun.star.awt.XDialog;
import com.sun.star.awt.XItemListener;
import com.sun.star.awt.XListBox;
import com.sun.star.awt.XRadioButton;
import com.sun.star.awt.XScrollBar;
import com.sun.star.awt.XTextComponent;
import com.sun.star.awt.XTextListener;
import com.sun.star.awt.XToolkit;
import com.sun.star.awt.XWindow;
import com.sun.star.container.XNameContainer;
import com.sun.star.lang.EventObject;
import com.sun.star.lang.XMultiServiceFactory;
import java.util.List;

/** A native dialog that is put together in code. Its lengths are in LibreOffice's dialog units. */
final class Dialog implements AutoCloseable {
  private final XControlModel model;
  private final XControl control;
  private final OfficeServices office;
  private int count;

  Dialog(OfficeServices office, String title, int width, int height) {
    this.office = office;
    model = office.service(XControlModel.class, "com.sun.star.awt.UnoControlDialogModel");
    control = office.service(XControl.class, "com.sun.star.awt.UnoControlDialog");
    Uno.set(
        model, "Title", title, "Width", width, "Height", height, "PositionX", 20, "PositionY", 10);
    control.setModel(model);
    as(XWindow.class, control).setVisible(false);
    control.createPeer(office.service(XToolkit.class, "com.sun.star.awt.Toolkit"), office.window());
  }

  /** Adds a control of a kind such as ListBox, with properties as names and values in turn. */
  XControl add(String kind, Object... properties) {
    String name = "control" + count;
    return sure(
        () -> {
          Object part =
              as(XMultiServiceFactory.class, model)
                  .createInstance("com.sun.star.awt.UnoControl" + kind + "Model");
          Uno.set(part, "TabIndex", (short) count++);
          Uno.set(part, properties);
          as(XNameContainer.class, model).insertByName(name, part);
          return as(XControlContainer.class, control).getControl(name);
        });
  }

  static void place(XControl part, int x, int y, int width, int height) {
    Uno.set(part.getModel(), "PositionX", x, "PositionY", y, "Width", width, "Height", height);
  }

  static void show(XControl part, boolean visible) {
    Uno.set(part.getModel(), "EnableVisible", visible);
  }

  XControl button(String key, Runnable action) {
    XControl button = add("Button", "Label", office.text(key));
    as(XButton.class, button).addActionListener(new Listener(action));
    return button;
  }

  static void onChoice(XControl list, Runnable action) {
    as(XListBox.class, list).addItemListener(new Listener(action));
  }

  private record Listener(Runnable action)
      implements XActionListener, XItemListener, XTextListener, XAdjustmentListener {
    @Override
    public void textChanged(TextEvent event) {
      action.run();
    }

    @Override
    public void adjustmentValueChanged(AdjustmentEvent event) {
      action.run();
    }

    @Override
    public void actionPerformed(ActionEvent event) {
      action.run();
    }

    @Override
    public void itemStateChanged(ItemEvent event) {
      action.run();
    }

    @Override
    public void disposing(EventObject event) {
      // It holds nothing that needs letting go.
    }
  }

  /** Takes a box to tick or a round button. */
  static void onTick(XControl box, Runnable action) {
    Uno.maybe(XCheckBox.class, box)
        .ifPresentOrElse(
            square -> square.addItemListener(new Listener(action)),
            () -> as(XRadioButton.class, box).addItemListener(new Listener(action)));
  }

  static void onText(XControl field, Runnable action) {
    as(XTextComponent.class, field).addTextListener(new Listener(action));
  }

  static void onScroll(XControl bar, Runnable action) {
    as(XScrollBar.class, bar).addAdjustmentListener(new Listener(action));
  }

  static boolean isTicked(XControl box) {
    return Uno.get(Short.class, box.getModel(), "State") == 1;
  }

  static void tick(XControl box, boolean ticked) {
    Uno.set(box.getModel(), "State", (short) (ticked ? 1 : 0));
  }

  static String text(XControl field) {
    return as(XTextComponent.class, field).getText();
  }

  /** Text that wraps, in which a tilde is no accelerator. */
  XControl paragraph(String text) {
    return add("FixedText", "MultiLine", true, "NoLabel", true, "Label", text);
  }

  XControl dropdown() {
    return add("ListBox", "Dropdown", true, "LineCount", (short) 16);
  }

  /** Sets what a list offers, and which of that is chosen. */
  static void offer(XControl list, List<String> entries, int chosen) {
    Uno.set(
        list.getModel(),
        "StringItemList",
        entries.toArray(String[]::new),
        "SelectedItems",
        chosen < 0 ? new short[0] : new short[] {(short) chosen});
  }

  /** -1 for none. */
  static int chosen(XControl list) {
    return as(XListBox.class, list).getSelectedItemPos();
  }

  static void focus(XControl part) {
    as(XWindow.class, part).setFocus();
  }

  void run() {
    as(XDialog.class, control).execute();
  }

  void end() {
    as(XDialog.class, control).endExecute();
  }

  @Override
  public void close() {
    control.dispose();
  }
}
