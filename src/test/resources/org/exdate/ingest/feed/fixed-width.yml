layout:
  header: {type: H, date: {at: 2-9, format: MMDDYYYY}}
  trailer: {type: T, count: 2-7}
  skip: {type: N}
  type: D
  fields:
    account: 2-7
    symbol: 8-13
    expiry: {at: 14-19, format: YYMMDD}
    put_call: 20
    strike: {at: 21-28, decimals: 3}
    quantity: {at: 29-35, sign: 36}
    price: {at: 37-44, decimals: 3, sign: overpunch}
