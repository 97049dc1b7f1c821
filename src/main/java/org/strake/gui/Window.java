package org.strake.gui;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToolBar;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The frame of the dialog: its tool bar, keys, drop target and panes. */
final class Window {
  private final Stage stage;
  private final ToolBar tools = new ToolBar();
  private final BorderPane root = new BorderPane();
  private final BorderPane inputs = new BorderPane();
  private final SplitPane split;
  private final MenuButton recent = new MenuButton("_Recent");
  private @Nullable Node focusBeforeJob;

  Window(Stage stage, ResultPane results, StatusBar status, Consumer<List<Path>> onDrop) {
    this.stage = stage;
    split = new SplitPane(inputs, results.node());
    split.setDividerPositions(0.5);
    recent.setId("recent");
    tools.disableProperty().bind(status.isBusy());
    inputs.disableProperty().bind(status.isBusy());
    Label welcome =
        Widgets.label(
            """
            Drop a data sheet, a calc package or a vendor's spreadsheet here.
            Drop several to compare them.

            Ctrl+O opens a file, and Ctrl+N starts a new tank.
            """,
            "welcome");
    welcome.setId("welcome");
    root.setTop(tools);
    root.setCenter(welcome);
    root.setBottom(status.node());
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    Scene scene =
        new Scene(
            root, Math.min(1320, screen.getWidth() - 40), Math.min(800, screen.getHeight() - 60));
    scene
        .getStylesheets()
        .add(requireNonNull(Window.class.getResource("dialog.css")).toExternalForm());
    scene.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles() && !status.isBusy().get()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    scene.setOnDragDropped(
        event -> {
          List<Path> files = event.getDragboard().getFiles().stream().map(File::toPath).toList();
          event.setDropCompleted(true);
          // Later, so that a question about edits does not hold up the program that was dragged
          // from.
          Platform.runLater(() -> onDrop.accept(files));
        });
    status.isBusy().addListener((property, old, isBusy) -> keepFocus(isBusy));
    stage.setScene(scene);
    stage.setTitle("Strake");
  }

  /** Adds a control to the tool bar, with the keys that press it. */
  <T extends ButtonBase> T add(T control, String keys, String help) {
    KeyCombination combination = KeyCombination.valueOf(keys);
    control.setTooltip(new Tooltip(help + " (" + combination.getDisplayText() + ")"));
    stage.getScene().getAccelerators().put(combination, control::fire);
    tools.getItems().add(control);
    return control;
  }

  void addRecentMenu() {
    tools.getItems().addAll(recent, new Separator());
  }

  void setRecent(List<Path> files, Consumer<Path> onChoice) {
    recent.getItems().clear();
    for (Path file : files) {
      MenuItem item = new MenuItem(file.toString());
      item.setMnemonicParsing(false);
      item.setOnAction(event -> onChoice.accept(file));
      recent.getItems().add(item);
    }
    recent.setDisable(files.isEmpty());
  }

  void showInputs(String name, Node pane) {
    stage.setTitle(name + " – Strake");
    inputs.setCenter(pane);
    showResults();
  }

  /** Puts the panes in place of the welcome, with room for inputs only if some are open. */
  void showResults() {
    if (inputs.getCenter() == null) {
      split.getItems().remove(inputs);
    } else if (!split.getItems().contains(inputs)) {
      split.getItems().add(0, inputs);
    }
    root.setCenter(split);
  }

  /** A job disables the controls, which would send the next keystroke to some other field. */
  private void keepFocus(boolean isBusy) {
    if (isBusy) {
      focusBeforeJob = stage.getScene().getFocusOwner();
    } else if (focusBeforeJob != null) {
      focusBeforeJob.requestFocus();
    }
  }
}
