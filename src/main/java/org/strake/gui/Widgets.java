package org.strake.gui;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;

/** Small controls that several panes use. */
final class Widgets {
  private Widgets() {}

  /** A text that wraps, and is never cut short. */
  static Label label(String text, String... styles) {
    Label label = new Label(text);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    label.getStyleClass().addAll(styles);
    return label;
  }

  static Button button(String id, String text, Runnable action) {
    Button button = new Button(text);
    button.setId(id);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(event -> action.run());
    return button;
  }

  /** A box to type in. One with options still takes any text, so that it can show a wrong entry. */
  static Control editor(String text, String prompt, List<String> options, Consumer<String> onEdit) {
    if (options.isEmpty()) {
      TextField field = new TextField(text);
      field.setPromptText(prompt);
      field.textProperty().addListener((property, old, now) -> onEdit.accept(now));
      return field;
    }
    ComboBox<String> box = new ComboBox<>();
    box.getItems().setAll(options);
    box.setEditable(true);
    box.setValue(text);
    box.getEditor().setText(text);
    box.setPromptText(prompt);
    box.getEditor()
        .textProperty()
        .addListener((property, old, now) -> onEdit.accept(Objects.toString(now, "")));
    return box;
  }

  static VBox page(Node... children) {
    VBox page = new VBox(children);
    page.getStyleClass().add("page");
    return page;
  }

  static ScrollPane scrolling(Node content) {
    ScrollPane pane = new ScrollPane(content);
    pane.setFitToWidth(true);
    return pane;
  }

  /**
   * Scrolls just far enough to show a control, which a scroll pane does not do for the keyboard.
   */
  static void reveal(ScrollPane pane, Node control) {
    Bounds at = pane.getContent().sceneToLocal(control.localToScene(control.getLayoutBounds()));
    Bounds all = pane.getContent().getLayoutBounds();
    Bounds view = pane.getViewportBounds();
    pane.setHvalue(
        scrolled(pane.getHvalue(), at.getMinX(), at.getMaxX(), view.getWidth(), all.getWidth()));
    pane.setVvalue(
        scrolled(pane.getVvalue(), at.getMinY(), at.getMaxY(), view.getHeight(), all.getHeight()));
  }

  private static double scrolled(double now, double from, double to, double shown, double whole) {
    double hidden = whole - shown;
    return hidden <= 0 ? now : Math.min(from, Math.max(now * hidden, to - shown)) / hidden;
  }

  /** A table of texts, whose first row is its header. A long text wraps; a short one never does. */
  static GridPane table(List<List<String>> rows) {
    GridPane grid = new GridPane();
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        String text = rows.get(row).get(column);
        Label cell = label(text, row == 0 ? "table-head" : "table-text");
        cell.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        cell.setMinWidth(text.length() < 20 ? Region.USE_PREF_SIZE : 110);
        if (holdsFigures(rows, column)) {
          cell.setAlignment(Pos.CENTER_RIGHT);
          cell.setTextAlignment(TextAlignment.RIGHT);
        } else if (text.matches("PASS|FAIL|INCOMPLETE")) {
          cell.getStyleClass().add(text.toLowerCase(Locale.ROOT));
        }
        GridPane.setHgrow(cell, Priority.SOMETIMES);
        grid.add(cell, column, row);
      }
    }
    return grid;
  }

  private static boolean holdsFigures(List<List<String>> rows, int column) {
    return rows.stream().skip(1).allMatch(row -> row.get(column).matches("-?[\\d.]*|–"));
  }
}
