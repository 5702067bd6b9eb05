;; What the bundled libraries keep for themselves survives threads that use them at once.
(import (scheme base) (srfi 1) (srfi 14) (srfi 18) (srfi 27) (srfi 48) (srfi 115) (srfi 128)
        (srfi 132) (only (tagalong sicp) get put) (tagalong-test check))

(define (on-each-thread work)
  (map thread-join!
       (map (lambda (id) (thread-start! (make-thread (lambda () (work id))))) (iota 4))))

(define (check-each-thread holds?)
  (check '(#t #t #t #t) (on-each-thread holds?)))

;; Between them, the threads draw just the numbers that one thread would.
(define (check-draws draw-from)
  (define (draws source count)
    (let ((draw (draw-from source)))
      (list-tabulate count (lambda (i) (draw)))))
  (let ((twin (make-random-source)))
    (random-source-state-set! twin (random-source-state-ref default-random-source))
    (check #t (equal? (list-sort < (draws twin 80000))
                      (list-sort < (concatenate
                                    (on-each-thread
                                     (lambda (id) (draws default-random-source 20000)))))))))

(check-draws random-source-make-reals)
(check-draws (lambda (source) (lambda () ((random-source-make-integers source) 1000000007))))

;; The first uses of a standard set and of the table of cases.
(check-each-thread (lambda (id) (char-set-contains? char-set:punctuation #\!)))
(check-each-thread (lambda (id) (regexp-matches? '(w/nocase (/ "az")) "Q")))

;; More patterns than the cache holds.
(check-each-thread
 (lambda (id)
   (every (lambda (i)
            (let ((text (format "~a:~4,1F" id (modulo i 50))))
              (regexp-matches? text text)))
          (iota 500))))

(check-each-thread (lambda (id) (for-each (lambda (i) (put id i i)) (iota 300)) #t))
(check-each-thread (lambda (id) (every (lambda (i) (eqv? (get id i) i)) (iota 300))))

;; Each comparator is for two procedures, which the default comparator would tell apart.
(define twins
  (on-each-thread
   (lambda (id)
     (list-tabulate 50 (lambda (i)
                         (let ((two (list (lambda () i) (lambda () id))))
                           (comparator-register-default!
                            (make-comparator (lambda (x) (and (memq x two) #t)) (lambda (a b) #t)
                                             (lambda (a b) #f) (lambda (x) 0)))
                           two))))))
(check #t (every (lambda (two) (apply =? (make-default-comparator) two)) (concatenate twins)))

(check-report)
