package org.exdate.app.publish;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.exdate.support.io.Disk;
import org.exdate.support.io.Home;

/** What output/ says of a home's history: a witness that outlives the loss of data/. */
public final class PublishedRuns {
  private PublishedRuns() {}

  /** The run that each day's folder shows, oldest day first. */
  public static List<String> runs(Home home) throws IOException {
    var runs = new ArrayList<String>();
    for (Path folder : Disk.list(home.output())) {
      DayFolder.mark(folder).stream()
          .findFirst()
          .filter(run -> run.startsWith(folder.getFileName() + "-r"))
          .ifPresent(runs::add);
    }
    return runs;
  }
}
