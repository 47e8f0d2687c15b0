<?xml version="1.0" encoding="UTF-8"?>
<f:FIXML xmlns:f="http://www.fixprotocol.org/FIXML-5-0-SP2">
  <f:Batch TotMsg="4">
    <f:Hdr SID="OCC"/>
    <f:PosRpt BizDt="2021-02-16T18:00:00.250-05:00" Acct="9" SetPx="0.45">
      <f:Pty ID="OCC" R="21"/>
      <f:Pty ID="00042" R="4"><f:Sub ID="C" Typ="26"/></f:Pty>
      <f:Pty ID="DESK" R="38"/>
      <f:Instrmt Sym="ABC1" CFI="OCASPN" MatDt="2021-03-20" StrkPx="12.500" Mult="100"/>
      <f:PosUnd><f:Undly Sym="ABC"/><f:Qty Typ="FIN" Long="999"/></f:PosUnd>
      <f:Qty Typ="SOD" Long="35"/>
      <f:Qty Typ="FIN" Long="20" Short="6"/>
    </f:PosRpt>
    <f:PosRpt BizDt="2021-02-16" Acct="007" Ccy="USD">
      <f:Instrmt Sym="2XYZ" PutCall="0" MMY="202104" Strk="83.27"/>
      <f:Qty Typ="FIN" Short="3"/>
    </f:PosRpt>
    <f:PosRpt BizDt="2021-02-16" Acct="007">
      <f:Instrmt ID="XY6" SecTyp="FUT" Mat="2021-06-18" Exch="XBRD"/>
      <f:Qty Typ="FIN" Long="2"/>
    </f:PosRpt>
    <f:PosRpt BizDt="2021-02-16" Acct="008" Rslt="2"/>
  </f:Batch>
</f:FIXML>
