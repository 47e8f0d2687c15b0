package org.exdate.ingest.feed;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.exdate.domain.result.FileRole;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.feed.cell.SecurityIds;
import org.exdate.ingest.feed.cell.TableKind;
import org.exdate.ingest.feed.row.RawRowSink;
import org.exdate.ingest.feed.source.InputFile;

/**
 * What reading one of a day's files needs to know of the others. Each answer takes a pass over the
 * files, which is made only when a row asks for it, and only once.
 */
final class DayReferences {
  /** Hands a file's rows, as it spells them, to the sink for each of its entries or sheets. */
  interface Scan {
    void scan(InputFile file, TableKind kind, Function<Content, RawRowSink> sinks);
  }

  private final Map<InputFile, FileRole> roles;
  private final Map<String, String> aliases;
  private final Scan files;
  private final Map<String, String> mapped = new HashMap<>();
  private final Map<Boolean, ShareNames> namesByClearing = new HashMap<>();
  private final Map<List<InputFile>, TradeIds> tradeIds = new HashMap<>();

  /**
   * @param roles in the day's order
   */
  DayReferences(Map<InputFile, FileRole> roles, Map<String, String> aliases, Scan files) {
    this.roles = roles;
    this.aliases = aliases;
    this.files = files;
    new TreeMap<>(aliases)
        .forEach(
            (from, to) -> {
              String identifier = SecurityIds.read(from);
              if (identifier != null) {
                mapped.putIfAbsent(SecurityIds.key(identifier), to);
              }
            });
  }

  /** What a share of this file, known only by a CUSIP or an ISIN, is compared as. */
  String shareName(InputFile file, String identifier) {
    String ticker = mapped.get(SecurityIds.key(identifier));
    boolean clearing = roles.get(file) == FileRole.CLEARING;
    return ticker != null
        ? ticker
        : ShareNames.nameOf(identifier, names(clearing), names(!clearing));
  }

  private synchronized ShareNames names(boolean clearing) {
    return namesByClearing.computeIfAbsent(
        clearing,
        side -> {
          var names = new ShareNames(aliases);
          roles.forEach(
              (file, role) -> {
                if ((role == FileRole.CLEARING) == clearing) {
                  files.scan(
                      file,
                      role == FileRole.ACTIVITY ? TableKind.ACTIVITY : TableKind.POSITIONS,
                      content -> names);
                }
              });
          return names;
        });
  }

  /** The ids of the day's activity, or of this file alone if it is no day's. */
  synchronized TradeIds tradeIds(InputFile file) {
    List<InputFile> activity =
        roles.containsKey(file)
            ? roles.keySet().stream().filter(each -> roles.get(each) == FileRole.ACTIVITY).toList()
            : List.of(file);
    return tradeIds.computeIfAbsent(activity, this::tradeIdsOf);
  }

  private TradeIds tradeIdsOf(List<InputFile> activity) {
    var ids = new TradeIds();
    activity.forEach(
        file ->
            files.scan(file, TableKind.ACTIVITY, content -> ids.noting(content, file.source())));
    return ids;
  }
}
