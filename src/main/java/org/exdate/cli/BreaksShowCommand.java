package org.exdate.cli;

import java.io.IOException;
import java.util.Objects;
import org.exdate.explain.Break;
import org.exdate.job.Casework;
import org.exdate.job.Desk;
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
      Break found = story.row().tracked().found();
      out()
          .println(
              id
                  + " "
                  + found.cause()
                  + ", first seen on "
                  + story.row().tracked().firstSeen()
                  + ", last on "
                  + story.day()
                  + ": "
                  + story.row().handling().status());
      out().println(TextTable.plain(found.explanation()));
      out().println("Fix: " + TextTable.plain(found.fix()));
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
}
