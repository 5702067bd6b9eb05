;; Directories and subprocesses, as far as the host allows them.
(define-library (tagalong os)
  (export directory-files file-directory? create-directory
          start-process process? process-stdin process-stdout process-wait process-kill)
  (import (tagalong system))
  (begin
    (define (checked-string who x)
      (if (string? x) x (%type-error who "a string" x)))

    (define (directory-files path) (%directory-files (checked-string 'directory-files path)))
    (define (file-directory? path) (%directory? (checked-string 'file-directory? path)))
    (define (create-directory path) (%create-directory (checked-string 'create-directory path)))

    (define (start-process program . arguments)
      (%start-process (map (lambda (word) (checked-string 'start-process word))
                           (cons program arguments))))

    (define (process? x) (%process? x))

    (define (checked-process who x)
      (if (process? x) x (%type-error who "a process" x)))

    (define (process-stdin process) (%process-stdin (checked-process 'process-stdin process)))
    (define (process-stdout process) (%process-stdout (checked-process 'process-stdout process)))
    (define (process-wait process) (%process-wait (checked-process 'process-wait process)))
    (define (process-kill process) (%process-kill (checked-process 'process-kill process)))))
