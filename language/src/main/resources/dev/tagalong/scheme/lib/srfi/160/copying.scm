;; Making, copying and converting. Each library of SRFI 160 includes this and iteration.scm with its
;; own kind of vector imported as `vec`, so that each is compiled for that kind alone.

;; The exported name of a procedure: for vec-copy, f64vector-copy.
(define (blame who)
  (let ((name (symbol->string who)))
    (let loop ((i 0))
      (if (string=? (substring name i (+ i 3)) "vec")
          (string->symbol (string-append (substring name 0 i) tag "vector"
                                         (string-copy name (+ i 3))))
          (loop (+ i 1))))))

(define description
  (string-append (if (memv (string-ref tag 0) '(#\s #\f)) "an " "a ") tag "vector"))

(define (size who v)
  (if (vec? v) (vec-length v) (%type-error (blame who) description v)))

(define (check-range who v start end)
  (unless (and (exact-integer? start) (exact-integer? end) (<= 0 start end (size who v)))
    (check-bounds (blame who) description (size who v) start end)))

(define-syntax define-ranged
  (syntax-rules ()
    ((_ (name parameter ...) (v start end) body ...)
     (define name
       (case-lambda
         ((parameter ...) (name parameter ... 0))
         ((parameter ... start) (name parameter ... start (size 'name v)))
         ((parameter ... start end) (check-range 'name v start end) (let () body ...)))))))

(define-syntax tabulate
  (syntax-rules ()
    ((_ (i count) element)
     (let* ((end count) (result (make-vec end)))
       (do ((i 0 (+ i 1))) ((= i end) result)
         (vec-set! result i element))))))

(define (part who v start end)
  (check-range who v start end)
  (tabulate (i (- end start)) (vec-ref v (+ start i))))

(define-ranged (vec-copy v) (v start end) (part 'vec-copy v start end))
(define-ranged (vec-reverse-copy v) (v start end)
               (tabulate (i (- end start)) (vec-ref v (- end i 1))))

(define (from-end who v count)
  (check-range who v 0 count)
  (- (vec-length v) count))

(define (vec-take v count) (part 'vec-take v 0 count))
(define (vec-drop v count) (part 'vec-drop v count (size 'vec-drop v)))
(define (vec-take-right v count) (vec-drop v (from-end 'vec-take-right v count)))
(define (vec-drop-right v count) (vec-take v (from-end 'vec-drop-right v count)))

(define (vec-segment v count)
  (unless (and (exact-integer? count) (> count 0))
    (%type-error (blame 'vec-segment) "a positive exact integer" count))
  (let ((end (size 'vec-segment v)))
    (do ((i 0 (+ i count))
         (parts '() (cons (vec-copy v i (min end (+ i count))) parts)))
        ((>= i end) (reverse parts)))))

(define (concatenate who vs)
  (unless (list? vs) (%type-error (blame who) "a list" vs))
  (do ((result (make-vec (apply + (map (lambda (v) (size who v)) vs))))
       (rest vs (cdr rest))
       (at 0 (+ at (vec-length (car rest)))))
      ((null? rest) result)
    (vec-copy! result at (car rest))))

(define (vec-append . vs) (concatenate 'vec-append vs))
(define (vec-concatenate vs) (concatenate 'vec-concatenate vs))

(define (vec-append-subvectors . arguments)
  (unless (= (remainder (length arguments) 3) 0)
    (%type-error (blame 'vec-append-subvectors) "a start and an end after each vector" arguments))
  (do ((rest arguments (cdddr rest))
       (parts '() (cons (part 'vec-append-subvectors (car rest) (cadr rest) (caddr rest)) parts)))
      ((null? rest) (vec-concatenate (reverse parts)))))

;;; Changing

(define (vec-swap! v i j)
  (let ((saved (vec-ref v i)))
    (vec-set! v i (vec-ref v j))
    (vec-set! v j saved)))

(define-ranged (vec-fill! v fill) (v start end)
  (do ((i start (+ i 1))) ((= i end))
    (vec-set! v i fill)))

(define-ranged (vec-reverse! v) (v start end)
  (do ((i start (+ i 1)) (j (- end 1) (- j 1))) ((>= i j))
    (vec-swap! v i j)))

(define (copy! who to at from start end)
  (check-range who to at (if (number? at) (+ at (- end start)) at))
  (let ((shift (- at start)))
    (if (> shift 0)
        (do ((i (- end 1) (- i 1))) ((< i start))
          (vec-set! to (+ i shift) (vec-ref from i)))
        (do ((i start (+ i 1))) ((= i end))
          (vec-set! to (+ i shift) (vec-ref from i))))))

(define-ranged (vec-copy! to at from) (from start end)
  (copy! 'vec-copy! to at from start end))

(define-ranged (vec-reverse-copy! to at from) (from start end)
  (copy! 'vec-reverse-copy! to at from start end)
  (vec-reverse! to at (+ at (- end start))))

(define (unfold! f v first stop step seed)
  (let loop ((i first) (seed seed))
    (if (= i stop)
        v
        (let-values (((element seed) (f i seed)))
          (vec-set! v i element)
          (loop (+ i step) seed)))))

(define (vec-unfold f count seed) (unfold! f (make-vec count) 0 count 1 seed))
(define (vec-unfold-right f count seed) (unfold! f (make-vec count) (- count 1) -1 -1 seed))

(define (vec-unfold! f v start end seed)
  (check-range 'vec-unfold! v start end)
  (unfold! f v start end 1 seed))

(define (vec-unfold-right! f v start end seed)
  (check-range 'vec-unfold-right! v start end)
  (unfold! f v (- end 1) (- start 1) -1 seed))

;;; Converting

(define-ranged (reverse-vec->list v) (v start end) (reverse (vec->list v start end)))
(define (reverse-list->vec items) (vec-reverse-copy (list->vec items)))

(define-ranged (vec->vector v) (v start end)
  (do ((result (make-vector (- end start))) (i start (+ i 1))) ((= i end) result)
    (vector-set! result (- i start) (vec-ref v i))))

(define (vector->vec source . range)
  (unless (vector? source)
    (%type-error (string->symbol (string-append "vector->" tag "vector")) "a vector" source))
  (let ((source (if (null? range) source (apply vector-copy source range))))
    (tabulate (i (vector-length source)) (vector-ref source i))))

(define-ranged (make-vec-generator v) (v start end)
  (lambda ()
    (cond ((= start end) (eof-object))
          (else (set! start (+ start 1))
                (vec-ref v (- start 1))))))

(define write-vec
  (case-lambda
    ((v) (write-vec v (current-output-port)))
    ((v port)
     (let ((items (vec->list v 0 (size 'write-vec v))))
       (write-string (string-append "#" tag) port)
       (write items port)))))

(define vec-comparator (make-vector-comparator default-comparator vec? vec-length vec-ref))
