package org.pafkit.internal.addin;

import static org.pafkit.internal.addin.Uno.as;
import static org.pafkit.internal.addin.Uno.sure;

import com.sun.star.awt.ActionEvent;
import com.sun.star.awt.ItemEvent;
import com.sun.star.awt.XActionListener;
import com.sun.star.awt.XButton;
import com.sun.star.awt.XControl;
import com.sun.star.awt.XControlContainer;
import com.sun.star.awt.XControlModel;
import com.sun.star.awt.XDialog;
import com.sun.star.awt.XItemListener;
import com.sun.star.awt.XListBox;
import com.sun.star.awt.XToolkit;
import com.sun.star.awt.XWindow;
import com.sun.star.container.XNameContainer;
import com.sun.star.lang.EventObject;
import com.sun.star.lang.XMultiServiceFactory;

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

  private record Listener(Runnable action) implements XActionListener, XItemListener {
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
