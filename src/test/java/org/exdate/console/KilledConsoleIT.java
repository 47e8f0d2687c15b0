package org.exdate.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import org.exdate.app.users.UserService;
import org.exdate.cli.Launched;
import org.exdate.cli.TestHome;
import org.exdate.domain.user.UserRole;
import org.exdate.support.io.Home;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KilledConsoleIT {
  private static final String DAY = "2021-03-01";

  @Test
  void aKillLosesNothingThatWasAcknowledged(@TempDir Path root, @TempDir Path outside)
      throws Exception {
    var home = new TestHome(root).day(DAY, "A,ABC,100\n", "A,ABC,90\n");
    home.exdate("run");
    new UserService(new Home(root)).add("paul", UserRole.APPROVER, Visitor.PASSWORD);
    String id = home.rows(DAY, "exceptions.csv", "id").get(0);
    String prices = "symbol,price\nABC,5\n";

    try (var console = new Launched(home, outside, "serve", "--port", "0")) {
      console.await(() -> console.said().contains("Ctrl-C"));
      Visitor paul =
          new Visitor(URI.create(console.said().replaceFirst("(?s).*is at (\\S+).*", "$1")))
              .as("paul");
      paul.press(paul.open("/days/" + DAY), "Sign this result");
      paul.press(paul.upload("PRICES", DAY, "close.csv", prices), "Keep it");
      String revision = paul.open("/exceptions/" + id).page().select("[name=revision]").val();
      Visitor.Answer saved =
          paul.post(
              "/days/" + DAY + "/notes",
              "id",
              id,
              "revision",
              revision,
              "text",
              "Asked the clearer");
      console.killAfter(0);
      assertThat(saved.status()).isEqualTo(302);
    }

    assertThat(home.exdate("breaks", "list", "--format", "csv").rows("note"))
        .containsExactly("Asked the clearer");
    assertThat(home.read("input/" + DAY + "/prices/close.csv")).isEqualTo(prices);
    // Each of these fails on a damaged journal, or a lock that was left behind.
    home.exdate("verify");
    home.exdate("breaks", "note", id, "--text", "They agree", "--by", "tom");
    home.exdate("audit", "--quarter", "2021-Q1");
    assertThat(home.read("output/audit/2021-Q1/decisions.csv"))
        .contains(
            "SIGNED," + DAY + ",paul,console",
            "NOTED," + id + ",paul,console,Asked the clearer",
            "NOTED," + id + ",tom,command,They agree");
  }
}
