;; The suite's own loop at its own count. Only the verdict is overheard.
(define (tagalong-overhearing suite-loop)
  (lambda (name count thunk ok?)
    (suite-loop name count thunk (lambda (result) (tagalong-judge ok? result)))))

;; Gambit's compiler would take a variable that saved the old value for the variable itself.
(set! run-r7rs-benchmark (apply tagalong-overhearing (list run-r7rs-benchmark)))

(run-benchmark)
