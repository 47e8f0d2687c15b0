package org.exdate.ingest.feed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** A made-up file of each format, with the rows that it holds. */
enum Fixture {
  FIXML(
      "fixml.xml",
      "00042/C/DESK|ABC1 2021-03-19 C 12.5|14",
      "007|2XYZ 2021-04-16 P 83.27|-3",
      "007|XY6 2021-06-18|2"),
  FIX("fix.log", "00042/C/DESK|ABC1 2021-03-19 C 11|10", "007|XYZ 2021-04-16 P 110|-3"),
  OFX("statement.qfx", "007|ABC|100.5", "007|ABC1 2021-03-19 C 11|-2", "007|000000BB2|10000"),
  MT535("mt535.fin", "007|XX0000000001|1200", "007|XYZ|-12.5", "007/B|ABC1 2021-03-19 C 11|-2"),
  FLEX_XML(
      "flex.xml",
      "U1|ABC1 2021-03-19 C 11|5",
      "U1|XW3 2021-03-19 P 4200|-1",
      "U1|XY 2021-03-22|4",
      "U1|000000AA1|10000",
      "U1|ABC WS|50",
      "U2|ABC1 2021-03-19 C 11|-7",
      "U2|ABM1 2021-06-18 P 5|1"),
  FLEX_CSV("flex.csv", "U1|ABC1 2021-03-19 C 11|5", "U1|XY 2021-03-19|-4"),
  ACTIVITY_STATEMENT(
      "activity-statement.csv",
      "U1|ABC|1200",
      "U1|ABC1 2021-03-19 C 11|-2",
      "U1|XY 2021-03-19|3",
      "U1|XW3 2021-03-19 P 4200|1"),
  TWS("tws.csv", "U1|ABC1 2021-03-19 C 11|-2", "U1|ABC|100", "U1|XY 2021-03|1"),
  SCHWAB(
      "schwab.csv",
      "Individual ...123|ABC|1200",
      "Individual ...123|ABC1 2021-03-19 C 11|-2",
      "Roth_IRA ...456|CASH|10.125"),
  FIDELITY("fidelity.csv", "X001|ABC|100", "X001|ABC1 2021-03-19 C 11|2", "0002|000000AA1|10000"),
  TASTYTRADE(
      "tastytrade.csv",
      "5W1|ABC1 2021-03-19 C 11|-2",
      "5W1|ABC|100",
      "5W1|XY 2021-03-19|1",
      "5W1|XW3 2021-03-19 P 4200|3"),
  THINKORSWIM_POSITIONS(
      "thinkorswim-positions.csv",
      "00000007|ABC|100",
      "00000007|ABC 2021-03-19 C 11|-2",
      "00000007|ABC 2021-02-26 P 10|1",
      "00000007|XYZ 2021-03-19 C 11|2",
      "00000007|XY 2021-03-19|1"),
  THINKORSWIM_ACCOUNT(
      "thinkorswim-account.csv",
      "00000007|ABC|100",
      "00000007|ABC1 2021-03-19 C 11|-2",
      "00000007|XY 2021-03-19|1"),
  ETRADE("etrade.csv", "Trading -0007|ABC|100", "Trading -0007|ABC1 2021-03-19 C 11|-2"),
  VANGUARD("vanguard.csv", "0007|ABC|100", "0008|XYZ|12.5"),
  DEGIRO("degiro.csv", "|NL0000000007|13", "|US000000AA11|2", "|AB 2021-03-19 C 11|-2"),
  FIXED_WIDTH(
      "fixed-width.txt",
      "000042|ABC1 2021-03-19 C 11|20",
      "000042|XYZ 2021-04-16 P 83.27|-3",
      "000043|ABC|1200");

  private final String file;
  private final String rows;

  Fixture(String file, String... rows) {
    this.file = file;
    this.rows = String.join("\n", rows);
  }

  List<String> rows() {
    return rows.lines().toList();
  }

  String text() {
    return resource(file);
  }

  String settings() {
    return this == FIXED_WIDTH ? resource("fixed-width.yml") : "";
  }

  ReadResult read() {
    return ReadResult.of(text(), settings());
  }

  ReadResult readWith(String part, String replacement) {
    assertThat(text()).contains(part);
    return ReadResult.of(text().replace(part, replacement), settings());
  }

  ReadResult readUpTo(String part) {
    return ReadResult.of(text().substring(0, text().indexOf(part)), settings());
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(Fixture.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
