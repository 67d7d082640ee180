package org.pafkit.internal.addin;

import com.sun.star.awt.XControl;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.pafkit.internal.text.Typography;

/**
 * A small dialog in which any of many entries are ticked. In LibreOffice's own lists, a click drops
 * all that was chosen before.
 */
final class Checklist {
  private static final int LINES = 14;

  private final List<String> offers;
  private final Set<String> ticked;
  private final List<XControl> boxes = new ArrayList<>();
  private final XControl search;
  private final Scroller scroller;
  private List<String> found = List.of();
  private boolean drawing;
  private boolean accepted;

  private Checklist(
      OfficeServices office, Dialog dialog, List<String> offers, List<String> chosen) {
    this.offers = Stream.concat(chosen.stream(), offers.stream()).distinct().toList();
    ticked = new LinkedHashSet<>(chosen);
    Dialog.place(dialog.add("FixedText", "Label", office.text("dialog.search")), 8, 8, 40, 10);
    search = dialog.add("Edit");
    Dialog.place(search, 50, 6, 182, 13);
    Dialog.onText(search, this::draw);
    for (int i = 0; i < LINES; i++) {
      int line = i;
      boxes.add(dialog.add("CheckBox"));
      Dialog.place(boxes.get(i), 8, 24 + 12 * i, 210, 11);
      Dialog.onTick(boxes.get(i), () -> tick(line));
    }
    scroller = new Scroller(dialog, LINES, this::draw);
    scroller.place(222, 24, 12 * LINES);
    XControl done =
        dialog.button(
            "dialog.run",
            () -> {
              accepted = true;
              dialog.end();
            });
    Uno.set(done.getModel(), "DefaultButton", true);
    Dialog.place(done, 106, 198, 60, 15);
    Dialog.place(dialog.button("dialog.cancel", dialog::end), 172, 198, 60, 15);
    draw();
  }

  /** What the user leaves ticked; or what was chosen, if they cancel. */
  static List<String> ask(
      OfficeServices office, String title, List<String> offers, List<String> chosen) {
    try (Dialog dialog = new Dialog(office, title, 240, 220)) {
      Checklist list = new Checklist(office, dialog, offers, chosen);
      dialog.run();
      return list.accepted ? List.copyOf(list.ticked) : chosen;
    }
  }

  private void tick(int line) {
    if (!drawing) {
      String entry = found.get(scroller.first() + line);
      var unused = Dialog.isTicked(boxes.get(line)) ? ticked.add(entry) : ticked.remove(entry);
    }
  }

  private void draw() {
    drawing = true;
    String words = Typography.folded(Dialog.text(search));
    found = offers.stream().filter(entry -> Typography.folded(entry).contains(words)).toList();
    scroller.count(found.size(), true);
    for (int line = 0; line < LINES; line++) {
      int place = scroller.first() + line;
      Dialog.show(boxes.get(line), place < found.size());
      if (place < found.size()) {
        Uno.set(boxes.get(line).getModel(), "Label", found.get(place).replace("~", "~~"));
        Dialog.tick(boxes.get(line), ticked.contains(found.get(place)));
      }
    }
    drawing = false;
  }
}
