;; Intervals.

(define-record-type interval
  (bounds->interval lowers uppers)
  interval?
  (lowers lowers)
  (uppers uppers))

(define (checked-interval who x)
  (if (interval? x) x (%type-error who "an interval" x)))

(define (rank domain) (length (lowers domain)))
(define (widths domain) (map - (uppers domain) (lowers domain)))
(define (volume domain)
  (do ((low (lowers domain) (cdr low))
       (high (uppers domain) (cdr high))
       (size 1 (* size (- (car high) (car low)))))
      ((null? low) size)))
(define (widths->interval sizes) (bounds->interval (zeros sizes) sizes))

(define (same-interval? a b)
  (or (eq? a b) (and (equal? (lowers a) (lowers b)) (equal? (uppers a) (uppers b)))))

(define (inside? domain indices)
  (let loop ((indices indices) (low (lowers domain)) (high (uppers domain)))
    (if (and (pair? indices) (pair? low))
        (and (exact-integer? (car indices))
             (<= (car low) (car indices))
             (< (car indices) (car high))
             (loop (cdr indices) (cdr low) (cdr high)))
        (and (null? indices) (null? low)))))

(define (valid-interval who low high)
  (require who (and (= (length low) (length high)) (pairwise? <= low high))
           "as many lower as upper bounds, and none above its own" (list low high))
  (bounds->interval low high))

;; The elements of a vector that has one for each axis.
(define (per-axis who domain valid? expected x)
  (let ((count (rank (checked-interval who domain))))
    (unless (and (vector? x) (= (vector-length x) count) (all? valid? (vector->list x)))
      (%type-error who (string-append "a vector of " (number->string count) " " expected) x))
    (vector->list x)))

(define (integers who x)
  (require who (translation? x) "a vector of exact integers" x)
  (vector->list x))

(define make-interval
  (case-lambda
    ((high) (let ((high (integers 'make-interval high)))
              (valid-interval 'make-interval (zeros high) high)))
    ((low high)
     (valid-interval 'make-interval (integers 'make-interval low) (integers 'make-interval high)))))

(define (on-axis who part domain k)
  (check-below who k (rank (checked-interval who domain)))
  (list-ref (part domain) k))

(define (interval-lower-bound domain k) (on-axis 'interval-lower-bound lowers domain k))
(define (interval-upper-bound domain k) (on-axis 'interval-upper-bound uppers domain k))
(define (interval-width domain k) (on-axis 'interval-width widths domain k))

(define-syntax define-queries
  (syntax-rules ()
    ((_ checked x (name result) ...)
     (begin (define (name x) (checked 'name x) result) ...))))

(define-queries checked-interval domain
  (interval-dimension (rank domain))
  (interval-lower-bounds->list (list-copy (lowers domain)))
  (interval-upper-bounds->list (list-copy (uppers domain)))
  (interval-lower-bounds->vector (list->vector (lowers domain)))
  (interval-upper-bounds->vector (list->vector (uppers domain)))
  (interval-widths (list->vector (widths domain)))
  (interval-volume (volume domain))
  (interval-empty? (= (volume domain) 0)))

(define (interval= a b)
  (same-interval? (checked-interval 'interval= a) (checked-interval 'interval= b)))

(define (check-ranks who domains)
  (require who (apply = (rank (checked-interval who (car domains)))
                      (map (lambda (x) (rank (checked-interval who x))) domains))
           "intervals of one dimension" domains))

(define (within? who a b)
  (check-ranks who (list a b))
  (and (pairwise? >= (lowers a) (lowers b)) (pairwise? <= (uppers a) (uppers b))))

(define (interval-subset? a b) (within? 'interval-subset? a b))

(define (interval-contains-multi-index? domain . indices)
  (per-axis 'interval-contains-multi-index? domain exact-integer? "exact integers"
            (list->vector indices))
  (inside? domain indices))

(define (project who domain right-rank)
  (check-below who right-rank (+ (rank (checked-interval who domain)) 1))
  (let ((k (- (rank domain) right-rank)))
    (values (bounds->interval (head (lowers domain) k) (head (uppers domain) k))
            (bounds->interval (list-tail (lowers domain) k) (list-tail (uppers domain) k)))))

(define (interval-projections domain right-rank) (project 'interval-projections domain right-rank))

(define (dilate who domain low high)
  (let ((low (per-axis who domain exact-integer? "exact integers" low))
        (high (per-axis who domain exact-integer? "exact integers" high)))
    (valid-interval who (map + (lowers domain) low) (map + (uppers domain) high))))

(define (interval-dilate domain low high) (dilate 'interval-dilate domain low high))
(define (interval-translate domain shift) (dilate 'interval-translate domain shift shift))

(define (interval-intersect domain . others)
  (check-ranks 'interval-intersect (cons domain others))
  (let ((low (apply map max (lowers domain) (map lowers others)))
        (high (apply map min (uppers domain) (map uppers others))))
    (and (pairwise? <= low high) (bounds->interval low high))))

(define (permute who domain permutation)
  (require who (permutation? permutation) "a permutation" permutation)
  (let ((order (per-axis who domain natural? "indices" permutation)))
    (define (arranged bounds) (map (lambda (k) (list-ref bounds k)) order))
    (bounds->interval (arranged (lowers domain)) (arranged (uppers domain)))))

(define (interval-permute domain permutation) (permute 'interval-permute domain permutation))

(define (scale who domain scales)
  (let ((scales (per-axis who domain (lambda (x) (and (natural? x) (> x 0)))
                          "positive exact integers" scales)))
    (require who (all? zero? (lowers domain)) "lower bounds of zero" domain)
    (widths->interval (map (lambda (high step) (ceiling (/ high step))) (uppers domain) scales))))

(define (interval-scale domain scales) (scale 'interval-scale domain scales))

(define (interval-cartesian-product . domains)
  (for-each (lambda (x) (checked-interval 'interval-cartesian-product x)) domains)
  (bounds->interval (apply append (map lowers domains)) (apply append (map uppers domains))))
