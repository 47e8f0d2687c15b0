package org.exdate.ingest.feed.fix;

/** What a position report, or the acknowledgement of a request, says about itself. */
enum ReportField {
  ID(721, "RptID"),
  REQUEST(710, "ReqID"),
  REQUEST_TYPE(724, "ReqTyp"),
  RESULT(728, "Rslt"),
  STATUS(729, "Stat"),
  TOTAL(727, "TotRpts"),
  IS_LAST(912, "LastRptReqed"),
  SESSION(716, "SetSesID"),
  ACTION(712, "Actn"),
  REFERS_TO(714, "RptRefID"),
  UNSOLICITED(325, "Unsol"),
  ACCOUNT(1, "Acct"),
  TEXT(58, "Txt");

  final int tag;
  final String attribute;

  ReportField(int tag, String attribute) {
    this.tag = tag;
    this.attribute = attribute;
  }
}
