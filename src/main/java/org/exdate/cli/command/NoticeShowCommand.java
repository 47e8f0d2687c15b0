package org.exdate.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.exdate.app.inspect.NoticePreview;
import org.exdate.cli.context.CommandContext;
import org.exdate.cli.context.Exit;
import org.exdate.cli.context.Subcommand;
import org.exdate.cli.terminal.TextTable;
import org.exdate.domain.terms.Notice;
import org.exdate.report.day.NoticesCsv;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "show",
    header = "Print the terms read from a notice.",
    description =
        "The text has each term beside the words it was read from. The YAML is itself a notice file: correct it and put it in input/memos/.",
    footer = "%nExample:%n  exdate notice show memo.pdf --format yaml > memo.yml")
final class NoticeShowCommand extends Subcommand {
  enum Format {
    TEXT,
    CSV,
    YAML
  }

  @Parameters(
      paramLabel = "FILE",
      description = "Text, Markdown, PDF, a saved page, an e-mail or YAML.")
  Path file = Path.of("");

  @Option(names = "--format", paramLabel = "text|csv|yaml", description = "Default: text.")
  Format format = Format.TEXT;

  @Override
  public Integer call() throws IOException {
    NoticePreview document = NoticePreview.of(CommandContext.readable(file));
    switch (format) {
      case TEXT -> out().print(document.text());
      case CSV -> NoticesCsv.write(document.notices(), out());
      case YAML -> out().print(document.yaml());
    }
    List<String> doubts =
        document.notices().stream()
            .map(Notice::doubt)
            .filter(Objects::nonNull)
            .flatMap(review -> review.reasons().stream())
            .toList();
    if (format != Format.TEXT) {
      doubts.forEach(reason -> tell(file + " needs review: " + TextTable.plain(reason)));
    }
    return doubts.isEmpty() ? Exit.FINISHED : Exit.INCOMPLETE;
  }
}
