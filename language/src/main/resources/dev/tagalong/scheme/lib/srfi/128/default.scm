;; The default comparator. KeyRule.DEFAULT does the same for numbers, strings, symbols and
;; characters, in tables.

;; The comparators that programs have added, the oldest first.
(define registered (%make-atomic '()))

(define (comparator-register-default! comparator)
  (check-comparator 'comparator-register-default! comparator)
  (atomic-update! registered (lambda (old) (append old (list comparator)))))

;; The tail of `registered` that starts with the comparator of `x`; empty if it has none.
(define (registration x)
  (let loop ((rest (%atomic-ref registered)))
    (if (or (null? rest) (comparator-test-type (car rest) x))
        rest
        (loop (cdr rest)))))

;; Orders the types. After the standard ones come all other values, then the registered types.
(define (rank x)
  (cond ((null? x) 0)
        ((pair? x) 1)
        ((boolean? x) 2)
        ((char? x) 3)
        ((string? x) 4)
        ((symbol? x) 5)
        ((number? x) 6)
        ((vector? x) 7)
        ((bytevector? x) 8)
        (else (+ 9 (length (registration x))))))

(define (default=? a b)
  (cond ((eq? a b) #t)
        ((pair? a) (and (pair? b) (default=? (car a) (car b)) (default=? (cdr a) (cdr b))))
        ((number? a) (and (number? b) (= a b)))
        ((vector? a) (and (vector? b) (same? vector-comparator a b)))
        ((not (= (rank a) (rank b))) #f)
        ((> (rank a) 9) (same? (car (registration a)) a b))
        (else (equal? a b))))

(define (default<? a b)
  (let ((type (rank a))
        (other-type (rank b)))
    (cond ((not (= type other-type)) (< type other-type))
          ((number? a) (if (= (real-part a) (real-part b))
                           (< (imag-part a) (imag-part b))
                           (< (real-part a) (real-part b))))
          ((null? a) #f)
          ((pair? a) (if (default=? (car a) (car b))
                         (default<? (cdr a) (cdr b))
                         (default<? (car a) (car b))))
          ((boolean? a) (boolean<? a b))
          ((char? a) (char<? a b))
          ((string? a) (string<? a b))
          ((symbol? a) (string<? (symbol->string a) (symbol->string b)))
          ((vector? a) (less? vector-comparator a b))
          ((bytevector? a) (less? bytevector-comparator a b))
          ((> type 9) (less? (car (registration a)) a b))
          (else (< (%equal-hash a) (%equal-hash b))))))

(define (boolean<? a b)
  (and (not a) b))

(define (atom-hash x)
  (cond ((number? x) (%number-hash x))
        ((<= (rank x) 9) (%equal-hash x))
        (else (let ((comparator (car (registration x))))
                (if (comparator-hashable? comparator) (comparator-hash comparator x) 0)))))

;; Looks at no more than the first 256 elements, so that it ends on a cycle.
(define (container-hash container)
  (let ((elements-left 256))
    (let add ((hash 0) (x container))
      (cond ((= elements-left 0) hash)
            ((pair? x)
             (set! elements-left (- elements-left 1))
             (add (add (%combine-hashes hash -1) (car x)) (cdr x)))
            ((vector? x)
             (let loop ((i 0) (hash (%combine-hashes hash (vector-length x))))
               (cond ((or (= i (vector-length x)) (= elements-left 0)) hash)
                     (else (set! elements-left (- elements-left 1))
                           (loop (+ i 1) (add hash (vector-ref x i)))))))
            (else (%combine-hashes hash (atom-hash x)))))))

(define (default-hash x)
  (if (or (pair? x) (vector? x)) (container-hash x) (atom-hash x)))

(define default-comparator (make-comparator anything? default=? default<? default-hash))

(define (make-default-comparator) default-comparator)
