; The kernels, for the interpreter. direct.c has the same ones, procedure by procedure.
; This is Scheme, cut down to what compiler.c knows. Arithmetic takes two fixnums or two floats.

; fibfp: floats as arguments and results.
(define (fib n)
  (if (< n 2.) n (+ (fib (- n 1.)) (fib (- n 2.)))))
(define (fibfp) (fib 25.))

; mbrot: floats as loop variables.
(define (escape cr ci zr zi n)
  (if (= n 64)
      n
      (let* ((rr (* zr zr)) (ii (* zi zi)))
        (if (< 4. (+ rr ii))
            n
            (escape cr ci (+ (- rr ii) cr) (+ (* 2. (* zr zi)) ci) (+ n 1))))))
(define (mbrot-row cr ci sum)
  (if (< cr 1.) (mbrot-row (+ cr .025) ci (+ sum (escape cr ci cr ci 0))) sum))
(define (mbrot-rows ci sum)
  (if (< ci 1.) (mbrot-rows (+ ci .025) (mbrot-row -2. ci sum)) sum))
(define (mbrot) (mbrot-rows -1.01 0))

; nbody: floats in a few small objects. A body is a vector of x, y and their speeds.
(define (make-bodies n x bodies)
  (if (= n 0)
      bodies
      (let* ((body (make-vector 4 .25)))
        (vector-set! body 0 x)
        (vector-set! body 1 (/ 1. x))
        (make-bodies (- n 1) (* x -1.25) (cons body bodies)))))
(define (pull a others)
  (if (null? others)
      a
      (let* ((b (car others))
             (dx (- (vector-ref b 0) (vector-ref a 0)))
             (dy (- (vector-ref b 1) (vector-ref a 1)))
             (squared (+ (+ (* dx dx) (* dy dy)) .5))
             (force (/ .01 (* squared (sqrt squared)))))
        (vector-set! a 2 (+ (vector-ref a 2) (* force dx)))
        (vector-set! a 3 (+ (vector-ref a 3) (* force dy)))
        (vector-set! b 2 (- (vector-ref b 2) (* force dx)))
        (vector-set! b 3 (- (vector-ref b 3) (* force dy)))
        (pull a (cdr others)))))
(define (advance bodies)
  (if (null? bodies)
      bodies
      (let* ((a (pull (car bodies) (cdr bodies))))
        (vector-set! a 0 (+ (vector-ref a 0) (* .01 (vector-ref a 2))))
        (vector-set! a 1 (+ (vector-ref a 1) (* .01 (vector-ref a 3))))
        (advance (cdr bodies)))))
(define (simulate steps bodies)
  (advance bodies)
  (if (= steps 1) (vector-ref (car bodies) 0) (simulate (- steps 1) bodies)))
(define (nbody) (simulate 2000 (make-bodies 8 .5 '())))

; sparse: floats in one large vector. At random, a quarter are zero and one in 64 is tiny, so
; this is the hard case for an encoding that treats zero apart, or that has a narrow range.
(define (fill v i seed)
  (if (= i 50000)
      v
      (let* ((draw (remainder seed 64)))
        (vector-set! v i (if (< draw 16) 0. (if (= draw 16) 1e-30 (inexact seed))))
        (fill v (+ i 1) (remainder (+ (* seed 75) 74) 65537)))))
(define (scale v i sum)
  (if (= i 50000)
      sum
      (let* ((x (* (vector-ref v i) .75)))
        (vector-set! v i x)
        (scale v (+ i 1) (+ sum x)))))
(define (rescale passes v sum)
  (if (= passes 0) sum (rescale (- passes 1) v (scale v 0 sum))))
(define (sparse) (rescale 8 (fill (make-vector 50000 0) 0 1) 0.))

; data: as sparse, on the user's floats, which (datum i) gives. Multiplying by one keeps them as
; they are. A sum could be NaN, so the result is a count of the positive ones among the first few.
(define (load-data v i)
  (vector-set! v i (datum i))
  (if (= i 49999) v (load-data v (+ i 1))))
(define (rewrite v i)
  (vector-set! v i (* (vector-ref v i) 1.))
  (if (= i 49999) v (rewrite v (+ i 1))))
(define (positives v i count)
  (if (= i 500) count (positives v (+ i 1) (if (< 0. (vector-ref v i)) (+ count 1) count))))
(define (rewrites passes v)
  (if (= passes 0) (positives v 0 1) (rewrites (- passes 1) (rewrite v 0))))
(define (data) (rewrites 8 (load-data (make-vector 50000 0) 0)))

; trees: no floats. Builds binary trees, and walks each several times.
(define (tree depth)
  (if (= depth 0) '() (cons (tree (- depth 1)) (tree (- depth 1)))))
(define (leaves t)
  (if (null? t) 1 (+ (leaves (car t)) (leaves (cdr t)))))
(define (forest n sum)
  (if (= n 0)
      sum
      (let* ((t (tree 11)))
        (forest (- n 1) (+ (+ sum (leaves t)) (+ (leaves t) (leaves t)))))))
(define (trees) (forest 24 0))

; queens: no floats. Fixnums in short lists.
(define (clashes row distance placed)
  (if (null? placed)
      0
      (let* ((other (car placed)))
        (if (= other row)
            1
            (if (= other (+ row distance))
                1
                (if (= other (- row distance)) 1 (clashes row (+ distance 1) (cdr placed))))))))
(define (place row left placed count)
  (if (= left 0)
      (+ count 1)
      (if (= row 9)
          count
          (place (+ row 1) left placed
                 (if (= (clashes row 1 placed) 0)
                     (place 0 (- left 1) (cons row placed) count)
                     count)))))
(define (queens) (place 0 9 '() 0))
