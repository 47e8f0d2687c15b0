package org.exdate.ingest.feed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.exdate.domain.result.ReadSummary;
import org.exdate.ingest.feed.source.Slice;
import org.junit.jupiter.api.Test;

/** The fast way must give just what the ordinary way gives, however the file is sliced. */
class FastRowsTest {
  private static final String DAYS = "~2021-02-16~20210215|16/02/2021~01/02/2021~0~2021-02-30";

  /** For each column its usual values, then its odd ones. */
  private static final Map<String, String> OPTIONAL =
      new TreeMap<>(
          Map.of(
              "account", "A~007~TOTAL~ B 1 ~\"C, D\"|~Zoë~1.2E+11~=\"01\"~\"a\"\"b\"~\tT",
              "multiplier", "100~~12.5|0~-1~1.000",
              "price", "0.45~~-3~12.125|N/A~1e3~0.1234567~\"1,5\"",
              "currency", "USD~eur~|$~dollars~--",
              "market", "OCC~XAMS~~Eurex~XNYM~XLON|SMART~-",
              "version", "~0~1~v2|x~1000~-",
              "as_of", DAYS,
              "opened", DAYS,
              "trade_date", DAYS));

  static {
    OPTIONAL.put("side", "~Long~S|flat~-");
    OPTIONAL.put("asset class", "~OPT|FOP~Cash");
    OPTIONAL.put("month", "~~2021-03~202104~DEC|2030-01~-");
  }

  private static final String COUNTS =
      "1~25~0~400~0.5|-7~~ten~1.200~(3)~1234567890~5.~.5~-0~-~1.2.3";
  private static final List<String> TERMS =
      List.of(
          "ABC1~xyz~brk.b~NA~US0000000001|ABCDEFGHIJKLMNOP~~TOTAL~#N/A~CASH~usd~FUND**~37833100~ABC INC~03/02/2026~ABC 17DEC27 2.5 C~ABC1  210319C00011000",
          "2021-03-19~2025-04~2014-01-18|~19/03/2021~--",
          "C~put|~X~FUT",
          "11~135.000~12.125~17.5|~0~-1~\"17,5\"");
  private static final List<String> FUTURES =
      List.of(
          "CL~CLJ1~/CLJ1~/ES~MUV2~XYH1~ABC~B~BK1~SR3~CL 19MAR21~XYH1 19MAR21|/~HEN3",
          "~2021-03-19~2021-03~202104|2030-01-18",
          "~~~C|X",
          "~~~11|0");

  private static final List<String> WHOLE_SYMBOLS =
      List.of(
          "ABC1  210319C00011000~2XYZ140118P00012125~BRK.B 210319C00250000~ABC~XY6 15DEC17"
              + "|ABC   210230C00011000~O:ABC210319P00003000~ABC210319C00000000~ABC210319C12345678~./XYZ4 XW4U4 240927P5650~ABC 17DEC27 -2.5 C~A B210319C00011000",
          "|2021-03-19~2021-03~2021-04-16",
          "|C~P",
          "|11~0~12");

  @Property(tries = 300, seed = "71")
  void equalsTheOrdinaryWayWholeOrSliced(@ForAll long seed) {
    var random = new Random(seed);
    assertBothWaysAgree(
        pick(random, "~As of 2021-02-12\n") + table(random, 30, random.nextBoolean() ? 12 : 60),
        random);
  }

  /**
   * Batches end at the edge of the buffer, at odd rows, and where another header moves the columns.
   */
  @Property(tries = 12, seed = "76")
  void equalsTheOrdinaryWayOverManyBatchesAndSeveralHeaders(@ForAll long seed) {
    var random = new Random(seed);
    var text = new StringBuilder();
    for (int tables = 1 + random.nextInt(3); tables > 0; tables--) {
      text.append(table(random, 1500, 3000).replace("trade_date", "remark"));
    }
    assertBothWaysAgree(text.toString(), random);
  }

  private static void assertBothWaysAgree(String text, Random random) {
    String settings = pick(random, "~~market: EURONEXT~account: Ö1~numbers: comma~dates: MDY");
    // No line that ends in a no-break space is plain, and the ordinary way trims it.
    ReadResult ordinary = ReadResult.of(text.replaceAll("(?m)(?<=.)$", "\"\"\u00a0"), settings);
    assertThat(ordinary.plainRows).isZero();

    for (int slices : List.of(1, 2 + random.nextInt(5))) {
      ReadResult fast = inSlices(text, settings, slices);
      assertThat(fast.positions).isEqualTo(ordinary.positions);
      assertThat(fast.rejected).isEqualTo(ordinary.rejected);
      assertThat(fast.readings.stream().mapToLong(ReadSummary::rows).sum())
          .isEqualTo(ordinary.reading().rows());
    }
  }

