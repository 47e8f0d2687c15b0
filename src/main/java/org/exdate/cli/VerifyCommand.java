package org.exdate.cli;

import java.io.IOException;
import java.nio.file.Files;
import org.exdate.job.Desk;
import org.exdate.store.Verifier;
import picocli.CommandLine.Command;

@Command(
    name = "verify",
    header = "Check every archived file, every manifest and the journal's chain.",
    footer = "%nExample:%n  exdate verify --home /backup/books")
final class VerifyCommand extends Subcommand {
  @Override
  public Integer call() throws IOException {
    if (!Files.isDirectory(exdate().home().data())) {
      out().println("Nothing to check: nothing has been run in " + exdate().home().root() + ".");
      return Exit.FINISHED;
    }
    Verifier.Findings findings = Desk.verify(exdate().home(), exdate().voice());
    findings.damage().forEach(out()::println);
    out()
        .println(
            (findings.damage().isEmpty()
                    ? "The archive is sound: "
                    : "The archive is DAMAGED. Checked ")
                + Words.count(findings.runs(), "run")
                + ", "
                + Words.count(findings.files(), "file")
                + " and "
                + Words.count(findings.entries(), "journal line")
                + ".");
    return findings.damage().isEmpty() ? Exit.FINISHED : Exit.FOUND;
  }
}
