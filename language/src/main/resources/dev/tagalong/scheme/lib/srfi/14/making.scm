;; The standard sets, and the constructors.

(define (standard edges-or-class)
  (make-char-set (if (symbol? edges-or-class)
                     (on-demand (lambda () (%char-class-edges edges-or-class)))
                     edges-or-class)
                 #t))

(define char-set:empty (standard no-edges))
(define char-set:full (standard all-edges))
(define char-set:ascii (standard '#(0 #x80)))
(define char-set:iso-control (standard '#(0 #x20 #x7f #xa0)))
(define char-set:hex-digit (standard (%string-edges "0123456789abcdefABCDEF")))
(define char-set:lower-case (standard 'lower_case))
(define char-set:upper-case (standard 'upper_case))
(define char-set:title-case (standard 'title_case))
(define char-set:letter (standard 'letter))
(define char-set:digit (standard 'digit))
(define char-set:letter+digit (standard 'letter_or_digit))
(define char-set:graphic (standard 'graphic))
(define char-set:printing (standard 'printing))
(define char-set:whitespace (standard 'whitespace))
(define char-set:punctuation (standard 'punctuation))
(define char-set:symbol (standard 'symbol))
(define char-set:blank (standard 'blank))

(define (char-set . chars)
  (edges->char-set (chars->edges 'char-set chars)))

(define (char-set-copy cs)
  (edges->char-set (edges-of 'char-set-copy cs)))

(define (->char-set x)
  (cond ((char-set? x) x)
        ((char? x) (char-set x))
        ((string? x) (string->char-set x))
        (else (%type-error '->char-set "a string, a character or a character set" x))))

;; Defines a constructor that adds `edges` to an optional base set, and its linear-update twin.
(define-syntax define-constructors
  (syntax-rules ()
    ((_ (pure linear) (who parameter ...) ((optional default) ...) edges)
     (begin
       (define (compute who base parameter ... optional ...)
         (union (edges-of who base) edges))
       (define-optional (pure parameter ...) ((optional default) ... (base char-set:empty))
         (edges->char-set (compute 'pure base parameter ... optional ...)))
       (define (linear parameter ... optional ... base)
         (reuse base (compute 'linear base parameter ... optional ...)))))))

(define-constructors (list->char-set list->char-set!) (who chars) ()
  (chars->edges who chars))

(define-constructors (string->char-set string->char-set!) (who s) ()
  (if (string? s) (%string-edges s) (%type-error who "a string" s)))

(define-constructors (char-set-unfold char-set-unfold!) (who stop? mapper successor seed) ()
  (begin
    (for-each (lambda (x) (check-procedure who x)) (list stop? mapper successor))
    (let loop ((seed seed) (chars '()))
      (if (stop? seed)
          (chars->edges who chars)
          (let ((c (mapper seed)))
            (loop (successor seed) (cons c chars)))))))

(define-constructors (char-set-filter char-set-filter!) (who pred cs) ()
  (begin
    (check-procedure who pred)
    (chars->edges who (fold-edges (lambda (c kept) (if (pred c) (cons c kept) kept))
                                  '()
                                  (edges-of who cs)))))

;; Every character of Unicode is a Scheme character, so `error?` never applies.
(define-constructors (ucs-range->char-set ucs-range->char-set!) (who lower upper) ((error? #f))
  (begin
    (check-count who lower)
    (check-count who upper)
    (when (> lower upper)
      (argument-error who "the range ends before it starts:" lower upper))
    (if (< lower (min upper #x110000))
        (intersection all-edges (vector lower (min upper #x110000)))
        no-edges)))

(define (char-set-map proc cs)
  (check-procedure 'char-set-map proc)
  (edges->char-set (chars->edges 'char-set-map
                                 (fold-edges (lambda (c results) (cons (proc c) results))
                                             '()
                                             (edges-of 'char-set-map cs)))))
