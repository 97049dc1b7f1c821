package org.strake.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Saves a file in the steps that Excel takes. */
public final class Excel {
  private Excel() {}

  /** Writes under a random name, moves the old file aside, and renames the new one into place. */
  public static void save(Path file, byte[] bytes, Runnable afterEachStep) throws IOException {
    Path fresh = Files.write(file.resolveSibling("A1B2C3D4"), bytes);
    afterEachStep.run();
    Path old = Files.move(file, file.resolveSibling("5E6F7A8B.tmp"));
    afterEachStep.run();
    Files.move(fresh, file);
    Files.delete(old);
  }

  /** Leaves the lock file that Excel keeps beside an open workbook, and returns it. */
  public static Path open(Path file) throws IOException {
    return Files.writeString(file.resolveSibling("~$" + file.getFileName()), "An engineer");
  }
}
