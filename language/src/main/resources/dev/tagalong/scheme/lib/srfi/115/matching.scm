;; Compiling, matching, and what is built on matches.

(define-record-type <regexp>
  (make-regexp sre pattern names)
  regexp?
  (sre regexp->sre)
  (pattern regexp-pattern)
  (names regexp-names))

(define-record-type <regexp-match>
  (make-match text bounds names)
  regexp-match?
  (text match-text)
  (bounds match-bounds)
  (names match-names))

(define (compile sre fail)
  (let*-values (((source names) (translate sre fail))
                ((pattern) (%regexp-compile source)))
    (if (string? pattern)
        (fail (string-append pattern ", in") sre)
        (make-regexp sre pattern names))))

;; Spares a loop from compiling the SREs that it passes each time. Each entry has a copy of its SRE,
;; since the program may change the original.
(define recent (%make-atomic '()))

(define (snapshot sre)
  (cond ((pair? sre) (cons (snapshot (car sre)) (snapshot (cdr sre))))
        ((string? sre) (string-copy sre))
        ((char-set? sre) (char-set-copy sre))
        (else sre)))

(define (same-sre? a b)
  (cond ((pair? a) (and (pair? b) (same-sre? (car a) (car b)) (same-sre? (cdr a) (cdr b))))
        ((char-set? a) (and (char-set? b) (char-set= a b)))
        (else (equal? a b))))

(define (as-regexp who re)
  (cond ((regexp? re) re)
        ((assoc re (%atomic-ref recent) same-sre?) => cdr)
        (else (let* ((fresh (compile re (lambda (reason part) (argument-error who reason part))))
                     (kept (make-regexp (snapshot re) (regexp-pattern fresh) (regexp-names fresh))))
                (atomic-update! recent
                                (lambda (old)
                                  (cons (cons (snapshot re) kept) (if (< (length old) 32) old '()))))
                kept))))

(define (regexp re . flags)
  (for-each (lambda (flag)
              (unless (memq flag '(i ci case-insensitive))
                (%type-error 'regexp "the flag i, ci or case-insensitive" flag)))
            flags)
  (as-regexp 'regexp (if (null? flags) re (list 'w/nocase re))))

(define-syntax rx
  (syntax-rules ()
    ((_ sre ...) (regexp `(: sre ...)))))

(define (valid-sre? x)
  (call/cc (lambda (return) (compile x (lambda (reason part) (return #f))) #t)))

(define (checked-end who text start end)
  (unless (string? text)
    (%type-error who "a string" text))
  (let ((end (or end (string-length text))))
    (check-bounds who "a string" (string-length text) start end)
    end))

;; Makes (match from whole?), which gives a match or #f.
(define (matcher who re text start end)
  (let ((re (as-regexp who re))
        (subject (%regexp-subject text start end)))
    (lambda (from whole?)
      (let ((bounds (%regexp-match (regexp-pattern re) subject from whole?)))
        (and bounds (make-match text bounds (regexp-names re)))))))

(define (match-once who re text start end whole?)
  ((matcher who re text start (checked-end who text start end)) start whole?))

(define-optional (regexp-matches re text) ((start 0) (end #f))
  (match-once 'regexp-matches re text start end #t))

(define-optional (regexp-matches? re text) ((start 0) (end #f))
  (and (match-once 'regexp-matches? re text start end #t) #t))

(define-optional (regexp-search re text) ((start 0) (end #f))
  (match-once 'regexp-search re text start end #f))

;;; Submatches

(define (check-match who x)
  (unless (regexp-match? x)
    (%type-error who "a match" x)))

;; `side` is 0 for the start and 1 for the end.
(define (bound who match field side)
  (check-match who match)
  (let ((numbers (submatch-numbers (match-names match) field)))
    (when (null? numbers)
      (argument-error who "there is no submatch" field))
    (let loop ((rest numbers))
      (and (pair? rest)
           (or (vector-ref (match-bounds match) (+ (* 2 (car rest)) side)) (loop (cdr rest)))))))

(define (regexp-match-submatch-start match field)
  (bound 'regexp-match-submatch-start match field 0))
(define (regexp-match-submatch-end match field) (bound 'regexp-match-submatch-end match field 1))
(define (match-start match) (vector-ref (match-bounds match) 0))
(define (match-end match) (vector-ref (match-bounds match) 1))

(define (regexp-match-submatch match field)
  (let ((start (bound 'regexp-match-submatch match field 0)))
    (and start (substring (match-text match) start (bound 'regexp-match-submatch match field 1)))))

(define (regexp-match-count match)
  (check-match 'regexp-match-count match)
  (length (match-names match)))

(define (regexp-match->list match)
  (check-match 'regexp-match->list match)
  (do ((n (regexp-match-count match) (- n 1))
       (texts '() (cons (regexp-match-submatch match n) texts)))
      ((< n 0) texts)))

;;; All matches

(define (fold-matches who re kons seed text finish start end)
  (let* ((end (checked-end who text start end))
         (match (matcher who re text start end)))
    (let loop ((i start) (from start) (seed seed))
      (let ((found (and (or (< from end) (= from start)) (match from #f))))
        (if found
            (loop (match-end found)
                  (max (match-end found) (+ (match-start found) 1))
                  (kons i found text seed))
            (finish i #f text seed))))))

(define (just-seed i match text seed) seed)

(define-optional (regexp-fold re kons seed text) ((finish just-seed) (start 0) (end #f))
  (fold-matches 'regexp-fold re kons seed text finish start end))

;; The texts between non-empty matches and of those matches, in turn and the last first.
(define (pieces who re text start end)
  (let ((state (fold-matches who re
                             (lambda (i match text state)
                               (if (= (match-start match) (match-end match))
                                   state
                                   `(,(match-end match)
                                     ,(regexp-match-submatch match 0)
                                     ,(substring text (car state) (match-start match))
                                     ,@(cdr state))))
                             (list start) text just-seed start end)))
    (cons (substring text (car state) (or end (string-length text))) (cdr state))))

(define (reversed-alternates items)
  (do ((rest items (if (pair? (cdr rest)) (cddr rest) '()))
       (kept '() (cons (car rest) kept)))
      ((null? rest) kept)))

(define-optional (regexp-split re text) ((start 0) (end #f))
  (reversed-alternates (pieces 'regexp-split re text start end)))

(define-optional (regexp-extract re text) ((start 0) (end #f))
  (reversed-alternates (cdr (pieces 'regexp-extract re text start end))))

(define-optional (regexp-partition re text) ((start 0) (end #f))
  (let ((all (pieces 'regexp-partition re text start end)))
    (reverse (if (and (pair? (cdr all)) (string=? (car all) "")) (cdr all) all))))

;;; Replacing

(define (substitute who subst match start end)
  (cond ((string? subst) subst)
        ((eq? subst 'pre) (substring (match-text match) start (match-start match)))
        ((eq? subst 'post) (substring (match-text match) (match-end match) end))
        ((or (symbol? subst) (exact-integer? subst)) (or (regexp-match-submatch match subst) ""))
        ((list? subst)
         (apply string-append (map (lambda (part) (substitute who part match start end)) subst)))
        ((%callable? subst) (substitute who (subst match) match start end))
        (else (%type-error who "a string, a submatch, a list or a procedure to substitute" subst))))

(define-optional (regexp-replace re text subst) ((start 0) (end #f) (count 0))
  (check-count 'regexp-replace count)
  (let* ((end (checked-end 'regexp-replace text start end))
         (match (call/cc (lambda (return)
                           (fold-matches 'regexp-replace re
                                         (lambda (i match text n)
                                           (if (= n count) (return match) (+ n 1)))
                                         0 text (lambda (i match text n) #f) start end)))))
    (if match
        (substitute 'regexp-replace (list 'pre subst 'post) match start end)
        (substring text start end))))

(define-optional (regexp-replace-all re text subst) ((start 0) (end #f))
  (let ((end (checked-end 'regexp-replace-all text start end)))
    (fold-matches 'regexp-replace-all re
                  (lambda (i match text parts)
                    (cons (substitute 'regexp-replace-all subst match start end)
                          (cons (substring text i (match-start match)) parts)))
                  '() text
                  (lambda (i match text parts)
                    (apply string-append (reverse (cons (substring text i end) parts))))
                  start end)))
