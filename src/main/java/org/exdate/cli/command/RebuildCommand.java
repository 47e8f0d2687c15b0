package org.exdate.cli.command;

import java.io.IOException;
import org.exdate.app.OpenHome;
import org.exdate.app.settings.Settings;
import org.exdate.cli.context.Exit;
import org.exdate.cli.context.LogFile;
import org.exdate.cli.context.Subcommand;
import org.exdate.support.io.Home;
import org.exdate.support.text.EnglishText;
import picocli.CommandLine.Command;

@Command(
    name = "rebuild",
    header = "Make the database again from the archive.",
    description =
        "Ids, ages, notes and sign-offs all come back. After database.url is set, this moves the home to that server.",
    footer = "%nExample:%n  exdate rebuild")
final class RebuildCommand extends Subcommand {
  @Override
  public Integer call() throws IOException {
    Home home = exdate().homeWithHistory();
    Settings settings = Settings.load(home);
    LogFile.start(home);
    int entries = OpenHome.rebuild(home, settings, exdate().listener());
    out()
        .println(
            "Made the database again from " + EnglishText.count(entries, "journal line") + ".");
    return Exit.FINISHED;
  }
}
