(import (scheme base) (scheme write) (srfi 18) (tagalong-test check))

(define (spawn thunk) (thread-start! (make-thread thunk)))
(define (raised thunk) (guard (e (#t e)) (thunk) 'nothing))

;;; Threads

(check #t (thread? (current-thread)))
(check #t (eq? (current-thread) (current-thread)))
(check #f (thread? 'thread))
(check 'worker (thread-name (make-thread list 'worker)))
(check 2.5 (let ((t (make-thread list))) (thread-specific-set! t 2.5) (thread-specific t)))
(check 2e300 (thread-join! (spawn (lambda () (* 2 1e300)))))
(check '(1 2) (call-with-values (lambda () (thread-join! (spawn (lambda () (values 1 2))))) list))
(check #t (let ((t (spawn current-thread))) (eq? t (thread-join! t))))
(check '(a a) (let ((t (spawn (lambda () 'a)))) (list (thread-join! t) (thread-join! t))))
(check-error "started or terminated already" (thread-start! (spawn list)))
(check-error "make-thread: expected a procedure" (make-thread 1))
(check-error "cannot wait for itself"
             (raise (uncaught-exception-reason
                     (raised (lambda ()
                               (thread-join! (spawn (lambda () (thread-join! (current-thread))))))))))

(define (sum-to n) (if (= n 0) 0 (+ n (sum-to (- n 1)))))
(check 200010000 (thread-join! (spawn (lambda () (sum-to 20000)))))

;;; Endings

(check 'oops (uncaught-exception-reason
              (raised (lambda () (thread-join! (spawn (lambda () (raise 'oops))))))))
(check #t (join-timeout-exception? (raised (lambda () (thread-join! (make-thread list) 0.01)))))
(check 'late (thread-join! (make-thread list) (seconds->time 0) 'late))

(define (terminated? thunk)
  (let ((t (spawn thunk)))
    (thread-sleep! 0.005)
    (thread-terminate! t)
    (terminated-thread-exception? (raised (lambda () (thread-join! t))))))

(check #t (terminated? (lambda () (let spin () (spin)))))
(check #t (terminated? (lambda () (let retry () (guard (e (#t (retry))) (thread-sleep! 1000))))))
(check #t (terminated? (lambda () (thread-terminate! (current-thread)) 'survived)))
(check #t (let ((t (make-thread list)))
            (thread-terminate! t)
            (terminated-thread-exception? (raised (lambda () (thread-join! t))))))

;;; Each thread has its own parameters, handlers and continuations.

(define p (make-parameter 'outer))

(check 'made (thread-join! (thread-start! (parameterize ((p 'made)) (make-thread p)))))
(check '(outer . inner)
       (let* ((inside (make-mutex))
              (t (begin (mutex-lock! inside)
                        (spawn (lambda () (parameterize ((p 'inner)) (mutex-lock! inside) (p))))))
              (here (begin (thread-sleep! 0.005) (p))))
         (mutex-unlock! inside)
         (cons here (thread-join! t))))
(check "x" (let ((port (open-output-string)))
             (thread-join! (parameterize ((current-output-port port)) (spawn (lambda () (display 'x)))))
             (get-output-string port)))
(check #t (let ((t (with-exception-handler (lambda (e) 'handled)
                                           (lambda () (spawn (lambda () (raise-continuable 1)))))))
            (uncaught-exception? (raised (lambda () (thread-join! t))))))
(check #t (eq? list (with-exception-handler list current-exception-handler)))
(check 3 (thread-join! (spawn (lambda ()
                                (let ((again (call/cc values)))
                                  (if (procedure? again) (again 3) again))))))
(check-error "another thread"
             (raise (uncaught-exception-reason
                     (raised (lambda () (call/cc (lambda (k) (thread-join! (spawn (lambda () (k 1)))))))))))

;;; Mutexes

(check '(not-abandoned #t not-owned not-abandoned)
       (let* ((m (make-mutex))
              (new (mutex-state m))
              (owned (begin (mutex-lock! m) (eq? (mutex-state m) (current-thread))))
              (ownerless (begin (mutex-unlock! m) (mutex-lock! m #f #f) (mutex-state m))))
         (mutex-unlock! m)
         (list new owned ownerless (mutex-state m))))
(check #f (let ((m (make-mutex))) (mutex-lock! m) (mutex-lock! m 0.005)))
(check '(lock 7) (let ((m (make-mutex 'lock)))
                   (mutex-specific-set! m 7)
                   (list (mutex-name m) (mutex-specific m))))
(check '(abandoned #t #t)
       (let ((m (make-mutex)))
         (thread-join! (spawn (lambda () (mutex-lock! m))))
         (let* ((state (mutex-state m))
                (error (raised (lambda () (mutex-lock! m)))))
           (list state (abandoned-mutex-exception? error) (eq? (mutex-state m) (current-thread))))))
(check 1200 (let ((m (make-mutex)) (count 0))
              (define (add)
                (do ((i 0 (+ i 1))) ((= i 400))
                  (mutex-lock! m)
                  (set! count (+ count 1))
                  (mutex-unlock! m)))
              (for-each thread-join! (list (spawn add) (spawn add) (spawn add)))
              count))
(check-error "mutex-lock!: expected a time or a number of seconds" (mutex-lock! (make-mutex) 'soon))

;;; Condition variables

(check #f (mutex-unlock! (make-mutex) (make-condition-variable) 0.005))
(check 'ready (condition-variable-name (make-condition-variable 'ready)))
(check '(0 1 2 3 4)
       (let ((m (make-mutex)) (changed (make-condition-variable)) (slot #f))
         (define (exchange! ready? new)
           (mutex-lock! m)
           (if (ready? slot)
               (let ((old slot))
                 (set! slot new)
                 (condition-variable-broadcast! changed)
                 (mutex-unlock! m)
                 old)
               (begin (mutex-unlock! m changed) (exchange! ready? new))))
         (spawn (lambda () (do ((i 0 (+ i 1))) ((= i 5)) (exchange! not i))))
         (do ((i 0 (+ i 1)) (got '() (cons (exchange! values #f) got))) ((= i 5) (reverse got)))))

;;; Time

(check #t (time? (current-time)))
(check 12.5 (time->seconds (seconds->time 12.5)))
(check #t (let ((until (+ (time->seconds (current-time)) 0.02)))
            (thread-sleep! (seconds->time until))
            (>= (time->seconds (current-time)) (- until 0.002))))

(check-report)
