;; True races: each use of a value gives some value or an error that a handler can catch.
(import (scheme base) (scheme write) (srfi 18) (srfi 69) (tagalong-test check))

(define samples (vector 1 2.5 1e300 'a "text" #\c '() (list 1) (vector 1.5) car (expt 10 30) #f))
(define (sample i) (vector-ref samples (modulo i (vector-length samples))))

(define (use x)
  (cond ((number? x) (* x 2))
        ((pair? x) (car x))
        ((vector? x) (vector-ref x 0))
        ((string? x) (string-length x))
        ((char? x) (char->integer x))
        (else (write x (open-output-string)))))

;; Gives how many rounds the threads have finished.
(define (race store! load)
  (define (rounds offset)
    (do ((i 0 (+ i 1))) ((= i 15000) i)
      (guard (e ((error-object? e) e))
        (store! (sample (+ (* 5 i) offset)))
        (use (load)))))
  (apply + (map thread-join!
                (map (lambda (offset) (thread-start! (make-thread (lambda () (rounds offset)))))
                     '(0 1)))))

(define global 0.5)
(define-record-type holder (make-holder value) holder? (value value set-value!))

(check 30000 (race (lambda (x) (set! global x)) (lambda () global)))
(check 30000 (let ((cell 0.5)) (race (lambda (x) (set! cell x)) (lambda () cell))))
(check 30000 (let ((h (make-holder 0.5))) (race (lambda (x) (set-value! h x)) (lambda () (value h)))))
(check 30000 (let ((p (cons 1 2)))
               (race (lambda (x) (set-car! p x) (set-cdr! p x)) (lambda () (use (car p)) (cdr p)))))
(check 30000 (let ((v (vector 0)))
               (race (lambda (x) (vector-set! v 0 x) (when (pair? x) (set! v (vector 0.5))))
                     (lambda () (vector-ref v 0)))))
(check 30000 (let ((table (make-hash-table)) (key 0))
               (race (lambda (x)
                       (set! key (+ key 1))
                       (hash-table-set! table key x)
                       (hash-table-delete! table (- key 100)))
                     (lambda () (hash-table-ref/default table (- key 3) 0)))))

(check-report)
