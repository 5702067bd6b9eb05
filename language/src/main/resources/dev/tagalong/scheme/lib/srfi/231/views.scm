;; Arrays that are defined by others, and hold no elements of their own.

(define (common-domain who arrays)
  (let ((domain (domain-of (checked-array who (car arrays)))))
    (for-each (lambda (a)
                (unless (same-interval? domain (domain-of (checked-array who a)))
                  (argument-error who "the arrays' domains differ:" domain (domain-of a))))
              (cdr arrays))
    domain))

(define (mapped-array source)
  (check-procedure 'array-map (mapped-procedure source))
  (let* ((f (mapped-procedure source))
         (arrays (mapped-operands source))
         (domain (common-domain 'array-map arrays))
         (getters (map getter-of arrays))
         (a (car getters)))
    (define-syntax for-any-rank
      (syntax-rules ()
        ((_ get ...) (case-lambda
                       ((i) (f (get i) ...))
                       ((i j) (f (get i j) ...))
                       (indices (f (apply get indices) ...))))))
    (new-array domain
               (case (length getters)
                 ((1) (for-any-rank a))
                 ((2) (let ((b (cadr getters))) (for-any-rank a b)))
                 (else (lambda indices (apply f (map (lambda (get) (apply get indices)) getters)))))
               #f
               source)))

(define (relaid a domain first strides)
  (let ((old (origin a)))
    (specialize domain
                (make-layout (layout-class old) (layout-body old)
                             (- first (dot strides (lowers domain)))
                             strides (layout-safe? old))
                (mutable-array? a))))

;; The lower corner of a domain, and then that corner moved by one along each axis.
(define (corner-and-steps domain)
  (let ((corner (lowers domain)))
    (cons corner
          (map (lambda (k low) (replaced corner k (+ low 1))) (count-up 0 (rank domain)) corner))))

;; The array whose element at a multi-index is that of `a` at the affine image (old multi-index).
(define (view a domain old)
  (let ((source (origin a)) (get (getter-of a)) (put! (setter-of a)))
    (cond ((layout? source)
           (let ((places (map (lambda (indices) (position source (old indices)))
                              (corner-and-steps domain))))
             (relaid a domain (car places) (map (lambda (at) (- at (car places))) (cdr places)))))
          ((mapped? source)
           (mapped-array
            (make-mapped (mapped-procedure source)
                         (map (lambda (operand) (view operand domain old)) (mapped-operands source))
                         (mapped-reader source) (mapped-folder source))))
          ((eq? old values) (new-array domain get put! #f))
          (else (new-array domain
                           (lambda indices (apply get (old indices)))
                           (and put! (lambda (x . indices) (apply put! x (old indices))))
                           #f)))))

(define (specialized-array-share a domain new->old)
  (define who 'specialized-array-share)
  (define (old indices) (call-with-values (lambda () (apply new->old indices)) list))
  (checked-specialized who a)
  (check-procedure who new->old)
  (require who (<= (volume (checked-interval who domain)) (volume (domain-of a)))
           "a domain no larger than the array's" domain)
  (if (= (volume domain) 0)
      (relaid a domain 0 (zeros (lowers domain)))
      ;; An axis of width 1 is not probed, as the mapping need not be defined beyond it.
      (let* ((first (old (lowers domain)))
             (steps (map (lambda (indices)
                           (map - (if (inside? domain indices) (old indices) first) first))
                         (cdr (corner-and-steps domain)))))
        (define (extreme pick)
          (apply map + first (map (lambda (step size)
                                    (map (lambda (d) (pick 0 (* d (- size 1)))) step))
                                  steps (widths domain))))
        (define (place indices) (checked-position who (domain-of a) (origin a) indices))
        (let ((start (place first)))
          (place (extreme min))
          (place (extreme max))
          (relaid a domain start
                  (map (lambda (step) (dot step (layout-strides (origin a)))) steps))))))

(define (array-extract a domain)
  (require 'array-extract
           (within? 'array-extract domain (domain-of (checked-array 'array-extract a)))
           "an interval within the array's domain" domain)
  (view a domain values))

(define (array-translate a shift)
  (let* ((domain (dilate 'array-translate (domain-of (checked-array 'array-translate a)) shift
                         shift))
         (shift (vector->list shift)))
    (view a domain (lambda (indices) (map - indices shift)))))

(define (array-permute a permutation)
  (let* ((domain (permute 'array-permute (domain-of (checked-array 'array-permute a)) permutation))
         (order (vector->list permutation))
         (inverse (map (lambda (k) (- (length order) (length (memv k order))))
                       (count-up 0 (length order)))))
    (view a domain (lambda (indices) (map (lambda (k) (list-ref indices k)) inverse)))))

(define-optional (array-reverse a)
                 ((flips (make-vector (rank (domain-of (checked-array 'array-reverse a))) #t)))
  (let* ((domain (domain-of (checked-array 'array-reverse a)))
         (flips (per-axis 'array-reverse domain boolean? "booleans" flips))
         (sums (map + (lowers domain) (uppers domain))))
    (view a domain (lambda (indices)
                     (map (lambda (i flip? sum) (if flip? (- sum i 1) i)) indices flips sums)))))

(define (array-sample a scales)
  (let* ((domain (scale 'array-sample (domain-of (checked-array 'array-sample a)) scales))
         (scales (vector->list scales)))
    (view a domain (lambda (indices) (map * indices scales)))))

;; An immutable array whose getter takes a list, once it has checked that.
(define (checked-tabulation who domain get)
  (make-array domain (lambda indices (check-indices who domain indices) (get indices))))

(define (array-curry a inner-rank)
  (let-values (((outer inner)
                (project 'array-curry (domain-of (checked-array 'array-curry a)) inner-rank)))
    (checked-tabulation 'array-curry outer
                        (lambda (prefix)
                          (view a inner (lambda (indices) (append prefix indices)))))))

;; The vector of the bounds of consecutive slices.
(define (cuts start sizes)
  (do ((rest sizes (cdr rest))
       (bounds (list start) (cons (+ (car bounds) (car rest)) bounds)))
      ((null? rest) (list->vector (reverse bounds)))))

(define (slice-sizes spec size)
  (cond ((and (natural? spec) (> spec 0) (> size 0))
         (map (lambda (k) (min spec (- size (* k spec)))) (count-up 0 (ceiling (/ size spec)))))
        ((and (vector? spec) (> (vector-length spec) 0) (all? natural? (vector->list spec))
              (= (apply + (vector->list spec)) size))
         (vector->list spec))
        (else (argument-error 'array-tile "cannot cut an axis of this width into such slices:" size
                              spec))))

(define (array-tile a specs)
  (let* ((domain (domain-of (checked-array 'array-tile a)))
         (bounds (map (lambda (spec low size) (cuts low (slice-sizes spec size)))
                      (per-axis 'array-tile domain values "widths or vectors of widths" specs)
                      (lowers domain) (widths domain))))
    (checked-tabulation 'array-tile
                        (widths->interval (map (lambda (v) (- (vector-length v) 1)) bounds))
                        (lambda (indices) (view a (cell bounds indices) values)))))

(define (cell bounds indices)
  (bounds->interval (map vector-ref bounds indices)
                    (map (lambda (v i) (vector-ref v (+ i 1))) bounds indices)))

;;; Reshaping

;; The runs of evenly spaced elements, as pairs of a length and a stride, the innermost first.
(define (even-runs sizes strides)
  (let loop ((sizes sizes) (strides strides) (runs '()))
    (cond ((null? sizes) runs)
          ((= (car sizes) 1) (loop (cdr sizes) (cdr strides) runs))
          ((and (pair? runs) (= (cdar runs) (* (car sizes) (car strides))))
           (loop (cdr sizes) (cdr strides)
                 (cons (cons (* (caar runs) (car sizes)) (car strides)) (cdr runs))))
          (else (loop (cdr sizes) (cdr strides) (cons (cons (car sizes) (car strides)) runs))))))

;; The strides for new widths, or #f if an axis would span two runs.
(define (strides-within runs sizes)
  (let loop ((runs runs) (sizes (reverse sizes)) (strides '()))
    (cond ((null? sizes) strides)
          ((= (car sizes) 1) (loop runs (cdr sizes) (cons 0 strides)))
          ((= (caar runs) 1) (loop (cdr runs) sizes strides))
          ((= (remainder (caar runs) (car sizes)) 0)
           (loop (cons (cons (/ (caar runs) (car sizes)) (* (cdar runs) (car sizes))) (cdr runs))
                 (cdr sizes)
                 (cons (cdar runs) strides)))
          (else #f))))

(define-optional (specialized-array-reshape a domain) ((copy? #f))
  (define who 'specialized-array-reshape)
  (let ((old (domain-of (checked-specialized who a))))
    (require who (= (volume (checked-interval who domain)) (volume old))
             "an interval with the array's volume" domain)
    (require who (boolean? copy?) "a boolean" copy?)
    (cond ((if (= (volume old) 0)
               (zeros (lowers domain))
               (strides-within (even-runs (widths old) (layout-strides (origin a)))
                               (widths domain)))
           => (lambda (strides) (relaid a domain (position (origin a) (lowers old)) strides)))
          (copy? (specialized-array-reshape (array-copy a) domain))
          (else (argument-error who "the elements are not evenly spaced, and must be copied to fit"
                                domain)))))
