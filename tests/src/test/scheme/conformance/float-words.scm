(import (scheme base) (tagalong floats) (tagalong-test check))

(define one #x3ff0000000000000)

;; Whether 1.0, 0.0, 1e-100, 1e100, an infinity and 1.1 are immediate
(check (case (float-encoding)
         ((self1 self2 self4) '(#t #t #f #f #t #t))
         ((self2z) '(#t #f #f #f #f #t))
         ((self3 ruby spur) '(#t #t #f #f #f #t))
         ((mantissa) '(#t #t #t #f #t #f))
         ((nan nun wide) '(#t #t #t #t #t #t))
         ((boxed jvm jvm-arrays) '(#f #f #f #f #f #f)))
       (map float-immediate? '(1.0 0.0 1e-100 1e100 +inf.0 1.1)))

(check (case (float-encoding)
         ((nan mantissa wide) one)
         ((nun) (+ one (expt 2 48)))
         ((self1) #x7e0000000000000e)
         ((self2) #xfe0000000000000a)
         ((self2z) #xff00000000000003)
         ((self3 self4) #xff00000000000006)
         ((ruby) #xff80000000000002)
         ((spur) #x7f00000000000004)
         ((boxed jvm jvm-arrays) (float-word 2.0)))
       (float-word 1.0))

;; The word of a float on the heap says only that it is one.
(check (not (float-immediate? 1e100)) (= (float-word 1e100) (float-word -1e100)))

(check-error "float-word: expected a float" (float-word 1))
(check-error "float-immediate?: expected a float" (float-immediate? 'one))

(check-report)
