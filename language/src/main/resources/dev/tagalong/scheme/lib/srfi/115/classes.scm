;; From the SREs that are sets of characters to the JDK's character classes.

;; `modes` lists which of ascii, nocase and nocapture are in force.
(define (modes-inside operator modes)
  (define (without mode) (map (lambda (x) (and (not (eq? x mode)) x)) modes))
  (case operator
    ((w/ascii) (cons 'ascii modes))
    ((w/nocase) (cons 'nocase modes))
    ((w/nocapture) (cons 'nocapture modes))
    ((w/unicode) (without 'ascii))
    ((w/case) (without 'nocase))))

(define (escaped c)
  (string-append "\\x{" (number->string (char->integer c) 16) "}"))

;; The first and last character of each run in a set.
(define (runs set)
  (reverse (char-set-fold (lambda (c runs)
                            (if (and (pair? runs)
                                     (= (char->integer c) (+ (char->integer (car runs)) 1)))
                                (cons c (cdr runs))
                                (cons c (cons c runs))))
                          '()
                          set)))

(define (char-set->sre set)
  (unless (char-set? set)
    (%type-error 'char-set->sre "a character set" set))
  (list '/ (list->string (runs set))))

;; Each character that is not its own folded case.
(define unfolded
  (on-demand
   (lambda ()
     (char-set-filter (lambda (c) (not (char=? c (char-foldcase c))))
                      (char-set-union char-set:upper-case char-set:lower-case char-set:title-case)))))

(define (with-other-cases set modes)
  (let* ((cased (if (memq 'ascii modes) (ucs-range->char-set 65 91) (unfolded)))
         (folded (char-set-union set
                                 (char-set-map char-foldcase (char-set-intersection set cased)))))
    (char-set-filter (lambda (c) (char-set-contains? folded (char-foldcase c))) cased folded)))

(define no-character "[^\\x{0}-\\x{10ffff}]")

(define (union classes)
  (if (null? classes) no-character (string-append "[" (apply string-append classes) "]")))

(define (intersection a b)
  (string-append "[" a "&&" b "]"))

(define (difference a others)
  (intersection a (string-append "[^" (union others) "]")))

(define (set->class set modes)
  (let loop ((rest (runs (if (memq 'nocase modes) (with-other-cases set modes) set))) (ranges '()))
    (if (null? rest)
        (union (reverse ranges))
        (loop (cddr rest)
              (cons (string-append (escaped (car rest)) "-" (escaped (cadr rest))) ranges)))))

;; The set of the ranges that strings and characters spell in pairs, or #f.
(define (ranges->set specs)
  (and (not (memq #f (map (lambda (x) (or (char? x) (string? x))) specs)))
       (let loop ((rest (apply append
                               (map (lambda (x) (if (char? x) (list x) (string->list x))) specs)))
                  (set (char-set)))
         (cond ((null? rest) set)
               ((or (null? (cdr rest)) (char>? (car rest) (cadr rest))) #f)
               (else (loop (cddr rest)
                           (ucs-range->char-set (char->integer (car rest))
                                                (+ (char->integer (cadr rest)) 1) #f set)))))))

(define (named-class name modes)
  (let* ((cased (and (memq 'nocase modes) "\\p{IsLowercase}\\p{IsUppercase}\\p{Lt}"))
         (graphic "\\p{IsAlphabetic}\\p{Nd}\\p{P}\\p{S}")
         (space "\\p{IsWhite_Space}")
         (members (case name
                    ((any) "\\x{0}-\\x{10ffff}")
                    ((nonl) "^\\r\\n")
                    ((ascii) "\\p{ASCII}")
                    ((lower-case lower) (or cased "\\p{IsLowercase}"))
                    ((upper-case upper) (or cased "\\p{IsUppercase}"))
                    ((title-case title) (or cased "\\p{Lt}"))
                    ((alphabetic alpha) "\\p{IsAlphabetic}")
                    ((numeric num digit) "\\p{Nd}")
                    ((alphanumeric alphanum alnum) "\\p{IsAlphabetic}\\p{Nd}")
                    ((punctuation punct) "\\p{P}")
                    ((symbol) "\\p{S}")
                    ((graphic graph) graphic)
                    ((whitespace white space) space)
                    ((printing print) (string-append graphic space))
                    ((control cntrl) "\\p{C}")
                    ((hex-digit xdigit) "0-9a-fA-F")
                    (else #f))))
    (and members
         (if (memq 'ascii modes)
             (intersection (union (list members)) "[\\p{ASCII}]")
             (union (list members))))))

;; The class for an SRE, or #f if it is not a set of characters.
(define (sre->class sre modes)
  (define (of-set set) (and set (set->class set modes)))
  (define (of-operands combine)
    (let loop ((rest (cdr sre)) (classes '()))
      (if (null? rest)
          (combine (reverse classes))
          (let ((class (sre->class (car rest) modes)))
            (and class (loop (cdr rest) (cons class classes)))))))
  (define (of-string operands)
    (and (= (length operands) 1) (string? (car operands))
         (of-set (string->char-set (car operands)))))
  (cond ((char? sre) (of-set (char-set sre)))
        ((string? sre) (and (= (string-length sre) 1) (of-set (string->char-set sre))))
        ((char-set? sre) (of-set sre))
        ((symbol? sre) (named-class sre modes))
        ((not (and (pair? sre) (list? sre))) #f)
        (else
         (case (car sre)
           ((char-set) (of-string (cdr sre)))
           ((/ char-range) (of-set (ranges->set (cdr sre))))
           ((or |\||) (of-operands union))
           ((and &) (of-operands (lambda (classes)
                                   (do ((rest classes (cdr rest))
                                        (class (named-class 'any modes)
                                               (intersection class (car rest))))
                                       ((null? rest) class)))))
           ((- difference)
            (of-operands (lambda (classes)
                           (and (pair? classes) (difference (car classes) (cdr classes))))))
           ((~ complement)
            (of-operands (lambda (classes) (difference (named-class 'any modes) classes))))
           ((w/case w/nocase w/ascii w/unicode)
            (and (= (length sre) 2) (sre->class (cadr sre) (modes-inside (car sre) modes))))
           (else (of-string sre))))))
