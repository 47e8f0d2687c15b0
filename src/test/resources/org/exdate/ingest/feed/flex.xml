<FlexQueryResponse queryName="book" type="AF">
<FlexStatements count="3">
<FlexStatement accountId="U1" toDate="20210212"><OpenPositions>
<OpenPosition assetCategory="STK" symbol="OLD" position="9"/>
</OpenPositions></FlexStatement>
<FlexStatement accountId="U1" toDate="20210216"><OpenPositions>
<OpenPosition assetCategory="OPT" conid="1" symbol="ABC1  210319C00011000" position="2" levelOfDetail="LOT"/>
<OpenPosition assetCategory="OPT" conid="1" symbol="ABC1  210319C00011000" description="ABC 19MAR21 11 C" position="5" multiplier="100" markPrice="0.45" currency="USD" levelOfDetail="SUMMARY"/>
<OpenPosition assetCategory="OPT" conid="1" symbol="ABC1  210319C00011000" position="3" levelOfDetail="LOT"/>
<OpenPosition assetCategory="FOP" conid="2" symbol="XW3H1 P4200" description="XY 19MAR21 4200 P" position="-1"/>
<OpenPosition assetCategory="FUT" conid="3" symbol="XYJ1" expiry="22-Mar-21" position="4"/>
<OpenPosition assetCategory="BOND" conid="4" symbol="ABC 4.5 11/15/33" cusip="000000AA1" expiry="20331115" position="10000"/>
<OpenPosition assetCategory="WAR" conid="5" symbol="ABC WS" expiry="20260101" strike="11.5" putCall="C" position="50"/>
<OpenPosition assetCategory="CASH" conid="6" symbol="EUR.USD" position="5000"/>
</OpenPositions></FlexStatement>
<FlexStatement accountId="U2" toDate="20210216"><OpenPositions>
<OpenPosition assetCategory="OPT" conid="1" symbol="ABC1  210319C00011000" position="-7" side="Short" openDateTime="20210104;103000" levelOfDetail="LOT"/>
<OpenPosition assetCategory="OPT" conid="7" symbol="ABM1" expiry="20210618" strike="5" putCall="P" position="1"/>
</OpenPositions></FlexStatement>
</FlexStatements>
</FlexQueryResponse>
