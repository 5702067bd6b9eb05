;; A set is known by its edges: the ascending vector of the code points at which membership changes.
;; So #(48 58) is the digits, and equal sets have equal edges. Such a vector is never changed.

;; A standard set may hold a procedure instead, which finds its edges when they are first needed.
(define-record-type <char-set>
  (make-char-set edges standard?)
  char-set?
  (edges stored-edges set-edges!)
  (standard? standard?))

(define (edges->char-set edges)
  (make-char-set edges #f))

(define (edges-of who cs)
  (unless (char-set? cs)
    (%type-error who "a character set" cs))
  (let ((edges (stored-edges cs)))
    (if (vector? edges) edges (edges))))

;; What a linear-update procedure returns. It reuses its argument, unless all programs share that.
(define (reuse cs edges)
  (cond ((standard? cs) (edges->char-set edges))
        (else (set-edges! cs edges) cs)))

(define no-edges '#())

;; The surrogates are not characters.
(define all-edges '#(0 #xd800 #xe000 #x110000))

;; How many edges are at or below the code point. The count is odd for a member.
(define (edges-up-to edges code)
  (let search ((low 0) (high (vector-length edges)))
    (if (= low high)
        low
        (let ((middle (quotient (+ low high) 2)))
          (if (<= (vector-ref edges middle) code)
              (search (+ middle 1) high)
              (search low middle))))))

;; The set of the code points for which (keep? in-a? in-b?), which is false if both are.
(define (combine-edges keep? a b)
  (define (edge edges i)
    (if (< i (vector-length edges)) (vector-ref edges i) #x110001))
  (let loop ((i 0) (j 0) (inside? #f) (result '()))
    (if (and (= i (vector-length a)) (= j (vector-length b)))
        (list->vector (reverse result))
        (let* ((code (min (edge a i) (edge b j)))
               (i (if (= code (edge a i)) (+ i 1) i))
               (j (if (= code (edge b j)) (+ j 1) j))
               (kept? (keep? (odd? i) (odd? j))))
          (loop i j kept? (if (eq? kept? inside?) result (cons code result)))))))

(define (union a b) (combine-edges (lambda (x y) (or x y)) a b))
(define (intersection a b) (combine-edges (lambda (x y) (and x y)) a b))
(define (difference a b) (combine-edges (lambda (x y) (and x (not y))) a b))
(define (xor a b) (combine-edges (lambda (x y) (not (eq? x y))) a b))

(define (chars->edges who chars)
  (check-list who chars)
  (for-each (lambda (c) (unless (char? c) (%type-error who "a character" c))) chars)
  (%string-edges (list->string chars)))

;; Folds (step char state) over the members in ascending order.
(define (fold-edges step state edges)
  (do ((i 0 (+ i 2))
       (state state (do ((code (vector-ref edges i) (+ code 1))
                         (state state (step (integer->char code) state)))
                        ((= code (vector-ref edges (+ i 1))) state))))
      ((= i (vector-length edges)) state)))

;; The least member that is not below the code point, or #f.
(define (member-from edges code)
  (let ((count (edges-up-to edges code)))
    (cond ((odd? count) code)
          ((< count (vector-length edges)) (vector-ref edges count))
          (else #f))))
