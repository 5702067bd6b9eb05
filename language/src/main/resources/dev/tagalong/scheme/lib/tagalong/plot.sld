;; Lines, points and histograms as an SVG file.
(define-library (tagalong plot)
  (export plot plot-line plot-points plot-histogram)
  (import (tagalong system))
  (include "../srfi/argument-checks.scm" "../srfi/optional-arguments.scm" "plot/series.scm"
           "plot/axes.scm" "plot/drawing.scm"))
