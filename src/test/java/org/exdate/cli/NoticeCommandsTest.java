package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.exdate.ingest.notice.EuronextFixtures.text;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoticeCommandsTest {
  private TestHome home;

  @BeforeEach
  void makeHome(@TempDir Path folder) {
    home = new TestHome(folder);
  }

  private String file(String name, String text) {
    return home.write(name, text).path(name).toString();
  }

  @Test
  void showPutsEachTermBesideItsWords() {
    assertThat(home.exdate("notice", "show", file("n.txt", text("bonus"))).out())
        .isEqualTo(
            """
            EURONEXT notice CA220516DE3: Schelde Gas - Bonus issue
            Status: ready

            Options from 2022-06-06: SCH
              positions          unchanged
              strikes            x 0.90909091
              lot size           / 0.90909091

            Notes:
              - It says nothing of open orders, so they are taken to stay.

            TERM       READ AS       LINE  WORDS
            number     CA220516DE3   3     CA220516DE3
            issued     2022-05-16    4     16 May 2022
            effective  2022-06-06    5     6 June 2022
            options    SCH           6     Options SCH
            ISIN       NL0099900019  8     ISIN: NL0099900019
            ratio      0.90909091    12    Ratio: 0.90909091
            lot size   / 0.90909091  13    Lot Size: It will be divided by the Ratio. New series will have the
                                           standard lot size of 100.
            strikes    x 0.90909091  15    Exercise Prices: They will be multiplied by the Ratio
            """);
  }

  @Test
  void mistakeInYamlNamesFileLineAndKeyInEveryFormat() {
    String file = file("n.yml", "market: OCC\nefective: 2024-06-10\n");

    for (String format : new String[] {"text", "csv", "yaml"}) {
      TestHome.Result result = home.exdate(4, "notice", "show", file, "--format", format);
      assertThat(result.out() + result.err())
          .containsIgnoringWhitespaces(file, "unknown key \"efective\"", "(line 2)");
    }
  }

  @Test
  void listTellsWhatReplacedWhatAndWarnsFiveBusinessDaysAhead() {
    String book = "account,symbol,expiry,quantity\nA,PL6,2024-06-21,3\n";
    home.write("input/memos/split.txt", text("split"))
        .write("input/memos/first.txt", text("rights-first"))
        .write("input/memos/final.txt", text("rights-final"))
        .write("input/memos/lunch.txt", "Soup at noon.")
        .write("input/2024-05-31/broker/b.csv", book)
        .write("input/2024-05-31/clearing/c.csv", book)
        .exdate("run");

    assertThat(home.exdate("notice", "list").out())
        .contains("Next after 2024-05-31")
        .doesNotContain("Warning");
    assertThat(home.exdate("notice", "list", "--date", "2024-06-03").out())
        .isEqualTo(
            """
            NOTICE       MARKET    STATUS      EFFECTIVE   ROOTS               FILE
            CA240318DE   EURONEXT  superseded  2024-04-02  VG1 VG3 VG6 VG8     input/memos/first.txt
            CA240328DE2  EURONEXT  ready       2024-04-02  VG1 VG3 VG6 VG8     input/memos/final.txt
            CA240502DE1  EURONEXT  ready       2024-06-10  PLD 1PL 2PL PL6 +2  input/memos/split.txt
            lunch.txt              review                                      input/memos/lunch.txt

            Superseded:
              CA240318DE: It is replaced by CA240328DE2 (input/memos/final.txt).

            To review:
              input/memos/lunch.txt: it is no notice of a contract adjustment; move it out of input/memos/

            Next after 2024-06-03:
              2024-06-10  CA240502DE1  Polder Marine - Share split
            Warning: CA240502DE1 will touch held positions in PL6 on 2024-06-10.
            """);
  }
}
