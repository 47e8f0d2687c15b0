# Reconciles each business day once its files have arrived.
# `exdate schedule` runs this job; `exdate schedule --list` checks the file and prints the next times.
task: reconcile

# Minute, hour, day of month, month, day of week. A sixth field, in front, gives seconds.
cron: "30 18 * * MON-FRI"
zone: America/New_York

# The job does not start on a day when the exchange is closed. The default is the calendar of
# config/exdate.yml, which is also the place for closures of your own.
# calendar: NYSE

# The day whose files are expected: same, or previous for a job that runs the morning after.
day: same

# The job waits for each named source of config/exdate.yml whose calendar is open, and for a file on
# each side. For other files that a day needs, each glob here must match one in the day's folder.
wait-for:
  - "broker/*"
  - "clearing/*"

# A file that changed more recently than this is taken to be still on its way.
quiet-for: 10s

# Files that are missing at this time are reported once. The job still runs when they arrive.
# A time before the job's start means the next morning.
deadline: "22:00"

# Nobody is told until you fill this in. ${NAME} is read from the environment.
# notify:
#   mail:
#     events: [finished, incomplete, failed, late]
#     host: smtp.example.org
#     port: 587
#     security: starttls          # starttls | tls | none
#     user: exdate
#     password: "${EXDATE_SMTP_PASSWORD}"
#     from: exdate@example.org
#     to: [operations@example.org]
#     max-attachment-mb: 10       # a larger workbook is named, not attached
#   webhook:
#     events: [incomplete, failed, late]
#     url: "https://hooks.example.org/exdate"
#     format: json                # json | teams
#     authorization: "Bearer ${EXDATE_WEBHOOK_TOKEN}"
