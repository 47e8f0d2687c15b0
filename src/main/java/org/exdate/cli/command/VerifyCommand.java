package org.exdate.cli.command;

import java.io.IOException;
import org.exdate.app.OpenHome;
import org.exdate.cli.context.Exit;
import org.exdate.cli.context.Subcommand;
import org.exdate.domain.result.ArchiveCheck;
import org.exdate.support.io.Home;
import org.exdate.support.text.EnglishText;
import picocli.CommandLine.Command;

@Command(
    name = "verify",
    header = "Check every archived file, every manifest and the journal's chain.",
    description = "It writes nothing and takes no lock, so it works on a read-only backup.",
    footer = "%nExample:%n  exdate verify --home /backup/books")
final class VerifyCommand extends Subcommand {
  @Override
  public Integer call() throws IOException {
    Home home = exdate().home();
    ArchiveCheck findings = OpenHome.verify(home).orElse(null);
    if (findings == null) {
      out().println("Nothing to check: nothing has been run in " + home.root() + ".");
      return Exit.FINISHED;
    }

    findings.damage().forEach(out()::println);
    findings.remarks().forEach(remark -> out().println("Not damage: " + remark + "."));
    out()
        .println(
            (findings.damage().isEmpty()
                    ? "The archive is sound: "
                    : "The archive is DAMAGED. Checked ")
                + EnglishText.count(findings.runs(), "run")
                + ", "
                + EnglishText.count(findings.files(), "file")
                + " and "
                + EnglishText.count(findings.entries(), "journal line")
                + ".");
    if (findings.damage().isEmpty() && findings.entries() > 0) {
      out().println("The journal's last hash: " + findings.lastHash());
    }
    return findings.damage().isEmpty() ? Exit.FINISHED : Exit.FOUND;
  }
}
