(import (scheme base) (srfi 115) (tagalong plot) (tagalong-test check))

(define (svg . arguments)
  (let ((port (open-output-string)))
    (apply plot port arguments)
    (get-output-string port)))

(define (captured re text)
  (reverse (regexp-fold re (lambda (i m s all) (cons (regexp-match-submatch m 1) all)) '() text)))

(define (texts text) (captured '(: ">" ($ (+ (~ ("<\n")))) "</text>") text))
(define (marks text) (captured '(: "linecap" (*? any) " d='" ($ (* (~ "'")))) text))

(let ((text (svg (plot-line '(0 1 2 3) #(0 .3 +nan.0 .1) "a<b") 'title "T & U" 'x-label "x" 'y-label "y")))
  (check '("0" "0.5" "1.0" "1.5" "2.0" "2.5" "3.0" "0" "0.05" "0.10" "0.15" "0.20" "0.25" "0.30"
           "T &amp; U" "x" "y" "a&lt;b")
         (texts text))
  (check "M74.0 404.0h0L260.7 44.0M634.0 284.0h0" (car (marks text))))

(check '("M66.5 404.0h0M626.5 44.0h0") (marks (svg (plot-points #f64(1 2) square))))
(check '("M66.5 404.0h0L66.5 44.0L346.5 44.0L346.5 404.0L346.5 404.0L346.5 224.0L626.5 224.0L626.5 404.0")
       (marks (svg (plot-histogram '(0 1 4 +inf.0) 2))))
(check '("1.0e-9" "1.5e-9" "2.0e-9") (let ((all (texts (svg (plot-points '(1e-9 4e-9) '(5 5))))))
                                   (list (car all) (cadr all) (list-ref all 2))))

(check-error "plot-line: the counts of x and y values differ: 2 1" (plot-line '(1 2) '(1)))
(check-error "plot-points: expected a real number" (plot-points '("1") '(1)))
(check-error "plot: there is no finite value to plot" (svg (plot-line '() '())))
(check-error "plot: expected a series, or title" (svg 'colour "red"))

(check-report)
