package org.exdate.ingest.feed.cell;

import java.util.List;
import java.util.Locale;

/** What a column can hold, with the headings that name it, the least ambiguous first. */
public enum Column {
  ACCOUNT(
      Holds.TEXT,
      "account accountnumber accountno accountid accountnum accountnbr accountcode acctno acct acctnumber acctnum acctnbr acctid accno acno ac clientaccountid clientaccount customeraccount clearingaccount tradingaccount brokeraccount firmaccount compte konto rekening accountname portfolio"),
  SYMBOL(
      Holds.TEXT,
      "osisymbol occsymbol optionsymbol contractsymbol symbol optionroot root rootsymbol ticker tickersymbol sym symb securitysymbol instrumentsymbol symbolcusip osi contractcode productcode tradingsymbol symbole symbool symbolisin symboolisin tickerisin tickercusip instrument contract security product stock"),
  /** Beside a ticker it lets the other side name the share by it; without one it is the symbol. */
  ISIN(Holds.TEXT, "isin isincode isinnumber codeisin securityid"),
  CUSIP(Holds.TEXT, "cusip cusipnumber cusipno cusipid"),
  EXPIRY(
      Holds.DATE,
      "expiry expirydate expiration expirationdate expdate expdt exp expires maturity maturitydate matdate contractmonth expirymonth expirationmonth expmonth deliverymonth echeance verfall expiratie expirydt expirationdt expiredate maturitydt matdt optionexpiry optionexpiration optionexpirydate optionexpirationdate contractexpiry"),
  /** A future's contract month, beside its expiry or in its place. */
  MONTH(Holds.TEXT, "contractmonth deliverymonth month"),
  /** The number by which Eurex tells an adjusted series from a standard one. */
  VERSION(
      Holds.TEXT,
      "version seriesversion contractversion optionversion versionnumber versionno verno vers ver versionsnummer"),
  PUT_CALL(
      Holds.TEXT,
      "putcall callput pc cp putorcall callorput putcallindicator putcallind putcallflag callputindicator cpflag optiontype opttype right optionright porc callputind callputflag putcallcode callputcode"),
  STRIKE(
      Holds.AMOUNT,
      "strike strikeprice strikepx strk strkpx exerciseprice strikeprc strkprice strikeamount optionstrike optionstrikeprice uitoefenprijs basispreis prixdexercice"),
  QUANTITY(
      Holds.COUNT,
      "quantity qty netquantity netqty netposition netpos qtyquantity positionquantity positionqty position pos contracts numberofcontracts noofcontracts lots shares units openquantity openqty quantite aantal anzahl menge net"),
  LONG(
      Holds.COUNT,
      "long longquantity longqty quantitylong qtylong longposition longpos longcontracts longs"),
  SHORT(
      Holds.COUNT,
      "short shortquantity shortqty quantityshort qtyshort shortposition shortpos shortcontracts shorts"),
  /** Long or short, or buy or sell: the sign of a quantity that has none. */
  SIDE(
      Holds.TEXT,
      "side longshort ls longorshort longshortindicator longshortind buysell bs direction positionside"),
  MULTIPLIER(Holds.COUNT, "multiplier mult contractmultiplier contractsize lotsize"),
  PRICE(
      Holds.AMOUNT,
      "settlementprice settleprice price settle setpx closingprice closeprice close markprice mark marketprice lastprice last px prix koers kurs"),
  CURRENCY(Holds.TEXT, "currency ccy curr cur currencycode currencyprimary devise valuta wahrung"),
  MARKET(
      Holds.TEXT,
      "market mic marketcode exchange exch exchangecode listingexchange exchangemic marketmic miccode venue"),
  AS_OF(
      Holds.DATE,
      "asof asofdate asat businessdate bizdt busdate positiondate cobdate cob reportdate statementdate valuationdate"),
  OPENED(
      Holds.DATE,
      "opened opendate dateopened openeddate openedon opendatetime acquired dateacquired acquisitiondate lotdate"),
  TRADE_ID(
      Holds.TEXT,
      "tradeid tradeno tradenumber traderef tradereference executionid execid fillid transactionid dealid"),
  TRADE_DATE(Holds.DATE, "tradedate tradedt traded transactiondate activitydate executiondate"),
  EX_DATE(Holds.DATE, "exdate exdividenddate exdivdate exdt"),
  AMOUNT(
      Holds.AMOUNT,
      "amount dividend dividendamount grossamount grossdividend dividendpershare amountpershare amt"),
  ORDER_ID(Holds.TEXT, "orderid ordernumber orderno orderref order clordid id"),
  ENTERED(
      Holds.DATE,
      "entered entereddate dateentered enteredon entrydate orderdate placed dateplaced created");

  public enum Holds {
    TEXT,
    DATE,
    /** A number that is usually whole. */
    COUNT,
    /** A number that often has decimals. */
    AMOUNT
  }

  private final Holds holds;
  private final String headings;

  Column(Holds holds, String headings) {
    this.holds = holds;
    this.headings = headings;
  }

  public Holds holds() {
    return holds;
  }

  /** In lower case, with letters and digits only. */
  public List<String> headings() {
    return List.of(headings.split(" "));
  }

  /** As the plain layout and the settings spell it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
