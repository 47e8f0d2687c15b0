package org.exdate.cli;

import java.io.IOException;
import java.util.Objects;
import org.exdate.explain.Break;
import org.exdate.job.Casework;
import org.exdate.job.Desk;
import org.exdate.store.Breaks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "show",
    header = "Show one exception, and all that was said about it.",
    footer = "%nExample:%n  exdate breaks show ID")
final class BreaksShowCommand extends Subcommand {
  @Parameters(paramLabel = "ID", description = "As in the workbook, or in \"exdate breaks list\".")
  String id = "";

  @Override
  public Integer call() throws IOException {
    try (Desk desk = exdate().openHistory()) {
      Casework.Story story = desk.casework().story(id);
      out().println(standing(story));
      if (!story.remarks().isEmpty()) {
        var table = new TextTable("WHEN", "BY", "OWNER", "STATUS", "NOTE");
        story
            .remarks()
            .forEach(
                remark ->
                    table.add(
                        remark.at().toString(),
                        remark.by(),
                        Objects.toString(remark.note().owner(), ""),
                        Objects.toString(remark.note().status(), ""),
                        Objects.toString(remark.note().text(), "")));
        table.print(out());
      }
      return Exit.FINISHED;
    }
  }

  private static String standing(Casework.Story story) {
    Breaks.Sighting last = story.last();
    if (last == null) {
      return story.id() + " went away when its day was run again.";
    }
    Break found = last.tracked().found();
    return "%s %s, first seen on %s, last on %s: %s%n%s%nFix: %s"
        .formatted(
            story.id(),
            found.cause(),
            last.tracked().firstSeen(),
            last.day(),
            story.handling().status(),
            TextTable.plain(found.explanation()),
            TextTable.plain(found.fix()));
  }
}
