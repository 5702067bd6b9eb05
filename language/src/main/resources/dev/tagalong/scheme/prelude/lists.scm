;; Indexing and searching lists, and equal?. These are loops in Scheme so that each use is
;; compiled for the values that it sees.

;; The test for atoms keeps immediates from being boxed for the Java walk.
(define (equal? a b)
  (cond ((eqv? a b) #t)
        ((pair? a) (and (pair? b) (%same-contents? a b)))
        ((or (%plain-atom? a) (%plain-atom? b)) #f)
        (else (%same-contents? a b))))

(define (%plain-atom? x)
  (or (symbol? x) (number? x) (null? x) (char? x) (boolean? x)))

;; (%at-index who list k (rest) found? result) gives result, with rest bound to the kth tail.
(define-syntax %at-index
  (syntax-rules ()
    ((_ who list k (rest) found? result)
     (if (and (exact-integer? k) (>= k 0))
         (let loop ((rest list) (left k))
           (cond ((eq? left 0) (if found? result (%list-index-error 'who list k)))
                 ((pair? rest) (loop (cdr rest) (- left 1)))
                 (else (%list-index-error 'who list k))))
         (%list-index-error 'who list k)))))

(define (list-tail list k)
  (%at-index list-tail list k (rest) #t rest))

(define (list-ref list k)
  (%at-index list-ref list k (rest) (pair? rest) (car rest)))

(define (list-set! list k value)
  (%at-index list-set! list k (rest) (pair? rest) (set-car! rest value)))

;; (%search who list (rest) found? result) gives result for the first tail of which found? holds, or
;; #f. Only a long search pays for the test that ends it on a circular list.
(define-syntax %search
  (syntax-rules ()
    ((_ who list (rest) found? result)
     (let loop ((rest list) (left 1024))
       (cond ((not (pair? rest)) (if (null? rest) #f (%type-error 'who "a proper list" list)))
             (found? result)
             ((eq? left 0)
              (let ((rest (%search-long 'who list (cdr rest) (lambda (rest) found?))))
                (and rest result)))
             (else (loop (cdr rest) (- left 1))))))))

;; Brent's method: a mark moves ahead at doubling intervals, and meeting it again shows a cycle.
(define (%search-long who list start found?)
  (let loop ((rest start) (mark #f) (steps 1) (limit 16))
    (cond ((not (pair? rest)) (if (null? rest) #f (%type-error who "a proper list" list)))
          ((found? rest) rest)
          ((eq? rest mark) (%type-error who "a proper list" list))
          ((eq? steps limit) (loop (cdr rest) rest 1 (+ limit limit)))
          (else (loop (cdr rest) mark (+ steps 1) limit)))))

(define-syntax %find-tail
  (syntax-rules ()
    ((_ who same? x list) (%search who list (rest) (same? x (car rest)) rest))))

(define member
  (case-lambda
    ((x list) (%find-tail member equal? x list))
    ((x list same?) (%find-tail member same? x list))))

(define-syntax %find-entry
  (syntax-rules ()
    ((_ who same? key alist)
     (%search who alist (rest)
              (let ((entry (car rest)))
                (if (pair? entry)
                    (same? key (car entry))
                    (%type-error 'who "a list of pairs" alist)))
              (car rest)))))

(define assoc
  (case-lambda
    ((key alist) (%find-entry assoc equal? key alist))
    ((key alist same?) (%find-entry assoc same? key alist))))
