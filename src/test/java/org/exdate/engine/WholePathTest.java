package org.exdate.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.exdate.app.settings.Settings;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.PutCall;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.PositionPair;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.result.FileRole;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.StrikeChange;
import org.exdate.engine.work.ScratchFolder;
import org.exdate.engine.work.WorkPlan;
import org.exdate.ingest.feed.source.Slice;
import org.exdate.support.error.SourceLine;
import org.exdate.support.io.Disk;

/**
 * From files to unmatched pairs, the tuned reader, routers and matcher give what a few obvious
 * lines give: split each line, adjust it, and sum in a map.
 */
class WholePathTest {
  private static final LocalDate DAY = LocalDate.of(2030, 3, 13);
  private static final BigDecimal TWO = BigDecimal.valueOf(2);
  private static final String HEADER =
      "account,symbol,expiry,put_call,strike,quantity,as_of,opened";
  private static final Map<String, String> MAPPED = Map.of("U1", "A", "U2", "A");
  private static final String DAYS = "2030-03-13~2030-03-12~2029-01-02|2030-03-14~";
  private static final List<Notice> NOTICES =
      List.of(
          Notice.ready(
              "1",
              Market.OCC,
              ClassTerms.builder(DAY, ClassKind.OPTION, "REN").newRoot("REN1").build()),
          Notice.ready(
              "2",
              Market.OCC,
              ClassTerms.builder(DAY, ClassKind.OPTION, "SPL")
                  .positionFactor(TWO)
                  .strikeChange(new StrikeChange.Divide(TWO))
                  .build()));

  // Each column's usual values, then those that fit no packed form or are bad.
  private static final String ACCOUNTS =
      "A~B~007~7~U1~U2~ACCOUNT-000123|Zoë~A+B~" + "L".repeat(120);
  private static final String ROOTS = "ABC~ABC1~X~REN~REN1~SPL|LONGROOT12";
  private static final String EXPIRIES = "2030-03-13~2030-04-18~2031-01-17|2030-03-12~2030-02-15";
  private static final String STRIKES = "10~10.00~20~17.5~35|1000000000~0.0000001~20.00000000";
  private static final String COUNTS =
      "1~2~-1~-2~0~0.5~999999999|0.0000001~12345678901234567890~1.00000000~ten";

  private boolean neverAdjusts;

  /** What a side holds of each key, and from which lines. */
  private record Sum(BigDecimal net, List<Long> lines) {
    Sum plus(Sum other) {
      return new Sum(
          net.add(other.net), Stream.concat(lines.stream(), other.lines.stream()).toList());
    }
  }

  @Property(tries = 60, seed = "73")
  void equalsThePlainWay(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    var broker = new ArrayList<String>();
    var clearing = new ArrayList<String>();
    neverAdjusts = random.nextInt(3) == 0;
    String yaml =
        "accounts: {U1: A, U2: A}\n"
            + (neverAdjusts ? "sources: [{files: 'broker/*', adjusts: never}]" : "");
    fill(broker, clearing, random);
    Path folder = Files.createTempDirectory("whole-path");
    try {
      var tasks = new ArrayList<WorkPlan.Task>();
      List<DayFile> files =
          List.of(
              write(folder, FileRole.BROKER, broker, tasks, random),
              write(folder, FileRole.CLEARING, clearing, tasks, random));
      var plan = new WorkPlan(tasks, 1 + random.nextInt(4));
      var day =
          new Reconciliation(
              DAY,
              new Settings(yaml.getBytes(UTF_8)).forRun(),
              NOTICES,
              files,
              folder::resolve,
              folder);
      long read = 0;
      for (WorkPlan.Task task : tasks) {
        read += day.read(plan, task);
      }
      day.adjustShares(plan);
      for (int partition = 0; partition < plan.partitions(); partition++) {
        day.match(plan, partition);
      }
      assertThat(read).isEqualTo(broker.size() + clearing.size());
      var scratch = new ScratchFolder(folder);
      assertSame(
          sums(broker, true),
          sums(clearing, false),
          scratch.matcher(plan).unmatched(),
          RunCounts.of(scratch, plan).matched());
    } finally {
      Disk.deleteTree(folder);
    }
  }

  private static void assertSame(
      Map<PositionKey, Sum> broker,
      Map<PositionKey, Sum> clearing,
      List<PositionPair> unmatched,
      long matched) {
    var keys = new TreeSet<>(broker.keySet());
    keys.addAll(clearing.keySet());
    var expected = new ArrayList<String>();
    for (PositionKey key : keys) {
      Sum one = broker.get(key);
      Sum other = clearing.get(key);
      if (one == null
          || other == null
          || one.net.compareTo(other.net) != 0
          || key.series().expiry().isBefore(DAY)) {
        expected.add(key + shown(one) + shown(other));
      }
    }
    assertThat(
            unmatched.stream()
                .map(
                    pair ->
                        new PositionKey(pair.key().account(), pair.key().series())
                            + shown(sum(pair.broker()))
                            + shown(sum(pair.clearing()))))
        .containsExactlyElementsOf(expected);
    assertThat(matched).isEqualTo(keys.size() - expected.size());
  }

