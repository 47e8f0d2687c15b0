package org.exdate.engine.work;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ThreadLocalRandom;
import org.exdate.engine.match.PartitionedMatcher;
import org.exdate.support.io.Json;

/** Where the stages of one reconciliation leave their results for each other. */
public record ScratchFolder(Path folder) {
  public PartitionedMatcher matcher(WorkPlan plan) {
    return new PartitionedMatcher(folder, plan.partitions());
  }

  public Path adjustments(String task) {
    return folder.resolve(task + ".adjustments");
  }

  public Path problems(String task) {
    return folder.resolve(task + ".problems");
  }

  public Path expired(String task) {
    return folder.resolve(task + ".expired");
  }

  public Path held(String task) {
    return folder.resolve(task + ".held");
  }

  public Path accounts(String task) {
    return folder.resolve(task + ".accounts");
  }

  public Path keys(String task) {
    return folder.resolve(task + ".keys");
  }

  public Path waitingShares(String task) {
    return folder.resolve(task + ".waiting");
  }

  /** Written last, and whole: a task that is done twice counts once. */
  public void put(String name, Object result) throws IOException {
    Path draft =
        folder.resolve(
            name + "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    Files.write(draft, Json.write(result));
    Files.move(draft, folder.resolve(name + ".json"), StandardCopyOption.ATOMIC_MOVE);
  }

  public <T> T get(String name, Class<T> type) throws IOException {
    return Json.read(folder.resolve(name + ".json"), type);
  }
}
