package org.exdate.feed;

/** Which comes first in a date such as 01/12/2017. */
enum DateOrder {
  MDY,
  DMY
}
