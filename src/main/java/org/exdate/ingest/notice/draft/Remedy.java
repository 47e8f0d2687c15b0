package org.exdate.ingest.notice.draft;

import java.util.regex.Pattern;

/** What to do about a reason for review that does not say so itself. */
public enum Remedy {
  UNREAD("get the whole notice, or give its terms as YAML"),
  DOUBTED("check the published notice, and give the right terms as YAML"),
  REFUSED("replace the file with a sound copy, or give its terms as YAML"),
  MISTYPED("correct the YAML file"),
  RIVAL("remove the notice that no longer holds, or override it with \"status: no-adjustment\"");

  // "...; download it again", "...: give each its own file (line 4)"
  private static final Pattern INSTRUCTION =
      Pattern.compile(
          "(?:^|[;:] )(?:add|check|correct|delete|download|get|give|move|put|remove|replace|save)"
              + " (?![^;]*\"\\)$)[^;]*$");

  private final String words;

  Remedy(String words) {
    this.words = words;
  }

  /** Whether a reason's last clause tells a person what to do. */
  public static boolean ends(String reason) {
    return INSTRUCTION.matcher(reason).find();
  }

  String after(String reason) {
    return ends(reason) ? reason : reason + "; " + words;
  }

  @Override
  public String toString() {
    return words;
  }
}
