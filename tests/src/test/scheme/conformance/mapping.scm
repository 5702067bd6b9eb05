(import (scheme base) (scheme char) (tagalong-test check))

(define (circular x)
  (let ((pair (list x)))
    (set-cdr! pair pair)
    pair))

;; The argument lists that a walk passes to its procedure, in order.
(define (calls walk . sequences)
  (let ((seen '()))
    (apply walk (lambda arguments (set! seen (cons arguments seen)) #\x) sequences)
    (reverse seen)))

(check '() (map car '()))
(check '(2.0 2e300) (map (lambda (x) (* 2 x)) '(1.0 1e300)))
(check '(5 7) (map + '(1 2 3) '(4 5)))
(check '(5 7) (map + '(1 2) '(4 5 6)))
(check '(11 12) (map + (circular 10) '(1 2)))
(check '((1 a #t) (2 b #t)) (map list '(1 2 3) '(a b) (circular #t)))
(check-error "map: expected a proper list" (map abs '(1 . 2)))
(check-error "map: expected a proper list" (map + '(1 2) '(1 . 2)))
(check-error "map: expected a proper list" (map + '() 5))
(check-error "map: expected a proper list" (map + '(1) '(2) #(3)))

(check '((1) (2) (3)) (calls for-each '(1 2 3)))
(check '((1 a) (2 b)) (calls for-each '(1 2 3) '(a b)))
(check '((1 a 0) (2 b 0)) (calls for-each '(1 2) '(a b c) (circular 0)))
(check-error "for-each: expected a proper list" (for-each abs '(1 . 2)))
(check-error "for-each: expected a proper list" (for-each + '(1 . 2) '(1 2)))
(check-error "for-each: expected a proper list" (for-each + '(1) '(2) 3))

(check #() (vector-map car #()))
(check #(-1.5 -1e300) (vector-map - #(1.5 1e300)))
(check #(5 7) (vector-map + #(1 2 3) #(4 5)))
(check #((1 a "x")) (vector-map list #(1 2) #(a b) #("x")))
(check-error "vector-map: expected a vector" (vector-map abs '(1)))
(check-error "vector-map: expected a vector" (vector-map + #(1) #(2) 3))

(check '((1) (2)) (calls vector-for-each #(1 2)))
(check '((1 a)) (calls vector-for-each #(1 2) #(a)))
(check '((1 a x) (2 b y)) (calls vector-for-each #(1 2) #(a b c) #(x y z)))
(check-error "vector-for-each: expected a vector" (vector-for-each + #(1) "2"))

(check "" (string-map char-upcase ""))
(check "AΛ𐐀" (string-map char-upcase "aλ𐐨"))
(check "ab" (string-map (lambda (a b) (if (char<? a b) a b)) "azz" "zb"))
(check-error "string-map: expected a string" (string-map char-upcase 'abc))
(check-error "string-map: expected the procedure to return a character" (string-map char->integer "a"))

(check '((#\a) (#\𐐨)) (calls string-for-each "a𐐨"))
(check '((#\a #\x #\1)) (calls string-for-each "ab" "xy" "1"))
(check-error "string-for-each: expected a string" (string-for-each list "a" #\b))

;; Every result of a map that is re-entered at its first element, and then at its second.
(define (reentered run first second replacement)
  (let ((at-first #f) (at-second #f) (results '()))
    (let ((result (run (lambda (x . others)
                         (call/cc (lambda (k)
                                    (when (and (eqv? x first) (not at-first)) (set! at-first k))
                                    (when (and (eqv? x second) (not at-second)) (set! at-second k))
                                    x))))))
      (set! results (cons result results))
      (case (length results)
        ((1) (at-first replacement))
        ((2) (at-second replacement))
        (else (reverse results))))))

(define lists '((1 2 3) (0 2 3) (1 0 3)))
(define vectors (map list->vector lists))
(check lists (reentered (lambda (f) (map f '(1 2 3))) 1 2 0))
(check lists (reentered (lambda (f) (map f '(1 2 3) '(a b c))) 1 2 0))
(check lists (reentered (lambda (f) (map f '(1 2 3) '(a b c) '(d e f))) 1 2 0))
(check vectors (reentered (lambda (f) (vector-map f #(1 2 3))) 1 2 0))
(check vectors (reentered (lambda (f) (vector-map f #(1 2 3) #(a b c))) 1 2 0))
(check vectors (reentered (lambda (f) (vector-map f #(1 2 3) #(a b c) #(d e f))) 1 2 0))
(check '("abc" "-bc" "a-c") (reentered (lambda (f) (string-map f "abc")) #\a #\b #\-))
;; Also one that is first captured part of the way through
(let ((again #f) (results '()))
  (let ((mapped (vector-map (lambda (x) (if (eq? x 'b) (call/cc (lambda (k) (set! again k) x)) x))
                            #(a b c))))
    (set! results (cons mapped results))
    (if (null? (cdr results)) (again 2) (check '(#(a 2 c) #(a b c)) results))))

;; A procedure that changes its rest list disturbs nothing.
(check '(1 2) (map (lambda all (let ((x (car all))) (set-car! all 0) x)) '(1 2) '(3 4) '(5 6)))

;; Re-entering a map over many lists finds their tails, and its first result, as they were.
(check '(((1 4 7) again (3 6 9)) ((1 4 7) (2 5 8) (3 6 9)))
       (let ((resume #f) (results '()))
         (let ((result (map (lambda row
                              (if (= (car row) 2) (call/cc (lambda (k) (set! resume k) row)) row))
                            '(1 2 3) '(4 5 6) '(7 8 9))))
           (set! results (cons result results))
           (if (null? (cdr results)) (resume 'again) results))))

;; Each call gets a rest list of its own, and the list of lists is left alone.
(let ((rows (list '(1 2.5) '(a "b" c) '(#t ()))))
  (check '((1 a #t) (2.5 "b" ())) (apply map list rows))
  (check '((1 2.5) (a "b" c) (#t ())) rows))

(check-report)
