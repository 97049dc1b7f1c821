package org.strake.gui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/** Answers in place of the system's own windows, and notes what it was asked to open. */
final class ScriptedHost implements Host {
  final List<Path> opened = new CopyOnWriteArrayList<>();
  volatile List<Path> choice = List.of();
  volatile boolean discards = true;

  @Override
  public Optional<Path> chooseFile(String title) {
    return choice.stream().findFirst();
  }

  @Override
  public List<Path> chooseFiles(String title) {
    return choice;
  }

  @Override
  public Optional<Path> choosePackageName() {
    return choice.stream().findFirst();
  }

  @Override
  public boolean mayDiscardEdits() {
    return discards;
  }

  @Override
  public void openInSpreadsheet(Path file) {
    opened.add(file);
  }
}
