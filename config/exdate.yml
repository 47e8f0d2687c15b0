# Exdate's settings. All are optional, and an unknown key or value is an error that names it.
# To use one, remove the "#" at the start of its lines and put in your own values.

# The business days that count for ages, schedules, and rows of unknown market: NYSE, EURONEXT,
# EUREX, MONTREAL, ASX, ICE, HKEX, NSE, NASDAQ_NORDIC or CME.
#calendar: NYSE

# Days on which an exchange is closed and that Exdate's calendars do not know.
#closures:
#  NYSE: [2031-01-09]
#  EURONEXT: [2031-12-24, 2031-12-31]

# Who sends the files, and what some files cannot say for themselves. The first entry that matches a
# file says how to read it, so put an entry for a few files above one for a whole folder.
sources:
#  - files: "broker/legacy-*"  # a pattern within the day's folder
#    # When this source shows an adjustment: same-day (the default), next-day, or never.
#    # With never, each row needs the day its lot was opened.
#    adjusts: never
#    market: OCC               # for rows that name none: OCC, EURONEXT, EUREX, MONTREAL, ASX, ...
#    account: "000123"         # for files that name none; the quotes keep leading zeros
#    dates: DMY                # MDY or DMY, where the file itself cannot tell
#    numbers: comma            # the decimal mark: point (1,234.5) or comma (1.234,5)
#    columns:                  # Exdate's column, then your file's heading
#      quantity: Net Pos
#      opened: Lot Date
#    # docs/settings.md also has account-from, for FIX and FIXML, and layout, for fixed width.

  # A source with a name is expected on each of its business days. Give each firm its own entry.
  - name: main-broker
    files: "broker/*"
#    calendar: EURONEXT        # its business days, where they are not the home's
#    resends: latest           # of several files only the last counts; by default all are summed
  - name: main-clearer
    files: "clearing/*"

# A broker's account, then the clearer's name for it. Several may share one clearing account.
#accounts:
#  U111: 99999/C/ZZZ
#  U222: 99999/C/ZZZ

# A symbol as a file spells it, then the root that it stands for.
#symbols:
#  ABC.B: ABCB

# Futures that Exdate's table lacks: the market, and how many months before its contract month one expires.
#futures:
#  XYZ: {market: CME, months-before: 1}

# For how many business days a notice that keeps the root can explain a new exception.
#explain-within: 10

# Differences that still match. Prices are compared only if price is given, as a percentage or an amount.
#tolerances: {price: 1%, shares: 0.001}

# Asks for a second person on acceptances, YAML notices and sign-offs.
#controls: {four-eyes: true}

# For "exdate serve": PEM files for TLS, and the largest upload.
#console:
#  tls: {certificate: config/console.crt, key: config/console.key}
#  upload-mb: 200

# PostgreSQL in place of the embedded H2 database. ${NAME} reads an environment variable.
#database:
#  url: "jdbc:postgresql://localhost/exdate"
#  user: exdate
#  password: "${EXDATE_DB_PASSWORD}"

# For "exdate run --distributed" and "exdate worker".
#workers:
#  amqp: "amqp://localhost:5672"
#  wait: 10m                   # how long a run waits while no worker is at work
