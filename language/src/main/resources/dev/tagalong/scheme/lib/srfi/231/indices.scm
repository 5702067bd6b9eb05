;; Short lists of indices, translations and permutations.

(define (require who holds? expected x)
  (unless holds? (%type-error who expected x)))

(define (all? holds? items) (or (null? items) (and (holds? (car items)) (all? holds? (cdr items)))))
(define (pairwise? holds? a b) (not (memq #f (map holds? a b))))
(define (count-up start end) (if (< start end) (cons start (count-up (+ start 1) end)) '()))
(define (head items k) (if (= k 0) '() (cons (car items) (head (cdr items) (- k 1)))))
(define (zeros items) (map (lambda (item) 0) items))
(define (dot a b) (if (null? a) 0 (+ (* (car a) (car b)) (dot (cdr a) (cdr b)))))
(define (natural? x) (and (exact-integer? x) (>= x 0)))
(define (inserted items k x) (append (head items k) (cons x (list-tail items k))))
(define (removed items k) (append (head items k) (list-tail items (+ k 1))))
(define (replaced items k x) (inserted (removed items k) k x))

(define (check-below who k limit)
  (unless (and (natural? k) (< k limit))
    (%type-error who
                 (string-append "an exact integer from 0 and below " (number->string limit)) k)))

(define (translation? x)
  (and (vector? x) (all? exact-integer? (vector->list x))))

(define (permutation? x)
  (and (vector? x)
       (let ((items (vector->list x)))
         (all? (lambda (k) (memv k items)) (count-up 0 (vector-length x))))
       #t))

;; The indices below n, once n and the given ones are checked.
(define (indices-with who n . ks)
  (check-count who n)
  (for-each (lambda (k) (check-below who k n)) ks)
  (count-up 0 n))

(define (index-rotate n k)
  (check-count 'index-rotate n)
  (check-below 'index-rotate k (+ n 1))
  (list->vector (append (count-up k n) (count-up 0 k))))

(define (index-first n k) (list->vector (cons k (removed (indices-with 'index-first n k) k))))
(define (index-last n k)
  (list->vector (append (removed (indices-with 'index-last n k) k) (list k))))
(define (index-swap n i j)
  (list->vector (replaced (replaced (indices-with 'index-swap n i j) i j) j i)))
