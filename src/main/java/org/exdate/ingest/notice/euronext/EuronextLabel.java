package org.exdate.ingest.notice.euronext;

/** What stands before a colon in a notice. No pattern has a group. */
enum EuronextLabel {
  ISSUED("issue date|date of issue|notice date"),
  EFFECTIVE("effective date|ex-date"),
  CONTRACTS("(?<!following |these )contract(?:s|\\(s\\))?"),
  COMPANY("company|underlying"),
  ISIN("(?:old |new )?ISIN(?: codes?)?"),
  ACTION("corporate (?:action|event)"),
  REFERENCE("references?"),
  DETAILS("details"),
  CONDITIONS("conditions?"),
  ADJUSTMENTS("(?:contract )?adjustments?"),
  CUM_PRICE("cum[ -]event price"),
  RATIO("(?<!the )(?:adjustment |final )?ratio"),
  LOT_SIZE("(?:adjusted |new )?(?:lot|contract) sizes?"),
  POSITIONS("(?:open )?positions?|open interest"),
  DIVIDENDS("(?:single stock )?dividend futures?"),
  OPTIONS("(?:individual )?(?:equity )?options?"),
  FUTURES("(?:single stock )?futures?"),
  STRIKES("(?<!adjusted |new |old )(?:exercise|strike) prices?"),
  MARGIN("variation margin|reference prices?"),
  ORDERS("(?:outstanding |open )?orders");

  final String words;

  EuronextLabel(String words) {
    this.words = words;
  }

  boolean namesAKindOfContract() {
    return this == OPTIONS || this == FUTURES || this == DIVIDENDS;
  }
}
