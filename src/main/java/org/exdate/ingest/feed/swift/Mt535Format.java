package org.exdate.ingest.feed.swift;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.NumberStyle;
import org.exdate.ingest.feed.row.Format;
import org.exdate.ingest.feed.row.RawRowSink;
import org.exdate.ingest.feed.swift.SwiftFields.Field;
import org.jspecify.annotations.Nullable;

/** SWIFT statements of holdings, one message after another. */
public final class Mt535Format implements Format {
  private static final Pattern FIRST_BLOCK = Pattern.compile("(?m)(?:^|\\{4:)\\s*:16R:GENL");
  private static final int DEEPEST = 10;

  @Override
  public String name() {
    return "SWIFT MT535";
  }

  @Override
  public boolean recognises(Content content) {
    String head = content.head();
    return (head.contains(":16R:GENL") && FIRST_BLOCK.matcher(head).find())
        || (head.startsWith("{1:") && SwiftFields.TYPE.matcher(head).find());
  }

  @Override
  public NumberStyle numbers() {
    return NumberStyle.POINT;
  }

  @Override
  public void read(Content content, RawRowSink rows) throws IOException {
    var pass = new Pass(content, rows);
    try (var fields = new SwiftFields(content)) {
      for (Field field; (field = fields.next()) != null; ) {
        pass.take(field);
      }
    }
    pass.finish();
  }

  private static final class Pass {
    private final Content content;
    private final RawRowSink rows;
    private final Mt535Pages pages;
    private final Deque<String> blocks = new ArrayDeque<>();

    /** The fields of the message's first block, by their names. */
    private final Map<String, Field> general = new HashMap<>();

    private @Nullable Field header;
    private @Nullable Mt535Holding holding;
    private String account = "";
    private boolean passedOver;
    private boolean holdingsPromised;

    Pass(Content content, RawRowSink rows) {
      this.content = content;
      this.rows = rows;
      pages = new Mt535Pages(content);
    }

    void take(Field field) {
      switch (field.tag()) {
        case SwiftFields.HEADER -> {
          checkEnded();
          header = field;
          if (!isAStatement()) {
            rows.passOver(
                field.line(), "a message that is no statement of holdings: MT" + field.value());
          }
        }
        case SwiftFields.END -> {
          header = null;
          checkEnded();
        }
        default -> {
          if (isAStatement()) {
            takeOfAStatement(field);
          }
        }
      }
    }

    private boolean isAStatement() {
      return header == null || header.value().equals("535");
    }

    private void takeOfAStatement(Field field) {
      String block = requireNonNullElse(blocks.peek(), "");
      if (field.tag().equals("16R")) {
        open(field);
      } else if (field.tag().equals("16S")) {
        close(field, block);
      } else if (block.equals("GENL")) {
        general.putIfAbsent(field.name(), field);
      } else if (block.equals("SUBSAFE") && field.name().equals("97 SAFE")) {
        account = account(field);
      } else if (holding != null && (block.equals("FIN") || block.equals("FIA"))) {
        holding.take(field);
      } else if (holding == null && field.name().equals("93 AGGR")) {
        rows.reject(field.line(), "the balance stands outside a FIN block");
      }
    }

    private void open(Field field) {
      switch (field.value()) {
        case "GENL" -> {
          checkBlocksClosed();
          general.clear();
        }
        case "SUBSAFE" -> account = statementAccount();
        case "FIN" -> {
          if (holding != null || general.isEmpty()) {
            throw content.cannotRead(
                field.line(), "the message is damaged: a FIN block is out of place");
          }
          holding = new Mt535Holding(field.line(), account);
          holdingsPromised = false;
        }
        case "TRAN", "TRANSDET", "TRADDET" ->
            throw content.cannotRead(field.line(), "the message lists transactions, not holdings");
        default -> {}
      }
      blocks.push(field.value());
      if (blocks.size() > DEEPEST) {
        throw content.cannotRead(field.line(), "blocks are nested past the limit of " + DEEPEST);
      }
    }

    private void close(Field field, String block) {
      if (!block.equals(field.value())) {
        throw content.cannotRead(
            field.line(),
            "the message is damaged: "
                + BadValueException.quote(field.value())
                + " ends here, but is not the open block");
      }
      blocks.pop();
      if (block.equals("GENL")) {
        startStatement(field.line());
      } else if (block.equals("FIN") && holding != null) {
        if (!passedOver) {
          holding.handTo(rows);
        }
        holding = null;
      }
    }

    private void startStatement(long line) {
      if (stated("23").startsWith("CANC")) {
        throw content.cannotRead(
            line,
            "the message cancels a statement; remove both, and keep the one that replaces it");
      }
      if (stated("22 CODE").equals("DELT")) {
        throw content.cannotRead(
            line, "the statement lists only changes (22F::CODE//DELT); ask for a complete one");
      }
      account = statementAccount();
      String time = stated("98 STAT");
      String date = time.substring(0, Math.min(time.length(), "20260615".length()));
      passedOver = !pages.add(line, account, date, stated("28"), stated("20 SEME"));
      holdingsPromised = stated("17 ACTI").equals("Y") && stated("28").endsWith("ONLY");
      if (passedOver) {
        rows.passOver(line, "a page that was sent again");
      } else if (!date.isEmpty()) {
        rows.fileDate(line, date);
      }
    }

    private String stated(String name) {
      Field field = general.get(name);
      return field == null ? "" : field.value();
    }

    private String statementAccount() {
      Field field = general.get("97 SAFE");
      return field == null ? "" : account(field);
    }

    /** Option B puts the account's type before its number. */
    private static String account(Field field) {
      return field.tag().equals("97B")
          ? field.value().substring(field.value().indexOf('/') + 1)
          : field.value();
    }

    private void checkEnded() {
      if (header != null) {
        throw content.cannotRead(
            header.line(), "the message is cut short: it does not end with -}");
      }
      checkBlocksClosed();
    }

    private void checkBlocksClosed() {
      if (!blocks.isEmpty()) {
        throw content.cannotRead(
            "a message is cut short within its block " + BadValueException.quote(blocks.peek()));
      }
      if (holdingsPromised) {
        throw content.cannotRead(
            "the statement of account "
                + account
                + " says that it has holdings (17B::ACTI), but lists none");
      }
    }

    void finish() {
      checkEnded();
      pages.checkComplete();
    }
  }
}
