;; The procedures that call a procedure on elements.

;; (define-across (name f parameter ...) (first count call) body ...) defines a procedure that takes
;; one or more vectors last. In the body, `count` is their least length, and (call i argument ...)
;; calls f with the arguments and then the elements at i. One or two vectors need no list for that.
(define-syntax define-across
  (syntax-rules ()
    ((_ (name f parameter ...) (first count call) body ...)
     (define name
       (case-lambda
         ((f parameter ... first)
          (let-syntax ((call (syntax-rules ::: () ((_ i x :::) (f x ::: (vec-ref first i))))))
            (let ((count (size 'name first))) body ...)))
         ((f parameter ... first second)
          (let-syntax ((call (syntax-rules ::: ()
                               ((_ i x :::) (f x ::: (vec-ref first i) (vec-ref second i))))))
            (let ((count (min (size 'name first) (size 'name second)))) body ...)))
         ((f parameter ... first . others)
          (let-syntax ((call (syntax-rules ::: ()
                               ((_ i x :::) (apply f x ::: (elements-at i (cons first others)))))))
            (let ((count (least-size 'name (cons first others)))) body ...))))))))

(define (elements-at i vs) (map (lambda (v) (vec-ref v i)) vs))
(define (least-size who vs) (apply min (map (lambda (v) (size who v)) vs)))

(define-across (vec-fold f initial) (v count call)
  (do ((i 0 (+ i 1)) (state initial (call i state))) ((= i count) state)))

(define-across (vec-fold-right f initial) (v count call)
  (do ((i (- count 1) (- i 1)) (state initial (call i state))) ((< i 0) state)))

(define-across (vec-map f) (v count call)
  (tabulate (i count) (call i)))

(define-across (vec-map! f) (v count call)
  (do ((i 0 (+ i 1))) ((= i count)) (vec-set! v i (call i))))

(define-across (vec-for-each f) (v count call)
  (do ((i 0 (+ i 1))) ((= i count)) (call i)))

(define-across (vec-count f) (v count call)
  (do ((i 0 (+ i 1)) (n 0 (if (call i) (+ n 1) n))) ((= i count) n)))

(define (vec-cumulate f state v)
  (let ((result (make-vec (size 'vec-cumulate v))))
    (let loop ((i 0) (state state))
      (if (= i (vec-length v))
          result
          (let ((state (f state (vec-ref v i))))
            (vec-set! result i state)
            (loop (+ i 1) state))))))

;;; Searching

(define-syntax first-index
  (syntax-rules ()
    ((_ (i start stop step) found?)
     (let loop ((i start))
       (cond ((= i stop) #f) (found? i) (else (loop (+ i step))))))))

(define-across (vec-index f) (v count call) (first-index (i 0 count 1) (call i)))
(define-across (vec-skip f) (v count call) (first-index (i 0 count 1) (not (call i))))
(define-across (vec-index-right f) (v count call) (first-index (i (- count 1) -1 -1) (call i)))
(define-across (vec-skip-right f) (v count call) (first-index (i (- count 1) -1 -1) (not (call i))))

(define-across (vec-any f) (v count call)
  (let loop ((i 0))
    (and (< i count) (or (call i) (loop (+ i 1))))))

(define-across (vec-every f) (v count call)
  (let loop ((i 0) (last #t))
    (if (and last (< i count)) (loop (+ i 1) (call i)) last)))

(define (prefix-end who f v)
  (let ((end (size who v)))
    (or (vec-skip f v) end)))

(define (suffix-start who f v)
  (size who v)
  (+ (or (vec-skip-right f v) -1) 1))

(define (vec-take-while f v) (vec-take v (prefix-end 'vec-take-while f v)))
(define (vec-drop-while f v) (vec-drop v (prefix-end 'vec-drop-while f v)))
(define (vec-take-while-right f v) (vec-drop v (suffix-start 'vec-take-while-right f v)))
(define (vec-drop-while-right f v) (vec-take v (suffix-start 'vec-drop-while-right f v)))

;; Fills the result from both ends, and then turns the second part round.
(define (partition who satisfies? v)
  (let* ((end (size who v)) (result (make-vec end)))
    (let loop ((i 0) (kept 0))
      (cond ((= i end) (vec-reverse! result kept) (values result kept))
            ((satisfies? (vec-ref v i))
             (vec-set! result kept (vec-ref v i)) (loop (+ i 1) (+ kept 1)))
            (else (vec-set! result (- end 1 (- i kept)) (vec-ref v i)) (loop (+ i 1) kept))))))

(define (vec-partition f v) (partition 'vec-partition f v))
(define (vec-filter f v) (call-with-values (lambda () (partition 'vec-filter f v)) vec-take))
(define (vec-remove f v) (call-with-values (lambda () (partition 'vec-remove f v)) vec-drop))

(define (vec-empty? v) (= (size 'vec-empty? v) 0))

(define (vec= . vs)
  (or (null? vs)
      (let loop ((count (size 'vec= (car vs))) (vs vs))
        (or (null? (cdr vs))
            (and (= count (size 'vec= (cadr vs)))
                 (vec-every = (car vs) (cadr vs))
                 (loop count (cdr vs)))))))
