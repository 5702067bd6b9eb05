;; Comma-separated values, as RFC 4180 has them and as spreadsheets save them.
(define-library (tagalong csv)
  (export csv-generator csv-read csv-read-columns csv-write)
  (import (tagalong system))
  (include "../srfi/argument-checks.scm" "../srfi/optional-arguments.scm" "csv/rows.scm"
           "csv/columns.scm" "csv/writing.scm"))
