package org.exdate.reconcile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ThreadLocalRandom;
import org.exdate.disk.Json;
import org.exdate.match.Shuffle;

/** Where the stages of one reconciliation leave their results for each other. */
record Scratch(Path folder) {
  Shuffle shuffle(Layout layout) {
    return new Shuffle(folder, layout.partitions());
  }

  Path adjustments(String task) {
    return folder.resolve(task + ".adjustments");
  }

  Path problems(String task) {
    return folder.resolve(task + ".problems");
  }

  Path expired(String task) {
    return folder.resolve(task + ".expired");
  }

  Path held(String task) {
    return folder.resolve(task + ".held");
  }

  Path waitingShares(String task) {
    return folder.resolve(task + ".waiting");
  }

  /** Written last, and whole: a task that is done twice counts once. */
  void put(String name, Object result) throws IOException {
    Path draft =
        folder.resolve(
            name + "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    Files.write(draft, Json.write(result));
    Files.move(draft, folder.resolve(name + ".json"), StandardCopyOption.ATOMIC_MOVE);
  }

  <T> T get(String name, Class<T> type) throws IOException {
    return Json.read(folder.resolve(name + ".json"), type);
  }
}
