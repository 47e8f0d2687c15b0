package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** LibreOffice writes every part of a workbook anew when it saves one. */
class LibreOfficeIT {
  private static final String DAY = "2021-03-01";

  @TempDir Path folder;

  @Test
  @Timeout(300)
  void onlyWhatWasTypedCountsInAWorkbookThatItSaved() throws IOException, InterruptedException {
    var home = new TestHome(folder).day(DAY, "A,ABC,1\nB,KLM,2\nC,XYZ,3\n", "A,ABC,9\n");
    home.exdate("run");
    String awkward = "=1+1 <b>&\"  two spaces\n_x0041_";
    String id = home.rows(DAY, "exceptions.csv", "id").get(1);
    home.exdate("breaks", "note", id, "--owner", "007", "--text", awkward);
    home.exdate("run", "--date", DAY);

    Path workbook = home.path("output/" + DAY + "/exceptions.xlsx");
    Analyst.type(workbook, "ABC", "Status", "accepted");
    Analyst.type(workbook, "XYZ", "Note", "Demandé au courtier");
    Path saved = saveAgain(workbook);

    assertThat(home.exdate("breaks", "import", saved.toString()).out())
        .startsWith("Took in notes on 2 exceptions");
    assertThat(home.exdate("breaks", "list", "--format", "csv").rows("owner", "status", "note"))
        .containsExactly(",accepted,", "007,open,'" + awkward, ",open,Demandé au courtier");
  }

  private Path saveAgain(Path workbook) throws InterruptedException {
    var command =
        new ProcessBuilder(
                "soffice",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                folder.toString(),
                workbook.toString())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    try {
      assertThat(command.start().waitFor()).isZero();
    } catch (IOException e) {
      abort("LibreOffice is not installed");
    }
    return folder.resolve(workbook.getFileName());
  }
}
