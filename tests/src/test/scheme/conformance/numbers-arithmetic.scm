(import (scheme base) (scheme inexact) (scheme r5rs) (tagalong-test check))

(define-syntax all
  (syntax-rules ()
    ((_ expression) (call-with-values (lambda () expression) list))))

(define huge (expt 10 400))

;; Types
(define samples (list 3 huge 1/2 3.0 2.5 +inf.0 +nan.0 1+2i 1.0+0.0i 'three))
(define (passing test) (map (lambda (x) (if (test x) 1 0)) samples))
(check '(1 1 1 1 1 1 1 1 1 0) (passing number?))
(check '(1 1 1 1 1 1 1 1 1 0) (passing complex?))
(check '(1 1 1 1 1 1 1 0 0 0) (passing real?))
(check '(1 1 1 1 1 0 0 0 0 0) (passing rational?))
(check '(1 1 0 1 0 0 0 0 0 0) (passing integer?))
(check '(1 1 0 0 0 0 0 0 0 0) (passing exact-integer?))
(check '(#t #t #f #t #f) (map exact? (list huge 1/2 3.0 1+2i 1.0+2i)))
(check '(#f #f #t #f #t) (map inexact? (list huge 1/2 3.0 1+2i 1.0+2i)))
(check '(#t #t #f #f #f) (map finite? (list huge 1.5 -inf.0 +nan.0 1+inf.0i)))
(check '(#f #f #t #f #t) (map infinite? (list huge 1.5 -inf.0 +nan.0 +nan.0+inf.0i)))
(check '(#f #f #t #t) (map nan? (list huge +inf.0 +nan.0 1+nan.0i)))
(check '(#t #t #t #f #f) (map zero? (list 0 -0.0 0.0-0.0i (/ huge) +nan.0)))
(check '(#t #t #f #f #f) (map positive? (list (/ huge) 5e-324 0 -0.0 +nan.0)))
(check '(#t #t #f #f #f) (map negative? (list (- huge) -1/2 0 -0.0 +nan.0)))
(check '(#t #f #t #f #t) (map odd? (list -1 0 3.0 1e300 (+ huge 1))))
(check '(#f #t #f #t #f) (map even? (list -1 0 3.0 1e300 (+ huge 1))))

;; Any number of operands
(check '(0 5 10 1 5 24) (list (+) (+ 5) (+ 1 2 3 4) (*) (* 5) (* 1 2 3 4)))
(check '(-5 -8 1/5 1/24) (list (- 5) (- 1 2 3 4) (/ 5) (/ 1 2 3 4)))
(check 0.6000000000000001 (apply + '(0.1 0.2 0.3)))
(check '(#t #f #t #f) (list (= 1 1.0 1) (= 1 1 2) (< 1 3/2 2.0) (< 1 2 2)))
(check '(#t #f #t #f) (list (> 3 2 1) (> 3 1 2) (>= 2 2 1) (>= 2 1 2)))
(check '(#t #f) (list (<= 1 1 2) (<= 1 2 1)))
(check '(1 3 1.0 3.0 1/3) (list (min 2 1 3) (max 2 3 1) (min 1 2.0) (max 3 2.0) (min 1/2 1/3)))
(check '(#t #t) (list (nan? (max 1 +nan.0)) (nan? (min +nan.0 1))))

;; Integers grow and shrink across the width of every fixnum, and of a Java long.
(for-each
 (lambda (bits)
   (let* ((edge (expt 2 bits)) (last (- edge 1)) (least (- edge)))
     (check edge (+ last 1))
     (check last (+ edge -1))
     (check (- -1 edge) (- least 1))
     (check (list edge edge edge edge) (list (- least) (abs least) (* least -1) (/ least -1)))
     (check (list edge edge 0 0)
            (list (quotient least -1) (floor-quotient least -1) (remainder least -1) (modulo least -1)))
     (check edge (gcd least 0))
     (check edge (exact (inexact edge)))
     (check last (quotient (* last last) last))
     (check #t (eqv? 1 (- edge last)))))
 '(31 32 46 47 48 49 50 53 59 60 61 62 63 64))
(check 265252859812191058636308480000000 (do ((i 1 (+ i 1)) (n 1 (* n i))) ((> i 30) n)))

;; Ratios
(check '(5/6 1/6 1/6 3/2 1 0) (list (+ 1/2 1/3) (- 1/2 1/3) (* 1/2 1/3) (/ 1/2 1/3) (+ 1/2 1/2) (* 0 1/2)))
(check '(-3 2 0 1) (list (numerator (/ 6 -4)) (denominator (/ 6 -4)) (numerator 0) (denominator 0)))
(check '(-3.0 4.0) (list (numerator -0.75) (denominator -0.75)))
(check '(1/2 9/4 2.25) (list (abs -1/2) (square -3/2) (square 1.5)))
(check '(1/3 -1/3 0 2 1/4) (map rationalize '(3/10 -3/10 1/4 3 1/4) '(1/10 -1/10 1/2 1 0)))
(check (list (/ 1.0 3) +inf.0 0.0) (map rationalize '(0.3 +inf.0 3) '(1/10 3 +inf.0)))
(check #t (nan? (rationalize +inf.0 +inf.0)))

;; Exactness
(check '(3602879701896397/36028797018963968 0 -2 1000000000000000000000) (map exact '(0.1 -0.0 -2.0 1e21)))
(check (expt 2 -1074) (inexact->exact 5e-324))
(check '(0.3333333333333333 +inf.0 -0.0) (map exact->inexact (list 1/3 huge (/ -1 huge))))
(check 3.0 (inexact (/ (+ (* 3 huge) 1) huge)))
(check '(9007199254740992.0 9007199254740996.0) (map inexact '(9007199254740993 9007199254740995)))
(check '(1.5 0.0 1.0) (list (+ 1 0.5) (* 0 1.5) (* 1/2 2.0)))

;; Comparison is exact, and so transitive, where floats are too sparse to tell integers apart.
(for-each
 (lambda (bits)
   (let* ((n (expt 2 bits)) (x (inexact n)))
     (check '(#t #f #f) (list (= n x) (= (+ n 1) x) (= x (- (- n) 1))))
     (check '(#f #f) (list (= n x (+ n 1)) (= (+ n 1) x n)))
     (check '(#t #t #t #t) (list (< x (+ n 1)) (> (+ n 1) x) (< (- n 1) x (+ n 1)) (> x (- n 1/3))))
     (check '(#f #f) (list (<= (+ n 1) x) (>= x (+ n 1))))))
 '(53 54 59 60 61 62 63 64 1000))
(check '(#f #t #t) (list (= 1/3 (inexact 1/3)) (< 1/10 0.1) (< 0.0 (/ huge) 5e-324)))
(check '(#t #t #f) (list (< 1e308 huge +inf.0) (< -inf.0 (- huge)) (= huge +inf.0)))
(for-each
 (lambda (x)
   (check '(#f #f #f #f #f) (map (lambda (compare) (compare x +nan.0)) (list = < > <= >=)))
   (check '(#f #f #f #f #f) (list (= +nan.0 x) (< +nan.0 x) (> +nan.0 x) (<= +nan.0 x) (>= +nan.0 x))))
 (list 0 1.5 1/2 huge +nan.0))

;; The sign of zero
(check '(-0.0 0.0 -0.0 -0.0 -0.0) (list (- 0.0) (- -0.0) (+ -0.0) (* -0.0) (+ -0.0 -0.0 -0.0)))
(check '(-0.0 -0.0 -0.0) (list (apply - '(0.0)) (apply + '(-0.0)) (apply + (make-list 5 -0.0))))
(check '(0.0 -0.0 -0.0 0.0) (list (- 0.0 0.0) (- -0.0 0.0) (* -1 0.0) (abs -0.0)))
(check '(-inf.0 +inf.0 -0.0) (list (/ -0.0) (/ 1 0.0) (/ 1 -inf.0)))
(check '(-0.0 0.0 -0.0) (list (min 0.0 -0.0) (max -0.0 0.0) (sqrt -0.0)))
(check '(#t #f) (list (= 0.0 -0.0) (eqv? 0.0 -0.0)))

;; Rounding, with ties to even
(define halves '(-2.5 -1.5 -0.5 0.5 1.5 2.5))
(check '(-2.0 -2.0 -0.0 0.0 2.0 2.0) (map round halves))
(check '(-3.0 -2.0 -1.0 0.0 1.0 2.0) (map floor halves))
(check '(-2.0 -1.0 -0.0 1.0 2.0 3.0) (map ceiling halves))
(check '(-2.0 -1.0 -0.0 0.0 1.0 2.0) (map truncate halves))
(for-each
 (lambda (rounding)
   (check (map exact (map rounding halves)) (map rounding (map exact halves)))
   (check (list huge 1e300 -inf.0 -0.0) (map rounding (list huge 1e300 -inf.0 -0.0))))
 (list round floor ceiling truncate))
(check '(0.0 4503599627370497.0 2251799813685248.0)
       (map round '(0.49999999999999994 4503599627370497.0 2251799813685248.5)))
(check (list huge (+ huge 2)) (map round (list (+ huge 1/2) (+ huge 3/2))))

;; Division with a remainder
(define (by-signs divide) (map (lambda (n d) (all (divide n d))) '(7 -7 7 -7) '(2 2 -2 -2)))
(check '((3 1) (-4 1) (-4 -1) (3 -1)) (by-signs floor/))
(check '((3 1) (-3 -1) (-3 1) (3 -1)) (by-signs truncate/))
(check (by-signs floor/) (by-signs (lambda (n d) (values (floor-quotient n d) (floor-remainder n d)))))
(check (by-signs floor/) (by-signs (lambda (n d) (values (floor (/ n d)) (modulo n d)))))
(check (by-signs truncate/) (by-signs (lambda (n d) (values (quotient n d) (remainder n d)))))
(check (by-signs truncate/)
       (by-signs (lambda (n d) (values (truncate-quotient n d) (truncate-remainder n d)))))
(check '((-4.0 1.0) (-3.0 -1.0)) (list (all (floor/ -7.0 2)) (all (truncate/ -7 2.0))))
(check (list -1 (- huge 1)) (all (floor/ -1 huge)))
(check 1.0 (modulo 1e22 3))
(check '(0 4 6 2.0 1 12 0 12.0)
       (list (gcd) (gcd -4) (gcd 12 -18 30) (gcd 4.0 6) (lcm) (lcm -4 6 3) (lcm 0 5) (lcm 4.0 6)))
(check (expt 2 400) (gcd huge (expt 6 500)))

;; Integer square roots, on both sides of squares that a float cannot hold
(check '((0 0) (1 2) (2 0)) (map (lambda (k) (all (exact-integer-sqrt k))) '(0 3 4)))
(for-each
 (lambda (root)
   (check (list root 0) (all (exact-integer-sqrt (square root))))
   (check (list (- root 1) (* 2 (- root 1))) (all (exact-integer-sqrt (- (square root) 1))))
   (check root (sqrt (square root)))
   (check #t (inexact? (sqrt (- (square root) 1)))))
 (list 67108864 67108865 94906267 1000000000 3037000499 3037000500 (expt 2 32) (+ huge 1)))

;; Errors
(check-error "+: expected a number" (+ 1 'two))
(check-error "+: expected a number" (+ "one"))
(check-error "*: expected a number" (apply * '(0 1 two)))
(check-error "<: expected a real number" (apply < '(2 1 three)))
(check-error "<: expected a real number" (< 1 +i))
(check-error "max: expected a real number" (max +i))
(check-error "exact?: expected a number" (exact? 'one))
(check-error "zero?: expected a number" (zero? 'zero))
(check-error "odd?: expected an integer" (odd? 1.5))
(check-error "quotient: expected an integer" (quotient 1/2 1))
(check-error "numerator: expected a rational number" (numerator +inf.0))
(check-error "no exact number" (exact +nan.0))
(check-error "not negative" (exact-integer-sqrt -1))
(check-error "exact integer" (exact-integer-sqrt 4.0))
(for-each
 (lambda (divide)
   (for-each (lambda (n) (check-error "division by zero" (divide n 0))) (list 1 1.0 huge)))
 (list / quotient remainder modulo floor/ floor-quotient truncate/))
(check-error "division by zero" (modulo 1 0.0))

;; A float that passes through a loop is unchanged, even the sign of a zero.
(define (after-loop x) (do ((i 0 (+ i 1)) (y x (* y 1.))) ((= i 3) y)))
(check '("0.0" "-0.0" "5.0e-324" "-inf.0" "+nan.0")
       (map (lambda (x) (number->string (after-loop x))) '(0. -0. 5e-324 -inf.0 +nan.0)))

(check-report)