  @Property(tries = 20, seed = "75")
  void readsAnyNumberAsTheOrdinaryWayDoes(@ForAll long seed) {
    var random = new Random(seed);
    var text = new StringBuilder("symbol,quantity,price,\n");
    for (int row = 0; row < 300; row++) {
      text.append("ABC,1,").append(pick(random, "~-"));
      for (int left = random.nextInt(12); left >= 0; left--) {
        text.append(pick(random, random.nextInt(6) == 0 ? ".~.~.~.~-~/~:~é" : "0~1~2~5~8~9"));
      }
      text.append(",\n");
    }
    ReadResult ordinary =
        ReadResult.of(text.toString().replace(",\n", ",\"\"\u00a0\n"), "numbers: point");
    ReadResult fast = ReadResult.of(text.toString(), "numbers: point");
    assertThat(ordinary.plainRows).isZero();
    assertThat(fast.plainRows).isGreaterThan(100);
    assertThat(fast.positions).isEqualTo(ordinary.positions);
    assertThat(fast.rejected).isEqualTo(ordinary.rejected);
  }

  @Test
  void plainRowsTakeTheFastWayInEverySlice() {
    var text = new StringBuilder("\ufeffAs of 2021-02-16\r\naccount,symbol,quantity,price\r\n");
    for (int row = 0; row < 9000; row++) {
      text.append(row % 2 == 0 ? "A,R" + row : "\"B\",ABC   210319C00011000")
          .append(",4,12.125\r\n");
    }
    ReadResult read = inSlices(text.toString(), "", 3);
    assertThat(read.readings).hasSize(3);
    assertThat(read.plainRows).isEqualTo(9000);
    assertThat(read.positions).allMatch(row -> LocalDate.of(2021, 2, 16).equals(row.asOf()));
    assertThat(read.positions.get(8998).series().root()).isEqualTo("R8998");
    assertThat(read.positions.get(8998).source().line()).isEqualTo(9001);
  }

  @Test
  void rowsThatStateTheirMarketVersionOrMonthTakeTheFastWay() {
    String rows =
        "ABC,2026-12-18,C,10,1,XEUR,EUR,105.2632,1\nXYZ,202612,P,10,1,XCBO,USD,100,\nCL,202612,,,1,XNYM,USD,1000,\n/MESZ6,,,,1,,USD,5,\n";
    ReadResult read =
        ReadResult.of(
            "symbol,expiry,put_call,strike,quantity,market,currency,multiplier,version\n"
                + rows.repeat(100));
    assertThat(read.plainRows).isEqualTo(400);
    assertThat(read.rows())
        .startsWith(
            "|ABC 2026-12-18 C 10 v1|1",
            "|XYZ 2026-12-18 P 10|1",
            "|CL 2026-12|1",
            "|MES 2026-12-18|1");
  }

  @Test
  void aDecimalCommaInOneSliceDecidesTheOthers() {
    ReadResult read =
        inSlices("symbol;quantity;price\n" + "ABC;1;1.200\n".repeat(50) + "ABC;1;17,5\n", "", 4);
    assertThat(read.readings).hasSize(4);
    assertThat(read.positions.get(0).price()).isEqualTo("1200");
  }

  @Test
  void linesThatDependOnOthersKeepTheFileWhole() {
    String rows = "ABC,1\n".repeat(40);
    for (String line : List.of("quantity,symbol\n", "Total,40\n", "\"A\nB\",1\n")) {
      assertThat(inSlices("symbol,quantity\n" + rows + line + rows, "", 4).readings).hasSize(1);
    }
  }

  private static ReadResult inSlices(String text, String settings, int most) {
    return ReadResult.withFile(
        text.getBytes(UTF_8),
        settings,
        file -> {
          var outcome = new ReadResult();
          for (Slice slice : ReadResult.FEEDS.slices(file, most, 1)) {
            outcome.readings.add(ReadResult.FEEDS.readPositions(file, slice, outcome));
          }
          return outcome;
        });
  }

  private static String table(Random random, int rows, int rarity) {
    var columns = new LinkedHashMap<String, String>();
    List<String> terms = List.of(TERMS, WHOLE_SYMBOLS, FUTURES).get(random.nextInt(3));
    List<String> names = List.of("symbol", "expiry", "put_call", "strike");
    names.forEach(name -> columns.put(name, terms.get(names.indexOf(name))));
    for (String name :
        pick(random, "quantity~quantity~long short~quantity long short").split(" ", -1)) {
      columns.put(name, COUNTS);
    }
    OPTIONAL.forEach(
        (name, values) ->
            columns.compute(name, (key, absent) -> random.nextBoolean() ? values : null));
    var text = new StringBuilder();
    text.append(String.join(",", columns.keySet())).append(",\n");
    String lineEnds = List.of("\n", "\r\n", "\r", "\n~\r\n~\r~\n\n").get(random.nextInt(4));
    for (int row = 0; row < rows; row++) {
      for (String values : columns.values()) {
        text.append(pick(random, values.split("\\|", -1)[random.nextInt(rarity) == 0 ? 1 : 0]))
            .append(',');
      }
      text.append(pick(random, lineEnds));
    }
    return text.toString();
  }

  private static String pick(Random random, String choices) {
    String[] each = choices.split("~", -1);
    return each[random.nextInt(each.length)];
  }
}
