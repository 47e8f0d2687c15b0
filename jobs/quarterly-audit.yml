# Reruns the quarter that has just ended from the archive, and writes its evidence to output/audit/.
task: audit

# Minute, hour, day of month, month, day of week. When the exchange is closed on that day,
# the audit starts at the same time on the next business day.
cron: "0 7 5 JAN,APR,JUL,OCT *"
zone: America/New_York

# The default is the calendar of config/exdate.yml.
# calendar: NYSE

# false: each day is rerun with the terms as they were read then. true: with today's notices.
current-notices: false

# Nobody is told until you fill this in. end-of-day.yml shows more keys, and a webhook.
# An audit that finds a difference or damage counts as failed.
# notify:
#   mail:
#     host: smtp.example.org
#     user: exdate
#     password: "${EXDATE_SMTP_PASSWORD}"
#     from: exdate@example.org
#     to: [controls@example.org]
