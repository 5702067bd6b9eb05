;; One specialized array from many.

;; (place part position) maps a part's multi-indices to the result's. All getters have run before
;; the result is made, so that none can return into it twice.
(define (assemble who domain parts positions place class mutable? safe?)
  (let* ((parts (map (lambda (a)
                       (if (specialized-array? a) a (store-as who (domain-of a) a class #f #f)))
                     parts))
         (whole (packed-array domain class (blank-body class (volume domain)) #t safe?)))
    (for-each (lambda (part position)
                (assign! who (view whole (domain-of part) (place part position)) part))
              parts positions)
    (if mutable? whole (array-freeze! whole))))

;; The place of a part whose lower corner is at `corner`.
(define (moved part corner)
  (lambda (indices) (map + (map - indices (lowers (domain-of part))) corner)))

(define (check-arrays who arrays)
  (require who (and (pair? arrays) (list? arrays)) "a list of one or more arrays" arrays)
  (for-each (lambda (a) (checked-array who a)) arrays))

(define (multi-indices domain) (array->list (make-array domain list)))

(define-storing (array-stack k arrays) (class mutable? safe?)
  (check-arrays 'array-stack arrays)
  (let ((domain (common-domain 'array-stack arrays)))
    (check-below 'array-stack k (+ (rank domain) 1))
    (assemble 'array-stack
              (bounds->interval (inserted (lowers domain) k 0)
                                (inserted (uppers domain) k (length arrays)))
              arrays (count-up 0 (length arrays))
              (lambda (part i) (lambda (indices) (inserted indices k i)))
              class mutable? safe?)))

(define-storing (array-decurry outer) (class mutable? safe?)
  (let ((arrays (array->list (checked-array 'array-decurry outer))))
    (check-arrays 'array-decurry arrays)
    (assemble 'array-decurry
              (interval-cartesian-product (domain-of outer) (common-domain 'array-decurry arrays))
              arrays (multi-indices (domain-of outer))
              (lambda (part prefix) (lambda (indices) (append prefix indices)))
              class mutable? safe?)))

(define-storing (array-append k arrays) (class mutable? safe?)
  (check-arrays 'array-append arrays)
  (check-ranks 'array-append (map domain-of arrays))
  (check-below 'array-append k (array-dimension (car arrays)))
  (let* ((starts (vector->list (cuts 0 (map (lambda (a) (interval-width (domain-of a) k)) arrays))))
         (domains (map (lambda (a)
                         (bounds->interval (replaced (lowers (domain-of a)) k 0)
                                           (replaced (uppers (domain-of a)) k (last-of starts))))
                       arrays)))
    (require 'array-append (all? (lambda (domain) (same-interval? domain (car domains))) domains)
             "domains that differ only on that axis" (map domain-of arrays))
    (assemble 'array-append (car domains) arrays starts
              (lambda (part start) (moved part (replaced (lowers (car domains)) k start)))
              class mutable? safe?)))

(define-storing (array-block outer) (class mutable? safe?)
  (let* ((arrays (array->list (checked-array 'array-block outer)))
         (grid (widths->interval (widths (domain-of outer)))))
    (check-arrays 'array-block arrays)
    (check-ranks 'array-block (cons grid (map domain-of arrays)))
    (let* ((blocks (list->array grid arrays))
           (bounds (map (lambda (k count)
                          (define (width i)
                            (interval-width (domain-of (apply array-ref blocks
                                                              (replaced (lowers grid) k i))) k))
                          (cuts 0 (map width (count-up 0 count))))
                        (count-up 0 (rank grid)) (uppers grid)))
           (cells (map (lambda (indices) (cell bounds indices)) (multi-indices grid))))
      (for-each (lambda (a room)
                  (unless (equal? (widths (domain-of a)) (widths room))
                    (argument-error 'array-block "a block does not fit its place:" (domain-of a)
                                    room)))
                arrays cells)
      (assemble 'array-block
                (widths->interval (map (lambda (v) (vector-ref v (- (vector-length v) 1))) bounds))
                arrays (map lowers cells) moved class mutable? safe?))))
