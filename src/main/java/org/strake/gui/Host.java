package org.strake.gui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What the dialog asks of the operating system, whose own windows a test cannot drive. */
interface Host {
  Optional<Path> chooseFile(String title);

  List<Path> chooseFiles(String title);

  Optional<Path> choosePackageName();

  boolean mayDiscardEdits();

  void openInSpreadsheet(Path file) throws IOException;
}
