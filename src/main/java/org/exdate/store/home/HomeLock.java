package org.exdate.store.home;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.io.Home;
import org.jspecify.annotations.Nullable;

/**
 * The right to change a home: a lock on a file, and one in the database if that is on a server.
 * Both are taken back when the process ends, however it ends.
 */
public final class HomeLock implements Closeable {
  private static final long POLL_MILLIS = 100;

  private final FileChannel channel;
  private boolean hasFile;
  private @Nullable ServerLock onServer;

  private HomeLock(FileChannel channel) {
    this.channel = channel;
  }

  /** Empty if another command still holds it after that long. */
  public static Optional<HomeLock> take(
      Home home, Optional<DatabaseSettings> server, Duration patience, Runnable onWaiting)
      throws IOException {
    Path file = Files.createDirectories(home.data()).resolve("lock");
    var lock =
        new HomeLock(FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
    boolean taken = false;
    try {
      if (server.isPresent()) {
        lock.onServer = new ServerLock(new PostgresServer(server.get()));
      }
      taken = lock.await(patience, onWaiting);
      return taken ? Optional.of(lock) : Optional.empty();
    } finally {
      if (!taken) {
        lock.close();
      }
    }
  }

  private boolean await(Duration patience, Runnable onWaiting) throws IOException {
    try {
      for (long waited = 0; !tryTake(); waited += POLL_MILLIS) {
        if (waited >= patience.toMillis()) {
          return false;
        }
        if (waited == 0) {
          onWaiting.run();
        }
        Thread.sleep(POLL_MILLIS);
      }
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private boolean tryTake() throws IOException {
    try {
      hasFile = hasFile || channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
    return hasFile && (onServer == null || onServer.tryTake());
  }

  /** False once the connection to the server is lost: another host may have the home by now. */
  public boolean isHeld() {
    return onServer == null || onServer.isHeld();
  }

  /** Call before changing what another holder of the lock would change too. */
  public void confirm() {
    if (onServer != null && !onServer.isHeld()) {
      throw new CannotFinishException(
          "the connection to the database "
              + onServer.serverName()
              + " was lost, and with it the lock on this home; run the command again");
    }
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      if (onServer != null) {
        onServer.close();
      }
    }
  }
}