  private static Sum sum(Holding side) {
    return side == null
        ? null
        : new Sum(side.quantity().net(), side.sources().stream().map(SourceLine::line).toList());
  }

  private static String shown(Sum sum) {
    return sum == null
        ? " none"
        : " " + Decimals.text(sum.net) + sum.lines.stream().limit(Holding.MAX_SOURCES).toList();
  }

  private Map<PositionKey, Sum> sums(List<String> rows, boolean atBroker) {
    var sums = new HashMap<PositionKey, Sum>();
    for (int row = 0; row < rows.size(); row++) {
      String[] cells = atBroker ? carried(rows.get(row)) : rows.get(row).split(",", -1);
      boolean dropsOut =
          atBroker && cells[2].equals("2030-03-12") && !cells[6].equals(DAY.toString());
      boolean undated =
          atBroker && neverAdjusts && (cells[7].isEmpty() || cells[7].equals("2030-03-14"));
      if (!cells[5].equals("ten") && !dropsOut && !undated) {
        PutCall putCall = cells[3].equals("C") ? PutCall.CALL : PutCall.PUT;
        Series series =
            Series.option(cells[1], LocalDate.parse(cells[2]), putCall, new BigDecimal(cells[4]));
        sums.merge(
            new PositionKey(cells[0], series),
            new Sum(new BigDecimal(cells[5]), List.of(row + 2L)),
            Sum::plus);
      }
    }
    sums.values().removeIf(sum -> sum.net.signum() == 0);
    return sums;
  }

  /** A broker's row as the clearer should have it. */
  private String[] carried(String row) {
    String[] cells = row.split(",", -1);
    cells[0] = MAPPED.getOrDefault(cells[0], cells[0]);
    if (cells[neverAdjusts ? 7 : 6].equals(DAY.toString())
        || LocalDate.parse(cells[2]).isBefore(DAY)
        || cells[5].equals("ten")) {
      return cells;
    }
    if (cells[1].equals("REN")) {
      cells[1] = "REN1";
    } else if (cells[1].equals("SPL")) {
      cells[4] = new BigDecimal(cells[4]).divide(TWO, 2, RoundingMode.HALF_UP).toPlainString();
      cells[5] = new BigDecimal(cells[5]).multiply(TWO).toPlainString();
    }
    return cells;
  }

  /** Some books have all their rows in one account, or in one root. */
  private void fill(List<String> broker, List<String> clearing, Random random) {
    String accounts = random.nextInt(4) == 0 ? "A|A" : ACCOUNTS;
    String roots = random.nextInt(4) == 0 ? "SPL|SPL" : ROOTS;
    String asOf = pick(random, "~2030-03-12~2030-03-13|");
    for (int left = 20 + random.nextInt(400); left > 0; left--) {
      String root = pick(random, roots);
      // Half of the smallest strike is no strike, and its row would be rejected.
      String strike =
          pick(random, root.equals("SPL") ? STRIKES.replace("0.0000001~", "") : STRIKES);
      String row =
          String.join(
              ",",
              pick(random, accounts),
              root,
              pick(random, EXPIRIES),
              pick(random, "C~P|P"),
              strike,
              pick(random, COUNTS),
              random.nextInt(30) == 0 ? DAY.toString() : asOf,
              pick(random, DAYS));
      String[] cleared = carried(row);
      cleared[5] = random.nextInt(20) == 0 ? pick(random, COUNTS) : cleared[5];
      cleared[6] = pick(random, "|2030-03-13");
      broker.add(row);
      clearing.add(String.join(",", cleared));
    }
    Collections.shuffle(clearing, random);
    broker.subList(0, random.nextInt(5)).clear();
    clearing.subList(0, random.nextInt(5)).clear();
  }

  /** Writes a side's file, and adds a task for each of a few slices of it. */
  private static DayFile write(
      Path folder, FileRole role, List<String> rows, List<WorkPlan.Task> tasks, Random random)
      throws IOException {
    String end = pick(random, "\n~\r\n|\r");
    var text = new StringBuilder(HEADER + end);
    var slices = new ArrayList<Slice>();
    var open = Slice.WHOLE;
    for (int row = 0; row < rows.size(); row++) {
      if (row > 0 && random.nextInt(150) == 0) {
        long offset = text.toString().getBytes(UTF_8).length;
        slices.add(new Slice(open.start(), offset, open.firstLine()));
        open = new Slice(offset, Long.MAX_VALUE, row + 2L);
      }
      String line = rows.get(row);
      text.append(random.nextInt(10) == 0 ? '"' + line.replace(",", "\",\"") + '"' : line)
          .append(end);
    }
    slices.add(open);
    Path path = Files.writeString(folder.resolve(role.folder()), text);
    String name = role.folder() + "/positions.csv";
    var file = new DayFile(role, name, name, role.folder(), Files.size(path));
    slices.forEach(slice -> tasks.add(new WorkPlan.Task("read-" + tasks.size(), file, slice)));
    return file;
  }

  private static String pick(Random random, String choices) {
    String[] values = choices.split("\\|", -1)[random.nextInt(15) == 0 ? 1 : 0].split("~", -1);
    return values[random.nextInt(values.length)];
  }
}
