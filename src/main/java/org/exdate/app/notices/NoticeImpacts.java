package org.exdate.app.notices;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.exdate.app.browse.RunCache;
import org.exdate.app.browse.RunDay;
import org.exdate.app.settings.LiveSettings;
import org.exdate.app.settings.Settings;
import org.exdate.domain.terms.Notice;

/** Works out one impact at a time, since each reads a whole book, and remembers the last few. */
public final class NoticeImpacts {
  private static final int REMEMBERED = 20;

  private record Question(Notice notice, List<Notice> all, List<String> runs, Settings settings) {}

  private final RunCache runs;
  private final LiveSettings settings;
  private final Map<Question, NoticeImpact> answers = new HashMap<>();

  public NoticeImpacts(RunCache runs, LiveSettings settings) {
    this.runs = runs;
    this.settings = settings;
  }

  public synchronized NoticeImpact of(NoticeCatalog.Opened opened) throws IOException {
    var question =
        new Question(
            opened.inEffect(),
            opened.all(),
            runs.days().stream().map(RunDay::run).toList(),
            settings.get());
    NoticeImpact impact = answers.get(question);
    if (impact == null) {
      impact = NoticeImpact.of(question.notice, question.all, runs, question.settings);
      if (answers.size() >= REMEMBERED) {
        answers.clear();
      }
      answers.put(question, impact);
    }
    return impact;
  }
}
