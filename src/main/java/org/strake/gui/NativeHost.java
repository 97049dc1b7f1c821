package org.strake.gui;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonType;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The system's own file choosers, and its program for workbooks. */
final class NativeHost implements Host {
  private final Stage owner;
  private @Nullable File folder;

  NativeHost(Stage owner) {
    this.owner = owner;
  }

  @Override
  public Optional<Path> chooseFile(String title) {
    return Optional.ofNullable(forInputs(title).showOpenDialog(owner)).map(this::chosen);
  }

  @Override
  public List<Path> chooseFiles(String title) {
    List<File> files = forInputs(title).showOpenMultipleDialog(owner);
    return files == null ? List.of() : files.stream().map(this::chosen).toList();
  }

  @Override
  public Optional<Path> choosePackageName() {
    FileChooser chooser = chooser("Write the calc package", "Workbooks", "*.xlsx");
    chooser.setInitialFileName("tank-calc.xlsx");
    return Optional.ofNullable(chooser.showSaveDialog(owner)).map(this::chosen);
  }

  @Override
  public boolean mayDiscardEdits() {
    ButtonType discard = new ButtonType("Discard them");
    Alert alert =
        new Alert(
            Alert.AlertType.CONFIRMATION,
            "Calculate keeps them, in the calc package.",
            discard,
            ButtonType.CANCEL);
    alert.initOwner(owner);
    alert.setHeaderText("The form has edits that are in no file.");
    return alert.showAndWait().equals(Optional.of(discard));
  }

  @Override
  public void openInSpreadsheet(Path file) throws IOException {
    // java.awt.Desktop would start a second toolkit, which can hang beside JavaFX.
    String system = System.getProperty("os.name", "");
    String name = file.toAbsolutePath().toString();
    List<String> command =
        system.startsWith("Windows")
            ? List.of("rundll32", "url.dll,FileProtocolHandler", name)
            : List.of(system.startsWith("Mac") ? "open" : "xdg-open", name);
    new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  private FileChooser forInputs(String title) {
    FileChooser chooser =
        chooser(
            title,
            "Spreadsheets",
            "*.xlsx",
            "*.xlsm",
            "*.xls",
            "*.csv",
            "*.tsv",
            "*.txt",
            "*.json");
    chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
    return chooser;
  }

  private FileChooser chooser(String title, String kind, String... patterns) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(kind, patterns));
    if (folder != null && folder.isDirectory()) {
      chooser.setInitialDirectory(folder);
    }
    return chooser;
  }

  private Path chosen(File file) {
    folder = file.getParentFile();
    return file.toPath();
  }
}
