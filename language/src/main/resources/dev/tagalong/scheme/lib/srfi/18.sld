;; Threads, mutexes and condition variables, on the threads of the operating system.
(define-library (srfi 18)
  (export current-thread thread? make-thread thread-name thread-specific thread-specific-set!
          thread-start! thread-yield! thread-sleep! thread-terminate! thread-join!
          mutex? make-mutex mutex-name mutex-specific mutex-specific-set! mutex-state
          mutex-lock! mutex-unlock!
          condition-variable? make-condition-variable condition-variable-name
          condition-variable-specific condition-variable-specific-set!
          condition-variable-signal! condition-variable-broadcast!
          current-time time? time->seconds seconds->time
          current-exception-handler with-exception-handler raise
          join-timeout-exception? abandoned-mutex-exception? terminated-thread-exception?
          uncaught-exception? uncaught-exception-reason)
  (import (tagalong system))
  (begin
    (%expect-threads)

    (define-syntax checked
      (syntax-rules ()
        ((_ who x suitable? expected) (if (suitable? x) x (%type-error who expected x)))))

    (define-record-type time (make-time seconds) time? (seconds time-seconds))

    (define (seconds? x) (and (real? x) (not (nan? x))))
    (define (current-time) (make-time (current-second)))
    (define (time->seconds time) (time-seconds (checked 'time->seconds time time? "a time")))
    (define (seconds->time x) (make-time (checked 'seconds->time x seconds? "a real number")))

    (define (seconds-until who timeout)
      (cond ((not timeout) +inf.0)
            ((time? timeout) (- (time-seconds timeout) (current-second)))
            (else (checked who timeout seconds? "a time or a number of seconds"))))

    (define make-thread
      (let ((work (lambda (thunk)
                    (checked 'make-thread thunk %callable? "a procedure")
                    (lambda () (thunk)))))
        (case-lambda
          ((thunk) (%make-thread (work thunk)))
          ((thunk name) (%make-thread (work thunk) name)))))

    (define (thread-sleep! timeout)
      (checked 'thread-sleep! timeout values "a time or a number of seconds")
      (%sleep (seconds-until 'thread-sleep! timeout)))

    (define (joined thread) (checked 'thread-join! thread thread? "a thread"))

    (define thread-join!
      (case-lambda
        ((thread) (%join (joined thread) +inf.0))
        ((thread timeout) (%join (joined thread) (seconds-until 'thread-join! timeout)))
        ((thread timeout if-late)
         (%join (joined thread) (seconds-until 'thread-join! timeout) if-late))))

    (define mutex-lock!
      (case-lambda
        ((mutex) (mutex-lock! mutex #f (current-thread)))
        ((mutex timeout) (mutex-lock! mutex timeout (current-thread)))
        ((mutex timeout owner)
         (%lock! (checked 'mutex-lock! mutex mutex? "a mutex")
                 (seconds-until 'mutex-lock! timeout)
                 (and owner (checked 'mutex-lock! owner thread? "a thread or #f"))))))

    (define (unlocked mutex) (checked 'mutex-unlock! mutex mutex? "a mutex"))

    (define mutex-unlock!
      (case-lambda
        ((mutex) (%unlock! (unlocked mutex)))
        ((mutex condition) (mutex-unlock! mutex condition #f))
        ((mutex condition timeout)
         (%unlock! (unlocked mutex)
                   (checked 'mutex-unlock! condition condition-variable? "a condition variable")
                   (seconds-until 'mutex-unlock! timeout)))))

    (define (current-exception-handler)
      (if (null? (%handlers)) %unhandled (car (%handlers))))

    (define (join-timeout-exception? x) (%error-of-kind? x "TIMEOUT"))
    (define (abandoned-mutex-exception? x) (%error-of-kind? x "ABANDONED"))
    (define (terminated-thread-exception? x) (%error-of-kind? x "TERMINATED"))
    (define (uncaught-exception? x) (%error-of-kind? x "UNCAUGHT"))

    (define (uncaught-exception-reason x)
      (car (error-object-irritants
            (checked 'uncaught-exception-reason x uncaught-exception? "an uncaught exception"))))))
