package org.exdate.app.publish;

import com.sun.jna.NativeLibrary;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Exchanges two folders in one step, which Linux can do and Java has no call for. */
final class FolderSwap {
  private static final int AT_FDCWD = -100;
  private static final int RENAME_EXCHANGE = 2;

  private FolderSwap() {}

  /** False if this system or file system cannot, and then nothing has moved. */
  static boolean tryExchange(Path one, Path other) {
    if (!System.getProperty("os.name", "").equals("Linux")) {
      return false;
    }
    try {
      Object[] arguments = {AT_FDCWD, one.toString(), AT_FDCWD, other.toString(), RENAME_EXCHANGE};
      return NativeLibrary.getProcess().getFunction("renameat2").invokeInt(arguments) == 0;
    } catch (LinkageError e) {
      Logger.getLogger(FolderSwap.class.getName())
          .log(Level.INFO, "No atomic exchange of folders here", e);
      return false;
    }
  }
}
