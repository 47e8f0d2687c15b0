package org.exdate.ingest.feed.cell;

/** Which comes first in a date such as 01/12/2017. */
public enum DateOrder {
  MDY,
  DMY
}
