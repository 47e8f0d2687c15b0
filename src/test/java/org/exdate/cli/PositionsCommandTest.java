package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PositionsCommandTest {
  private final TestHome home;

  PositionsCommandTest(@TempDir Path folder) {
    home = new TestHome(folder);
  }

  private TestHome.Result positions(int exit, String name, String text) {
    return home.write(name, text).exdate(exit, "positions", home.path(name).toString());
  }

  @Test
  void tellsWhatItChoseAndPassedOver() {
    TestHome.Result result =
        positions(
            0,
            "a.txt",
            "Desk report\nAs of 16 Feb 2021\nTicker;Qty;Trader\nabc;1.020,5;Zed\nTotal;1.020,5;\n");
    assertThat(result.rows("kind", "symbol", "quantity", "as_of", "line"))
        .containsExactly("share,ABC,1020.5,2021-02-16,4");
    assertThat(result.err())
        .contains(
            "semicolon-separated text, 1 position row",
            "encoding: UTF-8",
            "columns: symbol = \"Ticker\", quantity = \"Qty\"",
            "columns not read: \"Trader\"",
            "Passed over lines 1-2: a title",
            "Passed over line 5: a total");
  }

  @Test
  void aRejectedRowIsNamedAndTheRestPrinted() {
    TestHome.Result result = positions(4, "a.csv", "symbol,quantity\nABC,many\nXYZ,2\n");
    assertThat(result.rows("symbol")).containsExactly("XYZ");
    assertThat(result.err()).contains("a.csv:2: quantity \"many\" is not a number");
  }

  @Test
  void aFileCutShortCannotFinish() {
    assertThat(positions(3, "a.csv", "symbol,price,quantity\nABC,1,1\nXYZ").err())
        .contains("a.csv:3: the file is cut short");
  }

  @Test
  void theSettingsOfItsFolderApply() {
    home.write(
        "config/exdate.yml",
"""
sources:
  - files: "clearing/*"
    account: "007"
    layout: {fields: {symbol: 1-4, quantity: {at: 5-8, decimals: 1, sign: 9}}}
symbols: {AB.C: ABC}
""");
    assertThat(
            positions(0, "input/2021-02-16/clearing/POS", "AB.C0125-\n")
                .rows("account", "symbol", "quantity"))
        .containsExactly("007,ABC,-12.5");
  }

  @Test
  void readsItsOwnOutputBack() {
    String printed =
        positions(
                0,
                "a.csv",
                "account,symbol,long,short,currency\n007,ABC1210319C11,5,2,USD\n007,XY6 18JUN21,0,1,EUR\n")
            .out();
    assertThat(positions(0, "b.csv", printed).out()).isEqualTo(printed);
  }

  @Test
  void dollarsShowOccExceptForAFuture() {
    assertThat(
            positions(
                    0,
                    "a.csv",
                    "symbol,quantity,currency\nABC1210319C11,5,USD\nKO,1,USD\n/CLZ26,1,USD\nAD,1,EUR\n")
                .rows("symbol", "market"))
        .containsExactly("ABC1,OCC", "KO,OCC", "CL,", "AD,");
  }
}
