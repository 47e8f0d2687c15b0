package org.exdate.app.audit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.exdate.app.settings.Settings;
import org.exdate.report.audit.ControlTrail;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.JournalEvent;
import org.exdate.store.archive.JournalView;
import org.exdate.store.archive.Manifest;
import org.exdate.store.archive.RunRef;
import org.exdate.store.archive.Verifier;
import org.exdate.support.yaml.YamlValue;

/** Compares the settings of each run of a period's days with those of the run before it. */
final class SettingChanges {
  private SettingChanges() {}

  /** A run whose record is damaged is passed over; the audit reports it with its day. */
  static List<ControlTrail.SettingChange> of(Archive archive, JournalView journal, Period period)
      throws IOException {
    List<RunRef> runs =
        journal.events(JournalEvent.RunRecorded.class).map(JournalEvent.RunRecorded::run).toList();
    var changes = new ArrayList<ControlTrail.SettingChange>();
    String before = null;
    for (int i = 0; i < runs.size(); i++) {
      boolean inPeriod = period.contains(runs.get(i).day());
      boolean precedesOne = i + 1 < runs.size() && period.contains(runs.get(i + 1).day());
      if (!(inPeriod || precedesOne)
          || new Verifier(archive).manifestDamage(runs.get(i)).isPresent()) {
        continue;
      }
      Manifest run = archive.manifest(runs.get(i));
      if (!run.settings().equals(before) && archive.damage(run.settings()).isEmpty()) {
        if (inPeriod && before != null) {
          addChanges(run, values(archive, before), values(archive, run.settings()), changes);
        }
        before = run.settings();
      }
    }
    return changes;
  }

  private static void addChanges(
      Manifest run,
      Map<String, String> before,
      Map<String, String> after,
      List<ControlTrail.SettingChange> changes) {
    var settings = new TreeSet<>(before.keySet());
    settings.addAll(after.keySet());
    for (String setting : settings) {
      String was = before.getOrDefault(setting, "");
      String now = after.getOrDefault(setting, "");
      if (!was.equals(now)) {
        changes.add(
            new ControlTrail.SettingChange(run.run(), run.at(), run.by(), setting, was, now));
      }
    }
  }

  private static Map<String, String> values(Archive archive, String sha256) throws IOException {
    var values = new HashMap<String, String>();
    YamlValue.parse(Settings.NAME, archive.settings(sha256))
        .entries()
        .forEach((key, value) -> flatten(key, value, values));
    return values;
  }

  /** Gives each value its path, as in "sources[2].files". A list of plain values is one value. */
  private static void flatten(String path, YamlValue yaml, Map<String, String> values) {
    List<YamlValue> items = yaml.items();
    if (yaml.isMapping()) {
      yaml.entries().forEach((key, value) -> flatten(path + "." + key, value, values));
    } else if (items.stream().anyMatch(item -> item.isMapping() || item.isList())) {
      for (int i = 0; i < items.size(); i++) {
        flatten(path + "[" + (i + 1) + "]", items.get(i), values);
      }
    } else {
      values.put(path, items.stream().map(YamlValue::text).collect(Collectors.joining(", ")));
    }
  }
}
