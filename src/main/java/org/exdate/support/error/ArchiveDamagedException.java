package org.exdate.support.error;

/** Something that the archive recorded is missing or has changed. */
public final class ArchiveDamagedException extends CannotFinishException {
  private static final long serialVersionUID = 1;

  public ArchiveDamagedException(String damageAndRemedy) {
    super("the archive is damaged: " + damageAndRemedy);
  }
}
