;; Mapping over lists, vectors and strings. Results gather in a place that no continuation sees
;; changed, so that one that re-enters a map leaves its earlier results alone.

;; A bundled procedure whose body starts with a call of this is copied to each place that calls it.
(define (%specialize) #f)

(define map
  (case-lambda
    ((proc list)
     (let ((captures (%captures)))
       (let loop ((rest list) (results '()))
         (cond ((pair? rest) (loop (cdr rest) (cons (proc (car rest)) results)))
               ((null? rest) (%reverse-results results captures))
               (else (%type-error 'map "a proper list" list))))))
    ((proc list1 list2)
     (let ((captures (%captures)))
       (let loop ((rest1 list1) (rest2 list2) (results '()))
         (if (and (pair? rest1) (pair? rest2))
             (loop (cdr rest1) (cdr rest2) (cons (proc (car rest1) (car rest2)) results))
             (begin (%check-tail 'map rest1 list1)
                    (%check-tail 'map rest2 list2)
                    (%reverse-results results captures))))))
    ((proc list . lists)
     (let ((captures (%captures)))
       (%reverse-results (%fold-rows 'map (row (cons list lists)) (results '())
                                     (cons (apply proc row) results))
                         captures)))))

;; The value of `state` after it has been replaced by `next` for each row of parallel elements.
;; One list holds each row in turn, so `next` may apply it but must not keep it. The tails advance
;; in place, unless a continuation may come back for them.
(define-syntax %fold-rows
  (syntax-rules ()
    ((_ who (row lists) (state initial) next)
     (let ((captures (%captures)) (row (list-copy lists)))
       (let loop ((tails (list-copy row)) (state initial))
         (let ((tails (if (eq? captures (%captures)) tails (list-copy tails))))
           (if (%next-row! who tails row) (loop tails next) state)))))))

;; In place, unless a continuation captured since `captures` may come back for the pairs.
(define (%reverse-results results captures)
  (if (eq? captures (%captures))
      (let loop ((rest results) (done '()))
        (if (null? rest)
            done
            (let ((next (cdr rest)))
              (set-cdr! rest done)
              (loop next rest))))
      (reverse results)))

(define for-each
  (case-lambda
    ((proc list)
     (let loop ((rest list))
       (cond ((pair? rest) (proc (car rest)) (loop (cdr rest)))
             ((not (null? rest)) (%type-error 'for-each "a proper list" list)))))
    ((proc list1 list2)
     (let loop ((rest1 list1) (rest2 list2))
       (if (and (pair? rest1) (pair? rest2))
           (begin (proc (car rest1) (car rest2))
                  (loop (cdr rest1) (cdr rest2)))
           (begin (%check-tail 'for-each rest1 list1)
                  (%check-tail 'for-each rest2 list2)))))
    ((proc list . lists)
     (%fold-rows 'for-each (row (cons list lists)) (nothing (if #f #f))
                 (begin (apply proc row) nothing)))))

(define (%check-tail who rest list)
  (unless (or (null? rest) (pair? rest))
    (%type-error who "a proper list" list)))

;; (%with-elements walk who size ref proc sequences) expands to (walk (index count) call), where
;; call applies proc to the elements at that index. The sequences are (a), (a b) or a variable.
(define-syntax %with-elements
  (syntax-rules ()
    ((_ walk who size ref proc (sequence))
     (walk (index (size 'who sequence))
           (proc (ref sequence index))))
    ((_ walk who size ref proc (first second))
     (walk (index (min (size 'who first) (size 'who second)))
           (proc (ref first index) (ref second index))))
    ((_ walk who size ref proc sequences)
     (walk (index (apply min (map (lambda (sequence) (size 'who sequence)) sequences)))
           (apply proc (map (lambda (sequence) (ref sequence index)) sequences))))))

(define-syntax %each-index
  (syntax-rules ()
    ((_ (index count) call)
     (let ((end count))
       (let loop ((index 0))
         (when (< index end)
           call
           (loop (+ index 1))))))))

(define-syntax %reversed-results
  (syntax-rules ()
    ((_ (index count) call)
     (let ((end count))
       (let loop ((index 0) (results '()))
         (if (< index end)
             (loop (+ index 1) (cons call results))
             results))))))

;; Fills a vector until a continuation is captured. Later results wait in a list, for a copy of it.
(define-syntax %vector-of-results
  (syntax-rules ()
    ((_ (index count) call)
     (let ((results (make-vector count)) (captures (%captures)))
       (let loop ((index 0) (later '()))
         (cond ((< index (vector-length results))
                (let ((value call))
                  (loop (+ index 1)
                        (if (eq? captures (%captures))
                            (begin (vector-set! results index value) later)
                            (cons value later)))))
               ((null? later) results)
               (else (%vector-ending-in results later))))))))

(define (%vector-size who x)
  (if (vector? x) (vector-length x) (%type-error who "a vector" x)))

(define (%string-size who x)
  (if (string? x) (string-length x) (%type-error who "a string" x)))

(define vector-map
  (case-lambda
    ((proc a) (%with-elements %vector-of-results vector-map %vector-size vector-ref proc (a)))
    ((proc a b) (%with-elements %vector-of-results vector-map %vector-size vector-ref proc (a b)))
    ((proc a . more)
     (let ((all (cons a more)))
       (%with-elements %vector-of-results vector-map %vector-size vector-ref proc all)))))

(define vector-for-each
  (case-lambda
    ((proc a) (%with-elements %each-index vector-for-each %vector-size vector-ref proc (a)))
    ((proc a b) (%with-elements %each-index vector-for-each %vector-size vector-ref proc (a b)))
    ((proc a . more)
     (let ((all (cons a more)))
       (%with-elements %each-index vector-for-each %vector-size vector-ref proc all)))))

(define string-map
  (case-lambda
    ((proc a)
     (%mapped-string (%with-elements %reversed-results string-map %string-size string-ref proc (a))))
    ((proc a . more)
     (let ((all (cons a more)))
       (%mapped-string
        (%with-elements %reversed-results string-map %string-size string-ref proc all))))))

(define (%mapped-string reversed)
  (let loop ((rest reversed) (characters '()))
    (cond ((null? rest) (list->string characters))
          ((char? (car rest)) (loop (cdr rest) (cons (car rest) characters)))
          (else (%type-error 'string-map "the procedure to return a character" (car rest))))))

(define string-for-each
  (case-lambda
    ((proc a) (%with-elements %each-index string-for-each %string-size string-ref proc (a)))
    ((proc a . more)
     (let ((all (cons a more)))
       (%with-elements %each-index string-for-each %string-size string-ref proc all)))))
