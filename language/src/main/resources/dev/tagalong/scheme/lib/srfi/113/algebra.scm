;; Comparing and combining collections.

(define (within? who a b)
  (and (<= (%table-size a) (%table-size b))
       (not (search-entries a (lambda (element count) (> count (count-of who b element)))))))

(define (contains? who a b) (within? who b a))
(define (same? who a b) (and (within? who a b) (within? who b a)))
(define (strictly-within? who a b) (and (within? who a b) (not (within? who b a))))
(define (strictly-contains? who a b) (strictly-within? who b a))

(define (matching-tables who many? table collections)
  (map (lambda (other) (matching-table who many? table other)) collections))

(define (chain who many? related? first more)
  (let ((table (table-of who many? first)))
    (let loop ((table table) (rest (matching-tables who many? table more)))
      (or (null? rest)
          (and (related? who table (car rest))
               (loop (car rest) (cdr rest)))))))

(define-both (set=? bag=?) (who many? first . more) (chain who many? same? first more))
(define-both (set<=? bag<=?) (who many? first . more) (chain who many? within? first more))
(define-both (set>=? bag>=?) (who many? first . more) (chain who many? contains? first more))
(define-both (set<? bag<?) (who many? first . more) (chain who many? strictly-within? first more))
(define-both (set>? bag>?) (who many? first . more) (chain who many? strictly-contains? first more))

(define-both (set-disjoint? bag-disjoint?) (who many? first second)
  (let* ((a (table-of who many? first))
         (b (matching-table who many? a second))
         (smaller (if (< (%table-size a) (%table-size b)) a b))
         (larger (if (eq? smaller a) b a)))
    (not (search-entries smaller (lambda (element count) (> (count-of who larger element) 0))))))

;; Gives each element of the other collections the count (combine count-here count-there).
(define (combine! who many? table collections combine)
  (for-each (lambda (other)
              (for-each-entry other
                              (lambda (element count)
                                (set-count! who table element
                                            (combine (count-of who table element) count)))))
            (map (lambda (other) (if (eq? other table) (%table-copy other) other))
                 (matching-tables who many? table collections))))

(define (unite! who many? table collections)
  (if many?
      (combine! who many? table collections max)
      (for-each (lambda (other)
                  (for-each-entry other (lambda (element count) (put! who table element 1))))
                (matching-tables who many? table collections))))

(define (intersect! who many? table collections)
  (for-each (lambda (other)
              (for-each-entry table
                              (lambda (element count)
                                (let ((limit (count-of who other element)))
                                  (when (< limit count)
                                    (set-count! who table element limit))))))
            (matching-tables who many? table collections)))

(define (distance a b)
  (abs (- a b)))

(define-updaters (set-union bag-union) (set-union! bag-union!) (first . more)
  (first table) (unite! more))

(define-updaters (set-intersection bag-intersection) (set-intersection! bag-intersection!)
  (first . more)
  (first table) (intersect! more))

(define-updaters (set-difference bag-difference) (set-difference! bag-difference!) (first . more)
  (first table) (combine! more -))

(define-updaters (set-xor bag-xor) (set-xor! bag-xor!) (first second)
  (first table) (combine! (list second) distance))

;; The hash is a sum, since the order of the elements must not matter.
(define (collection-comparator who many? type-test)
  (make-comparator
   type-test
   (lambda (first second)
     (let ((a (table-of who many? first))
           (b (table-of who many? second)))
       (and (eq? (table-comparator a) (table-comparator b)) (same? who a b))))
   #f
   (lambda (collection)
     (let* ((table (table-of who many? collection))
            (hash (if (eq? (rule-for (table-same? table)) 'eqv)
                      (hash-for eqv?)
                      (table-hash-function table))))
       (%eqv-hash (fold-counts table
                               (lambda (element count sum)
                                 (+ sum (%combine-hashes (%eqv-hash count) (hash element))))
                               0))))))

(define set-comparator (collection-comparator 'set-comparator #f set?))
(define bag-comparator (collection-comparator 'bag-comparator #t bag?))

(comparator-register-default! set-comparator)
(comparator-register-default! bag-comparator)
